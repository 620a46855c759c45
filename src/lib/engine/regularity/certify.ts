/** Decides whether a DFA is exactly a language, for languages made of blocks or defined by letter counts. */
import { xor } from '../arithmetic/formula';
import { variable } from '../arithmetic/polynomial';
import { findModel } from '../arithmetic/solver';
import { type Dfa, dfaAccepts, run } from '../automata/dfa';
import { toNfa } from '../automata/nfa';
import { accessWords, shortestDifference } from '../automata/search';
import { acceptance } from '../automata/symbolic-run';
import { findMap } from '../collections';
import { asTree } from '../language/automaton';
import { simplePattern } from '../language/plan';
import { isCommutative, type Language } from '../language';
import { Budget, charge, withinLimits } from '../limits';
import {
  type Grammar,
  type GrammarSymbol,
  type LanguageTree,
  soleVariable,
  someNode
} from '../notation';
import { reversed } from '../words/alphabet';
import { wordAt } from '../words/symbolic';
import { spell } from '../words/word';

const ARITHMETIC_STEPS = 600_000;
const MAX_STATES = 20_000;

/** Bases u₁ … uₖ such that every word is in u₁* ⋯ uₖ*. */
type Shape = readonly string[];

/** The symbols in the order in which every derived word has them, if there is such an order. */
function symbolOrder({ rules }: Grammar): Shape | undefined {
  const yields = new Map(rules.map(({ left }) => [left, new Set<string>()]));
  const symbolsOf = (part: GrammarSymbol): string[] =>
    'terminal' in part ? [part.terminal] : [...(yields.get(part.variable) ?? [])];
  for (let round = 0; round < yields.size; round++)
    for (const { left, right } of rules) {
      charge(right.length);
      right.flatMap(symbolsOf).forEach((symbol) => yields.get(left)!.add(symbol));
    }
  const canPrecede = (a: string, b: string): boolean =>
    rules.some(({ right }) => {
      const first = right.findIndex((part) => symbolsOf(part).includes(a));
      return first >= 0 && right.slice(first + 1).some((part) => symbolsOf(part).includes(b));
    });
  const order: string[] = [];
  for (let left = [...yields.get(rules[0].left)!]; left.length;) {
    const next = left.find((a) => left.every((b) => a === b || !canPrecede(b, a)));
    if (!next) return undefined;
    order.push(next);
    left = left.filter((symbol) => symbol !== next);
  }
  return order;
}

function shapeOf(tree: LanguageTree): Shape | undefined {
  const inTurn = (shapes: (Shape | undefined)[]): Shape | undefined =>
    shapes.includes(undefined)
      ? undefined
      : (shapes.flat() as string[]).filter((base, at, bases) => base && base !== bases[at - 1]);
  if (tree.kind === 'word') return inTurn([[tree.text]]);
  if (tree.kind === 'star' || tree.kind === 'plus')
    return tree.of.kind === 'word' ? shapeOf(tree.of) : undefined;
  if (tree.kind === 'grammar') return symbolOrder(tree);
  if (tree.kind === 'reversal') return shapeOf(tree.of)?.map(reversed).reverse();
  if (tree.kind === 'concatenation') return inTurn(tree.parts.map(shapeOf));
  if (tree.kind !== 'builder') return undefined;
  return inTurn(
    simplePattern(tree.pattern).map((piece) => {
      const base = piece.kind === 'power' ? piece.base : [piece];
      return base.every((part) => part.kind === 'text')
        ? [base.map(({ text }) => text).join('')]
        : undefined;
    })
  );
}

