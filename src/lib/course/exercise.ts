import * as v from 'valibot';
import { Count, FamilyClaimSchema, MachineSchema, PositionSchema, StrategySchema } from './schemas';
import type { Stage } from '$lib/engine/pumping/round';
import type { Game } from '$lib/engine/regularity/solution';

export const FLAWS = {
  length: 'It chooses the pumping length.',
  split: 'It chooses the split.',
  outside: 'Its word is not in the language.',
  down: 'It forgets that i may be 0.',
  converse: 'It treats “can be pumped” as “is regular”.',
  superset: 'It assumes that a superset of a non-regular language is not regular.',
  different: 'It takes different words to be distinguishable.'
} as const;

export type Flaw = keyof typeof FLAWS;

export type Task =
  /** Give a word of at least this length that is in the language, or is not. */
  | { readonly kind: 'word'; readonly isMember: boolean; readonly minLength: number }
  /** Win a round as the challenger. `guide` talks a newcomer through it. */
  | { readonly kind: 'round'; readonly guide?: Partial<Record<Stage, string>> }
  /** Give a word whose every split can be beaten. */
  | { readonly kind: 'choice'; readonly n: number }
  /** Give a split of this word that survives every i. */
  | { readonly kind: 'split'; readonly n: number; readonly word: string }
  | { readonly kind: 'proof'; readonly method?: Game }
  /** Regular or not: a machine or a proof. */
  | { readonly kind: 'decide' }
  /** A distinguishing set of this size, or a largest one. */
  | { readonly kind: 'set'; readonly size?: number }
  /** The minimal DFA. */
  | { readonly kind: 'machine' }
  | {
      readonly kind: 'flaw';
      readonly lines: readonly string[];
      readonly line: number;
      readonly flaw: Flaw;
    };

/** Part of the saved progress and of answer files, so each shape stays readable. */
export const AnswerSchema = v.union([
  v.object({ text: v.string() }),
  v.object({ position: PositionSchema }),
  v.object({ split: v.object({ x: Count, y: Count }) }),
  v.object({ pumping: StrategySchema }),
  v.object({ distinguishing: FamilyClaimSchema }),
  v.object({ machine: MachineSchema }),
  v.object({ line: Count, flaw: v.picklist(Object.keys(FLAWS) as Flaw[]) })
]);

export type Answer = v.InferOutput<typeof AnswerSchema>;

export interface Question {
  /** Progress is saved under this, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly language: string;
  readonly alphabet?: string;
  readonly task: Task;
}

/** In the course's own prose, $…$ holds LaTeX. */
export interface Exercise extends Question {
  readonly hints: readonly string[];
  readonly solution: Answer;
  readonly explanation: string;
}

export interface Unit {
  readonly title: string;
  readonly summary: string;
  readonly exercises: readonly Exercise[];
}
