/** The states that a DFA could do without. */
import type { NamedNfa } from '../automata/nfa';
import { shortestDifference } from '../automata/search';
import { groupBy, range } from '../collections';
import { isDeterministic, subsets } from './deterministic';

export interface Surplus {
  /** Each group is of states that accept the same suffixes. */
  readonly mergeable: readonly (readonly number[])[];
  readonly unreachable: readonly number[];
}

/** Undefined for a machine that is not deterministic, whose states cannot be compared in this way. */
export function surplusOf(nfa: NamedNfa): Surplus | undefined {
  if (!isDeterministic(nfa)) return undefined;
  const { dfa, members } = subsets(nfa, nfa.size + 2);
  const own = range(dfa.size).filter((state) => members[state].length);
  const firstLike = (state: number): number =>
    own.find((other) => shortestDifference(dfa, dfa, other, state) === undefined)!;
  return {
    mergeable: [...groupBy(own, firstLike).values()]
      .filter(({ length }) => length > 1)
      .map((group) => group.map((state) => members[state][0]).sort((a, b) => a - b)),
    unreachable: range(nfa.size).filter((state) => !members.some(([only]) => only === state))
  };
}
