/** What the letters in a player's word and i stand for. */
import { evaluateNatural, withValues } from '../arithmetic/evaluation';
import { unique } from '../collections';
import { InputError } from '../input-error';
import { freeIn } from '../language/plan';
import { type Quantity, renamed } from '../notation';
import { parseFamily, parsePumpCount, parseWord, SYMBOL_COUNT, Y_LENGTH } from '../notation/parse';
import { type Alphabet, occurrences } from '../words/alphabet';
import type { Word } from '../words/word';
import { type Lemma, lettersOf } from './lemma';
import type { Parts } from './split';

/** The letters taken for the pumping length when the word does not show which is meant. */
export const USUAL_LENGTHS: readonly string[] = [...'npm'];

/** Reads i into the letters that `names` gives. |vy| becomes k, and so does k unless the word has taken it. */
export function readPumpCount(
  typed: string,
  names: ReadonlyMap<string, string>,
  lemma: Lemma,
  alphabet: Alphabet
): Quantity {
  const loops = { letters: lettersOf(lemma).loops.text, alphabet };
  const i = parsePumpCount(typed, unique([...names.keys(), 'k']), loops);
  return renamed(i, new Map([...names, [Y_LENGTH, 'k']]));
}

/** The variables of an i that count a symbol in vy, each with its symbol. */
export const countedIn = (i: Quantity): [name: string, symbol: string][] =>
  [...freeIn(i).keys()]
    .filter((name) => name.startsWith(SYMBOL_COUNT))
    .map((name) => [name, name.slice(SYMBOL_COUNT.length)]);

/** Undefined unless it is a natural number. `values` are those of n and q. */
export const countFor = (
  i: Quantity,
  values: Record<string, bigint>,
  parts: Pick<Parts, 'v' | 'y'>
): bigint | undefined => evaluateNatural(i, withValues(valuesFor(i, values, parts)));

export function valuesFor(
  i: Quantity,
  values: Record<string, bigint>,
  { v, y }: Pick<Parts, 'v' | 'y'>
): Record<string, bigint> {
  const counts = countedIn(i).map(([name, symbol]) => [name, BigInt(occurrences(v + y, symbol))]);
  return { ...values, k: BigInt(v.length + y.length), ...Object.fromEntries(counts) };
}

/** The word at pumping length n, and the letters that stand for n in this round. */
export function wordInRound(
  typed: string,
  alphabet: Alphabet,
  lemma: Lemma,
  n: number
): { word: Word; letters: readonly string[] } {
  const isSpelled = [...typed].every((symbol) => alphabet.includes(symbol));
  const used = isSpelled ? [] : [...freeIn(parseFamily(typed, alphabet)).keys()];
  const letters = used.length === 1 ? used : unique(['n', lemma.length]);
  const values = Object.fromEntries(letters.map((letter) => [letter, BigInt(n)]));
  return {
    word: parseWord(typed, alphabet, values),
    letters: used.length ? letters : USUAL_LENGTHS
  };
}

/** The value of an i that has been read from `typed`, for one split. */
export function pumpCountInRound(typed: string, i: Quantity, n: number, parts: Parts): bigint {
  const value = countFor(i, { n: BigInt(n) }, parts);
  if (value !== undefined) return value;
  const message =
    i.kind === 'piecewise'
      ? 'For this split, a case must apply and give a whole number, 0 or more.'
      : 'This must be a whole number, 0 or more.';
  throw new InputError(message, { from: 0, to: typed.length });
}
