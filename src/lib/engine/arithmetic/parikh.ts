/** Parikh's theorem, computed: the least solution of a grammar's equations once order is forgotten. */
import { range } from '../collections';
import type { Semilinear, SemilinearSets } from './semilinear';

/** A constant, plus one vector from each of some unknowns, which are given by index. */
export interface Production {
  readonly constant: Semilinear;
  readonly unknowns: readonly number[];
}

/** Each unknown is the union of its productions. */
export type Equations = readonly (readonly Production[])[];

function reachableFrom(equations: Equations, start: number): Set<number> {
  const reached = new Set([start]);
  for (const unknown of reached)
    for (const { unknowns } of equations[unknown]) unknowns.forEach((next) => reached.add(next));
  return reached;
}

/** The least X with X = matrix · X ∪ constants, by Gaussian elimination. Changes its arguments. */
function solveLinear(
  sets: SemilinearSets,
  matrix: Semilinear[][],
  constants: Semilinear[]
): Semilinear[] {
  for (const pivot of range(constants.length)) {
    const loops = sets.star(matrix[pivot][pivot]);
    matrix[pivot] = matrix[pivot].map((entry, at) => (at === pivot ? [] : sets.sum(loops, entry)));
    constants[pivot] = sets.sum(loops, constants[pivot]);
    for (const row of range(constants.length)) {
      const factor = matrix[row][pivot];
      if (!factor.length) continue;
      matrix[row] = matrix[row].map((entry, at) =>
        at === pivot ? [] : sets.union(entry, sets.sum(factor, matrix[pivot][at]))
      );
      constants[row] = sets.union(constants[row], sets.sum(factor, constants[pivot]));
    }
  }
  return constants;
}

/** Newton's method, which is exact after as many rounds as there are unknowns in the group. */
function solveGroup(
  sets: SemilinearSets,
  equations: Equations,
  group: readonly number[],
  values: Semilinear[]
): void {
  const product = (constant: Semilinear, unknowns: readonly number[]): Semilinear =>
    unknowns.reduce((total, unknown) => sets.sum(total, values[unknown]), constant);
  const derivative = (of: number, by: number): Semilinear =>
    sets.union(
      ...equations[of].flatMap(({ constant, unknowns }) =>
        unknowns.includes(by)
          ? [product(constant, unknowns.toSpliced(unknowns.indexOf(by), 1))]
          : []
      )
    );
  const store = (found: readonly Semilinear[]): void =>
    group.forEach((unknown, at) => (values[unknown] = found[at]));

  store(
    group.map((unknown) =>
      sets.union(...equations[unknown].map(({ constant, unknowns }) => product(constant, unknowns)))
    )
  );
  for (let round = 0; round < group.length; round++) {
    const before = group.map((unknown) => values[unknown]);
    const matrix = group.map((of) => group.map((by) => derivative(of, by)));
    const after = solveLinear(sets, matrix, [...before]);
    if (after.every((set, at) => sets.includes(before[at], set))) return;
    store(after);
  }
}

/** The value of the unknown `start`. */
export function leastSolution(
  sets: SemilinearSets,
  equations: Equations,
  start: number
): Semilinear {
  const needed = [...reachableFrom(equations, start)];
  const reach = new Map(needed.map((unknown) => [unknown, reachableFrom(equations, unknown)]));
  const values: Semilinear[] = equations.map(() => []);
  const solved = new Set<number>();
  // What an unknown depends on reaches less than it does, unless the two depend on each other.
  for (const unknown of needed.sort((a, b) => reach.get(a)!.size - reach.get(b)!.size)) {
    if (solved.has(unknown)) continue;
    const group = [...reach.get(unknown)!].filter((other) => reach.get(other)!.has(unknown));
    solveGroup(sets, equations, group, values);
    group.forEach((member) => solved.add(member));
  }
  return values[start];
}
