import { inverseOf, type LanguageTree, sameTree, someNode } from '../../notation';
import { stepsOf } from '../proof';
import type { Examined } from './examined';

/** {aⁿbⁿ}, in any two symbols, is the one language that every course has settled. */
function isTheClassic(tree: LanguageTree): boolean {
  if (tree.kind !== 'builder') return false;
  const [first, second, third] = tree.pattern;
  return (
    !third &&
    first?.kind === 'power' &&
    second?.kind === 'power' &&
    first.exponent.kind === 'variable' &&
    sameTree(first.exponent, second.exponent)
  );
}

/** Whether a closure argument only mirrors the language or renames its symbols before citing the result. That is true, but begs the question. */
export function citesDisguise({ checked, subject }: Examined): boolean {
  const usesSubject = (tree: LanguageTree): boolean => someNode(tree, (node) => node === subject);
  const isDisguise = (tree: LanguageTree): boolean =>
    tree === subject ||
    ((tree.kind === 'reversal' || ('morphism' in tree && !!inverseOf(tree.morphism))) &&
      isDisguise(tree.of));
  const sides = stepsOf(checked.proof.steps).flatMap((step) =>
    step.kind === 'identity' ? [step.left, step.right] : []
  );
  const made = sides.filter(usesSubject);
  return (
    checked.method === 'closure' &&
    made.some((tree) => tree !== subject) &&
    made.every(isDisguise) &&
    !sides.some((tree) => tree !== subject && isTheClassic(tree))
  );
}
