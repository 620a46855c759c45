import { max, min, wordsIn } from '../arithmetic/integers';
import { flattened } from '../collections';
import { charge, LimitError, LIMITS } from '../limits';
import { primitiveRoot } from './alphabet';

export interface Block<Exponent = bigint> {
  readonly base: string;
  readonly exponent: Exponent;
}

/** A word as powers of short strings, so that a^(20!) is never spelled out. */
export type Word = readonly Block[];

export const plain = (text: string): Word => (text ? [{ base: text, exponent: 1n }] : []);

const blockEffort = ({ exponent }: Block): number => 2 + (wordsIn(exponent) >> 3);

export function lengthOf(word: Word): bigint {
  let length = 0n;
  for (const block of word) {
    charge(blockEffort(block));
    length += BigInt(block.base.length) * block.exponent;
  }
  return length;
}

export function spell(word: Word): string {
  const length = lengthOf(word);
  if (length > LIMITS.spelledLength) {
    throw new LimitError('That word is too long to write out: the limit is a million symbols.');
  }
  charge(2 * word.length + (Number(length) >> 6));
  return word.map(({ base, exponent }) => base.repeat(Number(exponent))).join('');
}

/** Drops empty blocks and joins neighbours that repeat the same string. */
export function concat(...words: Word[]): Word {
  const blocks: Block[] = [];
  charge(8);
  for (const block of flattened(words)) {
    charge(6 * blockEffort(block));
    if (!block.base || !block.exponent) continue;
    const base = primitiveRoot(block.base);
    const exponent = block.exponent * BigInt(block.base.length / base.length);
    const before = blocks.at(-1)?.base === base ? blocks.pop()!.exponent : 0n;
    blocks.push({ base, exponent: before + exponent });
  }
  return blocks;
}

export function repeat(word: Word, times: bigint): Word {
  const blocks = concat(word);
  if (times <= 1n || blocks.length === 0) return times ? blocks : [];
  if (blocks.length === 1) return [{ ...blocks[0], exponent: blocks[0].exponent * times }];
  if (lengthOf(blocks) > 1000n && times <= 100n) {
    return concat(...new Array<Word>(Number(times)).fill(blocks));
  }
  return concat([{ base: spell(blocks), exponent: times }]);
}

export function slice(word: Word, from: bigint, to: bigint = lengthOf(word)): Word {
  const parts: Word[] = [];
  let start = 0n;
  for (const { base, exponent } of word) {
    charge(4 + wordsIn(exponent) + (base.length >> 6));
    const size = BigInt(base.length);
    const [low, high] = [max(from - start, 0n), min(to - start, size * exponent)];
    start += size * exponent;
    if (low >= high) continue;
    const offset = Number(low % size);
    const rotated = base.slice(offset) + base.slice(0, offset);
    const rest = rotated.slice(0, Number((high - low) % size));
    parts.push([{ base: rotated, exponent: (high - low) / size }], plain(rest));
  }
  return concat(parts.flat());
}

const LONGEST_PERIOD = 6;

/** Finds the repeated blocks of a text, as a person would: aaababab is a²(ab)³. */
export function compress(text: string): Word {
  const blocks: Block[] = [];
  charge(text.length);
  for (let at = 0; at < text.length;) {
    charge(LONGEST_PERIOD);
    let [period, copies] = [1, 1];
    for (let size = 1; size <= LONGEST_PERIOD; size++) {
      let end = at + size;
      while (end < text.length && text[end] === text[end - size]) end++;
      const count = Math.floor((end - at) / size);
      const worthwhile = size === 1 || count >= 3 || (size === 2 && count === 2);
      if (worthwhile && count * size > period * copies) [period, copies] = [size, count];
    }
    blocks.push({ base: text.slice(at, at + period), exponent: BigInt(copies) });
    at += period * copies;
  }
  return concat(blocks);
}

/** The same word in its most readable blocks. */
export function tidy(word: Word): Word {
  if (lengthOf(word) <= 5000n) return compress(spell(word));
  return concat(word.flatMap((block) => (block.exponent === 1n ? compress(block.base) : [block])));
}
