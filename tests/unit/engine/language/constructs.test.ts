/** Lists, runs, columns, homomorphisms and derived languages, in every procedure that reaches them. */
import { describe, expect, test } from 'vitest';
import { variable } from '$lib/engine/arithmetic/polynomial';
import { findModel } from '$lib/engine/arithmetic/solver';
import { assign } from '$lib/engine/arithmetic/substitution';
import { dfaAccepts } from '$lib/engine/automata/dfa';
import { readLanguage } from '$lib/engine/language';
import { Budget, withinLimits } from '$lib/engine/limits';
import { printLanguage } from '$lib/engine/notation/print';
import { plainText } from '$lib/engine/notation/print/typeset';
import { SplitChecker } from '$lib/engine/pumping/splits';
import { plain } from '$lib/engine/words/word';
import { backwards, blocks, cutsOf, pump, tally, upTo, wordsUpTo } from '../../support/brute-force';
import { expectMeaning, expectRefusal, shortWords } from '../../support/readings';

const pairsOf = (items) => items.flatMap((x, at) => items.slice(at + 1).map((y) => [x, y]));
const items = (holds) => (word) => holds(word.split('#'));
const runsOf = (word, symbol = '.') => word.match(new RegExp(`(${symbol})\\1*`, 'g')) ?? [];
const mapped = (word, images) => [...word].map((symbol) => images[symbol]).join('');
const flip = (word) => mapped(word, { 0: '1', 1: '0' });
const matching = (pattern) => (word) => pattern.test(word);
const isAnBn = blocks(['a', 'b'], (i, j) => i === j);

function isFibonacci(n) {
  let [current, next] = [0, 1];
  while (current < n) [current, next] = [next, current + next];
  return current === n;
}

/** The columns are lettered in counting order. */
const rows = (height, holds) => (word) =>
  holds(
    ...upTo(height - 1).map((row) =>
      [...word].map((c) => ('abcdefgh'.indexOf(c) >> (height - 1 - row)) & 1).join('')
    )
  );
const value = (bits) => parseInt(`0${bits}`, 2);
const COLUMNS = 'Σ = {[0/0], [0/1], [1/0], [1/1]}';

/** For a morphism that erases nothing, so that no preimage is longer than its image. */
function image(images, member) {
  const isImage = (rest, source) =>
    rest
      ? Object.entries(images).some(
          ([symbol, part]) =>
            rest.startsWith(part) && isImage(rest.slice(part.length), source + symbol)
        )
      : member(source);
  return (word) => isImage(word, '');
}

/** What is cut off in the cases below need never be longer than this. */
const ENDS = wordsUpTo('ab', 4);

/** The strongest procedure that must exist. Each brings the ones before it. */
const [ORACLE, FORMULA, AUTOMATON] = [0, 1, 2];

