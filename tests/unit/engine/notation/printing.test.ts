/** Whatever is shown to a user can be pasted back, and means the same. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLanguage } from '$lib/engine/language';
import { familyWord, parseFamily, parseWord } from '$lib/engine/notation/parse';
import { printFamily, printLanguage, printSpelled, printWord } from '$lib/engine/notation/print';
import { withValues } from '$lib/engine/arithmetic/evaluation';
import { spell } from '$lib/engine/words/word';
import { runs, upTo, wordsUpTo } from '../../support/brute-force';
import { anyLanguage } from '../../support/random-languages';
import { terms } from '../../support/random-terms';

const WORDS = wordsUpTo('ab', 5);

test('a language reads back from Unicode and from LaTeX', () => {
  fc.assert(
    fc.property(anyLanguage, ({ text, member }) => {
      const { tree } = readLanguage(text, 'ab');
      for (const printed of Object.values(printLanguage(tree))) {
        const again = readLanguage(printed, 'ab');
        expect(
          WORDS.filter((word) => again.accepts(word)),
          printed
        ).toEqual(WORDS.filter(member));
      }
    }),
    runs(200)
  );
});

test.each([
  ['{x^n y^n z}', 'xyz'],
  ['{r^n s^m t | n < m}', 'rst'],
  ['{w "=" w "+" | w in {0,1}*}', '+01='],
  ['{w "$" w^R}', '$ab'],
  ['{"("^n ")"^n "["}', '()['],
  ['{w | #_{"("}(w) = #_{")"}(w)}', '()'],
  ['{"e"^n "e" a^n}', 'ae'],
  ['{w | w contains "to" or w ends with "R"}', 'Rot'],
  ['{"n"^k "in"}', 'in'],
  ['("+" + "*")* "|"', '*+|'],
  ['S -> "(" S ")" | "|" | "e" | "A"', '()Ae|'],
  ['A = {a^n b^n}; {a^n b w | w ∈ A}', 'ab'],
  ['A = {ww}; {w | w ∈ A and |w| > 1}', 'ab']
])('%s reads back with its symbols', (text, alphabet) => {
  const words = wordsUpTo(alphabet, 5);
  const language = readLanguage(text, alphabet);
  const expected = words.filter((word) => language.accepts(word));
  expect(expected.length).toBeGreaterThan(0);
  for (const printed of Object.values(printLanguage(language.tree))) {
    const again = readLanguage(printed, alphabet);
    expect(
      words.filter((word) => again.accepts(word)),
      printed
    ).toEqual(expected);
  }
});

const alphabet = fc.constantFrom('ab', '01', '()', '#01', '$ab', '+1=', 'nx', '()[]');
const block = (symbols) =>
  fc.string({ unit: fc.constantFrom(...symbols), minLength: 1, maxLength: 3 });

test('a word reads back', () => {
  const blocks = (symbols) => fc.array(fc.tuple(block(symbols), fc.nat(13)), { maxLength: 4 });
  fc.assert(
    fc.property(
      alphabet.chain((symbols) => fc.tuple(fc.constant([...symbols]), blocks(symbols))),
      ([symbols, parts]) => {
        const word = parts.map(([base, times]) => base.repeat(times)).join('');
        for (const printed of [printWord(word), printSpelled(word)].flatMap(Object.values))
          expect(spell(parseWord(printed, symbols)), printed).toBe(word);
      }
    ),
    runs(400)
  );
});

test('a family of words reads back', () => {
  const exponent = terms(fc.constant({ text: 'p', value: () => 0 }), true);
  const family = fc.array(fc.tuple(block('01'), exponent), { minLength: 1, maxLength: 3 });
  const members = (pattern) =>
    upTo(4).map((p) => familyWord(pattern, withValues({ p: BigInt(p) })));
  fc.assert(
    fc.property(family, (parts) => {
      const typed = parts.map(([base, { text }]) => `(${base})^(${text})`).join(' 1 ');
      const pattern = parseFamily(typed, ['0', '1']);
      for (const printed of Object.values(printFamily(pattern)))
        expect(members(parseFamily(printed, ['0', '1'])), printed).toEqual(members(pattern));
    }),
    runs(200)
  );
});