/** Outside the shapes, the language is the regular `rest`. */
function regions(
  language: Language,
  tree: LanguageTree
): { shapes: Shape[]; rest: LanguageTree } | undefined {
  if (language.procedures.smallDfa(tree)) return { shapes: [], rest: tree };
  const shape = language.alphabet.length === 1 ? language.alphabet : shapeOf(tree);
  if (shape) return { shapes: [shape], rest: { kind: 'union', parts: [] } };
  if (tree.kind === 'complement') {
    const inside = regions(language, tree.of);
    return inside && { ...inside, rest: { ...tree, of: inside.rest } };
  }
  if (tree.kind !== 'union' && tree.kind !== 'intersection' && tree.kind !== 'difference')
    return undefined;
  const parts = tree.parts.map((part) => regions(language, part));
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    shapes: parts.flatMap(({ shapes }) => shapes),
    rest: { ...tree, parts: parts.map(({ rest }) => rest) }
  };
}

/** Whether the definition only cuts the word into parts and compares their lengths. */
function isAboutLengths({ tree, procedures }: Language): boolean {
  if (tree.kind !== 'builder') return false;
  const names = tree.pattern.map((piece) => soleVariable([piece]));
  const ignoresSymbols = (dfa: Dfa | undefined): boolean =>
    !!dfa &&
    dfa.transitions.every((to, at) => to === dfa.transitions[at - (at % dfa.alphabet.length)]);
  const looksAtSymbols = someNode(tree.condition, (node) => {
    if (node.kind === 'member') return !ignoresSymbols(procedures.smallDfa(node.language));
    if (node.kind === 'some' || node.kind === 'every') return !!node.among;
    return ['count', 'occurs', 'palindrome', 'balanced', 'value', 'runs', 'image'].includes(
      node.kind
    );
  });
  return !names.includes(undefined) && new Set(names).size === names.length && !looksAtSymbols;
}

/** Two anagrams that the DFA treats differently. */
function orderDependence(dfa: Dfa): string[] | undefined {
  const pairs = dfa.alphabet.flatMap((a, at) =>
    dfa.alphabet.slice(at + 1).map((b) => [a + b, b + a])
  );
  return findMap(accessWords(dfa), (prefix) =>
    findMap(pairs, ([ab, ba]) => {
      const suffix = shortestDifference(dfa, dfa, run(dfa, prefix + ab), run(dfa, prefix + ba));
      return suffix === undefined ? undefined : [prefix + ab + suffix, prefix + ba + suffix];
    })
  );
}

/** Null when the DFA is proved right, a word it gets wrong, or undefined when neither could be found. */
export type Certifier = (dfa: Dfa) => string | null | undefined;

export function certifierFor(language: Language): Certifier | undefined {
  const parts = regions(language, language.tree);
  if (!parts && !isCommutative(language.tree) && !isAboutLengths(language)) return undefined;

  function onShape(dfa: Dfa, shape: Shape): string[] | undefined {
    const word = shape.map((base, at) => ({ base, exponent: variable(`e${at}`) }));
    const budget = new Budget(ARITHMETIC_STEPS);
    const model = findModel(xor(language.formula(word, budget), acceptance(dfa, word)), budget);
    return model ? [spell(wordAt(word, model))] : undefined;
  }

  function offShapes(dfa: Dfa, shapes: Shape[], rest: LanguageTree): string[] | undefined {
    const starred = (shape: Shape): LanguageTree => ({
      kind: 'concatenation',
      parts: shape.map((text) => ({ kind: 'star', of: { kind: 'word', text } }))
    });
    const [a, b] = [asTree(toNfa(dfa)), rest].map((tree) =>
      language.procedures
        .compiler(MAX_STATES)
        .dfa({ kind: 'union', parts: [tree, ...shapes.map(starred)] })
    );
    const word = shortestDifference(a, b);
    return word === undefined ? undefined : [word];
  }

  return (dfa) =>
    withinLimits(() => {
      const suspects = parts
        ? (offShapes(dfa, parts.shapes, parts.rest) ??
          findMap(parts.shapes, (shape) => onShape(dfa, shape)))
        : (orderDependence(dfa) ?? onShape(dfa, language.alphabet));
      return suspects
        ? suspects.find((word) => dfaAccepts(dfa, word) !== language.accepts(word))
        : null;
    });
}
