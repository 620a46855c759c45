import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dfaAccepts } from '$lib/engine/automata/dfa';
import { readLanguage } from '$lib/engine/language';
import { classify } from '$lib/engine/regularity/classify';
import { runs, tally, upTo, wordsUpTo } from '../../support/brute-force';

const gcd = (a, b) => (b ? gcd(b, a % b) : a);

/** Conditions on three numbers, written with X, Y and Z, and what they mean. */
const place = fc.integer({ min: 0, max: 2 });
const simple = fc
  .tuple(place, place, fc.integer({ min: 0, max: 5 }), fc.integer({ min: 0, max: 10 }))
  .map(([p, q, c, form]) => {
    const [x, y] = ['XYZ'[p], 'XYZ'[q]];
    const [text, holds] = [
      [`${x} <= ${y}`, (a, b) => a <= b],
      [`${x} = ${y} + ${c}`, (a, b) => a === b + c],
      [`2*${x} != ${y}`, (a, b) => 2 * a !== b],
      [`${x} + ${c} > 3*${y}`, (a, b) => a + c > 3 * b],
      [`${x} <= ${c}`, (a) => a <= c],
      [`${x} + ${y} < ${c + 2}`, (a, b) => a + b < c + 2],
      [`${x} > ${c}`, (a) => a > c],
      [`${x} = ${y}^2`, (a, b) => a === b * b],
      [`(${x}*${y}) mod 3 = 1`, (a, b) => (a * b) % 3 === 1],
      [`${x} mod 17 < ${c}`, (a) => a % 17 < c],
      [`gcd(${x}, 6) = 2`, (a) => gcd(a, 6) === 2]
    ][form];
    return { text, holds: (values) => holds(values[p], values[q]) };
  });
const joined = (part) =>
  fc.tuple(fc.array(part, { minLength: 1, maxLength: 3 }), fc.boolean()).map(([parts, isAnd]) => ({
    text: `(${parts.map(({ text }) => text).join(isAnd ? ' and ' : ' or ')})`,
    holds: (values) => parts[isAnd ? 'every' : 'some'](({ holds }) => holds(values))
  }));
const capped = fc
  .tuple(joined(joined(simple)), place, fc.integer({ min: 1, max: 5 }), fc.boolean())
  .map(([{ text, holds }, p, cap, isAnd]) => ({
    text: `${text} ${isAnd ? `and ${'XYZ'[p]} <=` : `or ${'XYZ'[p]} >`} ${cap}`,
    holds: (values) => (values[p] <= cap ? holds(values) : !isAnd)
  }));

const SIZES = [...upTo(8), 9, 12, 16, 17, 25, 40];
const triples = SIZES.flatMap((i) => SIZES.flatMap((j) => SIZES.map((k) => [i, j, k])));

test.each([
  [
    '{a^i b^j c^k | C}',
    ['i', 'j', 'k'],
    triples.map((sizes) => [sizes.map((size, at) => 'abc'[at].repeat(size)).join(''), sizes])
  ],
  [
    '{w in {a,b}* | C}',
    ['#a(w)', '#aba(w)', '|w|'],
    [...wordsUpTo('ab', 9), ...SIZES.map((size) => 'b'.repeat(size) + 'ab'.repeat(size))].map(
      (word) => [word, [tally(word, 'a'), tally(word, 'aba'), word.length]]
    )
  ]
])('the automaton of %s agrees with brute force', (form, names, samples) => {
  let built = 0;
  for (const { text, holds } of fc.sample(capped, runs(120))) {
    const condition = text.replace(/[XYZ]/g, (letter) => names['XYZ'.indexOf(letter)]);
    const { procedures, tree } = readLanguage(form.replace('C', condition));
    const dfa = procedures.smallDfa(tree);
    if (!dfa) continue;
    built++;
    const mistaken = samples.find(([word, values]) => dfaAccepts(dfa, word) !== holds(values));
    expect(mistaken, condition).toBeUndefined();
  }
  expect(built).toBeGreaterThan(30);
});

test.each([
  ['{a^i b^j | i <= j <= 60}', (61 * 62) / 2 + 1],
  ['{a^i b^j | i >= j and j <= 300}', 602],
  ['{w | #a(w) = #b(w) and #b(w) < 50}', 50 * 50 + 1],
  ['{w | #a(w) mod 400 = 1 and #b(w) mod 301 = 2}', 400 * 301],
  ['{w in {0,1}* | val(w) mod 1001 = 0}', 1001],
  ['{a^n | n mod 700 < 300}', 700],
  ['{a^(n^2) | n <= 40}', 1602],
  ['{a^p | p is prime and p < 1000}', 999]
])('%s is proved regular with %i states', (text, size) => {
  expect(classify(readLanguage(text))).toMatchObject({
    regular: true,
    certainty: 'proved',
    dfa: { size }
  });
});

test.each([
  '{a^m b^n | gcd(m, n) = 23}',
  '{w in {0,1}* | val(w) is a power of 5}',
  '{w | w is a palindrome and |w| <= 16}',
  'S -> AAAA | a\nA -> BBBB\nB -> CCCC\nC -> aaaa'
])('a search that has not passed the constants of %s does not lean', (text) => {
  const { regular, certainty } = classify(readLanguage(text));
  if (certainty === 'bounded') expect(regular).toBeNull();
});

test.each([
  ['{a^n b^m | lcm(n, m) = min(n, m)}', false],
  ['S -> SS | ab | ε', true]
])('the search for %s goes far enough to lean', (text, regular) => {
  expect(classify(readLanguage(text))).toMatchObject({ regular, certainty: 'bounded' });
});
