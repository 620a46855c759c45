/** Why a definition that seems to need unbounded memory does not. */
import { number, operation, relation } from '../../arithmetic/term';
import type { Dfa } from '../../automata/dfa';
import { shortestDifference } from '../../automata/search';
import { findMap, range } from '../../collections';
import type { Language } from '../../language';
import { simplePattern } from '../../language/plan';
import {
  type Builder,
  freeVariables,
  length,
  type Quantity,
  soleVariable,
  someNode,
  walk,
  wordVariable
} from '../../notation';
import { listed, maths, type Phrase, printTerm, say, variableName } from '../../notation/print';
import { inner, remembered } from '../sandwich';

const L = maths`L`;

/** The two sides of each comparison of one count with another. */
function comparedCounts({ condition }: Builder): (readonly Quantity[])[] {
  const found: (readonly Quantity[])[] = [];
  const isCount = (side: Quantity): boolean =>
    someNode(side, ({ kind }) => kind === 'measure') &&
    !someNode(side, (node) => node.kind === 'apply' && node.operator === 'mod');
  walk(condition, (node) => {
    if (node.kind === 'relation' && '=≠<≤>≥'.includes(node.relation) && node.args.every(isCount))
      found.push(node.args);
  });
  return found;
}

const simple = (builder: Builder): Builder => ({
  ...builder,
  pattern: simplePattern(builder.pattern)
});

const isSparse = (builder: Builder): boolean =>
  someNode(builder, (node) =>
    node.kind === 'relation'
      ? ['prime', 'composite', 'square', 'cube', 'powerOf'].includes(node.relation)
      : node.kind === 'apply' && ['power', 'factorial'].includes(node.operator)
  );

/** Whether the definition is a grammar, repeats a letter, compares two counts or has primes or powers, as those of non-regular languages do. */
export const looksUnbounded = ({ tree }: Language): boolean =>
  someNode(
    tree,
    (node) =>
      node.kind === 'grammar' ||
      (node.kind === 'builder' &&
        (remembered(simple(node)).length + comparedCounts(node).length > 0 || isSparse(node)))
  );

function shortPartsSuffice(
  { procedures }: Language,
  builder: Builder,
  dfa: Dfa
): Phrase | undefined {
  const names = remembered(builder);
  return findMap(names.length ? range(3) : [], (size) => {
    const small = procedures.smallDfa(inner(builder, size));
    if (!small || shortestDifference(small, dfa) !== undefined) return undefined;
    const isWord = (name: string): boolean => freeVariables(builder.pattern).get(name) === 'word';
    const bounds = names.map(
      (name) =>
        maths`${isWord(name) ? printTerm(length(wordVariable(name))) : variableName(name)} ${size ? '≤' : '='} ${size}`
    );
    return say`Every word of ${L} already fits the definition with ${listed(bounds)}, so nothing long has to be remembered.`;
  });
}

function countsStayClose({ procedures }: Language, builder: Builder): Phrase | undefined {
  return findMap(soleVariable(builder.pattern) ? comparedCounts(builder) : [], ([a, b]) =>
    findMap(range(3, 1), (most) => {
      const condition = relation('≤', operation('abs', operation('subtract', a, b)), number(most));
      const close =
        freeVariables(condition).size === 1
          ? procedures.smallDfa({ ...builder, condition })
          : undefined;
      return close?.accepting.every(Boolean)
        ? say`In any word at all, ${printTerm(a)} and ${printTerm(b)} differ by at most ${most}, so only their difference has to be remembered.`
        : undefined;
    })
  );
}

/** A sentence that has been checked against the language's minimal DFA. */
export function whyBounded(language: Language, dfa: Dfa): Phrase | undefined {
  const { tree } = language;
  if (tree.kind !== 'builder') return undefined;
  return shortPartsSuffice(language, simple(tree), dfa) ?? countsStayClose(language, tree);
}
