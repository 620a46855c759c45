/** A written proof as data. Anything may propose one; only check/ says whether it holds. */
import type { Span } from '../input-error';
import {
  allOf,
  type Condition,
  type LanguageTree,
  negation,
  type Pattern,
  type Quantity,
  some,
  wordVariable
} from '../notation';
import type { Alphabet } from '../words/alphabet';

/** `names` are numbers that the step introduces. No name is introduced twice. */
export interface Naming {
  readonly names: readonly string[];
  readonly condition: Condition;
}

export interface Split {
  readonly kind: 'split';
  readonly word: Pattern;
  /** Three, or five under the lemma for context-free languages. */
  readonly parts: readonly string[];
  /** What stands around `word`, where the regular lemma lets the player say which stretch is pumped. */
  readonly before: Pattern;
  readonly after: Pattern;
}

/** Any two different words of the family. */
export interface Pair {
  readonly kind: 'pair';
  readonly family: LanguageTree;
  readonly words: readonly [string, string];
  /** The writer has allowed the two to be the same word. */
  readonly mayBeEqual?: boolean;
}

export interface Claim extends Naming {
  readonly kind: 'claim';
  /** It is said to follow from a pumped word's being in the language. */
  readonly isHypothetical?: boolean;
  /** It opens with a bare "but". */
  readonly isObjection?: boolean;
}

/** What holds however a word is parsed as a pattern. The names of `parse` are words too, and end with the step. */
export interface OfEachParse {
  readonly kind: 'ofEachParse';
  readonly parse: Naming;
  readonly condition: Condition;
}

/** The language's grammar derives the word by these rules in turn. */
export interface Derivation {
  readonly kind: 'derivation';
  readonly word: Pattern;
  /** Without `times`, the rule is used on every variable that it applies to. */
  readonly uses: readonly { readonly rule: number; readonly times?: Quantity }[];
}

export interface Case {
  readonly kind: 'case';
  /** Missing when it was not understood. */
  readonly hypothesis?: Naming;
  readonly steps: readonly Step[];
}

export type Operation =
  | 'union'
  | 'intersection'
  | 'regularIntersection'
  | 'difference'
  | 'concatenation'
  | 'star'
  | 'complement'
  | 'reversal'
  | 'homomorphism'
  | 'subset'
  | 'superset';

/** In a proof that a language is not context-free, "regular" in these moves stands for "context-free". */
export type Move =
  /** The language is regular, for the sake of argument. */
  | { readonly kind: 'assume' }
  /** The adversary's number: a pumping length, or a machine's count of states. */
  | { readonly kind: 'length'; readonly name: string; readonly language?: LanguageTree }
  | { readonly kind: 'word'; readonly name: string; readonly value: Pattern }
  | { readonly kind: 'number'; readonly name: string; readonly value: Quantity }
  | ({ readonly kind: 'choose' } & Naming)
  | Split
  | Pair
  /** Something taken to be so. It must follow, or lose no generality. */
  | ({ readonly kind: 'restrict' } & Naming)
  | Claim
  | OfEachParse
  | Derivation
  /** True for all values of its names. */
  | ({ readonly kind: 'law' } & Naming)
  /** What the lemma promises: that this pumped word, or each, is in the language. */
  | {
      readonly kind: 'lemma';
      readonly member?: Condition & { kind: 'member' };
      readonly language?: LanguageTree;
      /** The letter for how often y is repeated. */
      readonly count?: string;
    }
  | Case
  | { readonly kind: 'family' | 'infinite'; readonly language: LanguageTree }
  /** It is regular, whatever the proof is about. */
  | { readonly kind: 'finiteState'; readonly language: LanguageTree }
  | {
      readonly kind: 'regular' | 'nonregular';
      readonly language: LanguageTree;
      readonly isCited?: boolean;
    }
  | {
      readonly kind: 'identity' | 'inclusion';
      readonly left: LanguageTree;
      readonly right: LanguageTree;
    }
  /** The regular languages, or the others, are closed under these. */
  | {
      readonly kind: 'principle';
      readonly operations: readonly Operation[];
      readonly ofRegular: boolean;
    }
  /** Sums up: the words are told apart, there is a contradiction, or the language is not regular. */
  | { readonly kind: 'distinguished'; readonly language?: LanguageTree }
  | { readonly kind: 'contradiction' | 'conclude'; readonly inEveryCase?: boolean }
  /** A word is chosen that has a symbol from outside the alphabet. */
  | { readonly kind: 'foreign'; readonly symbol: string }
  /** Says nothing that could be false. */
  | { readonly kind: 'remark' }
  /** `restricts` if it may be an assumption that later steps lean on. */
  | { readonly kind: 'unread'; readonly about: readonly Pattern[]; readonly restricts: boolean };

/** How a step is tied to what comes before it. It is only ever printed. */
export type Joint =
  | 'then'
  | 'so'
  | 'and'
  | 'but'
  | 'here'
  | 'also'
  | 'since'
  | 'suppose'
  | 'while'
  | 'with'
  | 'comma';

export type Step = Move & {
  readonly joint?: Joint;
  readonly opensParagraph?: boolean;
  readonly at: Span;
  /** The steps of one sentence share this. */
  readonly sentence: number;
  /** The words might mean something else, so the step is never called false. */
  readonly isTentative?: boolean;
  /** Its subject is taken from earlier in the sentence, so it is only as certain as that. */
  readonly isElliptical?: boolean;
};

export interface Proof {
  /** The language's alphabet, and the symbols that the proof's homomorphisms add. */
  readonly alphabet: Alphabet;
  readonly steps: readonly Step[];
  /** It sets out to show that the language is not context-free. */
  readonly isContextFree?: boolean;
}

/** xyⁱz or uvⁱxyⁱz. */
export const pumpedPattern = (parts: readonly string[], exponent: Quantity): Pattern =>
  parts.flatMap((part, at): Pattern =>
    at % 2 ? [{ kind: 'power', base: wordVariable(part), exponent }] : wordVariable(part)
  );

export const stepsOf = (steps: readonly Step[]): Step[] =>
  steps.flatMap((step) => (step.kind === 'case' ? [step, ...stepsOf(step.steps)] : step));

export function introducedBy(step: Step): readonly string[] {
  if (step.kind === 'case') return step.hypothesis?.names ?? [];
  if (step.kind === 'split') return step.parts;
  if (step.kind === 'pair') return step.words;
  return 'name' in step ? [step.name] : 'names' in step ? step.names : [];
}

/** The step as one condition: no parse breaks what it says. */
export const ofEachParse = ({ parse, condition }: Omit<OfEachParse, 'kind'>): Condition =>
  negation(some(parse.names, allOf([parse.condition, negation(condition)])));

/** A letter that is used again for something else becomes k~2, and still prints as k. */
export const shownName = (name: string): string => name.split('~')[0];
