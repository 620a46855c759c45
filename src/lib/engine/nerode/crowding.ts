/** Why a number of states is too few: one more row than that, all different, so that a machine confuses two. */
import { type Dfa, dfaAccepts, run } from '../automata/dfa';
import { findMap, groupBy, range, take, unique } from '../collections';
import { withinLimits } from '../limits';
import { freeVariables } from '../notation';
import { lengthOf, spell, type Word } from '../words/word';
import { representatives } from './classes';
import { type FamilyClaim, memberAt, suffixAt } from './family';
import type { Confusion } from './pigeonhole';
import type { Probe } from './probe';
import { separate } from './separation';
import { type Headings, observe } from './table';

const LONGEST_HEADING = 400n;
const COMPLETIONS_TRIED = 300;

const spelled = (word: Word | undefined): string | undefined =>
  word && lengthOf(word) <= LONGEST_HEADING ? spell(word) : undefined;

/** A family's first members, each with the suffix that is made for it. */
function ofFamily({ family, suffix, from }: FamilyClaim, size: number): Headings | undefined {
  const shift = freeVariables(suffix).has('i') ? 0n : -1n;
  const indices = range(size, from).map(BigInt);
  const prefixes = indices.map((index) => spelled(memberAt(family, index)));
  const suffixes = indices.flatMap((index) => {
    const i = index + shift;
    return spelled(suffixAt(suffix, i, i + 1n)) ?? [];
  });
  return prefixes.every((prefix) => prefix !== undefined) ? { prefixes, suffixes } : undefined;
}

/** The first classes, each with its shortest completion. */
function ofClasses(probe: Probe, size: number): Headings {
  const prefixes = take(representatives(probe, size), size);
  const { words } = probe.shortWords(COMPLETIONS_TRIED);
  const suffixes = prefixes.flatMap(
    (prefix) => words.find((suffix) => probe.accepts(prefix + suffix)) ?? []
  );
  return { prefixes, suffixes };
}

/** Up to `size` rows that all differ. Each row's own suffix comes in the same order, which shows the diagonal. */
export function diagonalTable(probe: Probe, size: number, plan?: FamilyClaim): Headings {
  const start = (plan && withinLimits(() => ofFamily(plan, size))) ?? ofClasses(probe, size);
  let table = { ...start, suffixes: unique(start.suffixes) };
  for (;;) {
    const groups = groupBy(observe(probe, table), ({ group }) => group);
    const [a, b] = [...groups.values()].find(({ length }) => length > 1) ?? [];
    if (!b) return table;
    const separation = separate(probe, a.prefix, b.prefix);
    table =
      separation.status === 'separated'
        ? { ...table, suffixes: [...table.suffixes, separation.suffix] }
        : { ...table, prefixes: table.prefixes.toSpliced(table.prefixes.lastIndexOf(b.prefix), 1) };
  }
}

/** The first two rows that lead to one state, and a column in which they differ. */
export function confusedRows(probe: Probe, machine: Dfa, table: Headings): Confusion | undefined {
  return findMap(table.prefixes.entries(), ([at, second]) => {
    const state = run(machine, second);
    const first = table.prefixes.slice(0, at).find((other) => run(machine, other) === state);
    if (first === undefined) return undefined;
    const suffix = table.suffixes.find(
      (each) => probe.accepts(first + each) !== probe.accepts(second + each)
    )!;
    const firstIsIn = probe.accepts(first + suffix);
    return {
      first,
      second,
      state,
      suffix,
      firstIsIn,
      accepts: dfaAccepts(machine, first + suffix)
    };
  });
}
