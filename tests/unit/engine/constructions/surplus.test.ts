import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '$lib/engine/collections';
import { surplusOf } from '$lib/engine/constructions/surplus';
import { runs, wordsUpTo } from '../../support/brute-force';

const SIZE = 5;
const partialDfas = fc.record({
  targets: fc.array(fc.nat(SIZE), { minLength: 2 * SIZE, maxLength: 2 * SIZE }),
  accepting: fc.uniqueArray(fc.nat(SIZE - 1))
});

test('states can merge just when they are reached and accept the same suffixes', () => {
  const words = wordsUpTo('ab', SIZE + 1);
  for (const { targets, accepting } of fc.sample(partialDfas, runs(100))) {
    const edges = targets
      .map((to, at) => ({ from: at >> 1, symbol: 'ab'[at % 2], to }))
      .filter(({ to }) => to < SIZE);
    const after = (from, word) =>
      [...word].reduce((state, symbol) => targets[2 * state + 'ab'.indexOf(symbol)] ?? SIZE, from);
    const isReached = (state) => words.some((word) => after(0, word) === state);
    const areAlike = (p, q) =>
      words.every(
        (word) => accepting.includes(after(p, word)) === accepting.includes(after(q, word))
      );
    const { mergeable, unreachable } = surplusOf({
      alphabet: ['a', 'b'],
      size: SIZE,
      names: range(SIZE).map(String),
      starts: [0],
      accepting,
      edges
    });
    expect(unreachable).toEqual(range(SIZE).filter((state) => !isReached(state)));
    for (const p of range(SIZE))
      for (const q of range(p))
        expect(mergeable.some((group) => group.includes(p) && group.includes(q))).toBe(
          isReached(p) && isReached(q) && areAlike(p, q)
        );
  }
});
