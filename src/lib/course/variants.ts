/** Languages like a given one, so that neighbours cannot share an answer. */
import { named, number, operation } from '$lib/engine/arithmetic/term';
import { range } from '$lib/engine/collections';
import { unlessRefused } from '$lib/engine/input-error';
import { examples, type Language, readLanguage } from '$lib/engine/language';
import {
  type LanguageTree,
  rewrite,
  someNode,
  treeKey,
  type TreeNode,
  walk
} from '$lib/engine/notation';
import { printLanguage } from '$lib/engine/notation/print';
import type { Study } from '$lib/engine/regularity/study';
import type { Variant } from './assignment';
import { Dice, seedOf } from './dice';

const ALPHABETS = ['abcd', '0123', 'cdef'];
const MEMBERS_COMPARED = 6;
const MAX_EXTRA_STATES = 2;

/** What stands in a node's place in each variant. */
function changesTo(node: TreeNode): TreeNode[] {
  if (node.kind === 'number' && node.value > 1n)
    return [1n, 2n].map((more) => number(node.value + more));
  if (node.kind === 'repeat') return [{ ...node, times: node.times + 1 }];
  if (node.kind === 'power' && node.exponent.kind === 'variable') {
    const exponent = named(node.exponent.name);
    return [
      operation('add', exponent, number(1)),
      operation('add', exponent, number(2)),
      operation('multiply', number(2), exponent),
      operation('multiply', number(3), exponent)
    ].map((changed) => ({ ...node, exponent: changed }));
  }
  if (node.kind !== 'relation' || node.args.length !== 2) return [];
  const [left, right] = node.args;
  if (left.kind === 'number' || right.kind === 'number') return [];
  return [1, 2].map((more) => ({ ...node, args: [left, operation('add', right, number(more))] }));
}

/** Each tree that differs in one constant. */
function neighboursOf(tree: LanguageTree): LanguageTree[] {
  const found: LanguageTree[] = [];
  walk(tree, (node) => {
    for (const changed of changesTo(node))
      found.push(rewrite(tree, (each) => (each === node ? changed : undefined)));
    // Squares and cubes are different exercises.
    return node.kind !== 'apply' || node.operator !== 'power';
  });
  return found;
}

function withSymbols<T>(tree: T, symbols: ReadonlyMap<string, string>): T {
  const spelled = (text: string): string => [...text].map((symbol) => symbols.get(symbol)).join('');
  return rewrite(tree, (node) => {
    if (node.kind === 'text' || node.kind === 'word') return { ...node, text: spelled(node.text) };
    if (node.kind !== 'count') return undefined;
    return { ...node, of: withSymbols(node.of, symbols), part: spelled(node.part) };
  });
}

/** The alphabet itself, and those whose symbols can take its place, one for one. */
function spellingsOf({ tree, alphabet }: Language): (readonly string[])[] {
  const isBoundToSymbols = someNode(
    tree,
    (node) =>
      ['value', 'balanced', 'automaton', 'grammar', 'runs', 'image', 'preimage'].includes(
        node.kind
      ) ||
      ('among' in node && !!node.among?.symbol)
  );
  const isFree = (symbol: string): boolean =>
    !someNode(tree, (node) => 'name' in node && node.name === symbol);
  const others = ALPHABETS.map((all) => [...all.slice(0, alphabet.length)])
    .filter((symbols) => symbols.length === alphabet.length && symbols.every(isFree))
    .flatMap((symbols) => [symbols, symbols.toReversed()]);
  return [alphabet, ...(isBoundToSymbols ? [] : others)];
}

/** Two spellings of one language have the same first members. */
const signatureOf = (language: Language): string =>
  treeKey(examples(language, true, MEMBERS_COMPARED));

/** Candidates, each with another constant for as long as there are any. `isAlike` must still pass them. */
export function variantsOf(language: Language, count: number): Variant[] {
  const { tree, alphabet } = language;
  const dice = new Dice(seedOf(printLanguage(tree).text));
  const trees = dice.shuffled(neighboursOf(tree)).concat(tree);
  const spellings = dice.shuffled(spellingsOf(language));
  const candidates = range(Math.min(trees.length * spellings.length, 2 * count)).map((at) => {
    const round = Math.floor(at / trees.length);
    const symbols = spellings[((at % trees.length) + round) % spellings.length];
    const map = new Map(alphabet.map((symbol, index) => [symbol, symbols[index]]));
    return {
      language: printLanguage(withSymbols(trees[at % trees.length], map)).text,
      alphabet: symbols.toSorted().join('')
    };
  });
  const seen = new Set([signatureOf(language)]);
  const isNew = (variant: Variant): boolean => {
    const read = unlessRefused(() => readLanguage(variant.language, variant.alphabet));
    return !!read && seen.size < seen.add(signatureOf(read)).size;
  };
  return candidates.filter(isNew).slice(0, count);
}

/** Both are proved not regular, or both have a DFA of about one size. */
export function isAlike(set: Study, variant: Study): boolean {
  if (!set.dfa || !variant.dfa) return set.isProvedIrregular && variant.isProvedIrregular;
  return Math.abs(set.dfa.size - variant.dfa.size) <= MAX_EXTRA_STATES;
}
