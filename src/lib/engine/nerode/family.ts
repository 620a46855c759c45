import { withValues } from '../arithmetic/evaluation';
import { unique } from '../collections';
import { type Maths, printFamily } from '../notation/print';
import { inField, InputError, unlessRefused } from '../input-error';
import { freeIn } from '../language/plan';
import { familyWord, parseFamily, parseLanguage, withoutName } from '../notation/parse';
import { type LanguageTree, type Pattern, renamed } from '../notation';
import { MAX_FROM } from '../pumping/strategy';
import type { Alphabet } from '../words/alphabet';
import type { Word } from '../words/word';
import { indexed } from './indexing';

/** Words s₀, s₁, … given by a pattern with at most one variable. */
export interface Family {
  readonly pattern: Pattern;
  readonly variable: string;
  /** The first index, where the family itself gives one, as {0ⁿ | n > 1} does. */
  readonly from?: number;
}

/** A star, a plus, a bar or a range: what a set has and a word does not. */
const SET_SIGN =
  /[*∗⋆⁺|∣:>≥∈∪…]|\.\.\.|\^\{?\+|\+[\s$.]*$|\\(?:mid|ast|star|geq?|in|cup)\b|^\s*\\?\{/;

function readPattern(typed: string, alphabet: Alphabet): Family {
  const pattern = parseFamily(typed, alphabet);
  const [variable = 'n', second] = freeIn(pattern).keys();
  if (second)
    throw new InputError(`A family has one variable, but this has ${variable} and ${second}.`, {
      from: 0,
      to: typed.length
    });
  return { pattern, variable };
}

/** Reads a word with a variable, a set, a starred expression, or L, which stands for `language`. */
export function readFamily(typed: string, alphabet: Alphabet, language?: LanguageTree): Family {
  // A word comes first, because the signs of a set may be symbols.
  const family = unlessRefused(() => readPattern(typed, alphabet));
  if (family) return family;
  const set = withoutName(typed, alphabet);
  const span = { from: 0, to: typed.length };
  if (language && /^\s*L[\s.]*$/.test(set)) return indexed(language, alphabet, span);
  if (SET_SIGN.test(set)) return indexed(parseLanguage(set, alphabet).tree, alphabet, span);
  return readPattern(typed, alphabet);
}

/** Undefined where an exponent is not a natural number. */
export const memberAt = ({ pattern, variable }: Family, index: number | bigint): Word | undefined =>
  familyWord(pattern, withValues({ [variable]: BigInt(index) }));

export const suffixAt = (
  suffix: Pattern,
  i: number | bigint,
  j: number | bigint
): Word | undefined => familyWord(suffix, withValues({ i: BigInt(i), j: BigInt(j) }));

/** The member whose index is this letter. */
export const printMember = ({ pattern, variable }: Family, index: string): Maths =>
  printFamily(renamed(pattern, new Map([[variable, index]])));

export interface TypedFamilyClaim {
  readonly family: string;
  readonly suffix: string;
  readonly from?: number;
}

/** For all `from` ≤ i < j, the suffix puts exactly one of members i and j in the language. */
export interface FamilyClaim {
  readonly family: Family;
  readonly suffix: Pattern;
  readonly from: number;
}

/** In terms of i and j, which may be typed as the two letters of `indices`. */
export function readSuffix(
  typed: string,
  alphabet: Alphabet,
  [first, second]: Iterable<string> = 'ij'
): Pattern {
  const suffix = parseFamily(typed, alphabet, unique([first, second, 'i', 'j']));
  return renamed(suffix, new Map(Object.entries({ [first]: 'i', [second]: 'j' })));
}

export function readFamilyClaim(
  { family, suffix, from = 0 }: TypedFamilyClaim,
  alphabet: Alphabet,
  language?: LanguageTree,
  indices?: string
): FamilyClaim {
  if (!Number.isInteger(from) || from < 0 || from > MAX_FROM)
    throw new InputError('The first index must be a whole number up to 100,000.');
  const members = inField('family', () => readFamily(family, alphabet, language));
  return {
    family: members,
    suffix: inField('suffix', () => readSuffix(suffix, alphabet, indices)),
    from: Math.max(from, members.from ?? 0)
  };
}

export const typedFamilyClaim = ({ family, suffix, from }: FamilyClaim): TypedFamilyClaim => ({
  family: printFamily(family.pattern).text,
  suffix: printFamily(suffix).text,
  from
});
