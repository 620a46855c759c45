import type { Phrase } from '../notation/print';

export interface Diagnosis {
  /** The counterexample, in the student's own numbers. */
  readonly evidence: Phrase;
  /** Its name, which is shown through `labelled`. */
  readonly mistake: string;
  readonly advice: Phrase;
}

/** On its own, a name such as "Assuming |y| = 1" would read as part of the verdict. */
export const labelled = (name: string): string =>
  `Mistake: ${name[0].toLowerCase()}${name.slice(1)}.`;
