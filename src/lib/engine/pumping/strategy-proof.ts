/** The arithmetic half of checking a strategy: its three claims, for all n at once. */
import { exactQuotient } from '../arithmetic/factoring';
import { all, and, any, atLeast, atMost, type Formula, less, not, or } from '../arithmetic/formula';
import { apply, type Polynomial, variable } from '../arithmetic/polynomial';
import { named, number, operation, relation } from '../arithmetic/term';
import {
  guardedBranches,
  relationFormula,
  termCases,
  withPolynomials
} from '../arithmetic/translation';
import { findMap, lazy, take, unique } from '../collections';
import { type Attempt, constantsIn, isCommutative, type Language, ruleOut } from '../language';
import { type Defined, naturalValue, symbolicFamily } from '../language/formula';
import { type Budget, withinEffort } from '../limits';
import type { Measure, Quantity } from '../notation';
import { quantityOf } from '../notation/print';
import {
  join,
  letterCount,
  symbolicLength,
  symbolicPower,
  type SymbolicWord
} from '../words/symbolic';
import { isContextFree, type Lemma } from './lemma';
import { countedIn } from './letters';
import { type Placement, placements, windowOf } from './placements';
import type { Strategy } from './strategy';

const VARIABLES = { n: variable('n'), q: variable('q'), k: variable('k') };
const { n, q } = VARIABLES;

const MAX_PLACEMENTS = 400;
const CANDIDATE_STEPS = 40_000;
const CASES_EFFORT = 20_000_000;

export const ADD_FACTORIAL = operation(
  'add',
  operation('divide', operation('factorial', named('n')), named('k')),
  number(1)
);
export const MULTIPLY_PRIME = operation('add', named('q'), number(1));

/** Tried in turn when i depends on the split. */
function candidates({ tree }: Language, { word, primeFrom }: Strategy): Quantity[] {
  // Each further copy adds a symbol at least, so this many outgrow any slack that a constant allows.
  const slack = [tree, word].flatMap((node) => constantsIn(node)).reduce((a, b) => a + b, 0n);
  return [
    ...[2n, 0n, 3n].map(number),
    ...(slack ? unique([...constantsIn(tree), slack]).map((c) => number(c + 2n)) : []),
    ...[1, 2].map((more) => operation('add', named('n'), number(more))),
    primeFrom ? MULTIPLY_PRIME : ADD_FACTORIAL
  ];
}

export interface SplitCase extends Attempt {
  readonly placement: Placement;
  /** All that is known of the variables in this case. */
  readonly context: Formula;
  /** One of these always leaves the language, if the case is proved. */
  readonly choices: readonly Quantity[];
}

/** What the letters of an i stand for in this placement. */
function variablesAt({ v, y }: Placement, i: Quantity): Record<string, Polynomial> {
  const counts = countedIn(i).map(([name, symbol]) => [name, letterCount(join(v, y), symbol)]);
  return { ...VARIABLES, ...Object.fromEntries(counts) };
}

/** uvⁱxyⁱz. With i = n!/k + 1 and vy = aᵏ, the k cancels and no product of unknowns is left. */
export function pumpedWord(
  { u, v, x, y, z }: Placement,
  i: Quantity,
  isOrderFree = false
): Defined<SymbolicWord> {
  const times = naturalValue(i, VARIABLES);
  const [fraction, other] = termCases<Measure>(i, withPolynomials(VARIABLES));
  const [loop, second] = v.length && join(v, x, y).length > 1 ? [] : join(v, y);
  const cancelled =
    fraction &&
    !other &&
    loop &&
    !second &&
    exactQuotient(loop.exponent.times(fraction.top), fraction.bottom);
  if (cancelled)
    return {
      value: join(u, x, [{ ...loop, exponent: cancelled }], z),
      isDefined: times.isDefined,
      definition: atLeast(cancelled, 0n)
    };
  // Where only counts matter, a loop of several blocks may be repeated block by block.
  const repeated = (loop: SymbolicWord): SymbolicWord =>
    isOrderFree && !times.value.isConstant
      ? loop.flatMap((block) => symbolicPower([block], times.value))
      : symbolicPower(loop, times.value);
  const [first, last] = [v, y].map(repeated);
  return { ...times, value: join(u, first, x, last, z) };
}

export class StrategyProof {
  readonly word = lazy(() => symbolicFamily(this.strategy.word, VARIABLES));

  /** An undefined bound allows every prime. */
  readonly primeBound = lazy((): Formula => {
    const { primeFrom } = this.strategy;
    return (
      !primeFrom ||
      not(
        relationFormula<Measure>(relation('<', named('q'), primeFrom), withPolynomials(VARIABLES))
      )
    );
  });

