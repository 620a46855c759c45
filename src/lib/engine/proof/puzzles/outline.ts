/** A found proof cut into lines, each of which settles one thing. */
import { groupBy } from '../../collections';
import type { Language } from '../../language';
import { type Phrase, say } from '../../notation/print';
import { type Obligation, obligationsAfter } from '../check';
import { printSentences } from '../print/proof';
import type { Step } from '../proof';

export interface OutlineLine {
  readonly steps: readonly Step[];
  /** The obligations that are met once this line has been written. */
  readonly meets: readonly Obligation[];
}

export type Outline = readonly OutlineLine[];

export const SUMMING_UP: readonly Step['kind'][] = [
  'contradiction',
  'distinguished',
  'nonregular',
  'conclude'
];

const ENDING_A_LINE: readonly Step['kind'][] = [
  ...SUMMING_UP,
  'length',
  'split',
  'case',
  'regular'
];

export function outlineOf(language: Language, steps: readonly Step[]): Outline {
  const lines: OutlineLine[] = [];
  // A reason is given halfway through the argument that it belongs to.
  const met = new Set<Obligation>(['reason']);
  let open: Step[] = [];
  const sentences = [...groupBy(steps, (step) => step.sentence).values()];
  for (const [at, obligations] of obligationsAfter(language, sentences).entries()) {
    open.push(...sentences[at]);
    const meets = obligations.flatMap(([obligation, progress]) =>
      progress === 'met' && !met.has(obligation) ? obligation : []
    );
    if (!meets.length && !open.some(({ kind }) => ENDING_A_LINE.includes(kind))) continue;
    for (const obligation of meets) met.add(obligation);
    lines.push({ steps: open, meets });
    open = [];
  }
  return lines;
}

/** The sentences of each line. Cases lose their numbers, which would tell their order. */
export function sentencesOf(
  language: Language,
  outline: Outline
): { phrase: Phrase; steps: readonly Step[] }[][] {
  const printed = printSentences(
    language,
    outline.flatMap(({ steps }) => steps)
  );
  return outline.map((line) =>
    printed
      .filter(({ steps }) => line.steps.includes(steps[0]))
      .map(({ lead, body, steps }) => ({ phrase: say`${lead ? 'Case: ' : ''}${body}`, steps }))
  );
}

const inOneLine = (sentences: readonly Phrase[]): Phrase =>
  sentences.flatMap((phrase, at) => say`${at ? ' ' : ''}${phrase}`);

export const printOutline = (language: Language, outline: Outline): Phrase[] =>
  sentencesOf(language, outline).map((line) => inOneLine(line.map(({ phrase }) => phrase)));