const CONSTRUCTS = [
  [
    '{x_1 # … # x_k | k ≥ 2, each x_i ∈ {a,b}*, x_i = x_j for some i ≠ j}',
    items((xs) => pairsOf(xs).some(([x, y]) => x === y)),
    FORMULA
  ],
  ['{x₁#…#x_k | x_i ∈ 1*, all differ}', items((xs) => new Set(xs).size === xs.length), FORMULA],
  [
    '{x_1 # … # x_k | x_i ∈ {a,b}*, x_i = x_j^R for some i, j}',
    items((xs) => xs.some((x) => xs.includes(backwards(x)))),
    FORMULA
  ],
  [
    '{x_1 # … # x_k | x_i ∈ a*, |x_i| < |x_j| for all i < j}',
    items((xs) => pairsOf(xs).every(([x, y]) => x.length < y.length)),
    FORMULA
  ],
  [
    '{x_1 # … # x_k | k is even, each x_i ∈ ab*}',
    items((xs) => xs.length % 2 === 0 && xs.every(matching(/^ab*$/))),
    AUTOMATON
  ],
  [
    '{a^{n_1} b … b a^{n_k} | n_i ≠ n_j for some i, j}',
    (w) => new Set(w.split('b')).size > 1,
    FORMULA
  ],

  [
    "{w ∈ {a,b}* | every run of b's has odd length}",
    (w) => runsOf(w, 'b').every(({ length }) => length % 2),
    AUTOMATON
  ],
  [
    '{w ∈ {a,b}* | w has no run of length 2}',
    (w) => runsOf(w).every(({ length }) => length !== 2),
    AUTOMATON
  ],
  ['{w ∈ {a,b}* | w has exactly three runs}', (w) => runsOf(w).length === 3, AUTOMATON],
  [
    "{w ∈ {a,b}* | no two runs of a's have the same length}",
    (w) => pairsOf(runsOf(w, 'a')).every(([x, y]) => x !== y),
    FORMULA
  ],
  [
    "{w ∈ {a,b}* | w has more even-length runs of a's than odd-length runs of a's}",
    (w) => 2 * runsOf(w, 'a').filter(({ length }) => length % 2).length < runsOf(w, 'a').length,
    ORACLE
  ],

  [
    String.raw`\{w \overline{w} \mid w \in \{0,1\}^*\}`,
    (w) => cutsOf(w, 2).some(([x, y]) => y === flip(x)),
    FORMULA
  ],
  [
    '{w flip(w) | w starts with ab}',
    (w) => cutsOf(w, 2).some(([x, y]) => x.startsWith('ab') && y === mapped(x, { a: 'b', b: 'a' })),
    FORMULA
  ],
  ['{w ∈ {0,1}* | w^R = flip(w)}', (w) => backwards(w) === flip(w), FORMULA],

  ['{a^n | n is a Fibonacci number}', (w) => isFibonacci(w.length), ORACLE],
  ['{a^(F_n) | n ≥ 4}', (w) => w.length >= 3 && isFibonacci(w.length), ORACLE],
  [
    '{a^n b^m | n + m is not a Fibonacci number}',
    blocks(['a', 'b'], (n, m) => !isFibonacci(n + m)),
    ORACLE
  ],

  [
    '{a^i b^j c^k | i = j or i = k, but not both}',
    blocks([...'abc'], (i, j, k) => (i === j) !== (i === k)),
    FORMULA
  ],
  [
    '{w | w contains either ab or bb but not both}',
    (w) => /ab/.test(w) !== /bb/.test(w),
    AUTOMATON
  ],

  [
    '{a^i b^j c^k | i ≡ j ≡ k (mod 2)}',
    blocks([...'abc'], (i, j, k) => i % 2 === j % 2 && j % 2 === k % 2),
    AUTOMATON
  ],
  [
    '{a^i b^j | i ≡ 2 and j ≡ 1 (mod 3)}',
    blocks(['a', 'b'], (i, j) => i % 3 === 2 && j % 3 === 1),
    AUTOMATON
  ],

  [
    `${COLUMNS}; {w ∈ Σ* | the bottom row of w is twice the top row}`,
    rows(2, (top, bottom) => value(bottom) === 2 * value(top)),
    FORMULA
  ],
  [
    `${COLUMNS}; {w ∈ Σ* | the top row of w is a smaller number than the bottom row}`,
    rows(2, (top, bottom) => value(top) < value(bottom)),
    FORMULA
  ],
  [
    `${COLUMNS}; {w ∈ Σ* | the top row of w is the reverse of the bottom row of w}`,
    rows(2, (top, bottom) => top === backwards(bottom)),
    FORMULA
  ],
  [
    `${COLUMNS}; {w ∈ Σ* | the top row of w contains 11}`,
    rows(2, (top) => top.includes('11')),
    FORMULA
  ],
  [
    'Σ = {[0/0/0], …, [1/1/1]}; {w ∈ Σ* | the third row of w is the sum of the first row and the second row}',
    rows(3, (x, y, z) => value(x) + value(y) === value(z)),
    FORMULA
  ],

  ['h({a^n b^n}) where h(a) = 01, h(b) = 0', image({ a: '01', b: '0' }, isAnBn), FORMULA],
  [
    'h({a^n b^n c^n}) where h(a) = 0, h(b) = ε, h(c) = 11',
    blocks(['0', '1'], (i, j) => j === 2 * i),
    FORMULA
  ],
  ['h(complement(a*b*)), h: a ↦ 0, b ↦ 01', image({ a: '0', b: '01' }, matching(/ba/)), AUTOMATON],
  [
    '{h(w) | #a(w) = #b(w)} where h(a) = 0, h(b) = 10',
    image({ a: '0', b: '10' }, (w) => tally(w, 'a') === tally(w, 'b')),
    ORACLE
  ],
  [
    'h^{-1}({0^n 1^n}) where h(a) = 00, h(b) = 1',
    blocks(['a', 'b'], (i, j) => j === 2 * i),
    FORMULA
  ],
  [
    'h^{-1}((01)*) where h(a) = 0, h(b) = 101',
    (w) => /^(01)*$/.test(mapped(w, { a: '0', b: '101' })),
    AUTOMATON
  ],
  [
    '{w h(w) | w ∈ {a,b}*} where h(a) = b, h(b) = aa',
    (w) => cutsOf(w, 2).some(([x, y]) => y === mapped(x, { a: 'b', b: 'aa' })),
    FORMULA
  ],

  ['G = ({S, T}, {a, b}, P, S) with P = {T → b, S → aST | ε}', isAnBn, ORACLE],
  [
    'G = (V, Σ, R, T), where V = {S, T}, Σ = {a, b} and R = {S → bS | ε, T → aS}',
    matching(/^ab*$/),
    AUTOMATON
  ],

  ['Prefix((abb)*)', (w) => ENDS.some((y) => /^(abb)*$/.test(w + y)), AUTOMATON],
  ['Suffix(a(ab)*b)', (w) => ENDS.some((x) => /^a(ab)*b$/.test(x + w)), AUTOMATON],
  [
    '(ab)*a* / (ba*)',
    (w) => ENDS.some((y) => /^ba*$/.test(y) && /^(ab)*a*$/.test(w + y)),
    AUTOMATON
  ],
  ['(ab)^{-1} (ab*a)', (w) => /^ab*a$/.test(`ab${w}`), AUTOMATON],
  ['Half((aab)*)', (w) => w.length % 3 === 0 && /^(aab)*$/.test(w), AUTOMATON],
  ['L = a*bb; {x | xy ∈ L for some y}', (w) => ENDS.some((y) => /^a*bb$/.test(w + y)), AUTOMATON],
  [
    'L = a*b(ab)*; {x | ∃y: |x| = |y| and xy ∈ L}',
    (w) => wordsUpTo('ab', w.length).some((y) => y.length === w.length && /^a*b(ab)*$/.test(w + y)),
    AUTOMATON
  ]
];

