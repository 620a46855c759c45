import { listed, maths, type Phrase, say } from '$lib/engine/notation/print';
import type { Mark } from '$lib/engine/proof';
import type { Marked } from '$lib/worker/proof';

const MAX_NAMED = 6;

function linesMarked({ lines }: Marked, ...marks: Mark[]): Phrase | undefined {
  const numbers = lines.flatMap(({ mark }, at) => (marks.includes(mark) ? [[`${at + 1}`]] : []));
  if (numbers.length > MAX_NAMED) return say`${numbers.length} lines`;
  return numbers.length ? say`line${numbers.length > 1 ? 's' : ''} ${listed(numbers)}` : undefined;
}

/** The verdict on the whole proof, which claims no more than was checked. */
export function verdictOf(marked: Marked): { headline: string; detail: Phrase } {
  const unchecked = linesMarked(marked, 'unread', 'undecided');
  const doubt = unchecked ? say` Pigeonhole could not check all of ${unchecked}.` : '';
  const next = marked.tasks.find(({ progress }) => progress === 'open');
  switch (marked.verdict) {
    case 'proved':
      return {
        headline: 'Proved',
        detail: say`Every line holds and nothing is left to show, so ${maths`L`} is not ${marked.goal}.`
      };
    case 'refuted':
      return {
        headline: 'Refuted',
        detail: say`The first mistake is in ${linesMarked(marked, 'refuted') ?? 'the proof'}.${linesMarked(marked, 'waiting') ? ' What follows it has not been checked.' : ''}`
      };
    case 'bounded':
      return {
        headline: 'Bounded',
        detail: say`Every part of a proof seems to be there, and no mistake was found, but it is not proved.${doubt}`
      };
    case 'incomplete':
      return {
        headline: 'Incomplete',
        detail: say`No mistake found so far.${doubt} ${marked.missingCase ?? (next ? say`Next: ${next.title}.` : 'No method has been started yet.')}`
      };
  }
}
