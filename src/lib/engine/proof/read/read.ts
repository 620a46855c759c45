/** From a proof's text to its steps. A clause that is not understood becomes a step that says so. */
import type { Span } from '../../input-error';
import type { Language } from '../../language';
import type { Traced } from '../../notation/text';
import type { Proof, Step } from '../proof';
import { Workspace } from '../workspace';
import type { Item } from './clauses';
import { Discourse } from './discourse';
import { itemsOf } from './items';
import { morphismsIn, withImagesAsEquations, withSymbolsOf } from './morphisms';
import { cleanedProof, sentencesOf, spansOf } from './sentences';
import type { Context } from './steps/context';
import { Draft } from './steps/draft';
import { Openings } from './steps/openings';
import { addSentence } from './steps/sentence-steps';

export interface ReadProof {
  readonly proof: Proof;
  /** Where each sentence was typed. A step's `sentence` is an index into this. */
  readonly sentences: readonly Span[];
  readonly discourse: Discourse;
}

function stepsIn(sentences: readonly Traced[], discourse: Discourse): readonly Step[] {
  const draft = new Draft();
  const openings = new Openings(discourse, draft);
  const mood = { isHypothetical: false, isModal: false, inferenceAt: Infinity };
  const context: Context = {
    discourse,
    draft,
    openings,
    mood,
    isSupposing: false,
    expectsCases: false
  };
  // One word of a pair waits for the next sentence, which may have the other.
  let held: Item[] = [];
  for (const [index, sentence] of sentences.entries()) {
    const mayWait =
      !discourse.isContextFree &&
      !held.length &&
      index < sentences.length - 1 &&
      (!!discourse.family || discourse.languages.size > 0);
    const items = [...held, ...itemsOf(sentence, discourse)];
    held =
      mayWait && openings.isHalfPair({ items })
        ? [...items, { kind: 'mark', text: ';', at: items.at(-1)!.at }]
        : [];
    draft.sentence = index;
    if (!held.length) addSentence(context, sentence, items);
  }
  return draft.steps;
}

const CLASS = String.raw`(?:context[- ]?free|CFL\b)`;
const SIGNS_OF_CONTEXT_FREE = new RegExp(
  String.raw`\buv(?:xyz|wxy)\b|\b(?:not|non|suppose|assume|if)\b[^.,\n]{0,40}\b${CLASS}`,
  'i'
);

/** A proof that a language is not regular may mention context-free languages in passing. */
const isAboutContextFree = (text: string): boolean =>
  SIGNS_OF_CONTEXT_FREE.test(text) &&
  !/\b(?:not\s+(?:be\s+|an?\s+)?|non-?|ir|L is )regular/i.test(text);

/** Throws an InputError only for a text that is past a limit. */
export function readProof(
  language: Language,
  source: string,
  isSetAsContextFree = false
): ReadProof {
  const clean = withImagesAsEquations(cleanedProof(source, language.alphabet));
  const morphisms = morphismsIn(clean.text);
  const alphabet = withSymbolsOf(language.alphabet, morphisms);
  const isContextFree = isSetAsContextFree || isAboutContextFree(clean.text);
  const discourse = new Discourse(Workspace.of(language, alphabet), morphisms, isContextFree);
  const sentences = sentencesOf(clean);
  return {
    proof: { alphabet, steps: stepsIn(sentences, discourse), isContextFree },
    sentences: spansOf(sentences),
    discourse
  };
}
