/** Which orders of a proof's lines are right. The checker accepts any true leap, so this asks what each line rests on. */
import { findMap } from '../../collections';
import { freeVariables, someNode } from '../../notation';
import { type Phrase, say, variableName } from '../../notation/print';
import type { Obligation } from '../check';
import { introducedBy, type Step, stepsOf } from '../proof';
import { type Outline, type OutlineLine, SUMMING_UP } from './outline';

const has = ({ steps }: OutlineLine, ...kinds: Step['kind'][]): boolean =>
  steps.some(({ kind }) => kinds.includes(kind));

const meets = (line: OutlineLine, ...obligations: Obligation[]): boolean =>
  obligations.some((obligation) => line.meets.includes(obligation));

function usesName({ steps }: OutlineLine, name: string): boolean {
  return stepsOf(steps).some((step) => freeVariables(step).has(name));
}

function usesLanguageOf(line: OutlineLine, { steps }: OutlineLine): boolean {
  return steps.some(
    (step) =>
      (step.kind === 'regular' || step.kind === 'family') &&
      someNode(line.steps, (node) => node === step.language)
  );
}

/** Why `line` cannot come before `earlier`, which precedes it in the found proof. */
function whyAfter(line: OutlineLine, earlier: OutlineLine): Phrase | undefined {
  const name = earlier.steps.flatMap(introducedBy).find((each) => usesName(line, each));
  if (name) return say`it uses ${variableName(name)}, which has not been introduced yet`;
  if (usesLanguageOf(line, earlier))
    return say`it speaks of a set that has not been introduced yet`;
  if (has(earlier, 'assume')) return say`nothing has been assumed yet that could be contradicted`;
  if (has(line, ...SUMMING_UP)) return say`it sums up something that has not been shown yet`;
  if (has(earlier, 'restrict', 'identity') && meets(line, 'member', 'long'))
    return say`it rests on something that has not been said yet`;
  if (has(line, 'split') && meets(earlier, 'member', 'long'))
    return say`the lemma speaks only of long words in the language, and this word is not yet known to be one`;
  if (meets(line, 'outside') && meets(earlier, 'pumped') && !has(line, 'case'))
    return say`the pumped word has not been worked out yet`;
  return undefined;
}

/** `order` lists lines of the outline. The result is the first place in it that comes too early. */
export function firstMisplaced(
  outline: Outline,
  order: readonly number[]
): { at: number; why: Phrase } | undefined {
  return findMap(order.entries(), ([at, line]) => {
    const missing = outline.filter(
      (_, other) => other < line && !order.slice(0, at).includes(other)
    );
    const why = findMap(missing, (earlier) => whyAfter(outline[line], earlier));
    return why && { at, why };
  });
}
