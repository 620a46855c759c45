import type { Phrase } from '../notation/print';

/** What the student has to learn, where a mistake shows it. */
export const CAUSES = ['word', 'down', 'split', 'pair', 'closure', 'regular'] as const;

export type Cause = (typeof CAUSES)[number];

export interface Diagnosis {
  /** The counterexample, in the student's own numbers. */
  readonly evidence: Phrase;
  /** Its name, which is shown through `labelled`. */
  readonly mistake: string;
  readonly advice: Phrase;
  readonly cause?: Cause;
}

/** On its own, a name such as "Assuming |y| = 1" would read as part of the verdict. */
export const labelled = (name: string): string =>
  `Mistake: ${name[0].toLowerCase()}${name.slice(1)}.`;
