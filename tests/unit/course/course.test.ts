import katex from 'katex';
import { expect, test } from 'vitest';
import { answersTo, ASSIGNABLE, EMPTY_SET, itemId, SetSchema } from '$lib/course/assignment';
import { CATALOGUE } from '$lib/course/catalogue';
import { EXERCISES } from '$lib/course/course';
import { readDocument, writeDocument } from '$lib/course/documents';
import { FLAWS } from '$lib/course/exercise';
import { gradeCsv } from '$lib/course/gradebook';
import { gradeFile } from '$lib/course/grading';
import { mark } from '$lib/course/marking';
import { modelAnswer } from '$lib/course/model-answer';
import { NO_PROGRESS, withEntries } from '$lib/course/progress';
import { prose } from '$lib/course/prose';
import { readLanguage } from '$lib/engine/language';
import { plainText } from '$lib/engine/notation/print/typeset';
import { lemmaNamed } from '$lib/engine/pumping/lemma';
import { Study } from '$lib/engine/regularity/study';

const study = ({ language, alphabet = '', lemma }) =>
  new Study(readLanguage(language, alphabet), lemmaNamed(lemma));

test.each(EXERCISES)('the solution to $id is marked right, and its prose typesets', (exercise) => {
  const subject = study(exercise);
  const { task, solution = modelAnswer(subject, task), hints, explanation = '' } = exercise;
  const { status, feedback } = mark(subject, task, solution);
  expect(status, plainText(feedback)).toBe('right');
  expect(hints.length).toBeGreaterThan(1);
  for (const text of [
    ...hints,
    explanation,
    ...(task.lines ?? []),
    ...Object.values(task.guide ?? {})
  ]) {
    expect(plainText(prose(text))).not.toMatch(/[`\\]/);
    for (const part of prose(text)) if (part.tex) katex.renderToString(part.tex);
  }
});

test('the course has at least 50 exercises with distinct ids, and every kind of flaw', () => {
  expect(new Set(EXERCISES.map(({ id }) => id)).size).toBe(EXERCISES.length);
  expect(EXERCISES.length).toBeGreaterThanOrEqual(50);
  expect(EXERCISES.flatMap(({ task }) => task.flaw ?? []).sort()).toEqual(
    Object.keys(FLAWS).sort()
  );
});

const table = (...rows) => ({
  machine: {
    table: {
      columns: ['a', 'b'],
      rows: rows.map(([name, accepting, ...moves], at) => ({ name, start: !at, accepting, moves }))
    }
  }
});

test.each([
  [
    '{a^n b^m | n > m}',
    { kind: 'round' },
    { position: { side: 'challenger', word: 'a^(2n) b^(2n-1)', i: '0' } },
    'right'
  ],
  [
    '(aa)*',
    { kind: 'round' },
    { position: { side: 'both', n: 1, word: 'aa', split: { x: 0, y: 1 }, i: '2' } },
    'wrong'
  ],
  ['{a^n b^n}', { kind: 'round' }, { position: { side: 'challenger', word: 'a^n b^n' } }, 'blank'],
  ['{w | #a(w) = #b(w)}', { kind: 'choice', n: 4 }, { text: 'abab' }, 'wrong'],
  [
    '{a^n b^n}',
    { kind: 'proof', method: 'pumping' },
    { distinguishing: { family: 'a^n', suffix: 'b^i' } },
    'wrong'
  ],
  [
    '{a^n b^n}',
    { kind: 'decide' },
    { distinguishing: { family: 'a^(2n)', suffix: 'b^(2j)' } },
    'right'
  ],
  ['{a^n b^n}', { kind: 'decide' }, { machine: { regex: 'a*b*' } }, 'wrong'],
  ['{a^n b^n}', { kind: 'decide' }, { machine: { regex: '{a^n b^n}' } }, 'wrong'],
  ['{a^n b^n}', { kind: 'decide' }, { pumping: { word: 'a^(9^9^9)' } }, 'bounded'],
  [
    '{a^n b^m | lcm(n, m) = min(n, m)}',
    { kind: 'proof' },
    { pumping: { word: 'a^n b^n', i: '2' } },
    'bounded'
  ],
  ['a*b*', { kind: 'set' }, { text: 'aaa, abb, bab' }, 'right'],
  ['a*b*', { kind: 'set' }, { text: 'a, b' }, 'wrong'],
  ['a*b*', { kind: 'set' }, { text: 'a, aa, b' }, 'wrong'],
  ['a*b*', { kind: 'machine' }, table(['p', true, 'p', 'q'], ['q', true, '', 'q']), 'right'],
  [
    'a*b*',
    { kind: 'machine' },
    table(['p', true, 'p', 'q'], ['q', true, 'r', 'q'], ['r', false, 'r', 'r']),
    'right'
  ],
  [
    'a*b*',
    { kind: 'machine' },
    table(['p', true, 'p', 'q'], ['q', true, '', 'r'], ['r', true, '', 'r']),
    'wrong'
  ]
])('on %s, %j answered with %j is %s', (language, task, answer, status) => {
  expect(mark(study({ language }), task, answer).status).toBe(status);
});

test.each(CATALOGUE)('$title can be set without anyone writing a solution', ({ text }) => {
  const subject = study({ language: text });
  for (const name of subject.dfa ? ['decide', 'set', 'machine'] : ['decide', 'proof']) {
    const { task } = ASSIGNABLE[name];
    expect(mark(subject, task, modelAnswer(subject, task)).status, name).toBe('right');
  }
});

test('answers are re-marked against the instructor’s set, and names stay text in the CSV', () => {
  const items = [
    { language: '{a^n b^n}', alphabet: '', task: 'pumping' },
    { language: 'a*', alphabet: '', task: 'set' }
  ];
  const set = { ...EMPTY_SET, items };
  const claimed = {
    id: itemId(items[0]),
    solved: { pumping: { word: 'a^n b^n', i: '1' } },
    savedAt: 1
  };
  const progress = withEntries({ ...NO_PROGRESS, name: '=HYPERLINK("x")\n1' }, [
    claimed,
    { id: itemId(items[1]), draft: { text: 'a' }, savedAt: 1 }
  ]);
  const file = Buffer.from(
    writeDocument(answersTo({ ...set, items: items.toReversed() }, progress))
  );
  const grade = gradeFile(set, '007.json', file, study);
  expect(gradeCsv(set, [grade])).toBe(
    `\ufeffName,File,Score,Q1,Q2,Problem\r\n"'=HYPERLINK(""x"") 1","'007.json",1,wrong,right,\r\n`
  );
  expect(() =>
    gradeFile({ ...set, items: [{ ...items[0], language: 'b*' }] }, '', file, study)
  ).toThrow('different set');
});

test.each([
  ['{"format":"pigeonhole-set","ver', 'cut short'],
  [writeDocument(NO_PROGRESS), 'saved progress, not an exercise set'],
  [writeDocument({ ...EMPTY_SET, version: 3 }), 'newer Pigeonhole'],
  [writeDocument({ ...EMPTY_SET, items: [{ language: 3 }] }), 'damaged at items.0.language']
])('a bad set file is explained (%#)', (text, message) => {
  expect(() => readDocument('pigeonhole-set', SetSchema, text)).toThrow(message);
});
