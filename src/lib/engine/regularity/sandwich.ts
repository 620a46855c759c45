/**
 * Proves a language such as {w x wᴿ} regular by squeezing it between two regular languages: one
 * where the repeated variable is short, and one where its copies need only agree at one end.
 */
import { named, number, relation } from '../arithmetic/term';
import type { Dfa } from '../automata/dfa';
import { shortestDifference } from '../automata/search';
import { findMap, unique } from '../collections';
import { AutomatonCompiler, withWord } from '../language/automaton';
import { freeIn, hiddenName, simplePattern } from '../language/plan';
import type { Language } from '../language';
import { withinLimits } from '../limits';
import {
  allOf,
  type Builder,
  type Condition,
  type LanguageTree,
  type Pattern,
  renamed,
  someNode,
  wordVariable
} from '../notation';

const MAX_STATES = 2000;

type End = 'start' | 'finish';

const also = (builder: Builder, ...conditions: Condition[]): Builder => ({
  ...builder,
  condition: allOf([builder.condition, ...conditions])
});

function lengthIs(name: string, size: number, orLess: boolean): Condition {
  const one: LanguageTree = orLess
    ? { kind: 'union', parts: [{ kind: 'anySymbol' }, { kind: 'word', text: '' }] }
    : { kind: 'anySymbol' };
  return {
    kind: 'member',
    word: wordVariable(name),
    language: { kind: 'repeat', of: one, times: size }
  };
}

function repeatedVariables(pattern: Pattern): string[] {
  const uses = pattern.flatMap((piece) => [...freeIn(piece).keys()]);
  return unique(uses.filter((name, at) => uses.indexOf(name) < at));
}

/** What a machine would have to remember: the repeated variables, or else an exponent that the condition compares with a word. */
export function remembered({ pattern, condition }: Builder): string[] {
  const repeated = repeatedVariables(pattern);
  if (repeated.length) return repeated;
  const meetsWord = (name: string): boolean =>
    someNode(
      condition,
      (node) =>
        node.kind === 'relation' &&
        freeIn(node).has(name) &&
        [...freeIn(node).values()].includes('word')
    );
  return [...freeIn(pattern)]
    .flatMap(([name, sort]) => (sort === 'number' && meetsWord(name) ? name : []))
    .slice(0, 1);
}

const isSmall = (builder: Builder, name: string, size: number): Condition =>
  freeIn(builder.pattern).get(name) === 'word'
    ? lengthIs(name, size, true)
    : relation('≤', named(name), number(size));

/** Some of the builder's words. */
export const inner = (builder: Builder, size: number): Builder =>
  also(builder, ...remembered(builder).map((name) => isSmall(builder, name, size)));

/** All of the builder's words in which `name` has at least this size, and maybe more. The condition sees the first copy. */
function loosened(builder: Builder, name: string, size: number, end: End): Builder {
  const isWord = freeIn(builder.pattern).get(name) === 'word';
  const shared = wordVariable(hiddenName());
  const conditions: Condition[] = isWord
    ? [lengthIs([...freeIn(shared).keys()][0], size, false)]
    : [];
  let condition: Condition | undefined;
  if (!repeatedVariables(builder.pattern).includes(name)) {
    // The variable leaves the pattern, and so stands in the condition for any value of this size.
    condition = allOf([builder.condition, relation('≥', named(name), number(size))]);
  }
  const pattern = builder.pattern.flatMap((piece) => {
    if (!freeIn(piece).has(name)) return piece;
    const own = hiddenName();
    const copy =
      end === 'start' ? [...shared, ...wordVariable(own)] : [...wordVariable(own), ...shared];
    const replace = <T>(root: T): T =>
      isWord ? withWord(root, name, copy) : renamed(root, new Map([[name, own]]));
    if (!isWord) conditions.push(relation('≥', named(own), number(size)));
    condition ??= replace(builder.condition);
    // A free word is as free reversed, so only the shared end needs to be.
    const isMirror =
      piece.kind === 'reverse' &&
      builder.pattern.find((other) => freeIn(other).has(name)) !== piece;
    if (!isMirror) return replace([piece]);
    const mirrored: Pattern = [{ kind: 'reverse', base: shared }];
    return end === 'start'
      ? [...wordVariable(own), ...mirrored]
      : [...mirrored, ...wordVariable(own)];
  });
  return also({ kind: 'builder', pattern, condition: condition! }, ...conditions);
}

/** All of the builder's words, and maybe more. */
function outer(builder: Builder, size: number, end: End): LanguageTree {
  const split = (part: Builder, name: string): Builder[] => [
    also(part, isSmall(part, name, size - 1)),
    loosened(part, name, size, end)
  ];
  return {
    kind: 'union',
    parts: remembered(builder).reduce(
      (parts, name) => parts.flatMap((part) => split(part, name)),
      [builder]
    )
  };
}

/** The language's minimal DFA, if the two sides meet. */
export function sandwich({ tree, alphabet, procedures }: Language): Dfa | undefined {
  const simple = (builder: Builder): Builder => ({
    ...builder,
    pattern: simplePattern(builder.pattern)
  });
  if (
    !someNode(
      tree,
      (node) => node.kind === 'builder' && [1, 2].includes(remembered(simple(node)).length)
    )
  )
    return undefined;
  const exact = procedures.compiler(MAX_STATES);
  const side = (isOuter: boolean, size: number, end: End): Dfa | undefined =>
    withinLimits(() =>
      new AutomatonCompiler(alphabet, MAX_STATES, (given, _, positive) => {
        if (procedures.smallDfa(given)) return exact.nfa(given);
        const builder = simple(given);
        return exact.nfa(positive === isOuter ? outer(builder, size, end) : inner(builder, size));
      }).dfa(tree)
    );
  return findMap([1, 2], (size) => {
    const below = side(false, size, 'start');
    const meets = (end: End): boolean => {
      const above = below && side(true, size, end);
      return !!above && shortestDifference(below, above) === undefined;
    };
    return meets('start') || meets('finish') ? below : undefined;
  });
}
