import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dfaAccepts, run } from '$lib/engine/automata/dfa';
import { shortestDifference } from '$lib/engine/automata/search';
import { readLanguage } from '$lib/engine/language';
import { Budget } from '$lib/engine/limits';
import { classCounts } from '$lib/engine/nerode/classes';
import { readFamily } from '$lib/engine/nerode/family';
import { debriefPair } from '$lib/engine/nerode/debrief';
import { choosePair } from '$lib/engine/nerode/pairs';
import { Learner } from '$lib/engine/nerode/learner';
import { bestGuess, findConfusion } from '$lib/engine/nerode/pigeonhole';
import { Probe } from '$lib/engine/nerode/probe';
import { checkSet, separate } from '$lib/engine/nerode/separation';
import { findNewClass, observe } from '$lib/engine/nerode/table';
import { plainText } from '$lib/engine/notation/print/typeset';
import { parseWordList } from '$lib/engine/notation/parse/word-list';
import { plain } from '$lib/engine/words/word';
import { runs, wordsUpTo } from '../../support/brute-force';
import { anyLanguage, regularLanguage } from '../../support/random-languages';

function probe(text, alphabet = undefined) {
  const language = readLanguage(text, alphabet);
  return new Probe(language, language.automaton());
}
const word = fc.constantFrom(...wordsUpTo('ab', 3));

test('a separating suffix is the shortest, and "equivalent" has no counterexample', () => {
  fc.assert(
    fc.property(anyLanguage, word, word, ({ text, member }, u, v) => {
      const found = separate(probe(text, 'ab'), u, v);
      const expected = wordsUpTo('ab', 5).find(
        (suffix) => member(u + suffix) !== member(v + suffix)
      );
      if (expected !== undefined)
        expect(found).toEqual({
          status: 'separated',
          suffix: expected,
          firstIsIn: member(u + expected),
          isShortest: true
        });
      else if (found.status === 'separated')
        expect(member(u + found.suffix)).not.toBe(member(v + found.suffix));
    }),
    runs(100)
  );
});

test('long suffixes are found, and a failed search is only bounded', () => {
  expect(separate(probe('{a^n b^n}'), 'a'.repeat(30), 'a'.repeat(31))).toMatchObject({
    suffix: 'b'.repeat(30),
    isShortest: false
  });
  expect(separate(probe('{a^n b^n}'), 'ab', 'aabb')).toEqual({ status: 'bounded', length: 10 });
});

test('a finite set gives a lower bound, or the pair that fails', () => {
  const third = probe('ΣΣ1Σ*', '01');
  expect(
    checkSet(third, parseWordList('{ε, 0, 00, 000, 001}', third.alphabet)).distinct
  ).toHaveLength(5);
  expect(checkSet(third, ['0', '1', '00'])).toMatchObject({
    distinct: [0, 2],
    pairs: [{ separation: { status: 'equivalent' } }, {}, {}]
  });
});

test('the table grows one class at a time up to the minimal DFA, and the learner reaches it too', () => {
  fc.assert(
    fc.property(regularLanguage, ({ text }) => {
      const exact = probe(text, 'ab');
      const classes = (table) => new Set(observe(exact, table).map(({ group }) => group)).size;
      let table = { prefixes: ['ab'], suffixes: [] };
      for (let next; (next = findNewClass(exact, table)).status === 'grown'; table = next)
        expect(classes(next)).toBeGreaterThan(classes(table));
      expect([findNewClass(exact, table).status, classes(table)]).toEqual([
        'complete',
        exact.dfa.size
      ]);

      const learner = new Learner(new Probe(exact.language), new Budget(1e7));
      let guess = learner.hypothesis();
      for (let wrong; (wrong = shortestDifference(guess, exact.dfa)) !== undefined;)
        guess = learner.learn(wrong, 1000);
      expect(guess.size).toBe(exact.dfa.size);
    }),
    runs(100)
  );
});

test('class counts level off or keep growing', () => {
  expect(classCounts(probe('(0+1)*1(0+1)^2'))).toEqual({
    counts: [1, 2, 4, 8, 8, 8, 8, 8, 8],
    isExact: true
  });
  expect(classCounts(probe('{a^n b^n}'))).toEqual({
    counts: [1, 3, 5, 7, 9, 11, 13, 15, 17],
    isExact: false
  });
});

test('a guess with too few states confuses two prefixes, and one with enough is right', () => {
  fc.assert(
    fc.property(anyLanguage, fc.integer({ min: 1, max: 5 }), ({ text, member }, size) => {
      const source = probe(text, 'ab');
      const guess = bestGuess(source, size);
      const confusion = findConfusion(source, guess);
      expect(guess.size).toBeLessThanOrEqual(size);
      if (source.dfa) expect(!confusion).toBe(source.dfa.size <= size);
      if (!confusion) return wordsUpTo('ab', 4).every((w) => dfaAccepts(guess, w) === member(w));
      const { first, second, suffix } = confusion;
      expect(run(guess, first)).toBe(run(guess, second));
      expect(member(first + suffix)).not.toBe(member(second + suffix));
    }),
    runs(40)
  );
});

test.each([
  ['Σ*', '0^n', '1', /Both words are in.*no other family would do better/],
  ['{0^n 1^n}', '0^(n mod 2)', '1111', /Both words are out.*repeats itself/],
  ['{0^n 1^n}', '1^n', '00', /may still be one|only the suffix/],
  ['{0^n 1^n}', '0^n', '1', /only the suffix was at fault/],
  ['{0^n 1^n}', '0^n', '111', /^You win.*need not be in L.*not a proof/]
])('on %s, the family %s with suffix %s', (text, family, suffix, message) => {
  const source = probe(text, '01');
  const { headline, lines } = debriefPair(
    source,
    choosePair(source, readFamily(family, source.alphabet)),
    plain(suffix),
    'challenger'
  );
  expect([headline, ...lines.map(plainText)].join(' ')).toMatch(message);
});
