/** A definition keeps its own letters. Where the lemma would use one of them, it takes another, as textbooks do. */
import type { Language } from '../language';
import { walk } from '../notation';
import { isContextFree, type Lemma, lettersOf } from './lemma';

export function givingWay(lemma: Lemma, { tree, alphabet }: Language): Lemma {
  const taken = new Set(alphabet);
  walk(tree, (node) => {
    if (node.kind === 'variable' || node.kind === 'wordVariable') taken.add(node.name);
  });
  function take(...choices: string[]): string {
    const isFree = (choice: string): boolean => [...choice].every((letter) => !taken.has(letter));
    const chosen = choices.find(isFree) ?? choices[0];
    for (const letter of chosen) taken.add(letter);
    return chosen;
  }
  // A pair's indices are never on screen beside the lemma's letters, so they may share with those.
  const indices = [lemma.indices ?? 'ij', 'rt', 'kl', 'gh'].find((pair) =>
    [...pair].every((letter) => !taken.has(letter))
  );
  const length = take(lemma.length, ...'pnmN');
  const parts = take(
    lemma.parts,
    ...(isContextFree(lemma) ? ['uvxyz', 'uvwxy', 'rstuv'] : ['xyz', 'uvw', 'uvz', 'αβγ'])
  );
  const word = take(lettersOf({ ...lemma, parts }).w.text, ...'swzσ');
  const count = take(lemma.count ?? 'i', ...'trh');
  return { strict: lemma.strict, length, parts, word, count, indices };
}
