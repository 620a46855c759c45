import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '$lib/engine/input-error';
import { readLanguage } from '$lib/engine/language';
import { LimitError, withinLimits } from '$lib/engine/limits';
import { parseWord } from '$lib/engine/notation/parse/word';
import { printLanguage } from '$lib/engine/notation/print/language';
import { spell } from '$lib/engine/words/word';
import { runs, wordsUpTo } from '../../support/brute-force';
import { anyLanguage } from '../../support/random-languages';

function failure(read) {
  try {
    read();
  } catch (error) {
    return error;
  }
  return expect.unreachable('this should have been refused');
}

test.each([
  ['{a^n b^m | n > }', '}', 'Expected a number'],
  ['{a^n b^n | n > 0', '', 'ends too soon'],
  ['{w | w has lots of vowels}', 'lots of vowels', 'does not understand'],
  ['{w | w contains aa somewhere}', 'somewhere', 'does not understand'],
  ['strings that look tidy', 'look tidy', 'does not understand'],
  ['{b2k | k > 0}', 'b2k', 'more than one way'],
  ['{1k2 | k > 0}', '1k2', 'more than one way'],
  ['{0^k 1k | k > 0}', 'k', 'lost in copying'],
  ['(a+b)4', '4', 'lost in copying'],
  ['{a^n b^m | n > 2 m > 3}', 'm', 'comma'],
  ['{w | w[2] = 1}', 'w[', 'third symbol'],
  ['{w | w_2 = 1}', 'w', 'does not appear before the bar'],

  ['{w | w has no aa and bb}', 'aa and bb', 'two ways'],
  ["{w | w has no adjacent a's or adjacent b's}", "or adjacent b's", 'does not understand'],
  ['S -> aS + ε', '+', 'between its alternatives'],

  [String.raw`\{a^n \foo b^n\}`, String.raw`\foo`, 'LaTeX command'],
  ['{aⁿbᵐ | n > k}', 'k', 'does not appear before the bar'],
  ['{a^n | n != 2k}', 'k', 'for some k'],
  ["{w | w contains two a's}", "o a's", '“exactly” or “at least”'],
  ['{w | w does not contain aa and bb}', 'aa and bb', 'two ways'],
  ['{a, aa, aaaa, ...}', '.', 'Write the rule'],
  ['{a^n | n = 1, 2, 4, ...}', '1, 2, 4, ...', 'equal steps'],
  ['L1 ∪ L2', 'L', 'has not been defined'],
  ['S -> aTb', 'T', 'has no rule'],
  ['   a  b\n->p  p  q', '->p  p  q', 'q has no row'],
  ['   a  b\n*p  p  p', '*p  p  p', 'no start state'],
  ['{w | w ≠ a^n b^n for some n}', '{w | w ≠ a^n b^n for some n}', 'does not determine n']
])('%s is refused at the right place', (text, place, message) => {
  const error = failure(() => readLanguage(text));
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
  expect(text.slice(error.span.from, error.span.to)).toContain(place);
  expect(error.span.to - error.span.from).toBeLessThanOrEqual(place.length + 3);
});

test('a symbol outside the given alphabet is named', () => {
  expect(() => readLanguage('{a^n b^n c^n}', 'ab')).toThrow('“c” is not in the alphabet {a, b}');
});

test.each([
  ['a'.repeat(20_001), 'at most 20,000'],
  ['('.repeat(5000) + 'a', 'nested'],
  [`{a^n | ${'('.repeat(3000)}n > 0}`, 'nested'],
  [`{a^n | ${'not '.repeat(3000)}n > 0}`, 'nested'],
  [`{a^n | n = ${'2^'.repeat(3000)}2}`, 'nested'],
  ['a' + '*'.repeat(5000), 'nested'],
  [`{a^n | ${'n, '.repeat(3000)}n are equal}`, 'At most 20'],
  ['a^1000000000', '100,000'],
  ['a^(9^9^9)', 'too large'],
  [
    `A0 = ab\n${Array.from({ length: 40 }, (_, at) => `A${at + 1} = A${at} A${at}*`).join('\n')}`,
    'too large'
  ]
])('input past a limit is refused (%#)', (text, message) => {
  expect(() => readLanguage(text)).toThrow(message);
});

test('damaged definitions give a tree or a positioned error, and a tree prints as itself', () => {
  const scrap = fc.constantFrom(
    ...'{}()[]|^*+-=<,.:#_\\"$ abnwxR01εΣ∈²\n',
    ' and ',
    ' for some ',
    ' in ',
    ' is ',
    '->',
    '...',
    '\\text{',
    ''
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), scrap), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(anyLanguage, edits, ({ text: original }, changes) => {
      const text = changes.reduce(
        (t, [at, cut, added]) =>
          t.slice(0, at % (t.length + 1)) + added + t.slice((at % (t.length + 1)) + cut),
        original
      );
      let language;
      try {
        language = readLanguage(text);
      } catch (error) {
        expect(error, text).toBeInstanceOf(InputError);
        expect(error.span.from <= error.span.to && error.span.to <= text.length, text).toBe(true);
        return;
      }
      const printed = printLanguage(language.tree).text;
      const again = readLanguage(printed, language.alphabet.join(''));
      for (const word of wordsUpTo(language.alphabet.slice(0, 3), 3)) {
        expect(
          withinLimits(() => again.accepts(word)),
          `${text} as ${printed}`
        ).toBe(withinLimits(() => language.accepts(word)));
      }
    }),
    runs(600)
  );
});

test.each([
  ['a^2 b^3', 'ab', 'aabbb'],
  ['a2b3', 'ab', 'aabbb'],
  ['a²b³', 'ab', 'aabbb'],
  ['a^n b^(n+1)', 'ab', 'aabbb'],
  ['a^nb^n+1', 'ab', 'aabbb'],
  ['(ab)^n a', 'ab', 'ababa'],
  ['0^21^3', '01', '00111'],
  ['0^n10^n', '01', '00100'],
  ['(^n )^n', '()', '(())'],
  ['[()]^2', '()', '()()'],
  ['1^n = 0 + 1', '01+=', '11=0+1'],
  [' a b ', 'ab', 'ab'],
  ['λ', 'ab', '']
])('the word %s', (text, alphabet, word) => {
  expect(spell(parseWord(text, [...alphabet], { n: 2n }))).toBe(word);
});

test('a bad word names its fault', () => {
  expect(failure(() => parseWord('aacb', ['a', 'b'])).span).toEqual({ from: 2, to: 3 });
  expect(() => parseWord('a^m', ['a'], { n: 1n })).toThrow('m has no value here');
  expect(() => parseWord('a^(n-2)', ['a'], { n: 1n })).toThrow('0 or more');
  expect(() => parseWord('a^(9^9^9)', ['a'])).toThrow(LimitError);
});

test.each([
  ['{a^(n^2) : n in Z, n < 0}', 'natural numbers here'],
  ['{a^n b^m | n > sqrt(2^(m-2))}', 'A root or logarithm']
])('%s is refused rather than evaluated wrongly', (text, message) => {
  expect(() => readLanguage(text)).toThrow(message);
});
