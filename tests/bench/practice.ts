import { answersTo, EMPTY_SET, itemId } from '$lib/course/assignment';
import { writeDocument } from '$lib/course/documents';
import { gradeFile } from '$lib/course/grading';
import { generate } from '$lib/course/practice/generate';
import { LEVELS, SKILL_NAMES } from '$lib/course/practice/skills';
import { NO_PROGRESS } from '$lib/course/progress';
import { range } from '$lib/engine/collections';
import { readLanguage } from '$lib/engine/language';
import { Study } from '$lib/engine/regularity/study';
import { PROOFS } from '../unit/support/written-proofs';
import { ms, row, seeded, spread, time } from './measure';

export function generation() {
  const needs = SKILL_NAMES.flatMap((skill) => LEVELS.map((level) => ({ skill, level, seen: [] })));
  // The first of each kind also pays for compiling its part of the engine.
  row(
    'the first exercise of each skill and level',
    spread(needs.map((need) => time(() => generate(need, 99))))
  );
  const times = range(20).flatMap((seed) => needs.map((need) => time(() => generate(need, seed))));
  row(`generating an exercise, ${times.length} exercises`, spread(times));
}

/** A third are whole, a third stop early, and a third have a wrong number. No two are the same text. */
function attemptAt(text, student, below) {
  const lines = text.split('\n');
  const changed = [
    text,
    lines.slice(0, 1 + below(lines.length)).join('\n'),
    text.replace(/\d(?![^]*\d)/, (digit) => +digit + 1)
  ];
  return changed[student % 3] + ' '.repeat(student);
}

export function writtenGrading() {
  const proofs = Object.values(PROOFS);
  const chosen = [0, 0.4, 0.8].map((share) => proofs[Math.floor(share * proofs.length)]);
  const items = chosen.map(([language]) => ({ language, alphabet: '', task: 'written' }));
  const set = { ...EMPTY_SET, items };
  const below = seeded(7);
  const files = range(300).map((student) => {
    const entries = items.map((item, at) => ({
      id: itemId(item),
      draft: { proof: attemptAt(chosen[at][1], student, below) }
    }));
    return Buffer.from(writeDocument(answersTo(set, { ...NO_PROGRESS, entries })));
  });
  const studies = new Map(
    items.map(({ language }) => [language, new Study(readLanguage(language))])
  );
  const studyOf = ({ language }) => studies.get(language);
  row(
    '300 students, three written proofs each',
    ms(time(() => files.map((file) => gradeFile(set, '', file, studyOf))))
  );
}