  readonly premise = lazy((): Formula => {
    const { from, primeFrom } = this.strategy;
    return and(atLeast(n, from), !primeFrom || atLeast(apply('prime', q), 1n), this.primeBound());
  });

  constructor(
    readonly language: Language,
    readonly lemma: Lemma,
    readonly strategy: Strategy,
    private readonly steps?: number
  ) {}

  readonly isMember = lazy(() =>
    this.ruleOut((budget) => {
      const { value, isDefined, definition } = this.word();
      return or(not(isDefined), and(definition, not(this.language.formula(value, budget))));
    })
  );

  readonly isLongEnough = lazy(() =>
    this.ruleOut(() =>
      and(
        this.word().definition,
        less(symbolicLength(this.word().value), n.plus(Number(this.lemma.strict)))
      )
    )
  );

  /** Undefined when the word is beyond the procedure, or its cases take too long. */
  readonly cases = lazy((): SplitCase[] | undefined =>
    withinEffort(CASES_EFFORT, () => {
      const possible = take(
        placements(this.word().value, isContextFree(this.lemma)),
        MAX_PLACEMENTS + 1
      );
      if (possible.length > MAX_PLACEMENTS) return undefined;
      return possible.flatMap((placement) => {
        const narrow = atMost(windowOf(placement), n.minus(Number(this.lemma.strict)));
        const context = and(this.premise(), this.word().definition, placement.when, narrow);
        return this.casesIn(placement, context);
      });
    })
  );

  get holds(): boolean {
    return (
      this.isMember().proved &&
      this.isLongEnough().proved &&
      !!this.cases()?.every(({ proved }) => proved)
    );
  }

  /** Where one i for both loops is not enough, it may depend on which of them are empty. */
  private casesIn(placement: Placement, context: Formula): SplitCase[] {
    const ifPossible = (when: Formula, choices?: Quantity[]): SplitCase[] =>
      this.ruleOut(() => when).proved ? [] : [this.beat(placement, when, choices)];
    const [whole] = ifPossible(context);
    if (!whole || whole.proved || this.strategy.i || !placement.v.length)
      return whole ? [whole] : [];
    const [v, y] = [placement.v, placement.y].map((loop) => atLeast(symbolicLength(loop), 1n));
    const finer = [not(v), not(y), and(v, y)].flatMap((shape) =>
      ifPossible(and(context, shape), this.outgrowing())
    );
    return finer.every(({ proved }) => proved) ? finer : [whole];
  }

  /** An i that makes each loop longer than the whole word was. */
  private outgrowing(): Quantity[] {
    const size = symbolicLength(this.word().value).plus(2n);
    return [...size.variables].every((name) => name in VARIABLES) ? [quantityOf(size)] : [];
  }

  private beat(
    placement: Placement,
    context: Formula,
    further: readonly Quantity[] = []
  ): SplitCase {
    const fails = (i: Quantity, budget: Budget): Formula => {
      if (i.kind === 'piecewise') {
        // Branch by branch, so that each pumped word is as simple as that of a plain i.
        const branches = guardedBranches<Measure>(i, withPolynomials(variablesAt(placement, i)));
        const isUncovered = not(any(branches.map(({ when }) => when)));
        return any([
          isUncovered,
          ...branches.map(({ when, value }) => and(when, fails(value, budget)))
        ]);
      }
      const { value, isDefined, definition } = pumpedWord(
        placement,
        i,
        isContextFree(this.lemma) && isCommutative(this.language.tree)
      );
      return any([not(isDefined), and(definition, this.language.formula(value, budget))]);
    };
    const attempt = (choices: Quantity[], steps?: number): SplitCase => ({
      placement,
      context,
      choices,
      ...this.ruleOut((budget) => and(context, all(choices.map((i) => fails(i, budget)))), steps)
    });
    if (this.strategy.i) return attempt([this.strategy.i]);
    const options = candidates(this.language, this.strategy);
    const small = options.slice(0, 3);
    const groups = [
      ...[...options, ...further].map((i) => [i]),
      small.slice(0, 2),
      small,
      [...small, options.at(-1)!],
      options
    ];
    const tried: SplitCase[] = [];
    const proved = findMap(groups, (choices) =>
      tried[tried.push(attempt(choices, CANDIDATE_STEPS)) - 1].proved ? tried.at(-1) : undefined
    );
    return proved ?? { ...(tried.findLast(({ suspect }) => suspect) ?? tried[0]), choices: [] };
  }

  private ruleOut(failure: (budget: Budget) => Formula, steps = this.steps): Attempt {
    return ruleOut('n', (budget) => and(this.premise(), failure(budget)), steps);
  }
}
