import type { ExerciseSet } from '$lib/course/assignment';
import {
  creditOf,
  type Grade,
  gradeCsv,
  type GradedAnswer,
  gradeRows,
  pendingOf,
  scoreOf
} from '$lib/course/gradebook';
import { plainText } from '$lib/engine/notation/print';
import type { Report } from './command';
import { Grader } from './grader';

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

const markJson = (mark: GradedAnswer): object => ({
  status: mark.status,
  feedback: plainText(mark.feedback),
  answer: mark.answer,
  credit: creditOf(mark),
  pending: pendingOf(mark),
  unread: mark.proof?.unread
});

export function grade(
  setPath: string,
  paths: readonly string[],
  options: { csv?: boolean; details?: boolean }
): Report {
  const grader = new Grader(setPath);
  const { set } = grader;
  const grades = paths.map((path) => grader.grade(path));
  if (grades.some(({ problem }) => problem)) process.exitCode = 1;
  const json = grades.map((entry) => ({
    ...entry,
    score: scoreOf(entry),
    marks: entry.marks.map(markJson)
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
