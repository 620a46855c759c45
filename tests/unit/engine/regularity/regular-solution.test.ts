import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dfaAccepts, run } from '$lib/engine/automata/dfa';
import { accessWords } from '$lib/engine/automata/search';
import { readLanguage } from '$lib/engine/language';
import { asRequest } from '$lib/engine/limits';
import { formatsOf, plainText } from '$lib/engine/notation/print';
import { withParameter } from '$lib/engine/notation/text';
import { classify } from '$lib/engine/regularity/classify';
import { stateGrowth } from '$lib/engine/regularity/growth';
import {
  regularSolution,
  separatingSuffixes,
  stateMeanings
} from '$lib/engine/regularity/regular-solution';
import { runs, tally, wordsUpTo } from '../../support/brute-force';
import { regularLanguage } from '../../support/random-languages';

function solved(text, alphabet?) {
  const language = readLanguage(text, alphabet);
  const { dfa } = asRequest(() => classify(language));
  const { paragraphs, machine } = asRequest(() => regularSolution(language, dfa));
  const meanings = asRequest(() => stateMeanings(language, dfa)).map(
    (each) => each && plainText(each)
  );
  return { dfa, machine, meanings, text: formatsOf(paragraphs).text };
}

test.each([
  ['{w in {a,b}* | #a(w) is even}', 'ab', /odd number of a/, (word) => tally(word, 'a') % 2 === 1],
  [
    '{w in {0,1}* | val(w) mod 5 = 0}',
    '01',
    /value 2 mod 5/,
    (w) => parseInt(`0${w}`, 2) % 5 === 2
  ],
  [
    '{w in {0,1}* | #01(w) = #10(w)}',
    '01',
    /starts with 0 and ends with 1/,
    (word) => /^0.*1$/.test(word)
  ],
  ['(a+b)* aba (a+b)*', 'ab', /^contains aba$/, (word) => word.includes('aba')]
])('a state of %s means just what is said of it', (text, alphabet, said, holds) => {
  const { dfa, meanings } = solved(text);
  const state = meanings.findIndex((meaning) => said.test(meaning));
  const words = wordsUpTo(alphabet, 8);
  expect(words.filter((word) => run(dfa, word) === state)).toEqual(words.filter(holds));
});

test.each([
  ['{w in {0,1}* | #01(w) = #10(w)}', 'is empty, or starts and ends with the same symbol'],
  ['{w x w^R | w, x in {a,b}^+}', 'starts and ends with the same symbol']
])('the impostor %s is explained by what it equals', (text, description) => {
  expect(solved(text).text).toContain(description);
});

test('the minimum pumping length comes with its witness', () => {
  expect(solved('0001*').text).toMatch(/It is 4\..*but 000 is in L and cannot be pumped/);
});

test('the expression is the language, and the suffixes separate all the states', () => {
  const words = wordsUpTo('ab', 6);
  fc.assert(
    fc.property(regularLanguage, ({ text, member }) => {
      const { dfa, machine } = solved(text, 'ab');
      const again = readLanguage(machine, 'ab').automaton();
      expect(words.filter((word) => dfaAccepts(again, word))).toEqual(words.filter(member));
      const suffixes = separatingSuffixes(dfa);
      const rows = accessWords(dfa).map((word) => suffixes.map((end) => member(word + end)).join());
      expect(new Set(rows).size).toBe(dfa.size);
    }),
    runs(30)
  );
});

const FAMILY = 'L_k = {w in {0,1}* | the k-th symbol from the end of w is 1}';
const memberOf = (text) => (value) => readLanguage(withParameter(text, { name: 'k', value }));

test('a subscript that the definition needs is a parameter, and a mere label is not', () => {
  expect(readLanguage(FAMILY).automaton().size).toBe(8);
  expect(readLanguage(FAMILY).notes[0]).toContain('k is a parameter');
  expect(memberOf(FAMILY)(5).automaton().size).toBe(32);
  expect(readLanguage('L_n = {a^n b^n | n >= 0}').accepts('aaaaabbbbb')).toBe(true);
});

test('the states of a family are counted for each value, with a set that needs them all', () => {
  const members = asRequest(() => stateGrowth(memberOf(FAMILY), 8));
  expect(members.map(({ states }) => states)).toEqual([2, 4, 8, 16, 32, 64, 128, 256]);
  const { distinguishing } = members[2];
  const rows = distinguishing.map((word) =>
    wordsUpTo('01', 2)
      .map((end) => (word + end).at(-3) === '1')
      .join()
  );
  expect(new Set(rows).size).toBe(8);
});
