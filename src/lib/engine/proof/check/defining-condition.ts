/** To say of a word just what L's definition asks of it, or the opposite, is to say whether it is in L. */
import { realClauses } from '../../language/plan';
import {
  type Condition,
  conditionsOf,
  member,
  mirroredIn,
  negation,
  type Pattern,
  sameTree,
  soleVariable,
  substituted
} from '../../notation';
import type { Claim, Step } from '../proof';
import type { Workspace } from '../workspace';
import { judge } from './claims';
import { wordsIn } from './pumping';
import type { Scope } from './scope';

/** w = wᴿ and "w is a palindrome" are one condition. */
function canonical(condition: Condition): Condition {
  if (condition.kind === 'not') return negation(canonical(condition.body));
  const word = mirroredIn(condition);
  return word ? { kind: 'palindrome', word } : condition;
}

/** What L asks of a word, if it is defined by one condition on the whole word. */
function definingCondition(
  { language, procedures }: Workspace,
  word: Pattern
): Condition | undefined {
  const { tree } = language;
  const name = tree.kind === 'builder' && soleVariable(tree.pattern);
  if (!name) return undefined;
  const [only, other] = realClauses(tree.condition, procedures);
  return only && !other ? substituted(canonical(only), new Map([[name, word]])) : undefined;
}

function membershipIn(said: Condition, step: Step, workspace: Workspace): Condition | undefined {
  const [word] = wordsIn({ step, condition: said });
  const asked = word && definingCondition(workspace, word);
  if (!asked) return undefined;
  const inside = member(word, workspace.subject);
  if (sameTree(said, asked)) return inside;
  return sameTree(said, negation(asked)) ? negation(inside) : undefined;
}

export function recordImpliedMemberships(
  scope: Scope,
  step: Step & Claim,
  workspace: Workspace
): void {
  if (step.names.length) return;
  for (const part of conditionsOf(step.condition)) {
    const condition = membershipIn(canonical(part), step, workspace);
    if (condition && judge(scope, { names: [], condition }).status === 'proved')
      scope.record(step, condition, 'met');
  }
}
