/** The fixtures are as release 0.1.0 wrote them. A change of format needs a migration, never new fixtures. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { AnswersSchema, answersTo, questionOf, SetSchema } from '$lib/course/assignment';
import { EXERCISES } from '$lib/course/course';
import { readDocument } from '$lib/course/documents';
import { mark } from '$lib/course/marking';
import { bestAnswer, NO_PROGRESS, ProgressSchema } from '$lib/course/progress';
import { PreferencesSchema } from '$lib/course/schemas';
import { StoredRecord } from '$lib/course/storage';
import { readLanguage } from '$lib/engine/language';
import { Study } from '$lib/engine/regularity/study';

const path = (name) => `tests/fixtures/0.1.0/${name}`;
const text = (name) => readFileSync(path(name), 'utf8');
/** Version 2 only adds to version 1. */
const migrated = (json) => ({ ...JSON.parse(json), version: 2 });
const readSet = () => readDocument('pigeonhole-set', SetSchema, text('set.json'));
const readProgress = () =>
  readDocument('pigeonhole-progress', ProgressSchema, text('progress.json'));

test.each([
  ['set', SetSchema],
  ['answers', AnswersSchema],
  ['progress', ProgressSchema]
])('a released %s file opens with nothing lost', (name, schema) => {
  const written = text(`${name}.json`);
  expect(readDocument(`pigeonhole-${name}`, schema, written)).toMatchObject(migrated(written));
});

test.each([
  ['pigeonhole.progress', ProgressSchema, NO_PROGRESS],
  ['pigeonhole.preferences', PreferencesSchema, { version: 1 }]
])('released storage under %s is read with nothing lost', (key, schema, initial) => {
  const storage = JSON.parse(text('storage.json'));
  const record = new StoredRecord(key, schema, initial, () => ({ getItem: (at) => storage[at] }));
  expect(record.trouble).toBeUndefined();
  expect(record.value).toMatchObject({ ...JSON.parse(storage[key]), version: initial.version });
});

test.each(JSON.parse(text('progress.json')).entries)(
  'the released answer to $id is marked the same',
  (entry) => {
    const questions = [...EXERCISES, ...readSet().items.map(questionOf)];
    const { language, alphabet, task } = questions.find(({ id }) => id === entry.id);
    const { status } = mark(new Study(readLanguage(language, alphabet)), task, bestAnswer(entry));
    expect(status).toBe(entry.solved ? 'right' : 'wrong');
  }
);

test('released progress still gives the same answers to its set', () => {
  expect(answersTo(readSet(), readProgress())).toMatchObject(migrated(text('answers.json')));
});

test('the command line grades released answers to the same CSV', () => {
  const args = ['dist/pigeonhole.js', 'grade', path('set.json'), path('answers.json'), '--csv'];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: text('grades.csv')
  });
});
