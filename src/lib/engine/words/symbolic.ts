import { all, equal, type Formula } from '../arithmetic/formula';
import {
  freshName,
  type Model,
  ONE,
  polynomial,
  type Polynomial,
  sum,
  variable
} from '../arithmetic/polynomial';
import { flattened } from '../collections';
import { charge, LimitError } from '../limits';
import { occurrences, primitiveRoot, reversed } from './alphabet';
import { type Block, concat, type Word } from './word';

/** A word such as aᵖ⁺ᵏbᵖ. Whoever builds one also asserts that its exponents are not negative. */
export type SymbolicWord = readonly Block<Polynomial>[];

export const symbolic = (word: Word): SymbolicWord =>
  word.map(({ base, exponent }) => ({ base, exponent: polynomial(exponent) }));

export const fixed = (text: string): SymbolicWord => join([{ base: text, exponent: ONE }]);

export const wordAt = (word: SymbolicWord, model: Model): Word =>
  concat(word.map(({ base, exponent }) => ({ base, exponent: exponent.valueAt(model) })));

export const blockLength = ({ base, exponent }: Block<Polynomial>): Polynomial =>
  exponent.times(base.length);

export const symbolicLength = (word: SymbolicWord): Polynomial => sum(word.map(blockLength));

export const letterCount = (word: SymbolicWord, symbol: string): Polynomial =>
  sum(
    word
      .filter(({ base }) => base.includes(symbol))
      .map(({ base, exponent }) => exponent.times(occurrences(base, symbol)))
  );

export const mirror = (word: SymbolicWord): SymbolicWord =>
  word.map(({ base, exponent }) => ({ base: reversed(base), exponent })).reverse();

export function join(...words: SymbolicWord[]): SymbolicWord {
  const blocks: Block<Polynomial>[] = [];
  for (const block of flattened(words)) {
    charge(10);
    if (!block.base || (block.exponent.isConstant && block.exponent.constant === 0n)) continue;
    const base = primitiveRoot(block.base);
    const exponent = block.exponent.times(block.base.length / base.length);
    const before = blocks.at(-1)?.base === base ? blocks.pop()!.exponent : 0n;
    blocks.push({ base, exponent: exponent.plus(before) });
  }
  return blocks;
}

/** The same word in fewer blocks, if rotating them allows it: (ab)ʲ a (ba)ˡ b is (ab)ʲ⁺ˡ⁺¹. */
export function gathered(word: SymbolicWord): SymbolicWord {
  let blocks: SymbolicWord = [];
  let loose = '';
  const flush = (): void => {
    const last = blocks.at(-1)?.base;
    for (; last && loose.startsWith(last); loose = loose.slice(last.length))
      blocks = join(blocks, fixed(last));
    blocks = join(blocks, fixed(loose));
  };
  for (const block of word) {
    if (block.exponent.key === ONE.key) {
      loose += block.base;
      continue;
    }
    // c (uc)ᵉ = (cu)ᵉ c carries a loose symbol past the block.
    let [base, carried] = [block.base, ''];
    for (; loose && loose.at(-1) === base.at(-1); loose = loose.slice(0, -1))
      [base, carried] = [base.at(-1) + base.slice(0, -1), base.at(-1) + carried];
    flush();
    [blocks, loose] = [join(blocks, [{ ...block, base }]), carried];
  }
  flush();
  return blocks.length < word.length ? blocks : word;
}

const MAX_COPIES = 12n;

/** The same word with one symbol to a block. Throws a LimitError if it may have any number of runs. */
export function withSingleSymbols(word: SymbolicWord): SymbolicWord {
  const blocks = word.map((block) => {
    const { base, exponent } = block;
    if (base.length === 1) return [block];
    if (!exponent.isConstant || exponent.constant > MAX_COPIES)
      throw new LimitError('The arithmetic procedure needs blocks of one symbol here.');
    return [...base.repeat(Math.max(Number(exponent.constant), 0))].flatMap(fixed);
  });
  return join(...blocks);
}

/** The word repeated. Unless the count is a small constant, it must be one block or constant. */
export function symbolicPower(word: SymbolicWord, times: Polynomial): SymbolicWord {
  const blocks = join(word);
  if (blocks.length <= 1)
    return join(blocks.map((b) => ({ ...b, exponent: b.exponent.times(times) })));
  if (blocks.every(({ exponent }) => exponent.isConstant && exponent.constant <= 64n)) {
    const text = blocks
      .map(({ base, exponent }) => base.repeat(Math.max(Number(exponent.constant), 0)))
      .join('');
    return join([{ base: text, exponent: times }]);
  }
  if (!times.isConstant || times.constant > MAX_COPIES) {
    throw new LimitError('The arithmetic procedure does not cover powers of powers.');
  }
  return join(...new Array<SymbolicWord>(Math.max(Number(times.constant), 0)).fill(blocks));
}

/** One place to cut a word, for all values of the new variables `names` that satisfy `when`. */
export interface Cut {
  readonly left: SymbolicWord;
  readonly right: SymbolicWord;
  readonly names: readonly string[];
  readonly when: Formula;
  /** The block that the cut falls in. */
  readonly block: number;
}

/** Cuts that together cover every position of the word. */
export function cuts(word: SymbolicWord): Cut[] {
  const result: Cut[] = [];
  const isFixed = (at: number): boolean => word[at]?.exponent.key === ONE.key;
  word.forEach(({ base, exponent }, block) => {
    const [before, after] = [word.slice(0, block), word.slice(block + 1)];
    for (let offset = 0; offset < base.length; offset++) {
      const [head, tail] = [base.slice(0, offset), base.slice(offset)];
      if (isFixed(block)) {
        // The far end of a block of unknown size already covers this block's start.
        if (offset === 0 && block > 0 && !isFixed(block - 1)) continue;
        const [left, right] = [join(before, fixed(head)), join(fixed(tail), after)];
        result.push({ left, right, names: [], when: true, block });
        continue;
      }
      const names = [freshName(), freshName()];
      const [a, b] = names.map(variable);
      result.push({
        left: join(before, [{ base, exponent: a }], fixed(head)),
        right: join(fixed(offset ? tail : ''), [{ base, exponent: b }], after),
        names,
        when: equal(a.plus(b).plus(offset ? 1n : 0n), exponent),
        block
      });
    }
  });
  if (word.length === 0 || isFixed(word.length - 1)) {
    result.push({
      left: word,
      right: [],
      names: [],
      when: true,
      block: Math.max(word.length - 1, 0)
    });
  }
  return result;
}

export const sameCounts = (a: SymbolicWord, b: SymbolicWord): Formula => {
  const symbols = new Set<string>();
  for (const { base } of [...a, ...b]) {
    charge(2 + (base.length >> 1));
    for (const symbol of base) symbols.add(symbol);
  }
  return all([...symbols].map((s) => equal(letterCount(a, s), letterCount(b, s))));
};
