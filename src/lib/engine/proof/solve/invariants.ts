/** Something that every word of a language has, and that a given word lacks. */
import { number, operation, relation } from '../../arithmetic/term';
import { findMap, range, unique, uniqueBy } from '../../collections';
import { Budget } from '../../limits';
import {
  type Condition,
  count,
  type LanguageTree,
  length,
  member,
  negation,
  occurs,
  type Pattern,
  type Quantity,
  substituted,
  text,
  treeKey,
  wordVariable
} from '../../notation';
import { starred } from '../../regularity/solution';
import { allWords, lengthWithin, occurrences, reversed } from '../../words/alphabet';
import { inclusion } from '../check';
import type { Reasons } from './reasons';
import { claim, inTurn, type Said, type Sentence } from './sentences';
import type { Standpoint } from './standpoint';

const SAMPLED_WORDS = 600;
const SAMPLING_STEPS = 2_000_000;
const MAX_SYMBOLS = 4;
const WEIGHTS = [0, 1, -1, 2, -2, 3, -3];

const NAME = 'u';
const ANY = wordVariable(NAME);

/** A condition on a word, and the same as a test. */
interface Property {
  readonly condition: Condition;
  readonly holds: (word: string) => boolean;
}

const PALINDROME: Property = {
  condition: { kind: 'palindrome', word: ANY },
  holds: (word) => word === reversed(word)
};

function remainders(symbols: readonly string[]): Property[] {
  const sizes = [
    ...symbols.map((symbol) => ({
      term: count(symbol, ANY),
      of: (word: string) => occurrences(word, symbol)
    })),
    { term: length(ANY), of: (word: string) => word.length }
  ];
  return sizes.flatMap(({ term, of }): Property[] => [
    { condition: relation('even', term), holds: (word) => of(word) % 2 === 0 },
    { condition: relation('odd', term), holds: (word) => of(word) % 2 === 1 },
    { condition: relation('divides', number(3), term), holds: (word) => of(word) % 3 === 0 }
  ]);
}

/** Weighted counts against each other, the lightest first. */
function comparisons(symbols: readonly string[]): Property[] {
  const vectors = symbols.reduce(
    (all: number[][]) => all.flatMap((start) => WEIGHTS.map((weight) => [...start, weight])),
    [[]]
  );
  const size = (weights: readonly number[]): number =>
    weights.reduce((total, weight) => total + Math.abs(weight), 0);
  const mixed = vectors.filter(
    (weights) => weights.some((each) => each > 0) && weights.some((each) => each < 0)
  );
  return mixed
    .sort((a, b) => size(a) - size(b))
    .flatMap((weights): Property[] => {
      const side = (sign: number): Quantity =>
        symbols
          .flatMap((symbol, at) => {
            const [weight, term] = [weights[at] * sign, count(symbol, ANY)];
            return weight < 1
              ? []
              : weight === 1
                ? term
                : operation('multiply', number(weight), term);
          })
          .reduce((a, b) => operation('add', a, b));
      const total = (word: string): number =>
        symbols.reduce((sum, symbol, at) => sum + weights[at] * occurrences(word, symbol), 0);
      const oneMore = operation('add', side(-1), number(1));
      return [
        { condition: relation('=', side(1), side(-1)), holds: (word) => total(word) === 0 },
        { condition: relation('=', side(1), oneMore), holds: (word) => total(word) === 1 },
        { condition: relation('≥', side(1), side(-1)), holds: (word) => total(word) >= 0 },
        { condition: relation('>', side(1), side(-1)), holds: (word) => total(word) > 0 }
      ];
    });
}

/** The steps that show the inclusion, part by part. */
function included(tree: LanguageTree, right: LanguageTree): Sentence {
  const inside = (left: LanguageTree, joint: Said['joint']): Said => ({
    kind: 'inclusion',
    left,
    right,
    joint
  });
  const parts =
    tree.kind === 'concatenation'
      ? uniqueBy(tree.parts, treeKey)
      : tree.kind === 'star' || tree.kind === 'plus'
        ? [tree.of]
        : [];
  return [
    ...parts.map((part, at) => inside(part, at ? 'and' : 'here')),
    inside(tree, parts.length ? 'so' : 'here')
  ];
}

