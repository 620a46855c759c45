/** Semilinear sets of vectors, which are the symbol counts that a grammar can reach. */
import { cached, range } from '../collections';
import type { Budget } from '../limits';
import { all, any, equal, type Formula } from './formula';
import { freshName, type Polynomial, sum, variable } from './polynomial';
import { exists } from './substitution';

export type Vector = readonly number[];

/** The base plus any sum of periods. No period is zero. */
interface Linear {
  readonly base: Vector;
  readonly periods: readonly Vector[];
}

export type Semilinear = readonly Linear[];

const plus = (a: Vector, b: Vector): Vector => a.map((entry, at) => entry + b[at]);
const minus = (a: Vector, b: Vector): Vector => a.map((entry, at) => entry - b[at]);
const isZero = (vector: Vector): boolean => vector.every((entry) => entry === 0);

export const only = (base: Vector): Semilinear => [{ base, periods: [] }];

/** Union, sum and star are exact. Each drops what it can see to be redundant, and spends from the budget. */
export class SemilinearSets {
  private readonly sums = new Map<string, boolean>();

  constructor(
    private readonly dimension: number,
    private readonly budget: Budget
  ) {}

  get zero(): Semilinear {
    return only(range(this.dimension).fill(0));
  }

  union(...sets: Semilinear[]): Semilinear {
    return sets.flat().reduce((kept: Semilinear, added) => this.including(kept, added), []);
  }

  sum(one: Semilinear, other: Semilinear): Semilinear {
    const both = (a: Linear, b: Linear): Linear => ({
      base: plus(a.base, b.base),
      periods: this.independent([...a.periods, ...b.periods])
    });
    return this.union(one.flatMap((a) => other.map((b) => both(a, b))));
  }

  star(set: Semilinear): Semilinear {
    const repeated = ({ base, periods }: Linear): Semilinear =>
      this.union(this.zero, [{ base, periods: this.independent([...periods, base]) }]);
    return set.reduce((total, linear) => this.sum(total, repeated(linear)), this.zero);
  }

  /** False also when that cannot be seen one linear set at a time. */
  includes(whole: Semilinear, part: Semilinear): boolean {
    return part.every((inner) => whole.some((outer) => this.covers(outer, inner)));
  }

  private including(kept: Semilinear, added: Linear): Semilinear {
    if (kept.some((other) => this.covers(other, added))) return kept;
    const rest = kept.filter((other) => !this.covers(added, other));
    for (const other of rest) {
      const joint = this.joined(other, added) ?? this.joined(added, other);
      if (joint)
        return this.including(
          rest.filter((each) => each !== other),
          joint
        );
    }
    return [...rest, added];
  }

  /** b + P* and b + v + (P ∪ v)* make up b + (P ∪ v)*. */
  private joined(low: Linear, high: Linear): Linear | undefined {
    const periods = [...low.periods, minus(high.base, low.base)];
    const areSame =
      !isZero(periods.at(-1)!) &&
      periods.every((period) => this.isSumOf(period, high.periods)) &&
      high.periods.every((period) => this.isSumOf(period, periods));
    return areSame ? { base: low.base, periods: high.periods } : undefined;
  }

  private covers(outer: Linear, inner: Linear): boolean {
    return [minus(inner.base, outer.base), ...inner.periods].every((vector) =>
      this.isSumOf(vector, outer.periods)
    );
  }

  private independent(periods: readonly Vector[]): readonly Vector[] {
    const size = (vector: Vector): number => vector.reduce((a, b) => a + b, 0);
    return periods
      .toSorted((a, b) => size(a) - size(b))
      .reduce((kept: Vector[], next) => (this.isSumOf(next, kept) ? kept : [...kept, next]), []);
  }

  private isSumOf(vector: Vector, periods: readonly Vector[]): boolean {
    this.budget.spend();
    if (vector.some((entry) => entry < 0)) return false;
    if (isZero(vector) || !periods.length) return isZero(vector);
    return cached(this.sums, `${vector}|${periods.join('|')}`, () => {
      this.budget.spend(1, 8);
      const first = vector.findIndex((entry) => entry > 0);
      return periods.some(
        (period) => period[first] && this.isSumOf(minus(vector, period), periods)
      );
    });
  }
}

/** When the values are a vector of the set. */
export function isAmong(values: readonly Polynomial[], set: Semilinear): Formula {
  return any(
    set.map(({ base, periods }) => {
      const names = periods.map(freshName);
      const reached = (at: number): Polynomial =>
        sum(periods.map((period, each) => variable(names[each]).times(period[at]))).plus(base[at]);
      return exists(names, all(values.map((value, at) => equal(value, reached(at)))));
    })
  );
}
