import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assign } from '$lib/engine/arithmetic/substitution';
import { polynomial } from '$lib/engine/arithmetic/polynomial';
import { readLanguage } from '$lib/engine/language';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { placements } from '$lib/engine/pumping/placements';
import { Game } from '$lib/engine/pumping/round';
import { readStrategy, valuesAt } from '$lib/engine/pumping/strategy';
import { StrategyProof } from '$lib/engine/pumping/strategy-proof';
import { wordAt } from '$lib/engine/words/symbolic';
import { spell } from '$lib/engine/words/word';
import { formatsOf } from '$lib/engine/notation/print';
import { writeUp } from '$lib/engine/proof';
import { checkPlan, reportOf } from '$lib/engine/regularity/plan-report';
import { pump, runs, splitsWithin, upTo } from '../../support/brute-force';
import { anyLanguage } from '../../support/random-languages';

const STRICT = { ...STANDARD_LEMMA, strict: true };
const check = (text, typed, lemma = STANDARD_LEMMA) => checkPlan(readLanguage(text), lemma, typed);

test('placements cover every split exactly once', () => {
  const block = fc.record({
    base: fc.constantFrom('a', 'b', 'ab', 'abc'),
    exponent: fc.nat(3).map(polynomial)
  });
  fc.assert(
    fc.property(fc.array(block, { minLength: 1, maxLength: 3 }), (word) => {
      const whole = spell(wordAt(word, new Map()));
      const found = [...placements(word)].flatMap(({ x, y, z, when }) => {
        const points = upTo(3).flatMap((j) =>
          upTo(3).flatMap((l) =>
            upTo(whole.length).map(
              (k) => new Map(Object.entries({ j: BigInt(j), k: BigInt(k), l: BigInt(l) }))
            )
          )
        );
        const cuts = points
          .filter((point) => assign(when, point))
          .map((point) => [x, y, z].map((part) => spell(wordAt(part, point))).join('|'));
        return [...new Set(cuts)];
      });
      const expected = splitsWithin(whole.length).map(({ x, y }) =>
        [whole.slice(0, x), whole.slice(x, x + y), whole.slice(x + y)].join('|')
      );
      expect(found.sort()).toEqual(expected.sort());
    }),
    runs(40)
  );
});

const SIZES = {
  n: (n) => n,
  '(n+1)': (n) => n + 1,
  '(2n)': (n) => 2 * n,
  1: () => 1,
  '(n+2)': (n) => n + 2,
  'floor(n/2)': (n) => n >> 1
};
const family = fc
  .array(
    fc.tuple(
      fc.constantFrom('a', 'b', 'a', 'b', 'ab'),
      fc.constantFrom('n', 'n', ...Object.keys(SIZES))
    ),
    { minLength: 1, maxLength: 3 }
  )
  .map((blocks) => ({
    text: blocks.map(([base, size]) => `(${base})^(${size})`).join(' '),
    at: (n) => blocks.map(([base, size]) => base.repeat(SIZES[size](n))).join('')
  }));
const CHOICES = {
  0: () => [0],
  2: () => [2],
  3: () => [3],
  'k+1': (k) => [k + 1],
  depends: (k, n) => [0, 2, 3, n + 2, [1, 1, 2, 6, 24, 120][n] / k + 1]
};

test('every random "proved" strategy survives brute force', () => {
  let proved = 0;
  for (const [{ text, member }, words, strict] of fc.sample(
    fc.tuple(anyLanguage, fc.array(family, { minLength: 60, maxLength: 60 }), fc.boolean()),
    runs(150)
  )) {
    const language = readLanguage(text, 'ab');
    // Words that win at n = 2 are the ones that could fool the prover.
    const winsEarly = (w) =>
      member(w) && splitsWithin(2).every((split) => [0, 2].some((i) => !member(pump(w, split, i))));
    for (const word of [words[0], ...words.filter(({ at }) => winsEarly(at(2))).slice(0, 5)]) {
      for (const [i, choices] of Object.entries(CHOICES)) {
        const strategy = readStrategy(
          { word: word.text, i: i === 'depends' ? undefined : i, from: 2 },
          language.alphabet
        );
        if (!new StrategyProof(language, strict ? STRICT : STANDARD_LEMMA, strategy, 20_000).holds)
          continue;
        proved++;
        for (const n of [2, 3, 4]) {
          const w = word.at(n);
          const beaten = splitsWithin(n - strict).every((split) =>
            choices(split.y, n).some((times) => !member(pump(w, split, times)))
          );
          expect(
            member(w) && w.length >= n + strict && beaten,
            `${text}: ${word.text}, i = ${i}, n = ${n}`
          ).toBe(true);
        }
      }
    }
  }
  expect(proved).toBeGreaterThan(10);
});