/** Words of two blocks, xᵖ yᵠ, and of three, xᵖ y xᵠ. */
function shapesOver(alphabet) {
  const [x, y] = [alphabet[0], alphabet.at(-1)];
  const once = variable('p').times(0).plus(1);
  const [p, q] = [variable('p'), variable('q')];
  return [
    [
      [x, p],
      [y, q]
    ],
    [
      [y, p],
      [x, once],
      [y, q]
    ],
    [
      [x + y, p],
      [y, q]
    ]
  ].map((parts) => ({
    word: parts.map(([base, exponent]) => ({ base, exponent })),
    spelled: (i, j) =>
      parts.map(([base, e]) => base.repeat(e === once ? 1 : e === p ? i : j)).join('')
  }));
}

describe.each(CONSTRUCTS)('%s', (text, member, reach) => {
  test('the oracle means it, and gives reasons', () => {
    const language = readLanguage(text);
    expectMeaning(language, member);
    for (const word of shortWords(language.alphabet).slice(0, 12))
      expect(plainText(language.membership(plain(word)).reason)).not.toMatch(/undefined|~|^$/);
  });

  if (reach === AUTOMATON)
    test('the automaton means it', () => {
      const language = readLanguage(text);
      const [dfa, words] = [language.automaton(), shortWords(language.alphabet)];
      expect(words.filter((word) => dfaAccepts(dfa, word))).toEqual(words.filter(member));
    });

  test('the formula means it where it reaches', () => {
    const language = readLanguage(text);
    let reached = 0;
    for (const { word, spelled } of shapesOver(language.alphabet)) {
      const formula = withinLimits(() => language.formula(word, new Budget(2_000_000)));
      if (formula === undefined) continue;
      reached++;
      for (const [p, q] of upTo(3).flatMap((i) => upTo(4).map((j) => [i, j]))) {
        const here = assign(formula, new Map(Object.entries({ p: BigInt(p), q: BigInt(q) })));
        const holds = findModel(here, new Budget(2_000_000)) !== null;
        expect(holds, spelled(p, q)).toBe(!!member(spelled(p, q)));
      }
    }
    if (reach >= FORMULA) expect(reached).toBe(3);
  });

  test('each split is beaten by the smallest i that beats it', () => {
    const language = readLanguage(text);
    const word = shortWords(language.alphabet).find((w) => w.length >= 3 && member(w));
    const dfa = reach === AUTOMATON ? language.automaton() : undefined;
    for (const split of new SplitChecker(language, plain(word), 2, dfa).table()) {
      const smallest = upTo(4).find((i) => !member(pump(word, split, i)));
      if (smallest !== undefined)
        expect(split, word).toMatchObject({ status: 'beaten', i: BigInt(smallest) });
      else if (split.status === 'beaten')
        expect(!!member(pump(word, split, Number(split.i))), word).toBe(false);
    }
  });

  test('it reads back from Unicode and from LaTeX', () => {
    const language = readLanguage(text);
    const printed = Object.values(printLanguage(language.tree));
    for (const form of new Set(printed))
      expectMeaning(readLanguage(form, language.alphabet.join('')), member);
  });
});

test.each([
  ['Prefix({a^n b^n})', 'plainly regular'],
  ['{x_1 # … # x_k | x_1 = x_k}', 'one or two of its items'],
  ['{x_1 # … # x_k | x_i ∈ {a, #}*}', 'separates them'],
  ['{w flip(w) | w ∈ {a,b,c}*}', 'two letters']
])('%s is refused', (text, message) => expectRefusal(text, message));
