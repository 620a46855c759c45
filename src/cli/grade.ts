import { basename } from 'node:path';
import { type ExerciseSet, type Item, itemId, SetSchema } from '$lib/course/assignment';
import { readDocument } from '$lib/course/documents';
import { type Grade, gradeCsv, gradeRows, scoreOf, unreadable } from '$lib/course/gradebook';
import { gradeFile } from '$lib/course/grading';
import { cached } from '$lib/engine/collections';
import { decodeFile } from '$lib/engine/formats/decode';
import { readLanguage } from '$lib/engine/language';
import { asRequest } from '$lib/engine/limits';
import { plainText } from '$lib/engine/notation/print';
import { Study } from '$lib/engine/regularity/study';
import type { Report } from './command';
import { readBytes } from './files';
import { errorAnswer } from './output';

/** A student's text must not move the cursor or recolour the terminal. */
const printable = (cell: string | number): string => String(cell).replace(/\p{Cc}/gu, ' ');

function table(set: ExerciseSet, grades: readonly Grade[]): string {
  const rows = gradeRows(set, grades).map((row) => row.map(printable));
  const widths = rows[0].map((_, column) =>
    Math.min(Math.max(...rows.map((row) => row[column].length)), 40)
  );
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd()
    )
    .join('\n');
}

const details = ({ name, file, marks, problem }: Grade): string =>
  [
    `${name} (${file})`,
    ...(problem ? [`  ${problem}`] : []),
    ...marks.map(
      ({ status, answer, feedback }, at) =>
        `  Q${at + 1} ${status}: ${answer} — ${plainText(feedback)}`
    )
  ]
    .map(printable)
    .join('\n');

export function grade(
  setPath: string,
  paths: readonly string[],
  options: { csv?: boolean; details?: boolean }
): Report {
  const set = readDocument('pigeonhole-set', SetSchema, decodeFile(readBytes(setPath)));
  const studies = new Map<string, Study>();
  const studyOf = (item: Item): Study =>
    cached(studies, itemId(item), () => new Study(readLanguage(item.language, item.alphabet)));
  // A fault in the set itself is the instructor's, and stops everything.
  for (const item of set.items) asRequest(() => studyOf(item));
  const grades = paths.map((path) => {
    try {
      return gradeFile(set, basename(path), readBytes(path), studyOf);
    } catch (error) {
      return unreadable(basename(path), errorAnswer(error).error.message);
    }
  });
  if (grades.some(({ problem }) => problem)) process.exitCode = 1;
  const json = grades.map((entry) => ({
    ...entry,
    score: scoreOf(entry),
    marks: entry.marks.map((mark) => ({ ...mark, feedback: plainText(mark.feedback) }))
  }));
  return {
    json: { grades: json },
    text: options.csv
      ? gradeCsv(set, grades).replace(/\n$/, '')
      : options.details
        ? grades.map(details).join('\n\n')
        : table(set, grades)
  };
}
