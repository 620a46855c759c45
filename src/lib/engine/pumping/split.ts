/** One split of one word. */
import { listed, maths, type Phrase, printWord } from '../notation/print';
import { concat, plain, slice, spell, type Word } from '../words/word';
import type { Letters } from './lemma';

/** The lengths of its parts. Under the lemma for regular languages it has no u and no v. */
export interface Split {
  readonly u?: number;
  readonly v?: number;
  readonly x: number;
  readonly y: number;
}

export interface Parts {
  readonly u: string;
  readonly v: string;
  readonly x: string;
  readonly y: string;
  readonly z: Word;
}

export const loopLength = ({ v = 0, y }: Split): number => v + y;

export const windowLength = ({ v = 0, x, y }: Split): number => v + x + y;

/** Where y ends. */
export const endOf = (split: Split): number => (split.u ?? 0) + windowLength(split);

/** Without anything else that the object holds. */
export const lengthsOf = ({ u, v, x, y }: Split): Split =>
  u === undefined ? { x, y } : { u, v, x, y };

/** `head` is the start of the word, at least up to the end of y. */
export function partsOf(
  word: Word,
  split: Split,
  head = spell(slice(word, 0n, BigInt(endOf(split))))
): Parts {
  const { u = 0, v = 0, x } = split;
  const end = endOf(split);
  return {
    u: head.slice(0, u),
    v: head.slice(u, u + v),
    x: head.slice(u + v, u + v + x),
    y: head.slice(u + v + x, end),
    z: slice(word, BigInt(end))
  };
}

export const pumpedParts = ({ u, v, x, y, z }: Parts, i: bigint): Word =>
  concat(plain(u), [{ base: v, exponent: i }], plain(x), [{ base: y, exponent: i }], z);

/** Every xy within the first `window` symbols. */
export function* splitsAtStart(window: number): Generator<Split> {
  for (let x = 0; x < window; x++) for (let y = 1; x + y <= window; y++) yield { x, y };
}

/** Every vxy of up to `window` symbols that starts at one of `starts` in a word of this length, the shortest first. */
export function* splitsAnywhere(
  window: number,
  length: number,
  starts: readonly number[]
): Generator<Split> {
  for (let size = 1; size <= window; size++)
    for (const u of starts.filter((start) => start + size <= length))
      for (let v = 0; v <= size; v++)
        for (let y = v ? 0 : 1; v + y <= size; y++) yield { u, v, x: size - v - y, y };
}

/** "x = a and y = aa". */
export const describeParts = (parts: Parts, letters: Letters): Phrase =>
  listed(
    letters.roles.slice(0, -1).map((role) => maths`${letters[role]} = ${printWord(parts[role])}`)
  );

/** "|x| = 1 and |y| = 2". */
export const describeLengths = (split: Split, letters: Letters): Phrase =>
  listed(
    letters.roles.flatMap((role) =>
      role === 'z' ? [] : [maths`|${letters[role]}| = ${split[role] ?? 0}`]
    )
  );