/** `called` is the tree as the proof names it. */
export function brokenInvariant(
  from: Standpoint,
  reasons: Reasons,
  word: Pattern,
  tree: LanguageTree
): Sentence[] | undefined {
  const { workspace, procedures } = from;
  const symbols = unique([
    ...from.symbolic(word).flatMap(({ base }) => [...base]),
    ...workspace.alphabet
  ])
    .slice(0, MAX_SYMBOLS)
    .sort();
  const members = workspace.remember(['members', tree, symbols], () => {
    const budget = new Budget(SAMPLING_STEPS);
    return [...allWords(symbols, Math.min(lengthWithin(symbols, SAMPLED_WORDS), 12))].filter(
      (each) => procedures.accepts(tree, each, budget)
    );
  });
  // A pattern gives a better reason than a comparison does.
  const properties = [
    PALINDROME,
    ...(tree.kind === 'builder' ? [] : comparisons(symbols)),
    ...remainders(symbols)
  ];
  return findMap(properties, ({ condition, holds }) => {
    const broken = negation(substituted(condition, new Map([[NAME, word]])));
    if (!members.every(holds) || !from.proves(broken)) return undefined;
    const all = workspace.shared({ kind: 'builder', pattern: ANY, condition });
    if (inclusion(workspace, tree, all).verdict !== 'proved') return undefined;
    return [included(tree, all), ...inTurn('but', [reasons.conditions.why(broken)])];
  });
}

/** Plain things that can be wrong with a word's shape. */
function shapeFaults(symbols: readonly string[], word: Pattern): Condition[] {
  const has = (part: string): Condition => occurs('substring', text(part), word);
  const pairs = symbols.flatMap((a) => symbols.map((b) => a + b));
  return [
    ...symbols.map((symbol) => negation(has(symbol))),
    ...pairs.map(has),
    ...symbols.flatMap((symbol) =>
      range(6, 1).map((most) => relation('≠', count(symbol, word), number(most)))
    ),
    ...symbols.flatMap((symbol) =>
      (['prefix', 'suffix'] as const).map((place) => negation(occurs(place, text(symbol), word)))
    ),
    relation('odd', length(word)),
    { kind: 'or', parts: symbols.map((symbol) => has(symbol + symbol)) }
  ];
}

/** Why a word that is called `name` is not even of the language's blocks. It is each of `words` in some case. */
export function brokenShape(
  cases: readonly { from: Standpoint; word: Pattern }[],
  name: Pattern,
  tree: LanguageTree
): Sentence[] | undefined {
  const { workspace } = cases[0].from;
  const shape = tree.kind === 'builder' ? starred(tree.pattern) : undefined;
  const always = (condition: Condition): boolean =>
    cases.every(({ from, word }) => from.proves(substituted(condition, new Map([[NAME, word]]))));
  if (!shape || !always(negation(member(ANY, shape)))) return undefined;
  const rulesOut = (fault: Condition): boolean =>
    inclusion(workspace, shape, { kind: 'builder', pattern: ANY, condition: negation(fault) })
      .verdict === 'proved';
  const fault = shapeFaults(workspace.alphabet.slice(0, MAX_SYMBOLS), ANY).find(
    (each) => always(each) && rulesOut(each)
  );
  const outside = negation(member(name, shape));
  const shown = fault
    ? [claim('here', substituted(fault, new Map([[NAME, name]]))), claim('so', outside)]
    : [{ ...claim('here', outside), isLeap: cases.length > 1 }];
  return [shown, [{ kind: 'inclusion', left: tree, right: workspace.shared(shape), joint: 'but' }]];
}
