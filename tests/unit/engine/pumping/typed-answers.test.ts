import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeAnswer } from '$lib/course/describe-answer';
import { questionsAbout } from '$lib/engine/answers';
import { InputError } from '$lib/engine/input-error';
import { readLanguage } from '$lib/engine/language';
import { memberAt, readFamily } from '$lib/engine/nerode/family';
import { choosePair } from '$lib/engine/nerode/pairs';
import { Probe } from '$lib/engine/nerode/probe';
import { printFamily, printTerm } from '$lib/engine/notation/print';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { Game } from '$lib/engine/pumping/round';
import { readStrategy, typedStrategy } from '$lib/engine/pumping/strategy';
import { spell } from '$lib/engine/words/word';
import { formatsOf } from '$lib/engine/notation/print';
import { writeUp } from '$lib/engine/proof';
import { checkPlan, reportOf, type TypedPlan } from '$lib/engine/regularity/plan-report';

const AB = ['a', 'b'];
const read = (word: string, i?: string) => readStrategy({ word, i }, AB);
const ask = (language: string) => questionsAbout(readLanguage(language));
const report = (language: string, typed: TypedPlan) =>
  reportOf(checkPlan(readLanguage(language), STANDARD_LEMMA, typed));

describe('words', () => {
  test.each([
    'w = a^p b^p',
    'Let s = a^m b^m.',
    'Let $s = a^{p}b^{p}$.',
    String.raw`\(w_p := a^\ell b^\ell \in L\)`,
    'Choose the string z = aᵏbᵏ',
    'let x be a^N b^N',
    '$a^t b^t$'
  ])('%s', (word) => expect(read(word)).toEqual(read('a^n b^n')));

  test.each([...'cdefghijklmopqrstuvwxyzKMNP'])('%s is the pumping length', (letter) => {
    const plan = (n: string) => read(`a^${n} b^(2${n}+${n}!)`, `${n}!/|y| + 1`);
    expect(plan(letter)).toEqual(plan('n'));
  });

  test('a prime is bounded in any letter', () => {
    const expected = read('a^q, q prime > n', 'q + 1');
    expect(read('Let $w = a^r$, where $r$ is a prime $> t$.', 'i = r + 1')).toEqual(expected);
    expect(read('a^p, p prime > k', 'p + 1')).toEqual(expected);
  });

  test('signs that are symbols stay in the word', () => {
    const shown = (word: string) => printFamily(readStrategy({ word }, [...'a=.$']).word).text;
    expect(shown('a=a^n.')).toBe('a= aⁿ .');
    expect(shown('w = a$a^n$a')).toBe('a$ aⁿ $a');
  });

  test.each(['w =', 'w = a^n b^m', 'w = s = a'])('%s is refused', (word) =>
    expect(() => read(word)).toThrow(InputError)
  );

  test('the game reads the same forms', () => {
    const game = new Game(readLanguage('{a^n b^n}'), STANDARD_LEMMA);
    const iOf = (word: string, i: string) =>
      game.play({ side: 'both', n: 5, word, split: { x: 0, y: 2 }, i }).i;
    expect(iOf('w = a^p b^p', 'i = p + k')).toBe(7n);
    expect(iOf('a^k b^k', 'k - |y|')).toBe(3n);
    expect(iOf('aaaaabbbbb', '0 if k = 1, otherwise p')).toBe(5n);
    expect(() => iOf('a^n b^m', '2')).toThrow('m has no value');
    expect(() => iOf('a^n b^n', '0 if k = 1')).toThrow('a case must apply');
  });

  test('an answer is not named twice', () =>
    expect(describeAnswer({ pumping: { word: 's = a^p', i: '2' } })).toBe('s = a^p; i = 2'));
});

