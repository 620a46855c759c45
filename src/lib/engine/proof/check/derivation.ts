/** The word that a grammar derives by using some rules in turn. */
import {
  freeVariables,
  type GrammarSymbol,
  isSpelled,
  type LanguageTree,
  type Pattern,
  soleVariable,
  substituted,
  text,
  wordVariable
} from '../../notation';
import type { Derivation } from '../proof';

const formOf = (right: readonly GrammarSymbol[]): Pattern =>
  right.flatMap((part) => ('terminal' in part ? text(part.terminal) : wordVariable(part.variable)));

/** A rule A → uAv that is repeated goes on with its first A, and so gives uⁿAvⁿ. */
export function sententialForm(tree: LanguageTree, uses: Derivation['uses']): Pattern | undefined {
  if (tree.kind !== 'grammar') return undefined;
  let form = wordVariable(tree.rules[0].left);
  for (const { rule, times } of uses) {
    const { left, right } = tree.rules[rule];
    const body = formOf(right);
    const at = body.findIndex((piece) => soleVariable([piece]) === left);
    if (!freeVariables(form).has(left) || (times && at < 0)) return undefined;
    const repeated = (base: Pattern): Pattern =>
      base.length ? [{ kind: 'power', base, exponent: times! }] : [];
    const replacement = times
      ? [...repeated(body.slice(0, at)), body[at], ...repeated(body.slice(at + 1))]
      : body;
    form = substituted(form, new Map([[left, replacement]]));
  }
  return form;
}

/** Undefined if a rule does not apply, or a variable is left. */
export function derivedWord(tree: LanguageTree, uses: Derivation['uses']): Pattern | undefined {
  const form = sententialForm(tree, uses);
  return form && isSpelled(form) ? form : undefined;
}

/** Whether the rules could also have been applied to other variables, and so have given another word. */
export const leavesChoice = (tree: LanguageTree, uses: Derivation['uses']): boolean =>
  tree.kind === 'grammar' &&
  uses.some(({ rule }) => tree.rules[rule].right.filter((part) => 'variable' in part).length > 1);
