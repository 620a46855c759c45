/** The whole answer to "is it regular?", as a marker would want it. */
import type { Language } from '../../language';
import type { Paragraph } from '../../notation/print';
import type { Lemma } from '../../pumping/lemma';
import type { Classification } from '../../regularity/classify';
import { regularSolution } from '../../regularity/regular-solution';
import type { Method } from '../../regularity/solution';
import { solveEveryWay, type Written } from './solve';

export interface Argument {
  /** Missing when it shows that the language is regular. */
  readonly method?: Method;
  readonly paragraphs: readonly Paragraph[];
  /** Some step has been proved, but its reason is not spelled out. */
  readonly hasLeap: boolean;
  /** For a regular language: an expression or a table that reads back as it. */
  readonly machine?: string;
}

export const argumentOf = ({ method, paragraphs, leaps }: Written): Argument => ({
  method,
  paragraphs,
  hasLeap: leaps > 0
});

/** Every argument that was found, the best first. There is none unless the classification is proved. */
export function argumentsFor(
  language: Language,
  lemma: Lemma,
  found: Classification,
  first?: Method
): Argument[] {
  if (found.certainty !== 'proved') return [];
  if (found.regular) return [{ ...regularSolution(language, found.dfa), hasLeap: false }];
  return solveEveryWay(language, lemma, first).map(argumentOf);
}
