import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLanguage } from '$lib/engine/language';
import { parseWord } from '$lib/engine/notation/parse';
import { printWord } from '$lib/engine/notation/print';
import { givingWay } from '$lib/engine/pumping/giving-way';
import { lettersOf, STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { label, runOn } from '$lib/engine/pumping/pigeonholes';
import { plain, spell } from '$lib/engine/words/word';
import { runs } from '../../support/brute-force';

const part = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength, size: 'max' });

test('the picture is a run that first repeats a state after xy, however long the word', () => {
  fc.assert(
    fc.property(part(0, 9), part(1, 9), fc.nat(4), (x, y, spare) => {
      const states = x.length + y.length + spare;
      const picture = runOn(states, { x, y, z: plain('ab') }, lettersOf(STANDARD_LEMMA));
      const { holes, shared, second, closing, captions } = picture;
      const used = holes.filter(({ word }) => word !== undefined);
      expect(holes.length).toBeLessThanOrEqual(7);
      expect([holes[0].state, holes.at(-1).state]).toEqual([1, states]);
      expect([holes[shared].state, used.at(-1).state]).toEqual([x.length + 1, (x + y).length]);
      expect([second, closing]).toEqual([label(plain(x + y)), y.at(-1)]);
      expect(captions).toHaveLength(used.length + 2);
      used.forEach(({ state, word, edge, followsGap }, at) => {
        const before = used[at - 1]?.state;
        expect(word).toBe(label(plain((x + y).slice(0, state - 1))));
        expect(edge).toBe(before && label(plain((x + y).slice(before - 1, state - 1))));
        expect(followsGap).toBe(state - before > 1);
      });
    }),
    runs(200)
  );
});

test.each([
  ['', 'ε'],
  ['aabb', 'aabb'],
  ['a'.repeat(300), 'a³⁰⁰'],
  ['('.repeat(9), '(×9'],
  ['abbabaaabbbabb', 'ab…bb']
])('the word %s is labelled %s', (word, shown) => {
  expect(label(plain(word))).toBe(shown);
});

test.each([
  ['(((())))', '(((())))'],
  ['('.repeat(12) + ')'.repeat(12), '"("¹² ")"¹²'],
  ['()'.repeat(12) + '(', '"()"¹² "("']
])('the brackets %s are printed readably, and read back', (word, shown) => {
  expect(printWord(word).text).toBe(shown);
  expect(spell(parseWord(shown, ['(', ')']))).toBe(word);
});

test.each([
  ['{a^m b^m}', 'n w xyz i ij'],
  ['{0^n 1^n}', 'p w xyz i ij'],
  ['{ww}', 'n s xyz i ij'],
  ['{a^i b^j | i != j}', 'n w xyz t rt'],
  ['{x#y | x, y in {a,b}*, x != y}', 'n z uvw i ij'],
  ['{w x w^R | w, x in {a,b}^+}', 'n s uvz i ij']
])('the lemma’s letters give way to those of %s', (text, letters) => {
  const language = readLanguage(text);
  const lemma = givingWay(STANDARD_LEMMA, language);
  expect([lemma.length, lemma.word, lemma.parts, lemma.count, lemma.indices].join(' ')).toBe(
    letters
  );
  expect(givingWay(lemma, language)).toEqual(lemma);
});
