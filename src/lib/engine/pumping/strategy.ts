/** A challenger's plan for every n: a word in terms of n, and a way to choose i. */
import { evaluate, roundedUp, withValues } from '../arithmetic/evaluation';
import { nextPrime } from '../arithmetic/integers';
import { isApplication, named, number, operation, subterms } from '../arithmetic/term';
import { unique } from '../collections';
import { inField, InputError } from '../input-error';
import { freeIn } from '../language/plan';
import { LIMITS } from '../limits';
import { familyWord, parseFamily, parseQuantity, withoutDollars } from '../notation/parse';
import { printFamily, printTerm } from '../notation/print';
import { type Pattern, type Quantity, renamed } from '../notation';
import type { Alphabet } from '../words/alphabet';
import type { Word } from '../words/word';
import { type Lemma, STANDARD_LEMMA } from './lemma';
import { readPumpCount, USUAL_LENGTHS } from './letters';

/** Whatever letters were typed, the pumping length is n, the prime is q and |vy| is k. */
export interface Strategy {
  readonly word: Pattern;
  /** If set, q is any prime that is at least this. */
  readonly primeFrom?: Quantity;
  /** Missing when it depends on the split. */
  readonly i?: Quantity;
  /** The claim is made for every n from this one on. */
  readonly from: number;
}

export interface TypedStrategy {
  readonly word: string;
  readonly i?: string;
  readonly from?: number;
}

const PRIME_CLAUSE =
  /(?<!\s)(?:\s*[,;]\s*(?:(?:where|with|for|let)\s+)?|\s+(?:where|with|for|let)\s+)(?:(?:a |some )?prime\s+([a-z])|([a-z])\s+(?:(?:is|be)\s+)?(?:an?y? )?prime(?: number)?)\s*(?:(?:,|and|with)\s*[a-z]\s*)?(?:(>=|≥|\\geq?|>)(.+))?$/i;
const LONE_LETTER = /(?<![A-Za-z\\])[A-Za-z](?![A-Za-z])/g;

export const MAX_FROM = 100_000;

/** The least whole number above a term. */
function nextWhole(term: Quantity): Quantity {
  const mayBeFraction = subterms(term).some((part) => isApplication(part, 'divide', 'sqrt', 'log'));
  return operation('add', mayBeFraction ? operation('floor', term) : term, number(1));
}

function readWord(
  source: string,
  alphabet: Alphabet
): { word: Pattern; primeFrom?: Quantity; prime?: string; length?: string } {
  const typed = withoutDollars(source, alphabet);
  const sentence = typed.trimEnd().replace(/\.$/, '');
  // A text past the limit is left for the parser to refuse.
  const clause = typed.length > LIMITS.definitionLength ? null : PRIME_CLAUSE.exec(sentence);
  const word = parseFamily(typed.slice(0, clause?.index), alphabet);
  const prime = clause ? (clause[1] ?? clause[2]) : undefined;
  const bound = clause?.[4] && clause[4].padStart(sentence.length);
  const limit = bound
    ? parseQuantity(
        bound,
        unique([...USUAL_LENGTHS, ...(bound.match(LONE_LETTER) ?? [])]).filter(
          (letter) => letter !== prime
        )
      )
    : undefined;
  const primeFrom = limit && clause?.[3] === '>' ? nextWhole(limit) : limit;
  const [length, second] = [...freeIn([word, primeFrom]).keys()].filter((name) => name !== prime);
  if (second)
    throw new InputError(
      `The word may use one variable, the pumping length, but this has ${length} and ${second}.`,
      { from: 0, to: typed.length }
    );
  return {
    word,
    prime,
    length,
    primeFrom:
      prime === undefined ? undefined : (primeFrom ?? named(length ?? (prime === 'n' ? 'p' : 'n')))
  };
}

export function readStrategy(
  typed: TypedStrategy,
  alphabet: Alphabet,
  lemma: Lemma = STANDARD_LEMMA
): Strategy {
  const { from = 1 } = typed;
  if (!Number.isInteger(from) || from < 0 || from > MAX_FROM)
    throw new InputError('The first pumping length must be a whole number up to 100,000.');
  const { word, primeFrom, prime, length } = inField('word', () => readWord(typed.word, alphabet));
  const lengths = length ? [length] : USUAL_LENGTHS.filter((letter) => letter !== prime);
  const names = new Map([
    ...lengths.map((name): [string, string] => [name, 'n']),
    ...(prime ? [[prime, 'q'] as const] : [])
  ]);
  const i = inField('i', () =>
    typed.i === undefined ? undefined : readPumpCount(typed.i, names, lemma, alphabet)
  );
  return { ...renamed({ word, primeFrom }, names), i, from: Math.max(from, 1) };
}

/** The strategy in the course's letter for the pumping length. */
export const lettered = <T>(root: T, { length }: Lemma): T =>
  renamed(root, new Map([['n', length]]));

/** The text that `readStrategy` reads back. */
export function typedStrategy(strategy: Strategy, lemma: Lemma): TypedStrategy {
  const { word, primeFrom, i, from } = lettered(strategy, lemma);
  const clause = primeFrom ? `, q prime ≥ ${printTerm(primeFrom).text}` : '';
  return { word: printFamily(word).text + clause, i: i && printTerm(i).text, from };
}

/** The values of n and q, with q the least prime allowed unless one is given. */
export function valuesAt({ primeFrom }: Strategy, n: bigint, q?: bigint): Record<string, bigint> {
  if (!primeFrom) return { n };
  return { n, q: q ?? nextPrime(roundedUp(evaluate(primeFrom, withValues({ n })) ?? 0n)) };
}

export const wordAt = ({ word }: Strategy, values: Record<string, bigint>): Word | undefined =>
  familyWord(word, withValues(values));
