import type { Relation, Term } from '../arithmetic/term';
import type { NamedNfa } from '../automata/nfa';

/** A homomorphism, by the word that each symbol goes to. */
export interface Morphism {
  readonly name: string;
  readonly images: Readonly<Record<string, string>>;
}

export type Piece =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'wordVariable'; readonly name: string }
  | { readonly kind: 'power'; readonly base: Pattern; readonly exponent: Quantity }
  | { readonly kind: 'reverse'; readonly base: Pattern }
  /** There is no such word if the base has a symbol with no image. */
  | { readonly kind: 'image'; readonly base: Pattern; readonly morphism: Morphism };

/** A word with variables in it, such as aⁿ w wᴿ. */
export type Pattern = readonly Piece[];

export type Measure =
  | { readonly kind: 'length'; readonly of: Pattern }
  | { readonly kind: 'count'; readonly of: Pattern; readonly part: string }
  /** How many runs there are, of one symbol or of any, and of any length or only of one parity. */
  | {
      readonly kind: 'runs';
      readonly of: Pattern;
      readonly symbol?: string;
      readonly parity?: 'even' | 'odd';
    }
  /** The empty word has the value 0. A word with a symbol that is no digit has none. */
  | { readonly kind: 'value'; readonly of: Pattern; readonly radix: number };

export type Quantity = Term<Measure>;

export type Place = 'whole' | 'prefix' | 'suffix' | 'substring' | 'subsequence';

export interface Occurrence {
  readonly kind: 'occurs';
  readonly place: Place;
  readonly part: Pattern;
  readonly whole: Pattern;
}

/**
 * The parts of a word that a quantifier ranges over. Two names stand for two different runs or
 * items, the earlier one first.
 */
export interface Range {
  readonly place: Place | 'run' | 'item';
  readonly whole: Pattern;
  /** What the runs are made of, or what separates the items. */
  readonly symbol?: string;
}

export interface Quantification {
  readonly kind: 'some' | 'every';
  readonly names: readonly string[];
  readonly among?: Range;
  readonly body: Condition;
}

export type Condition =
  | Relation<Measure>
  | Occurrence
  | Quantification
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Condition[] }
  | { readonly kind: 'not'; readonly body: Condition }
  | { readonly kind: 'implies' | 'iff'; readonly left: Condition; readonly right: Condition }
  | { readonly kind: 'member'; readonly word: Pattern; readonly language: LanguageTree }
  | { readonly kind: 'palindrome' | 'balanced'; readonly word: Pattern }
  /** The variable may also be negative. */
  | { readonly kind: 'integer'; readonly name: string }
  /** Stands for a condition that was not understood. It is only ever printed. */
  | { readonly kind: 'gap' };

/** { pattern | condition }. Every free variable is read as "for some". */
export interface Builder {
  readonly kind: 'builder';
  readonly pattern: Pattern;
  readonly condition: Condition;
}

export type GrammarSymbol = { readonly terminal: string } | { readonly variable: string };

/** The first rule's left side is the start. */
export interface Grammar {
  readonly kind: 'grammar';
  readonly rules: readonly { readonly left: string; readonly right: readonly GrammarSymbol[] }[];
}

/** Made from a regular language, or by a homomorphism from any. */
export type Derived =
  | { readonly kind: 'prefixes' | 'suffixes' | 'substrings' | 'half'; readonly of: LanguageTree }
  /** What is left of the first part's words when one of the second's is taken off their right, or left. */
  | { readonly kind: 'quotient' | 'leftQuotient'; readonly parts: readonly LanguageTree[] }
  | Mapped;

export interface Mapped {
  readonly kind: 'image' | 'preimage';
  readonly morphism: Morphism;
  readonly of: LanguageTree;
  /** The alphabet of `of`. */
  readonly alphabet: readonly string[];
}

export type LanguageTree =
  | Builder
  | Grammar
  | { readonly kind: 'word'; readonly text: string }
  | { readonly kind: 'anySymbol' }
  /** A union of no parts is ∅. A difference has exactly two. */
  | {
      readonly kind: 'union' | 'concatenation' | 'intersection' | 'difference';
      readonly parts: readonly LanguageTree[];
    }
  | { readonly kind: 'star' | 'plus' | 'complement' | 'reversal'; readonly of: LanguageTree }
  | { readonly kind: 'repeat'; readonly of: LanguageTree; readonly times: number }
  | Derived
  | {
      readonly kind: 'automaton';
      readonly nfa: NamedNfa;
      /** Where its states were drawn. */
      readonly positions?: readonly (readonly [number, number])[];
    };

export const ANY_WORD: LanguageTree = { kind: 'star', of: { kind: 'anySymbol' } };

export const text = (symbols: string): Pattern =>
  symbols ? [{ kind: 'text', text: symbols }] : [];
export const wordVariable = (name: string): Pattern => [{ kind: 'wordVariable', name }];
export const measured = (measure: Measure): Quantity => ({ kind: 'measure', measure });
export const length = (of: Pattern): Quantity => measured({ kind: 'length', of });
export const count = (part: string, of: Pattern): Quantity => measured({ kind: 'count', of, part });

export const occurs = (place: Place, part: Pattern, whole: Pattern): Occurrence => ({
  kind: 'occurs',
  place,
  part,
  whole
});

export const member = (word: Pattern, language: LanguageTree): Condition => ({
  kind: 'member',
  word,
  language
});

export const some = (names: readonly string[], body: Condition): Condition =>
  names.length ? { kind: 'some', names, body } : body;

function junction(kind: 'and' | 'or', parts: readonly Condition[]): Condition {
  const flat = parts.flatMap((part) => (part.kind === kind ? part.parts : [part]));
  return flat.length === 1 ? flat[0] : { kind, parts: flat };
}

export const allOf = (parts: readonly Condition[]): Condition => junction('and', parts);
export const anyOf = (parts: readonly Condition[]): Condition => junction('or', parts);

export const negation = (body: Condition): Condition =>
  body.kind === 'not' ? body.body : { kind: 'not', body };

/** The condition, denied if `negated` is set. */
export function signed(condition: Condition, negated: boolean): Condition;
export function signed(condition: Condition | undefined, negated: boolean): Condition | undefined;
export function signed(condition: Condition | undefined, negated: boolean): Condition | undefined {
  return condition && negated ? negation(condition) : condition;
}

export const conditionsOf = (condition: Condition): readonly Condition[] =>
  condition.kind === 'and' ? condition.parts : [condition];

export function combined(
  kind: 'union' | 'concatenation' | 'intersection',
  parts: readonly LanguageTree[]
): LanguageTree {
  return parts.length === 1 ? parts[0] : { kind, parts };
}

export const soleVariable = (pattern: Pattern): string | undefined =>
  pattern.length === 1 && pattern[0].kind === 'wordVariable' ? pattern[0].name : undefined;
