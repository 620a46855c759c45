import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dfaAccepts } from '$lib/engine/automata/dfa';
import { familyMember } from '$lib/engine/language/candidate-families';
import { readLanguage } from '$lib/engine/language';
import { tryPair } from '$lib/engine/nerode/check';
import { plainText } from '$lib/engine/notation/print/typeset';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { trial } from '$lib/engine/pumping/trial';
import { classify } from '$lib/engine/regularity/classify';
import { minimumPumpingLength } from '$lib/engine/regularity/pumping-length';
import { sandwich } from '$lib/engine/regularity/sandwich';
import { findSolution } from '$lib/engine/regularity/solution';
import { proofIdea } from '$lib/engine/regularity/summary';
import { pump, runs, splitsWithin, upTo, wordsUpTo } from '../../support/brute-force';
import { anyLanguage, regularLanguage } from '../../support/random-languages';

const RUNS = [0, 1, 2, 3, 5, 8, 9, 13];
const WORDS = [
  ...wordsUpTo('ab', 7),
  ...RUNS.flatMap((i) =>
    RUNS.flatMap((j) =>
      ['', 'a', 'ab'].flatMap((end) => [
        'a'.repeat(i) + 'b'.repeat(j) + end,
        'ab'.repeat(i) + 'a'.repeat(j) + end
      ])
    )
  )
];

test('every proved DFA and every found proof holds up against the meaning of a random language', () => {
  const seen = { regular: 0, irregular: 0, bounded: 0 };
  for (const { text, member } of fc.sample(anyLanguage, runs(30))) {
    const language = readLanguage(text, 'ab');
    const found = classify(language);
    seen[found.certainty === 'bounded' ? 'bounded' : found.regular ? 'regular' : 'irregular']++;
    if (found.certainty === 'bounded') continue;
    if (found.regular) {
      expect(
        WORDS.filter((word) => dfaAccepts(found.dfa, word) !== member(word)),
        text
      ).toEqual([]);
      continue;
    }
    const { proof } = found.solution;
    const { from } = proof.claim ?? proof.strategy;
    for (const a of upTo(5).map((offset) => from + offset)) {
      if (proof.claim)
        for (const gap of [1, 2, 3, 6])
          expect(
            tryPair(proof.language, proof.claim, BigInt(a), BigInt(a + gap)),
            text
          ).toBeUndefined();
      else
        expect(
          familyMember(proof.strategy.word, a) &&
            trial(proof.language, STANDARD_LEMMA, proof.strategy, a),
          text
        ).toBeUndefined();
    }
  }
  expect(Math.min(seen.regular, seen.irregular)).toBeGreaterThan(5);
  expect(seen.bounded).toBeLessThan(seen.regular / 2);
});

test.each([
  ['{a^n b^m | n = m or n >= 20}', 42],
  ['{a^n b^n} ∪ a^+ b^+', 4],
  ['{a^n b^n} ∪ {a^n b^m | n != m}', 3],
  ['{a^(n^2) | n < 4}', 11],
  ['{w | #a(w) = #b(w) or |w| > 6}', 19],
  ['{w | #a(w) = #b(w)} ∪ {w | #a(w) != #b(w) and |w| is even}', 2],
  ['{w x w^R | w, x in {a,b}^+}', 7],
  ['{x w w y | w in {a,b}^+}', 7],
  ['{a^n w a^n | n >= 1, w in {a,b}*}', 4]
])('%s is proved regular with %i states', (text, states) => {
  const found = classify(readLanguage(text));
  expect(found).toMatchObject({ regular: true, certainty: 'proved' });
  expect(
    WORDS.filter((word) => dfaAccepts(found.dfa, word) !== readLanguage(text).accepts(word))
  ).toEqual([]);
  expect(found.dfa.size).toBe(states);
});

