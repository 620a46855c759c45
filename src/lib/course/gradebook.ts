import { groupBy } from '$lib/engine/collections';
import { type ExerciseSet, questionOf } from './assignment';
import { writeCsv } from './csv';
import { isInSentences } from './exercise';
import type { Mark } from './marking';

export interface GradedAnswer extends Mark {
  readonly answer: string;
  /** The credit that the instructor gave in place of the marker's. */
  readonly awarded?: number;
}

/** One student's file. If it could not be read, `problem` says why and there are no marks. */
export interface Grade {
  readonly file: string;
  readonly name: string;
  readonly marks: readonly GradedAnswer[];
  readonly problem?: string;
}

export const unreadable = (file: string, problem: string): Grade => ({
  file,
  name: '',
  marks: [],
  problem
});

export const rounded = (points: number): number => Math.round(points * 100) / 100;

export const creditOf = ({ awarded, credit }: GradedAnswer): number => rounded(awarded ?? credit);

export const pendingOf = ({ awarded, pending = 0 }: GradedAnswer): number =>
  awarded === undefined ? rounded(pending) : 0;

const total = (points: readonly number[]): number => rounded(points.reduce((a, b) => a + b, 0));

export const scoreOf = ({ marks }: Grade): number => total(marks.map(creditOf));

const pendingIn = ({ marks }: Grade): number => total(marks.map(pendingOf));

/** What a person has yet to look at, such as "Q1 lines 3, 4". */
export const toRead = ({ marks }: Grade): string[] =>
  marks.flatMap((mark, at) => {
    const unread = mark.proof?.unread ?? [];
    if (mark.awarded !== undefined || !(unread.length || mark.pending)) return [];
    const lines = unread.length ? ` line${unread.length > 1 ? 's' : ''} ${unread.join(', ')}` : '';
    return `Q${at + 1}${lines}`;
  });

export function gradeRows({ items }: ExerciseSet, grades: readonly Grade[]): (string | number)[][] {
  // Spreadsheets built on sets without proofs in sentences rely on their columns.
  const hasSentences = items.some((item) => isInSentences(questionOf(item).task));
  function cell(mark: GradedAnswer | undefined): string | number {
    if (!mark) return '';
    const isCounted = hasSentences || mark.status === 'partial' || mark.awarded !== undefined;
    return isCounted ? creditOf(mark) : mark.status;
  }
  const row = (grade: Grade): (string | number)[] => [
    grade.name,
    grade.file,
    grade.problem ? '' : scoreOf(grade),
    ...items.map((_, at) => cell(grade.marks[at])),
    grade.problem ?? '',
    ...(hasSentences ? [grade.problem ? '' : pendingIn(grade), toRead(grade).join('; ')] : [])
  ];
  const questions = items.map((_, at) => `Q${at + 1}`);
  return [
    [
      'Name',
      'File',
      'Score',
      ...questions,
      'Problem',
      ...(hasSentences ? ['Pending', 'To read'] : [])
    ],
    ...grades.map(row)
  ];
}

export const gradeCsv = (set: ExerciseSet, grades: readonly Grade[]): string =>
  writeCsv(gradeRows(set, grades));

export interface CommonMistake {
  readonly name: string;
  /** Who made it, the shortest answer first. */
  readonly grades: readonly Grade[];
}

/** The commonest first. */
export function mistakesOn(question: number, grades: readonly Grade[]): CommonMistake[] {
  const mistaken = grades
    .filter(({ marks }) => marks[question]?.mistake)
    .sort((a, b) => a.marks[question].answer.length - b.marks[question].answer.length);
  return Array.from(
    groupBy(mistaken, ({ marks }) => marks[question].mistake!.name),
    ([name, made]) => ({ name, grades: made })
  ).sort((a, b) => b.grades.length - a.grades.length);
}
