import { type LanguageTree, soleVariable, someNode } from '../notation';

/** Whether the order of a word's symbols plainly cannot matter. */
export function isCommutative(tree: LanguageTree): boolean {
  if (tree.kind === 'complement') return isCommutative(tree.of);
  if (tree.kind === 'union' || tree.kind === 'intersection' || tree.kind === 'difference')
    return tree.parts.every(isCommutative);
  if (tree.kind === 'star' || tree.kind === 'plus') {
    return (tree.of.kind === 'union' ? tree.of.parts : [tree.of]).every(
      (part) => part.kind === 'anySymbol' || (part.kind === 'word' && part.text.length === 1)
    );
  }
  if (tree.kind !== 'builder' || !soleVariable(tree.pattern)) return false;
  return !someNode(tree.condition, (node) => {
    if (node.kind === 'member') return !isCommutative(node.language);
    if (node.kind === 'some' || node.kind === 'every') return !!node.among;
    return node.kind === 'count'
      ? node.part.length > 1
      : ['occurs', 'palindrome', 'balanced', 'value', 'runs'].includes(node.kind);
  });
}