test.each([
  ['{a^n b^n}', undefined, 'the suffix bⁱ separates aⁱ from aʲ'],
  ['{a^n b^n}', 'pumping', 'w = aⁿ bⁿ is beaten by i = 2'],
  ['{a^n b^m | n > m}', 'pumping', 'w = a^(n+1) bⁿ is beaten by i = 0'],
  ['{w in {a,b,c}* | #ab(w) = #ba(w)}', undefined, 'separates (abc)ⁱ from (abc)ʲ'],
  ['{1^(n^2)}', undefined, 'w = 1^(n²)'],
  ['{1^n | n is prime}', undefined, 'i = q + 1'],
  ['{a^i b^j | i != j}', 'closure', 'complement within a regular language'],
  ['{w | w is not a palindrome}', 'closure', 'Pass to the complement.'],
  ['{a^n b^m | n > m}^R', undefined, 'Pass to the reversal'],
  ['{a^i b^j c^k | if i = 1 then j = k}', undefined, 'separates a bⁱ from a bʲ'],
  ['{a^i b^j c^k | if i = 1 then j = k}', 'closure', 'Intersect with a regular language']
])('%s gets the textbook proof (%s)', (text, method, idea) => {
  expect(plainText(proofIdea(findSolution(readLanguage(text), STANDARD_LEMMA, method)))).toContain(
    idea
  );
});

test('without a proof the answer is bounded, with its evidence', () => {
  expect(classify(readLanguage('{a^n | n is a Fibonacci number}'))).toMatchObject({
    regular: false,
    certainty: 'bounded',
    classes: expect.toSatisfy((count) => count >= 100)
  });
  expect(classify(readLanguage('S -> SS | ab | ε'))).toMatchObject({
    regular: true,
    certainty: 'bounded',
    length: 11,
    dfa: { size: 3 }
  });
  expect(
    classify(readLanguage('{a^n | n < 100000 or n is prime}')).regular === true &&
      classify(readLanguage('{a^n | n < 100000 or n is prime}')).certainty
  ).not.toBe('proved');
  expect(() => classify(readLanguage('(a+b)* a (a+b)^24'))).toThrow('more than 1,048,576 states');
});

test('the minimum pumping length agrees with brute force', () => {
  const words = wordsUpTo('ab', 7);
  fc.assert(
    fc.property(regularLanguage, ({ text, member }) => {
      const dfa = readLanguage(text, 'ab').automaton();
      const { length, witness } = minimumPumpingLength(dfa);
      const pumps = (word, n) =>
        splitsWithin(n).some((split) =>
          upTo(dfa.size + 1).every((i) => member(pump(word, split, i)))
        );
      expect(
        words.filter((word) => word.length >= length && member(word) && !pumps(word, length))
      ).toEqual([]);
      if (length > 1)
        expect(member(witness) && witness.length >= length - 1 && !pumps(witness, length - 1)).toBe(
          true
        );
    }),
    runs(100)
  );
  expect(minimumPumpingLength(readLanguage('0001*').automaton())).toEqual({
    length: 4,
    witness: '000'
  });
});

test('a closure step names the true complement, also where a term is undefined', () => {
  const language = readLanguage('{a^n b^m | n/m != 1}');
  const { closure, proof } = findSolution(language, STANDARD_LEMMA, 'closure');
  expect(closure.kind).toBe('difference');
  for (const word of ['', 'a', 'b', 'ab', 'aab'])
    expect(proof.language.accepts(word)).toBe(!language.accepts(word));
});

test.each([
  ['{a^n | n is composite}', false],
  ['{a^n | n = k^2 + k for some k}', false],
  ['{a^n b^m | m = floor(sqrt(n))}', false],
  ['{a^k y | y in {a,b}*, #a(y) <= k, k >= 1}', false],
  ['{a^k y | y in {a,b}*, #a(y) >= k, k >= 1}', true]
])('%s is classified with a proof', (text, regular) => {
  expect(classify(readLanguage(text))).toMatchObject({ regular, certainty: 'proved' });
});

test('squeezing an exponent that is compared with a word gives the right DFA or none', () => {
  let found = 0;
  for (const measure of ['#a(y)', '#b(y)', '|y|']) {
    for (const clause of ['>= k', '<= k', '= k', '> 2k', '!= k']) {
      for (const form of [
        '{a^k y | C}',
        '{y a^k | C, k >= 1}',
        'complement({a^k y | C, k >= 2})'
      ]) {
        const language = readLanguage(form.replace('C', `${measure} ${clause}`), 'ab');
        const dfa = sandwich(language);
        if (!dfa) continue;
        found++;
        expect(WORDS.filter((word) => dfaAccepts(dfa, word) !== language.accepts(word))).toEqual(
          []
        );
      }
    }
  }
  expect(found).toBeGreaterThan(5);
});
