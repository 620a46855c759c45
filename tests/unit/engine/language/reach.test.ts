/** Grammars, stars, powers and number theory: their formulas and verdicts against brute force. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { variable } from '$lib/engine/arithmetic/polynomial';
import { findModel } from '$lib/engine/arithmetic/solver';
import { assign } from '$lib/engine/arithmetic/substitution';
import { dfaAccepts } from '$lib/engine/automata/dfa';
import { familyMember, readLanguage } from '$lib/engine/language';
import { selfEmbeddings } from '$lib/engine/language/self-embedding';
import { spell } from '$lib/engine/words/word';
import { asRequest, Budget, withinLimits } from '$lib/engine/limits';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { classify } from '$lib/engine/regularity/classify';
import { checkPlan } from '$lib/engine/regularity/plan-report';
import {
  backwards,
  blocks,
  cutsOf,
  isPrime,
  prefixes,
  runs,
  tally,
  upTo,
  wordsUpTo
} from '../../support/brute-force';

const read = (text, alphabet = 'ab') => readLanguage(text, alphabet);

/** The words of each variable that are parts of `word`, as a least fixed point. */
function derives(rules, word) {
  const words = { S: new Set(), T: new Set() };
  const extend = (heads, symbol) =>
    heads
      .flatMap((head) => [...(words[symbol] ?? symbol)].map((tail) => head + tail))
      .filter((each) => word.includes(each));
  for (let before = -1; before < words.S.size + words.T.size;) {
    before = words.S.size + words.T.size;
    for (const [left, right] of rules)
      for (const each of [...right].reduce((heads, s) => [...new Set(extend(heads, s))], ['']))
        words[left].add(each);
  }
  return words.S.has(word);
}

const grammarOver = (symbols) => {
  const right = fc.string({ unit: fc.constantFrom(...symbols, 'S', 'T'), maxLength: 3 });
  const rights = fc.array(right, { minLength: 1, maxLength: 3 });
  return fc.tuple(rights, rights).map(([s, t]) => ({
    text: `S -> ${s.map((each) => each || 'ε').join(' | ')}\nT -> ${t.map((each) => each || 'ε').join(' | ')}`,
    member: (word) =>
      derives([...s.map((each) => ['S', each]), ...t.map((each) => ['T', each])], word)
  }));
};

const inStar = (member) => (word) =>
  !word ||
  prefixes(word).some((head) => head && member(head) && inStar(member)(word.slice(head.length)));
const anbn = blocks(['a', 'b'], (n, m) => n === m);
const isScattered = (part, whole) =>
  new RegExp([...part].join('.*')).test(whole) && part.length <= whole.length;
const gcd = (a, b) => (b ? gcd(b, a % b) : a);

const LANGUAGES = [
  ['{a^n b^n}*', inStar(anbn)],
  ['{a^n b^m | n > m}*', inStar(blocks(['a', 'b'], (n, m) => n > m))],
  ['{w w^R | w in {a,b}+}*', inStar((word) => word.length % 2 === 0 && word === backwards(word))],
  ['{w^n | w in {a,b}*, n >= 2}', (word) => !word || (word + word).indexOf(word, 1) < word.length],
  [
    '{(a^n b)^n | n >= 1}',
    (word) => upTo(6).some((n) => n && word === `${'a'.repeat(n)}b`.repeat(n))
  ],
  [
    '{x b y | x, y in {a,b}*, x is a subsequence of y}',
    (word) => cutsOf(word, 3).some(([x, b, y]) => b === 'b' && isScattered(x, y))
  ],
  ['{a^(pq) | p, q > 1}', blocks(['a'], (n) => n > 3 && !isPrime(n))],
  ['{a^n b^m | gcd(n, m) = 1}', blocks(['a', 'b'], (n, m) => gcd(n, m) === 1)]
].map(([text, member]) => ({ text, member }));

const shape = fc.array(
  fc.tuple(fc.constantFrom('a', 'b', 'a', 'b', 'ab'), fc.constantFrom('p', 'q', 'p', 'q', '1')),
  { minLength: 1, maxLength: 4 }
);

