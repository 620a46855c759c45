import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLanguage } from '$lib/engine/language';
import { parseWord } from '$lib/engine/notation/parse/word';
import { plainText } from '$lib/engine/notation/print/typeset';
import { chooseSplit } from '$lib/engine/pumping/adversary';
import { debrief } from '$lib/engine/pumping/debrief';
import { hints } from '$lib/engine/pumping/hints';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { Game } from '$lib/engine/pumping/round';
import { SplitChecker } from '$lib/engine/pumping/splits';
import { plain, spell } from '$lib/engine/words/word';
import { pump, runs, splitsWithin, upTo, wordsUpTo } from '../../support/brute-force';
import { anyLanguage, regularLanguage } from '../../support/random-languages';

function game(text, lemma = STANDARD_LEMMA, alphabet = undefined) {
  const language = readLanguage(text, alphabet);
  return new Game(language, lemma, language.automaton());
}
const challenge = (moves) => ({ side: 'challenger', ...moves });
const said = (match, position) =>
  debrief(match, match.play(position), position.side).lines.map(plainText).join(' ');

test('the checker and the adversary agree with brute force', () => {
  const words = wordsUpTo('ab', 6).filter((word) => word.length >= 3);
  fc.assert(
    fc.property(anyLanguage, fc.nat(), fc.boolean(), ({ text, member }, pick, useDfa) => {
      const members = words.filter(member);
      fc.pre(members.length > 0);
      const [word, language] = [members[pick % members.length], readLanguage(text, 'ab')];
      const dfa = useDfa ? language.automaton() : undefined;
      const checker = new SplitChecker(language, plain(word), 3, dfa);
      const table = checker.table();
      expect(table.map(({ x, y }) => ({ x, y }))).toEqual(splitsWithin(3));
      for (const split of table) {
        const smallest = upTo(12).find((i) => !member(pump(word, split, i)));
        if (smallest !== undefined)
          expect(split, word).toMatchObject({ status: 'beaten', i: BigInt(smallest) });
        else if (split.status === 'beaten')
          expect(split.i > 12n && !member(pump(word, split, Number(split.i)))).toBe(true);
      }
      const chosen = chooseSplit(checker, dfa);
      const fooled = (split) => [0, 2, 3].filter((i) => member(pump(word, split, i))).length;
      if (table.some(({ status }) => status === 'survives'))
        expect(checker.outcome(chosen).status).toBe('survives');
      else expect(fooled(chosen)).toBe(Math.max(...table.map(fooled)));
    }),
    runs(150)
  );
});

test('with a DFA the adversary never loses, under either form of the lemma', () => {
  fc.assert(
    fc.property(regularLanguage, fc.boolean(), ({ text, member }, strict) => {
      const match = game(text, { ...STANDARD_LEMMA, strict }, 'ab');
      const { n } = match.play(challenge({}));
      for (const word of wordsUpTo('ab', 7)
        .filter((w) => w.length >= n + strict && member(w))
        .slice(0, 20)) {
        const { split } = match.play(challenge({ word }));
        expect(split.x + split.y).toBeLessThanOrEqual(n - strict);
        expect(upTo(4).every((i) => member(pump(word, split, i)))).toBe(true);
      }
    }),
    runs(100)
  );
});

test('large answers are found', () => {
  const language = readLanguage('{a^i b^j | i != j}');
  const outcome = (word, y) =>
    new SplitChecker(language, parseWord(word, language.alphabet), 5).outcome({ x: 0, y });
  expect(outcome('a^5 b^125', 1)).toEqual({ status: 'beaten', i: 121n });
  expect(outcome('a^5 b^(5 + 20!)', 4)).toEqual({
    status: 'beaten',
    i: 2432902008176640000n / 4n + 1n
  });
  expect(outcome('a^5 b^6', 2)).toEqual({ status: 'survives' });
});

test('a split that cannot be settled is open, with its bound', () => {
  const checker = new SplitChecker(
    readLanguage('{a^n | n is odd or n is not a Fibonacci number}'),
    plain('aaa'),
    2
  );
  expect(checker.outcome({ x: 0, y: 2 })).toEqual({
    status: 'open',
    upTo: expect.toSatisfy((bound) => bound >= 12)
  });
});

test('the adversary plays a surviving split', () => {
  const match = game('{w | #a(w) < #b(w)}');
  expect(match.play(challenge({ n: 5, word: 'ababababb' })).parts.y).toBe('ab');
  expect(said(match, challenge({ n: 5, word: 'ababababb', i: '2' }))).toMatch(
    /word cannot win.*Another w does win.*never shows that L is regular/
  );
});

test('a loss to a poor i, and a win, say what they show', () => {
  const match = game('{a^n b^m | n > m}');
  expect(said(match, challenge({ word: 'a^(n+1) b^n', i: '2' }))).toContain('only i was at fault');
  expect(said(match, challenge({ word: 'a^(n+1) b^n', i: '0' }))).toContain('not a proof');
});

test.each([
  ['a^4 b^5', 'is not in L'],
  ['ab', 'too short'],
  ['a^4 c^4', 'not in the alphabet']
])('%s is an illegal word', (word, message) => {
  expect(() => game('{a^n b^n}').play(challenge({ word }))).toThrow(message);
});

test('a finite language has no word to play', () => {
  expect(said(game('{ab, abb}'), challenge({}))).toContain('its longest word has 3 symbols');
  expect(said(game('∅'), challenge({}))).toContain('L is empty');
});

test.each([
  '{a^n b^n}',
  '{a^n b^m | n > m}',
  '{a^i b^j | i != j}',
  '{ww}',
  '{w | w is a palindrome}',
  '{w | w is balanced}',
  '{a^(n^2)}',
  '{a^n | n is prime}',
  '{a^(2^n)}',
  '{a^(n!)}',
  '{(ab)^n a^k | n > k}',
  '{a^i b^j c^k | i + j = k}',
  '{a^n b^m | n >= m + 7}',
  'S -> aSb | ε',
  '{b^3 w | 2 #a(w) = 3 #b(w)}'
])('with roles swapped the computer beats every split on %s', (text) => {
  const match = game(text);
  for (const split of splitsWithin(6))
    expect(match.play({ side: 'adversary', n: 6, split }).pumped.isMember).toBe(false);
});

test('hints end in a move that wins', () => {
  const match = game('{a^n b^m | n > m}');
  expect(spell(match.winner(4))).toBe('aaaaabbbb');
  expect(
    hints(match, match.play(challenge({})))
      .map(plainText)
      .at(-1)
  ).toContain('a⁵b⁴');
  expect(
    hints(match, match.play(challenge({ word: 'a5b4' })))
      .map(plainText)
      .at(-1)
  ).toContain('i = 0');
});
