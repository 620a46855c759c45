import type { Span } from '../../../input-error';
import type { Pattern } from '../../../notation';
import type { Naming } from '../../proof';
import type { Joint, Role } from '../clauses';
import type { Discourse } from '../discourse';
import type { Draft } from './draft';
import type { Openings } from './openings';

/** What the wording of the current sentence says about all of it. */
export interface Mood {
  /** It speaks of what would be so. */
  isHypothetical: boolean;
  /** It speaks of what may be so. */
  isModal: boolean;
  /** It speaks of all the cases at once. */
  sumsUpCases?: boolean;
  /** Where it starts to draw a conclusion, or to speak in general. */
  inferenceAt: number;
  /** The last word that it has said to be in a language. */
  member?: Pattern;
}

/** All that turning sentences into steps works on. */
export interface Context {
  readonly discourse: Discourse;
  readonly draft: Draft;
  readonly openings: Openings;
  mood: Mood;
  /** From "suppose xy²z ∈ L" until the contradiction. */
  isSupposing: boolean;
  /** The last way in which a word was said to be parsed. */
  parse?: Naming;
  /** The proof has said that cases follow, and none has been marked as one. */
  expectsCases: boolean;
}

/** How a statement stands in its sentence. */
export interface Setting {
  readonly at: Span;
  readonly role: Role;
  readonly joint: Joint;
  readonly isTentative: boolean;
  readonly isHypothetical: boolean;
  readonly isObjection?: boolean;
  /** It is said to follow, as after "therefore". */
  readonly isInferred: boolean;
  readonly isElliptical: boolean;
  /** Whether it is the first statement of its clause. */
  readonly isFirst: boolean;
}
