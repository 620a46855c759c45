/** A grade as Gradescope's results.json. */
import { plainText } from '$lib/engine/notation/print';
import { type ExerciseSet, hasVariants, nameKey, questionOf } from '../assignment';
import { creditOf, type Grade, type GradedAnswer, pendingOf } from '../gradebook';

interface Test {
  readonly name: string;
  readonly score: number;
  readonly max_score: number;
  readonly output: string;
  readonly output_format: 'text';
  readonly visibility: 'visible';
}

export interface Results {
  readonly output: string;
  readonly output_format: 'text';
  readonly tests: readonly Test[];
}

function outputOn(mark: GradedAnswer): string {
  const { lines = [], unread = [] } = mark.proof ?? {};
  const quoted = unread.map(
    (line) => `  ${line}. ${plainText(lines[line - 1].stretches.flatMap(({ phrase }) => phrase))}`
  );
  const pending = pendingOf(mark);
  return [
    plainText(mark.feedback),
    ...(pending
      ? [`A person needs to read this answer, and may award up to ${pending} more.`]
      : []),
    ...(quoted.length ? ['Lines that were not checked:', ...quoted] : [])
  ].join('\n');
}

/** `submitters` are the names that Gradescope knows. */
export function resultsOf(set: ExerciseSet, grade: Grade, submitters: readonly string[]): Results {
  const isAnothers =
    hasVariants(set) &&
    submitters.length > 0 &&
    !submitters.map(nameKey).includes(nameKey(grade.name));
  const doubt = isAnothers ? ' That name chose the variant, and is not the submitter’s.' : '';
  return {
    output: grade.problem ?? `Marked ${grade.file}, the answers of “${grade.name}”.${doubt}`,
    output_format: 'text',
    tests: set.items.map((item, at) => {
      const mark = grade.marks.at(at);
      const needsReading = mark && pendingOf(mark) ? ' (to be read by a person)' : '';
      return {
        name: `Q${at + 1}. ${questionOf(item).title}${needsReading}`,
        score: mark ? creditOf(mark) : 0,
        max_score: 1,
        output: mark ? outputOn(mark) : 'Not marked.',
        output_format: 'text',
        visibility: 'visible'
      };
    })
  };
}
