/** The whole answer to "is it regular?", as a marker would want it. */
import { isFiniteState, type Language } from '../../language';
import { withinShare } from '../../limits';
import { maths, type Paragraph, type Phrase, say } from '../../notation/print';
import type { Lemma } from '../../pumping/lemma';
import type { Classification } from '../../regularity/classify';
import { regularSolution } from '../../regularity/regular-solution';
import type { Method } from '../../regularity/solution';
import { proofIdea } from '../../regularity/summary';
import { contextFreePlan, solve, solveEveryWay, type Written } from './solve';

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

/** A proof that the language is not context-free, if the search finds one. */
export function contextFreeArgument(language: Language, lemma: Lemma): Argument | undefined {
  const written = withinShare(0.9, () => solve(language, lemma, 'pumping'));
  return written && argumentOf(written);
}

export function whyNoContextFreeArgument(language: Language, lemma: Lemma): Phrase {
  const L = maths`L`;
  if (language.tree.kind === 'grammar')
    return say`There is no such proof, because ${L} has a grammar.`;
  if (isFiniteState(language.tree))
    return say`There is no such proof, because ${L} is regular, and so context-free.`;
  const plan = contextFreePlan(language, lemma);
  return plan
    ? say`Proved: ${L} is not context-free. ${proofIdea(plan)} Its cases could not be written out.`
    : say`The search found no word to pump. That does not show that ${L} is context-free.`;
}