test('every random distinguishing verdict agrees with brute force', () => {
  const verdicts = { proved: 0, refuted: 0, bounded: 0 };
  for (const [{ text, member }, claims] of fc.sample(
    fc.tuple(
      anyLanguage,
      fc.array(fc.tuple(family, family, fc.constantFrom('i', 'j')), {
        minLength: 80,
        maxLength: 80
      })
    ),
    runs(150)
  )) {
    const language = readLanguage(text, 'ab');
    const failsAt = ([prefix, suffix, index], i, j) =>
      member(prefix.at(i) + suffix.at({ i, j }[index])) ===
      member(prefix.at(j) + suffix.at({ i, j }[index]));
    for (const claim of [
      claims[0],
      ...claims.filter((other) => !failsAt(other, 0, 1) && !failsAt(other, 1, 2)).slice(0, 4)
    ]) {
      const [prefix, suffix, index] = claim;
      const fails = (i, j) => failsAt(claim, i, j);
      const first = upTo(5)
        .flatMap((j) => upTo(j - 1).map((i) => [i, j]))
        .find(([i, j]) => fails(i, j));
      const { verdict, failure } = checkPlan(language, STANDARD_LEMMA, {
        family: prefix.text,
        suffix: suffix.text.replaceAll('n', index)
      });
      verdicts[verdict]++;
      if (first) expect([failure?.i, failure?.j], text).toEqual(first.map(BigInt));
      else if (failure) expect(fails(Number(failure.i), Number(failure.j))).toBe(true);
    }
  }
  expect(verdicts.proved).toBeGreaterThan(5);
});

test.each([
  ['{a^n b^n}', { word: 'a^p b^p', i: '2' }],
  ['{a^n b^n}', { word: 'a^n b^n', i: 'n + |y| + 1' }],
  ['{a^n b^n}', { word: 'a^ceil(n/2) b^ceil(n/2)' }],
  ['{a^i b^j | i != j}', { word: 'a^m b^(m + m!)', i: '1 + m!/k' }],
  ['{a^i b^j | i != j}', { word: 'a^n b^(n + n!)' }],
  ['{(ab)^n a^n}', { word: '(ab)^n a^n', i: '2' }],
  ['{ww}', { word: 'a^n b^n a^n b^n', i: '0' }],
  ['{w | for every prefix x of w, #a(x) >= #b(x)}', { word: 'a^n b^n', i: '0' }],
  ['{a^n b^n} ∪ b*a*', { word: 'a^(n+1) b^(n+1)', i: '0' }],
  ['{a^n b^n} c {a^n b^n}^R', { word: 'a^n b^n c', i: '2' }],
  ['{a^(n^3)}', { word: 'a^(n^3)', i: '2' }],
  ['{a^(3^n)}', { word: 'a^(3^n)', i: '2' }],
  ['{a^(2^n)}', { word: 'a^(2^n)', i: '0', from: 3 }],
  ['{a^(n(n+1)/2)}', { word: 'a^(n(n+1)/2)', i: '2' }],
  ['{a^n b^m | m <= n^2}', { word: 'a^n b^(n^2)', i: '0' }],
  ['{a^n b^m c^(nm)}', { word: 'a^n b^n c^(n^2)', i: '2' }],
  ['{a^n | n is prime}', { word: 'a^q, q prime >= n', i: 'q + 1' }],
  ['{a^n | n is prime}', { word: 'a^r where r is a prime > n + 1', i: 'r - k' }],
  ['{a^(n^2)}', { family: 'a^(n^2)', suffix: 'a^(2i+1)' }],
  ['{a^(n^3)}', { family: 'a^(n^3)', suffix: 'a^(3i^2+3i+1)' }],
  ['{a^n b^(n!)}', { word: 'a^(n+1) b^((n+1)!)', i: '2' }],
  ['{a^(2^n)}', { family: 'a^(2^n)', suffix: 'a^(2^i)' }],
  ['{a^n b^m | n <= m}', { family: 'a^n', suffix: 'b^min(i,j)' }]
])('%s is proved by %j', (text, typed) => {
  const checked = check(text, typed);
  expect(checked.verdict).toBe('proved');
  expect(formatsOf(writeUp(readLanguage(text), checked).paragraphs).text).not.toMatch(
    /%|undefined|~/
  );
});

