/** Homomorphisms applied to words and pushed into trees. */
import { number, operation } from '../arithmetic/term';
import { sameTree, someNode } from './traversal';
import {
  combined,
  type LanguageTree,
  type Morphism,
  type Pattern,
  type Quantity,
  text
} from './tree';

/** Erased blocks are left out, and (aⁿ)ᵐ becomes one block. */
function mappedBlocks(morphism: Morphism, pattern: Pattern): Pattern {
  return pattern.flatMap((piece): Pattern => {
    if (piece.kind !== 'power')
      return piece.kind === 'text' ? text(imageOf(morphism, piece.text)!) : [piece];
    const base = mappedBlocks(morphism, piece.base);
    const [inner, other] = base;
    // An exponent that is more than a letter may not be a natural number, and then there is no word.
    const isPlain = piece.exponent.kind === 'variable';
    if (!inner && isPlain) return [];
    if (other || inner?.kind !== 'power' || !isPlain || inner.exponent.kind !== 'variable')
      return [{ ...piece, base }];
    const exponent: Quantity = sameTree(inner.exponent, piece.exponent)
      ? operation('power', piece.exponent, number(2))
      : operation('multiply', inner.exponent, piece.exponent);
    return [{ ...inner, exponent }];
  });
}

/** Undefined if a symbol has no image. */
export function imageOf({ images }: Morphism, word: string): string | undefined {
  const parts = [...word].map((symbol) => images[symbol] as string | undefined);
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** The morphism that undoes this one, if it takes symbols to distinct symbols. */
export function inverseOf({ name, images }: Morphism): Morphism | undefined {
  const pairs = Object.entries(images).map(([symbol, image]) => [image, symbol]);
  const inverse = Object.fromEntries(pairs);
  const isRenaming =
    pairs.every(([image]) => image.length === 1) && Object.keys(inverse).length === pairs.length;
  return isRenaming ? { name, images: inverse } : undefined;
}

/** A tree for the image, where mapping each symbol as it stands gives one. */
export function mappedTree(morphism: Morphism, tree: LanguageTree): LanguageTree | undefined {
  const parts = (trees: readonly LanguageTree[]): LanguageTree[] | undefined => {
    const mapped = trees.map((part) => mappedTree(morphism, part));
    return mapped.every((part) => part !== undefined) ? mapped : undefined;
  };
  switch (tree.kind) {
    case 'word': {
      const text = imageOf(morphism, tree.text);
      return text === undefined ? undefined : { kind: 'word', text };
    }
    case 'anySymbol':
      return combined(
        'union',
        Object.values(morphism.images).map((text) => ({ kind: 'word', text }))
      );
    case 'union':
    case 'concatenation': {
      const mapped = parts(tree.parts);
      return mapped && { ...tree, parts: mapped };
    }
    case 'star':
    case 'plus':
    case 'repeat': {
      const of = mappedTree(morphism, tree.of);
      return of && { ...tree, of };
    }
    case 'grammar': {
      const terminals = (symbol: string) =>
        [...morphism.images[symbol]].map((terminal) => ({ terminal }));
      const isMapped = tree.rules.every(({ right }) =>
        right.every((part) => 'variable' in part || part.terminal in morphism.images)
      );
      if (!isMapped) return undefined;
      return {
        kind: 'grammar',
        rules: tree.rules.map(({ left, right }) => ({
          left,
          right: right.flatMap((part): typeof right =>
            'terminal' in part ? terminals(part.terminal) : [part]
          )
        }))
      };
    }
    case 'builder': {
      const isAboutWords = someNode(tree, ({ kind }) =>
        [
          'wordVariable',
          'measure',
          'reverse',
          'image',
          'occurs',
          'member',
          'palindrome',
          'balanced'
        ].includes(kind)
      );
      const isUnmapped = someNode(
        tree,
        (node) => node.kind === 'text' && imageOf(morphism, node.text) === undefined
      );
      if (isAboutWords || isUnmapped) return undefined;
      return { ...tree, pattern: mappedBlocks(morphism, tree.pattern) };
    }
    default:
      return undefined;
  }
}
