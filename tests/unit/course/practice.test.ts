import { expect, test } from 'vitest';
import * as v from 'valibot';
import { Dice } from '$lib/course/dice';
import { mark } from '$lib/course/marking';
import { modelAnswer, modelHints } from '$lib/course/model-answer';
import { DrillSchema, questionIn, subjectOf } from '$lib/course/practice/drill';
import { examNeeds } from '$lib/course/practice/exam';
import { generate, proposed, solved } from '$lib/course/practice/generate';
import { MASTERED, masteryOf, nextNeed } from '$lib/course/practice/mastery';
import { LEVELS, SKILL_NAMES } from '$lib/course/practice/skills';
import { entryOf, NO_PROGRESS, outcomeOf, withEntries } from '$lib/course/progress';
import { range } from '$lib/engine/collections';
import { readLanguage } from '$lib/engine/language';
import { Study } from '$lib/engine/regularity/study';

const study = ({ language }) => new Study(readLanguage(language));
const STEPS = SKILL_NAMES.flatMap((skill) => LEVELS.map((level) => ({ skill, level })));

/** An answer of the same kind that cannot be right. */
function spoiled(answer, { task }) {
  if (answer.pumping) return { pumping: { ...answer.pumping, i: '1' } };
  if (answer.distinguishing) return { distinguishing: { ...answer.distinguishing, suffix: 'ε' } };
  if (answer.machine) {
    const { columns, rows } = answer.machine.table;
    const flipped = rows.with(0, { ...rows[0], accepting: !rows[0].accepting });
    return { machine: { table: { columns, rows: flipped } } };
  }
  if (answer.text) return { text: task.kind === 'set' ? answer.text.replace(/, \w+$/, '') : 'ε' };
  if (answer.least) return { ...answer, least: answer.least + 1 };
  if ('holds' in answer) return { holds: !answer.holds, A: 'a*', B: 'a*' };
  if (task.kind === 'order') return { proof: answer.proof.split('\n').reverse().join('\n') };
  return {
    proof: answer.proof
      .split(/(?<=\.)\s+/)
      .slice(0, 2)
      .join('\n')
  };
}

test.each(STEPS)(
  '20 exercises on $skill at level $level are solved, and a wrong answer to each is not',
  ({ skill, level }) => {
    const shapes = new Set();
    for (const seed of range(20)) {
      const { drill, answer } = generate({ skill, level, seen: [] }, seed);
      expect(v.parse(DrillSchema, JSON.parse(JSON.stringify(drill)))).toEqual(drill);
      // The form's first proposal was good, so no form is broken in silence.
      expect(drill).toMatchObject(proposed(new Dice(seed), skill, level).drill);
      const subject = study(drill);
      expect(mark(subject, drill.task, answer).status, drill.language).toBe('right');
      expect(['wrong', 'partial'], drill.language).toContain(
        mark(subject, drill.task, spoiled(answer, drill)).status
      );
      shapes.add(subjectOf(drill).replace(/\b[abc]+\b|\d/g, '_'));
    }
    expect(shapes.size).toBeGreaterThan(2);
  }
);

test.each(STEPS)(
  '$skill at level $level has hints and a solution that can be shown',
  ({ skill, level }) => {
    const { drill } = generate({ skill, level, seen: [] }, 99);
    const subject = study(drill);
    expect(modelHints(subject, drill.task, drill.solution).length).toBeGreaterThan(1);
    expect(
      mark(subject, drill.task, drill.solution ?? modelAnswer(subject, drill.task)).status
    ).toBe('right');
  }
);

test('a proposal whose plan loses is not offered', () => {
  const drill = { language: '{a^r b^s | r > s}', task: { kind: 'proof', method: 'pumping' } };
  expect(solved(drill, { word: 'a^(n+1) b^n', i: '2' })).toBeUndefined();
});

/** The exercises given to a student whose answer to each is `answering` of the right one. */
function practise(count, answering) {
  let progress = NO_PROGRESS;
  const drills = range(count).map((step) => {
    const { drill, answer } = generate(nextNeed(progress), step);
    const { id } = questionIn(drill);
    for (const given of [answering(answer), answer]) {
      const outcome = outcomeOf(
        entryOf(progress, id),
        given,
        mark(study(drill), drill.task, given)
      );
      progress = withEntries(progress, [{ id, drill, ...outcome, savedAt: step }]);
    }
    return drill;
  });
  return { drills, progress };
}

const neverDown = (answer) =>
  answer.pumping?.i === '0' ? { pumping: { ...answer.pumping, i: '2' } } : answer;

test('a student who keeps forgetting i = 0 gets more pumping down, later and on other languages', () => {
  const downs = ({ drills }) =>
    drills.flatMap((drill, at) => (drill.skill === 'down' ? { ...drill, at } : []));
  const [forgetful, sound] = [practise(27, neverDown), practise(27, (answer) => answer)];
  const given = downs(forgetful);
  expect(downs(sound).map(({ level }) => level)).toEqual(LEVELS);
  expect(given.length).toBeGreaterThanOrEqual(8);
  expect(new Set(given.map(({ language }) => language)).size).toBe(given.length);
  for (const [index, { at }] of given.slice(1).entries())
    expect(at - given[index].at).toBeGreaterThan(2);
  expect(masteryOf(forgetful.progress).find(({ skill }) => skill === 'down')).toMatchObject({
    owed: 'Pumping the wrong way',
    strength: 1
  });
  expect(masteryOf(sound.progress).map(({ strength }) => strength)).toEqual(
    SKILL_NAMES.map(() => MASTERED)
  );
});

test.each([
  [undefined, 'unaided', 2],
  ['hinted', 'hinted', 1],
  ['shown', 'shown', 0]
])('with the help %s, an answer is %s and adds %i', (help, aid, strength) => {
  const id = 'proof-majority';
  const solve = (progress, savedAt) =>
    withEntries(progress, [
      { id, ...outcomeOf(entryOf(progress, id), { text: '' }, { status: 'right' }), savedAt }
    ]);
  const first = solve(withEntries(NO_PROGRESS, [{ id, help, savedAt: 1 }]), 2);
  // Reading the solution afterwards takes nothing away.
  const later = solve(withEntries(first, [{ id, help: 'shown', savedAt: 3 }]), 4);
  expect(entryOf(later, id).aid).toBe(aid);
  expect(masteryOf(later).find(({ skill }) => skill === 'down').strength).toBe(strength);
});

test('an exam mixes five skills', () => {
  for (const seed of range(10))
    expect(new Set(examNeeds(NO_PROGRESS, seed).map(({ skill }) => skill)).size).toBe(5);
});