describe('i', () => {
  const shown = (i: string) => printTerm(read('a^p b^p', i).i!).text;

  test.each(['i = 2', '$i=2$.', 'Take i = 2', 'k = 2'])('%s', (i) => expect(shown(i)).toBe('2'));

  test.each([
    'if k = 1 then 0 else 2',
    'i = 0 if k = 1, otherwise 2',
    '0 if |y| = 1 else 2',
    '0 when k = 1 and 2 otherwise',
    'If $|y| = 1$, take $i = 0$. Otherwise, take $i = 2$.',
    'i = 0 if k = 1 and i = 2 otherwise',
    String.raw`i = \begin{cases} 0 & \text{if } k = 1 \\ 2 & \text{otherwise} \end{cases}`,
    String.raw`$\begin{cases} 0, & \lvert y \rvert = 1,\\ 2, & \text{else.}\\ \end{cases}$`
  ])('%s', (i) => expect(shown(i)).toBe('0 if k = 1, otherwise 2'));

  test.each([
    'if k = 1 then 0 else',
    '0 if k = 1, 2',
    '0 if k = 1, 2, otherwise 3',
    '0 if t = 1, otherwise 2',
    '0 if |x| = 1, otherwise 2',
    '0 if k is a square, otherwise 2',
    'p = 2',
    'i ='
  ])('%s is refused', (i) => expect(() => shown(i)).toThrow(InputError));

  test('an error points into the text as typed', () => {
    const i = 'i = 0 if |y| = 1, otherwise t';
    const span = { from: i.length - 1, to: i.length };
    expect(() => shown(i)).toThrow(expect.objectContaining({ field: 'i', span }));
  });

  const NEARLY_EQUAL = '{a^r b^s | r = s + 1 or r = s}';

  test('the write-up takes the possible cases in turn', () => {
    const i = '1 if k > p, 0 if k = 1, 2 if k > 1';
    const language = readLanguage(NEARLY_EQUAL);
    const plan = checkPlan(language, STANDARD_LEMMA, { word: 'a^p b^p', i });
    const { text } = formatsOf(writeUp(language, plan).paragraphs);
    expect(text).toMatch(/Case 1: .* k = 1\. Then xy⁰z[^]*Case 2: .* k > 1\. Then xy²z/);
    expect(text).not.toContain('Case 3');
  });

  test('a split that no case covers is named as that', () => {
    const { diagnosis } = report(NEARLY_EQUAL, { word: 'a^p b^p', i: '0 if k = 1' });
    expect(diagnosis?.mistake).toBe('A missing case');
  });

  type Rule<T> = [text: string, meaning: (n: number, k: number) => T];
  const TESTS: Rule<boolean>[] = [
    ['k = 1', (_, k) => k === 1],
    ['|y| >= 3', (_, k) => k >= 3],
    ['k < p', (n, k) => k < n],
    ['k is even', (_, k) => k % 2 === 0],
    ['|y| is not odd', (_, k) => k % 2 === 0],
    ['k mod 3 = 1', (_, k) => k % 3 === 1],
    ['k ≡ 2 (mod 3)', (_, k) => k % 3 === 2],
    ['3 divides k', (_, k) => k % 3 === 0],
    ['1 < k < 4', (_, k) => k > 1 && k < 4],
    ['k = 2 or (k > 4 and p is odd)', (n, k) => k === 2 || (k > 4 && n % 2 === 1)]
  ];
  const VALUES: Rule<number>[] = [
    ['0', () => 0],
    ['1', () => 1],
    ['2', () => 2],
    ['4', () => 4],
    ['k - 2', (_, k) => k - 2]
  ];
  const LANGUAGES: [string, (surplus: number) => boolean][] = [
    ['{a^n b^n}', (surplus) => surplus === 0],
    [NEARLY_EQUAL, (surplus) => surplus === 0 || surplus === 1],
    ['{a^r b^s | r = s or r + 2 = s or r = s + 3}', (surplus) => [0, -2, 3].includes(surplus)]
  ];

  test('cases read back, and their verdicts agree with brute force', () => {
    const value = fc.constantFrom(...VALUES);
    const branches = fc.array(fc.tuple(fc.constantFrom(...TESTS), value), {
      minLength: 1,
      maxLength: 3
    });
    const verdicts = new Set<string>();
    fc.assert(
      fc.property(
        fc.constantFrom(...LANGUAGES),
        branches,
        fc.option(value),
        ([language, isIn], cases, last) => {
          const written = cases.map(([[when], [then]]) => `${then} if ${when}`);
          const typed = {
            word: 'a^p b^p',
            i: [...written, ...(last ? [`${last[0]} otherwise`] : [])].join('; ')
          };
          const strategy = readStrategy(typed, AB);
          expect(readStrategy(typedStrategy(strategy, STANDARD_LEMMA), AB)).toEqual(strategy);
          expect(read('a^n b^n', printTerm(strategy.i!).tex)).toEqual(strategy);

          const fails = (n: number, k: number): boolean => {
            const i = (cases.find(([[, holds]]) => holds(n, k))?.[1] ?? last)?.[1](n, k);
            return i === undefined || i < 0 || isIn((i - 1) * k);
          };
          const { verdict, round } = report(language, typed);
          verdicts.add(verdict);
          if (verdict === 'refuted') expect(fails(round!.n!, round!.split!.y)).toBe(true);
          else
            for (let n = 1; n < 15; n++)
              for (let k = 1; k <= n; k++) expect(fails(n, k)).toBe(false);
        }
      ),
      { seed: 14, numRuns: 80 }
    );
    expect([...verdicts]).toEqual(expect.arrayContaining(['proved', 'refuted']));
  });
});

