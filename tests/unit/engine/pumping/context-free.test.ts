import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polynomial } from '$lib/engine/arithmetic/polynomial';
import { assign } from '$lib/engine/arithmetic/substitution';
import { readLanguage } from '$lib/engine/language';
import { plainText } from '$lib/engine/notation/print';
import { chooseSplit } from '$lib/engine/pumping/adversary';
import { debrief } from '$lib/engine/pumping/debrief';
import { hints } from '$lib/engine/pumping/hints';
import { CONTEXT_FREE_LEMMA, STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { placements } from '$lib/engine/pumping/placements';
import { SplitChecker } from '$lib/engine/pumping/splits';
import { readStrategy } from '$lib/engine/pumping/strategy';
import { groupsOf } from '$lib/engine/pumping/windows';
import { PumpingLadder } from '$lib/engine/regularity/ladder';
import { checkPlan, reportOf } from '$lib/engine/regularity/plan-report';
import { Study } from '$lib/engine/regularity/study';
import { wordAt } from '$lib/engine/words/symbolic';
import { plain, spell } from '$lib/engine/words/word';
import { runs, upTo, wordsUpTo } from '../../support/brute-force';
import {
  ABC,
  GROWING,
  PLANS,
  pumpBoth,
  splitsAnywhere,
  THIRDS,
  TWICE
} from '../../support/context-free';
import { anyLanguage } from '../../support/random-languages';

const study = (text, alphabet) => new Study(readLanguage(text, alphabet), CONTEXT_FREE_LEMMA);
const check = (text, plan) => checkPlan(readLanguage(text), CONTEXT_FREE_LEMMA, plan);
const key = ({ u, v, x, y }) => [u, v, x, y].join();

test('the table and the adversary agree with brute force', () => {
  const words = wordsUpTo('ab', 7).filter((word) => word.length >= 3);
  fc.assert(
    fc.property(anyLanguage, fc.nat(), fc.boolean(), ({ text, member }, pick, useDfa) => {
      const members = words.filter(member);
      fc.pre(members.length > 0);
      const [word, language] = [members[pick % members.length], readLanguage(text, 'ab')];
      const dfa = useDfa ? language.automaton() : undefined;
      const checker = SplitChecker.under(CONTEXT_FREE_LEMMA, language, plain(word), 3, dfa);
      const table = checker.table();
      expect(table.map(key).sort()).toEqual(splitsAnywhere(word.length, 3).map(key).sort());
      for (const split of table) {
        const smallest = upTo(5).find((i) => !member(pumpBoth(word, split, i)));
        if (smallest === undefined) expect(split.i ?? 6n, word).toBeGreaterThan(5n);
        else expect(split, word).toMatchObject({ status: 'beaten', i: BigInt(smallest) });
      }
      if (table.some(({ status }) => status === 'survives'))
        expect(checker.outcome(chooseSplit(checker, dfa)).status).toBe('survives');
    }),
    runs(40)
  );
});

test('skipping through long runs leaves out no pumped word', () => {
  const run = fc.tuple(fc.constantFrom('a', 'b', 'ab'), fc.integer({ min: 1, max: 7 }));
  fc.assert(
    fc.property(
      fc.array(run, { minLength: 1, maxLength: 3 }),
      fc.integer({ min: 1, max: 4 }),
      (blocks, n) => {
        const word = blocks.map(([base, times]) => base.repeat(times)).join('');
        fc.pre(word.length >= n);
        const checker = SplitChecker.under(
          CONTEXT_FREE_LEMMA,
          readLanguage('(a+b)*'),
          plain(word),
          n
        );
        const pumped = (splits) =>
          new Set(splits.map((split) => [0, 2, 3].map((i) => pumpBoth(word, split, i)).join()));
        expect(pumped([...checker.distinctSplits()])).toEqual(
          pumped(splitsAnywhere(word.length, n))
        );
      }
    ),
    runs(60)
  );
});

test('placements of two loops cover every split, and nothing else', () => {
  const block = fc.record({
    base: fc.constantFrom('a', 'b', 'ab'),
    exponent: fc.nat(2).map(polynomial)
  });
  fc.assert(
    fc.property(fc.array(block, { minLength: 1, maxLength: 3 }), (word) => {
      const whole = spell(wordAt(word, new Map()));
      fc.pre(whole.length <= 4);
      const points = [...'ksrtlj'].reduce(
        (all, name) =>
          all.flatMap((point) =>
            upTo('ks'.includes(name) ? whole.length : 3).map((value) =>
              new Map(point).set(name, BigInt(value))
            )
          ),
        [new Map()]
      );
      const found = [...placements(word, true)].flatMap((placement) =>
        points
          .filter((point) => assign(placement.when, point))
          .map((point) => [...'uvxyz'].map((role) => spell(wordAt(placement[role], point))))
      );
      expect(found.filter((parts) => parts.join('') !== whole)).toEqual([]);
      const covered = new Set(
        found.map((parts) =>
          parts
            .slice(0, 4)
            .map(({ length }) => length)
            .join()
        )
      );
      const all = splitsAnywhere(whole.length, whole.length).map(key);
      expect([...covered].filter((split) => !all.includes(split))).toEqual([]);
      expect(all.filter((split) => !covered.has(split))).toEqual([]);
    }),
    runs(12)
  );
});

const grammar = fc
  .array(fc.tuple(fc.constantFrom(...'STU'), fc.stringMatching(/^[abSTU]{0,3}$/)), {
    minLength: 2,
    maxLength: 6
  })
  .map((rules) =>
    [['S', 'aTb'], ...rules, ['T', 'a'], ['U', '']]
      .map(([left, right]) => `${left} -> ${right || 'ε'}`)
      .join('\n')
  );

test('with a grammar the adversary never loses', () => {
  fc.assert(
    fc.property(grammar, (text) => {
      const { language, game } = study(text, 'ab');
      const { n } = game().play({ side: 'challenger' });
      const long = wordsUpTo('ab', 9).filter((word) => word.length >= n && language.accepts(word));
      for (const word of long.slice(-8)) {
        const { split, outcome } = game().play({ side: 'challenger', word, i: '2' });
        expect(outcome.status).toBe('survives');
        expect(splitsAnywhere(word.length, n).map(key)).toContain(key(split));
        expect([0, 2, 3].filter((i) => !language.accepts(pumpBoth(word, split, i)))).toEqual([]);
      }
    }),
    runs(40)
  );
});

test('a word that wins against one loop loses against two, and the loss claims nothing', () => {
  const game = study(TWICE).game();
  const round = game.play({ side: 'challenger', word: '0^n 1 0^n 1', i: '2' });
  const { challengerWon, lines, table } = debrief(game, round, 'challenger');
  expect(challengerWon).toBe(false);
  expect(round.parts).toMatchObject({ v: '0', x: '1', y: '0' });
  expect(lines.map(plainText).join(' ')).toContain('never shows that L is context-free');
  const safe = groupsOf(round.word, table).filter(({ hardest }) => hardest.status === 'survives');
  expect(safe.map(({ blocks }) => blocks)).toEqual([[0, 2]]);
});

test('the smallest i may grow with n', () => {
  const game = study(THIRDS).game();
  for (const n of [3, 4, 5]) {
    const { word } = game.play({ side: 'both', n, word: 'a^(3n) b^n a^(2n)' });
    const counts = game
      .checker(word, n)
      .table()
      .map(({ i }) => Number(i));
    expect(Math.max(...counts)).toBe(n + 2);
  }
});

test('the computer wins as challenger, and its hints end in a move that works', () => {
  const game = study(ABC).game();
  const position = { side: 'adversary', n: 4, split: { u: 3, v: 1, x: 0, y: 1 } };
  expect(game.play(position).pumped.isMember).toBe(false);
  expect(plainText(hints(game, game.play({ side: 'challenger' })).at(-1))).toContain('a⁴b⁴c⁴');
});

test.each([
  [{ n: 13 }, 'from 1 to 12'],
  [{ n: 4, word: 'a^9999 b^9999 c^9999' }, 'too long for this game'],
  [{ n: 2, word: 'aabbcc', split: { u: 0, v: 1, x: 1, y: 1 } }, 'has 3 symbols'],
  [{ n: 2, word: 'aabbcc', split: { u: 1, v: 0, x: 1, y: 0 } }, 'vy must have'],
  [{ n: 2, word: 'aabbcc', split: { u: 5, v: 1, x: 0, y: 1 } }, 'must end within'],
  [{ n: 2, word: 'aabbcc', split: { u: 0, v: 1, x: 0, y: 1 }, i: '|v| + |y|' }, 'not that of one'],
  [
    { n: 2, word: 'aabbcc', split: { u: 0, v: 1, x: 0, y: 1 }, i: '0 if vxy contains c' },
    'whether vy contains'
  ]
])('%j is refused', (moves, message) => {
  expect(() =>
    study(ABC)
      .game()
      .play({ side: 'both', ...moves })
  ).toThrow(message);
});

test.each(PLANS)('for %s, the plan %s with i = %s is %s', (text, word, i, verdict) => {
  expect(check(text, { word, i }).verdict).toBe(verdict);
});

test('a refuted plan shows the smallest split', () => {
  const checked = check(GROWING, { word: 'a^p b^p c^p', i: '2' });
  expect(checked.failure).toMatchObject({ n: 1, split: { u: 2, v: 0, x: 0, y: 1 } });
  expect(plainText(reportOf(checked).diagnosis.evidence)).toContain(
    'u = ab, v = ε, x = ε and y = c'
  );
});

test('verdicts on random plans agree with brute force', () => {
  const SIZES = { n: (n) => n, '(n+1)': (n) => n + 1, '(2n)': (n) => 2 * n, 1: () => 1 };
  const block = fc.tuple(fc.constantFrom('a', 'b'), fc.constantFrom('n', ...Object.keys(SIZES)));
  fc.assert(
    fc.property(
      anyLanguage,
      fc.array(block, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(0, 2),
      ({ text, member }, blocks, i) => {
        const at = (n) => blocks.map(([base, size]) => base.repeat(SIZES[size](n))).join('');
        fc.pre(member(at(2)));
        const word = blocks.map(([base, size]) => `${base}^${size}`).join(' ');
        const wins = (n) =>
          member(at(n)) &&
          at(n).length >= n &&
          splitsAnywhere(at(n).length, n).every((split) => !member(pumpBoth(at(n), split, i)));
        const { verdict, failure } = checkPlan(readLanguage(text, 'ab'), CONTEXT_FREE_LEMMA, {
          word,
          i: `${i}`
        });
        if (verdict === 'refuted') expect(failure.n > 5 || !wins(failure.n)).toBe(true);
        else expect([1, 2, 3, 4].every(wins)).toBe(true);
      }
    ),
    runs(60)
  );
});

test('a plan meets another adversary, and a huge one', () => {
  const rungs = (word, i) => {
    const subject = study(GROWING);
    const ladder = new PumpingLadder(subject, readStrategy({ word, i }, [...'abc'], subject.lemma));
    return [ladder.another(4).status, ladder.huge().status];
  };
  expect(rungs('a^p b^p c^p', '0 if vy contains c, 2 otherwise')).toEqual(['won', 'won']);
  expect(rungs('a^p b^p c^p', '2')).toEqual(['lost', 'lost']);
});

test.each([
  ['{a^n b^n}', 'a^p b^p', '0', CONTEXT_FREE_LEMMA, 'Choosing a word that can be pumped'],
  ['{ww | w in {0,1}*}', '0^p 0^p', '3', STANDARD_LEMMA, 'Choosing a word that can be pumped'],
  [GROWING, 'a^p b^p c^p', '2', CONTEXT_FREE_LEMMA, 'A choice of i that misses a split']
])('on %s, %s with i = %s is blamed on what has to change', (text, word, i, lemma, mistake) => {
  const checked = checkPlan(readLanguage(text), lemma, { word, i });
  expect(reportOf(checked).diagnosis.mistake).toBe(mistake);
});

test.each([
  ['S -> abc', 'its longest word has 3 symbols'],
  ['S -> aSb | A; A -> BBBB; B -> CCCC; C -> DDDD; D -> cccc', 'parses at most 200']
])('a round on %s, where no word can be played, says why', (text, reason) => {
  const round = study(text).game().play({ side: 'challenger' });
  expect([round.stage, plainText(round.noWord)]).toEqual(['over', expect.stringContaining(reason)]);
});
