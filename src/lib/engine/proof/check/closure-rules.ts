/** Which operations keep a language regular, and which keep it context-free. */
import type { LanguageTree } from '../../notation';
import type { Operation } from '../proof';

export const operandsOf = (tree: LanguageTree): readonly LanguageTree[] =>
  'parts' in tree ? tree.parts : 'of' in tree ? [tree.of] : [];

const NOT_FOR_CONTEXT_FREE: readonly string[] = ['intersection', 'difference', 'complement'];

/** `isInside` false asks about the languages outside the class. */
export function isClosed(operation: Operation, isInside: boolean, isContextFree: boolean): boolean {
  if (!isInside) return operation === 'reversal' || (operation === 'complement' && !isContextFree);
  if (isContextFree && mayLeaveContextFree(operation)) return false;
  return operation !== 'subset' && operation !== 'superset';
}

/**
 * Whether the tree's own operator makes a context-free language of context-free operands. Every
 * operator of the notation takes regular languages to regular ones.
 */
export function keepsContextFree(
  tree: LanguageTree,
  isFiniteState: (operand: LanguageTree) => boolean
): boolean {
  switch (tree.kind) {
    case 'complement':
    case 'half':
      return isFiniteState(tree.of);
    case 'intersection':
      return tree.parts.filter((part) => !isFiniteState(part)).length < 2;
    case 'difference':
    case 'quotient':
    case 'leftQuotient':
      return tree.parts.slice(1).every(isFiniteState);
    default:
      return true;
  }
}

export const mayLeaveContextFree = (kind: string): kind is Operation =>
  NOT_FOR_CONTEXT_FREE.includes(kind);