describe('families', () => {
  const squares = readLanguage('{a^(n^2) | n ≥ 1}').tree;

  test.each([
    ['a*', 'aⁿ', 0],
    ['(aa)^*', '(aa)ⁿ', 0],
    ['a*b', 'aⁿ b', 0],
    ['S = b a^+', 'b aⁿ', 1],
    ['{a}*', 'aⁿ', 0],
    ['F = {a^n | n > 1}', 'aⁿ', 2],
    ['{a^(2^n) : n >= 0}', 'a^(2ⁿ)', 0],
    [String.raw`Let $F = \{a^i b \mid i \in \mathbb{N}\}$.`, 'aⁱ b', 0],
    ['{a^n | n ∈ ℤ, n ≥ 3}', 'aⁿ', 3],
    ['{a^(n-2) | n ≥ 0}', 'a^(n−2)', 2],
    ['L', 'a^(n²)', 1],
    ['$F = L$', 'a^(n²)', 1],
    ['s_n = a^n', 'aⁿ', 0]
  ])('%s', (typed, pattern, from) => {
    const family = readFamily(typed, AB, squares);
    expect([printFamily(family.pattern).text, family.from ?? 0]).toEqual([pattern, from]);
  });

  test.each([
    ['a*b*', 'one number'],
    ['(a|b)*', 'one number'],
    ['(a*b)*', 'one number'],
    ['{a^n b^m | n < m}', 'one number'],
    ['{ww | w ∈ {a,b}*}', 'one number'],
    ['{a^n | n is even}', 'every number'],
    ['{a^n | n < 500}', 'every number'],
    ['{a^n | n ≠ 700}', 'every number'],
    ['{a^(n/2) | n ≥ 0}', 'every number']
  ])('%s is refused', (typed, message) => expect(() => readFamily(typed, AB)).toThrow(message));

  test('a family has exactly the words of its set', () => {
    const word = fc.constantFrom('a', 'b', 'ab', 'aab');
    const set = fc
      .tuple(word, word, fc.constantFrom('>', '>='), fc.nat(3), fc.nat(2))
      .map(
        ([u, v, sign, bound, form]) =>
          [`(${u})* ${v}`, `${v} (${u})^+`, `{(${u})^n ${v}^n | n ${sign} ${bound}}`][form]
      );
    const words = [''];
    for (const shorter of words) if (shorter.length < 7) words.push(`${shorter}a`, `${shorter}b`);
    fc.assert(
      fc.property(set, (typed) => {
        const [family, language] = [readFamily(typed, AB), readLanguage(typed, 'ab')];
        const members = Array.from({ length: 8 }, (_, at) =>
          spell(memberAt(family, family.from! + at)!)
        );
        expect(members.filter(({ length }) => length <= 7)).toEqual(
          words.filter((w) => language.accepts(w))
        );
      }),
      { seed: 14, numRuns: 30 }
    );
  });

  test('the later of the two starts counts', () => {
    const check = (family: string, from?: number) =>
      ask('{a^n b^n | n ≥ 4}').checkDistinguishing({ family, suffix: 'z = b^i', from });
    expect(check('a*', 4).verdict).toBe('proved');
    expect(check('{a^n | n > 3}', 1).verdict).toBe('proved');
    expect(check('{a^n | n > 0}', 2)).toEqual({ verdict: 'refuted', i: 2n, j: 3n });
  });

  test.each(['{a^n b^n}', 'a*'])('the adversary in %s stays inside the family', (text) => {
    const language = readLanguage(text, 'ab');
    const pair = choosePair(
      new Probe(language, language.automaton()),
      readFamily('{a^n | n > 20}', AB)
    );
    expect(pair.i).toBeGreaterThan(20);
  });
});