/** Whether there is a formula. If so, it must be right. */
function expectFormula({ text, member }, parts) {
  const { procedures, tree } = readLanguage(text, 'ab');
  const word = parts.map(([base, name]) => ({
    base,
    exponent: name === '1' ? variable('p').times(0).plus(1) : variable(name)
  }));
  const formula = withinLimits(() => procedures.formula(tree, word, new Budget(1_000_000)));
  if (formula === undefined) return false;
  for (const [p, q] of upTo(3).flatMap((a) => upTo(3).map((b) => [a, b]))) {
    const spelled = parts.map(([base, name]) => base.repeat({ p, q, 1: 1 }[name])).join('');
    const values = new Map(Object.entries({ p: BigInt(p), q: BigInt(q) }));
    const model = withinLimits(() => findModel(assign(formula, values), new Budget(1_000_000)));
    if (model !== undefined) expect(model !== null, `${text}: ${spelled}`).toBe(member(spelled));
  }
  return true;
}

test.each([
  ['a grammar', grammarOver('ab'), 120, 0.8],
  ['a star, a power or a condition on factors', fc.constantFrom(...LANGUAGES), 150, 0.5]
])('the formula for %s holds just of its members', (_, languages, count, share) => {
  const samples = fc.sample(fc.tuple(languages, shape), runs(count));
  const decided = samples.filter(([language, parts]) => expectFormula(language, parts));
  expect(decided.length).toBeGreaterThan(share * samples.length);
});

test('a grammar with one symbol is proved regular, with the right DFA', () => {
  fc.assert(
    fc.property(grammarOver('a'), ({ text, member }) => {
      const found = asRequest(() => classify(read(text, 'a')));
      expect(found).toMatchObject({ regular: true, certainty: 'proved' });
      const words = wordsUpTo('a', 16);
      expect(words.filter((word) => dfaAccepts(found.dfa, word))).toEqual(words.filter(member));
    }),
    runs(40)
  );
});

test.each([
  ...LANGUAGES.map(({ text }) => text).filter((text) => !/w w\^R|subsequence/.test(text)),
  '{x#y | x, y in {a,b}*, x is a subsequence of y}',
  'S -> aSb | ε',
  'S -> (S)S | ε',
  'S -> aSa | bSb | a | b | ε',
  'E -> E+E | (E) | a',
  'E -> E+T | T; T -> T*F | F; F -> (E) | a',
  'S -> cTd; T -> abcTde | ee'
])('%s is proved not to be regular', (text) => {
  const language = readLanguage(text);
  expect(asRequest(() => classify(language))).toMatchObject({
    regular: false,
    certainty: 'proved'
  });
});

test.each([
  ['{xy | |x| = |y|}', 'ab', (word) => word.length % 2 === 0],
  [
    '{w | #a(w) * #b(w) mod 3 = 1}',
    'ab',
    (word) => (tally(word, 'a') * tally(word, 'b')) % 3 === 1
  ],
  ['{w | val(w) is a power of 2}', '01', (word) => /^0*10*$/.test(word)],
  ['{w | w = w^R and |w| < 7}', 'ab', (word) => word === backwards(word) && word.length < 7],
  ['{a^p | p is prime}*', 'a', (word) => word.length !== 1],
  ['S -> aSb | aS | Sb | ε', 'ab', (word) => !word.includes('ba')]
])('%s is proved regular', (text, alphabet, member) => {
  const found = asRequest(() => classify(read(text, alphabet)));
  expect(found).toMatchObject({ regular: true, certainty: 'proved' });
  const words = wordsUpTo(alphabet, 9);
  expect(words.filter((word) => dfaAccepts(found.dfa, word))).toEqual(words.filter(member));
});

test('an open i is found where it needs a larger constant', () => {
  const language = read('{a^n b^m | abs(n - m) <= 3}');
  expect(checkPlan(language, STANDARD_LEMMA, { word: 'a^n b^n' }).verdict).toBe('proved');
  expect(checkPlan(language, STANDARD_LEMMA, { word: 'a^n b^n', i: '4' }).verdict).toBe('refuted');
});

test('a condition on the value of the reversed word is not taken for a bound on its length', () => {
  const found = asRequest(() => classify(read('{w | val(w^R) mod 3 = 0}', '01')));
  expect(found).toMatchObject({ regular: true, dfa: { size: 3 } });
});

test('the words that are read off a grammar’s loops are its own', () => {
  let found = 0;
  fc.assert(
    fc.property(grammarOver('ab'), ({ text, member }) => {
      const { tree } = readLanguage(text, 'ab');
      for (const family of tree.kind === 'grammar' ? selfEmbeddings(tree) : []) {
        found++;
        for (const n of upTo(2)) expect(member(spell(familyMember(family, n))), text).toBe(true);
      }
    }),
    runs(100)
  );
  expect(found).toBeGreaterThan(10);
});