test.each([
  ['{ww}', { word: 'a^n b a^n', i: '2' }, 1, 'outside L'],
  ['{a^n b^n}', { word: 'a^3 b^3', i: '2' }, 7, 'A fixed word'],
  ['{a^n b^n}', { word: 'a^100 b^100', i: '2' }, 201, 'A fixed word'],
  ['{a^n b^n}', { word: 'a^n b^n', i: '1' }, 1, 'i = 1'],
  ['{a^i b^j | i != j}', { word: 'a^n b^(n+1)', i: '2' }, 2, 'Assuming |y| = 1'],
  ['{a^n b^m | n > m}', { word: 'a^(n+1) b^n', i: '2' }, 1, 'wrong way'],
  ['{a^n b^m | n <= m}', { word: 'a^n b^n', i: '0' }, 1, 'wrong way'],
  ['{w | #a(w) = #b(w)}', { word: '(ab)^n' }, 2, 'can be pumped'],
  ['{a^n b^m | n = m or n = m + 500}', { word: 'a^n b^n', i: '2' }, 500, ''],
  ['{a^n b^n}', { word: 'a^n b^n', i: '2n/k' }, 4, '']
])('%s with %j is refuted first at n = %i', (text, typed, n, mistake) => {
  const checked = check(text, typed);
  const { diagnosis, round } = reportOf(checked);
  expect([checked.verdict, checked.failure.n]).toEqual(['refuted', n]);
  expect(diagnosis.mistake).toContain(mistake);
  if (checked.failure.split)
    expect(new Game(readLanguage(text), STANDARD_LEMMA).play(round).pumped?.isMember).not.toBe(
      false
    );
});

test('a failure for small values only is offered a later start', () => {
  expect(reportOf(check('{a^(n!)}', { word: 'a^(n!)', i: '2' })).assume.from).toBe(2);
  expect(reportOf(check('{a^n b^n | n >= 9}', { word: 'a^n b^n', i: '2' })).assume.from).toBe(9);
  expect(reportOf(check('{a^n b^n | n >= 1}', { family: 'a^n', suffix: 'b^i' })).assume.from).toBe(
    1
  );
  expect(reportOf(check('{a^n b^n | n < 9}', { word: 'a^n b^n', i: '2' })).assume).toBeUndefined();
});

test('the two forms of the lemma differ where they should', () => {
  const typed = { word: 'a^(n^2)', i: '2' };
  expect(check('{a^(n^2)}', typed, STRICT).failure).toMatchObject({ claim: 'long', n: 1 });
  expect(check('{a^(n^2)}', { ...typed, from: 2 }, STRICT).verdict).toBe('proved');
});

test('a plan beyond arithmetic stays bounded, at 64 or more', () => {
  for (const typed of [
    { word: 'a^n b^n', i: '2' },
    { family: 'a^n', suffix: 'b^i', from: 1 }
  ]) {
    const { verdict, checkedUpTo } = check('{a^n b^m | lcm(n, m) = min(n, m)}', typed);
    expect([verdict, checkedUpTo >= 64]).toEqual(['bounded', true]);
  }
});

test.each([
  ['{a^n b^n}', { word: 'a^n b^n', i: '2*sqrt(2)' }, 'bounded'],
  ['{a^n b^n}', { word: '(a^(1-2) b)^n', i: '2' }, 'refuted'],
  ['{a^n | n is prime}', { word: 'a^n, n prime', i: 'n+1' }, 'proved'],
  ['{a^i b^j | gcd(i,j) = 1}', { word: 'a^q b^((q-1)!), q prime >= n+2', i: '0' }, 'proved']
])('%s with %j is %s', (text, typed, verdict) => {
  expect(check(text, typed).verdict).toBe(verdict);
});

test.each(['>=', '>'])('q %s a fraction starts at the next prime', (sign) => {
  const strategy = readStrategy({ word: `a^q, q prime ${sign} n/2` }, ['a']);
  expect(valuesAt(strategy, 5n).q).toBe(3n);
});

test.each([-1, 1.5])('a family cannot start at %d', (from) => {
  expect(() => check('{a^n b^n}', { family: 'a^n', suffix: 'b^i', from })).toThrow('whole number');
});
