import { expect, test } from 'vitest';
import { entryOf, NO_PROGRESS, ProgressSchema, resumeAt, withEntries } from '$lib/course/progress';
import { StoredRecord } from '$lib/course/storage';

function browser(stored = null) {
  const storage = { stored, isFull: false, getItem: () => storage.stored };
  storage.setItem = (_, text) => {
    if (storage.isFull) throw new Error('quota');
    storage.stored = text;
  };
  return {
    storage,
    tab: () => new StoredRecord('key', ProgressSchema, NO_PROGRESS, () => storage)
  };
}
const solve = (record, id, savedAt = 1) =>
  record.update((progress) => withEntries(progress, [{ id, solved: { text: id }, savedAt }]));
const solved = (record) => record.value.entries.map(({ id }) => id);

test('version 1, as written, opens whole', () => {
  const text =
    '{"format":"pigeonhole-progress","version":1,"name":"N","entries":[{"id":"first-round","draft":{"position":{"side":"challenger","word":"a^n b^n"}},"solved":{"pumping":{"word":"a^n","i":"2","from":1}},"savedAt":5}]}';
  expect(browser(text).tab().value).toEqual({ ...JSON.parse(text), version: 2 });
});

test('two tabs add up', () => {
  const { tab } = browser();
  const [first, second] = [tab(), tab()];
  solve(first, 'a');
  solve(second, 'b');
  expect(solved(tab())).toEqual(['a', 'b']);
});

test.each([
  ['{"format":"pigeonhole-progress","vers', 'damaged'],
  ['{"format":"pigeonhole-progress","version":3,"treasure":1}', 'newer']
])('%s is left untouched while work goes on', (text, trouble) => {
  const { storage, tab } = browser(text);
  const record = tab();
  solve(record, 'a');
  solve(record, 'b');
  expect([record.trouble, solved(record), storage.stored]).toEqual([trouble, ['a', 'b'], text]);
});

test('work done while storage is full is saved once there is room', () => {
  const { storage, tab } = browser();
  const record = tab();
  storage.isFull = true;
  solve(record, 'a');
  expect(record.trouble).toBe('full');
  storage.isFull = false;
  solve(record, 'b');
  expect([record.trouble, solved(tab())]).toEqual([undefined, ['a', 'b']]);
});

test('blocked storage still works for the life of the tab', () => {
  const record = new StoredRecord('key', ProgressSchema, NO_PROGRESS, () => {
    throw new Error('denied');
  });
  solve(record, 'a');
  expect([record.trouble, solved(record)]).toEqual(['blocked', ['a']]);
});

test('merging keeps what is solved and the newer draft, and work resumes at the next unsolved exercise', () => {
  const progress = withEntries(NO_PROGRESS, [
    { id: 'b', draft: { text: 'new' }, savedAt: 9 },
    { id: 'b', draft: { text: 'old' }, solved: { text: 'old' }, savedAt: 2 }
  ]);
  expect(entryOf(progress, 'b')).toEqual({
    id: 'b',
    draft: { text: 'new' },
    solved: { text: 'old' },
    savedAt: 9
  });
  expect(
    resumeAt(
      progress,
      [...'abc'].map((id) => ({ id }))
    ).id
  ).toBe('c');
});
