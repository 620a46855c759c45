/** Where L is the set of palindromes, to call a word a palindrome is to say that it is in L. */
import { realClauses } from '../../language/plan';
import {
  type Condition,
  conditionsOf,
  member,
  negation,
  sameTree,
  soleVariable
} from '../../notation';
import type { Claim, Step } from '../proof';
import type { Workspace } from '../workspace';
import { judge } from './claims';
import type { Scope } from './scope';

type Name = 'palindrome' | 'balanced';

function nameIn(clause: Condition): Name | undefined {
  if (clause.kind === 'palindrome' || clause.kind === 'balanced') return clause.kind;
  if (clause.kind !== 'occurs' || clause.place !== 'whole') return undefined;
  const { part, whole } = clause;
  const isMirrored =
    sameTree(part, [{ kind: 'reverse', base: whole }]) ||
    sameTree(whole, [{ kind: 'reverse', base: part }]);
  return isMirrored ? 'palindrome' : undefined;
}

/** What the language's words are called, if its definition says only that. */
function nameOfMembers({ language, procedures }: Workspace): Name | undefined {
  const { tree } = language;
  if (tree.kind !== 'builder' || !soleVariable(tree.pattern)) return undefined;
  const [only, other] = realClauses(tree.condition, procedures);
  return only && !other ? nameIn(only) : undefined;
}

export function recordNamedMemberships(
  scope: Scope,
  step: Step & Claim,
  workspace: Workspace
): void {
  for (const part of step.names.length ? [] : conditionsOf(step.condition)) {
    const said = part.kind === 'not' ? part.body : part;
    if (said.kind !== 'palindrome' && said.kind !== 'balanced') continue;
    if (said.kind !== nameOfMembers(workspace)) continue;
    const inside = member(said.word, workspace.subject);
    const condition = said === part ? inside : negation(inside);
    if (judge(scope, { names: [], condition }).status === 'proved')
      scope.record(step, condition, 'met');
  }
}
