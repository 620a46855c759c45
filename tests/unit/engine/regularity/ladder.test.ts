import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dfaAccepts, run } from '$lib/engine/automata/dfa';
import { readLanguage } from '$lib/engine/language';
import { asRequest } from '$lib/engine/limits';
import { confusedRows, diagonalTable } from '$lib/engine/nerode/crowding';
import { readFamilyClaim } from '$lib/engine/nerode/family';
import { bestGuess } from '$lib/engine/nerode/pigeonhole';
import { plainText } from '$lib/engine/notation/print';
import { readStrategy } from '$lib/engine/pumping/strategy';
import { FamilyLadder, PumpingLadder } from '$lib/engine/regularity/ladder';
import { Study } from '$lib/engine/regularity/study';
import { blocks, pump, runs, splitsWithin, upTo } from '../../support/brute-force';
import { linearLanguage } from '../../support/random-languages';

function climb(text, plan, played = 4) {
  const study = new Study(readLanguage(text));
  const { alphabet, tree } = study.language;
  const ladder = plan.word
    ? new PumpingLadder(study, readStrategy(plan, alphabet))
    : new FamilyLadder(study, readFamilyClaim(plan, alphabet, tree, study.lemma.indices));
  return [asRequest(() => ladder.another(played)), asRequest(() => ladder.huge())];
}

test.each([
  ['{0^n 1^m | n < 2m}', { word: '00001111', i: '6' }, 'lost lost', 'a fixed word'],
  ['{0^n 1^n}', { word: '00001111', i: '2' }, 'won lost', 'a fixed word'],
  ['{0^n 1^m | n < 2m}', { word: '0^p 1^p', i: '6' }, 'lost lost', 'misses a split'],
  ['{0^n 1^m | n < 2m}', { word: '0^p 1^p', i: 'p + 1' }, 'won won'],
  ['{a^n b^m | n > m}', { word: 'a^(p+1) b^p', i: '2' }, 'lost lost', 'the wrong way'],
  ['{a^i b^j | i != j}', { word: 'a^n b^(n+n!)', i: 'n!/|y| + 1' }, 'won won'],
  ['{a^n | n is prime}', { word: 'a^q, q prime >= p', i: 'q + 1' }, 'won won'],
  ['{a^n b^m | n = m or n > 500}', { word: 'a^p b^p', i: '2' }, 'won lost', 'a regular language'],
  ['{a^n b^m | lcm(n, m) = min(n, m)}', { word: 'a^p b^p', i: '2' }, 'won bounded'],
  ['{0^n 1^n}', { family: '0^n', suffix: '111' }, 'lost lost', 'a fixed suffix'],
  ['{0^n 1^n}', { family: '0^n', suffix: '1^i' }, 'won won'],
  ['{a^i b^j | i > j}', { family: 'a^n', suffix: 'b^r' }, 'won won']
])('on %s the plan %j has %s', (text, plan, statuses, mistake) => {
  const rungs = climb(text, plan);
  expect(rungs.map(({ status }) => status).join(' ')).toBe(statuses);
  if (mistake) expect(rungs.find(({ status }) => status === 'lost').headline).toContain(mistake);
});

test('the next adversary beats a plan just when brute force can', () => {
  const small = fc.nat(3);
  const seen = new Set();
  fc.assert(
    fc.property(small, small, fc.nat(4), (gap, lead, i) => {
      const member = blocks(['a', 'b'], (n, m) => n >= m + gap && n <= 2 * m);
      const beats = (n) => {
        const word = 'a'.repeat(n + lead) + 'b'.repeat(n);
        return member(word) && splitsWithin(n).every((split) => !member(pump(word, split, i)));
      };
      const plan = { word: `a^(p+${lead}) b^p`, i: `${i}` };
      const [{ status }] = climb(`{a^n b^m | n >= m + ${gap} and n <= 2m}`, plan);
      seen.add(status);
      expect(status).toBe([5, 6, 7, 8].every(beats) ? 'won' : 'lost');
    }),
    runs(25)
  );
  expect(seen.size).toBe(2);
});

test('a lost rung asks, and does not give the i that wins', () => {
  const [{ lines }] = climb('{0^n 1^m | n < 2m}', { word: '0^p 1^p', i: '6' });
  expect(plainText(lines[1])).toMatch(/^[^\d]*\?$/);
});

test('the table of a proved family is a diagonal', () => {
  const study = new Study(readLanguage('{0^n 1^n}'));
  expect(diagonalTable(study.probe(), 4, study.distinguishing())).toEqual({
    prefixes: ['', '0', '00', '000'],
    suffixes: ['', '1', '11', '111']
  });
});

test('with more rows than states, the machine is wrong about one of two rows', () => {
  let confusions = 0;
  for (const { text, member } of fc.sample(linearLanguage, runs(12))) {
    const study = new Study(readLanguage(text, 'ab'));
    for (const states of upTo(3).slice(1)) {
      const table = asRequest(() =>
        diagonalTable(study.probe(), states + 1, study.distinguishing())
      );
      const rows = table.prefixes.map((start) =>
        table.suffixes.map((end) => member(start + end)).join()
      );
      expect(new Set(rows).size, text).toBe(rows.length);
      if (study.dfa) expect(rows.length).toBe(Math.min(states + 1, study.dfa.size));
      if (rows.length <= states) continue;
      const machine = bestGuess(study.probe(), states);
      const { first, second, suffix, accepts } = confusedRows(study.probe(), machine, table);
      expect(run(machine, first)).toBe(run(machine, second));
      expect(member(first + suffix)).not.toBe(member(second + suffix));
      expect(dfaAccepts(machine, second + suffix)).toBe(accepts);
      confusions++;
    }
  }
  expect(confusions).toBeGreaterThan(10);
});
