/**
 * Every value that the proof's words and numbers can have at one point. It holds facts about words
 * and numbers alone, never the assumption that the language is regular, from which all would follow.
 */
import { exactQuotient } from '../../arithmetic/factoring';
import { and, any, atMost, equal, type Formula, literalsOf, not } from '../../arithmetic/formula';
import { freshName, type Model, type Polynomial, variable } from '../../arithmetic/polynomial';
import { findModel } from '../../arithmetic/solver';
import { exists, substitute } from '../../arithmetic/substitution';
import { termCases } from '../../arithmetic/translation';
import { Budget, LimitError, withinEffort, withinShare } from '../../limits';
import {
  anyOf,
  type Condition,
  conditionsOf,
  member,
  type Pattern,
  type Quantity,
  some,
  treeKey,
  wordVariable
} from '../../notation';
import { isContextFree, rolesOf } from '../../pumping/lemma';
import { PLACEMENT_UNKNOWNS, placements, windowOf } from '../../pumping/placements';
import { take } from '../../collections';
import { sameWord } from '../../words/equality';
import type { SymbolicWord } from '../../words/symbolic';
import type { Naming, Pair, Split } from '../proof';
import type { Workspace } from '../workspace';
import {
  holdsAt,
  type Search,
  searchCounterexample,
  type Values,
  valuesAt
} from './counterexample';
import { membersOf } from './members';
import {
  environmentOf,
  FIRST_WORLD,
  formulaOf,
  requireValues,
  where,
  withArbitrary,
  withNumber,
  withUnknowns,
  withWord,
  type World
} from './world';

const STEPS = 120_000;
const EFFORT = 5_000_000;
const EXAMPLES = 3;
const MAX_WORLDS = 150;
/** Most placements of two loops are too wide, and are dropped before worlds are counted. */
const MAX_PLACEMENTS = 600;

/** A method that extends a situation gives undefined where arithmetic does not reach. */
export class Situation {
  private readonly results = new Map<string, unknown>();

  private constructor(
    private readonly workspace: Workspace,
    readonly worlds: readonly World[],
    /** The keys of conditions that were given, which need no proof. */
    private readonly facts: ReadonlySet<string> = new Set()
  ) {}

  static start(workspace: Workspace): Situation {
    return workspace.remember(['start'], () => new Situation(workspace, [FIRST_WORLD]));
  }

  get isImpossible(): boolean {
    return this.worlds.length === 0;
  }

  /** Values that meet all that is known, if some were found. */
  get example(): Values | undefined {
    const world = this.worlds.find(({ example }) => example);
    return world && valuesAt(world, world.example!);
  }

  isGiven(condition: Condition): boolean {
    return conditionsOf(condition).every((part) => this.facts.has(treeKey(part)));
  }

  /** Whether the condition holds here, for some values of `names`. False also when that is not known. */
  proves(condition: Condition, names: readonly string[] = []): boolean {
    return this.isGiven(condition) || this.provesOneOf([{ names, condition }]);
  }

  provesOneOf(alternatives: readonly Naming[]): boolean {
    const holds = (world: World, budget: Budget, guess: boolean): boolean => {
      const parts = alternatives.map((naming) =>
        (guess ? this.guessed : this.formula).call(this, naming, world, budget)
      );
      return !findModel(and(world.when, not(any(parts))), budget);
    };
    const attempt = (guess: boolean): boolean | undefined =>
      this.compute(['proves', alternatives, guess], (budget) =>
        this.worlds.every((world) => holds(world, budget, guess))
      );
    if (this.failsOnExample(alternatives)) return false;
    const isLinear = this.worlds.every(({ when }) =>
      literalsOf(when).every(({ term }) => term.isLinear)
    );
    const mayGuess = !isLinear && alternatives.some(({ names }) => names.length);
    return (mayGuess && attempt(true)) || !!attempt(false);
  }

  /** Looks for the smallest values at which the condition fails, whatever `names` are. */
  search({ names, condition }: Naming): Search {
    const failure = (world: World, budget: Budget): Formula =>
      not(this.formula({ names, condition }, world, budget));
    return this.workspace.remember(
      ['search', names, condition],
      () =>
        searchCounterexample(
          this.workspace.procedures,
          this.worlds,
          some(names, condition),
          failure
        ),
      this.results
    );
  }

  /** Keeps the values that meet the condition. `names` range over all that do. */
  given({ names, condition }: Naming): Situation | undefined {
    return this.extended(
      ['given', names, condition],
      (outer, budget) => {
        const world = withArbitrary(outer, names);
        return [where(world, formulaOf(this.workspace.procedures, condition, world, budget))];
      },
      conditionsOf(condition)
    );
  }

  withWord(name: string, value: Pattern): Situation | undefined {
    return this.extended(['word', name, value], (world) => {
      requireValues(world, value);
      return environmentOf(world)
        .cases(value)
        .map(({ when, word }) => where(withWord(world, name, word), when));
    });
  }

  withNumber(name: string, value: Quantity): Situation | undefined {
    return this.extended(['number', name, value], (world) => {
      requireValues(world, value);
      return termCases(value, environmentOf(world)).map(({ when, top, bottom }) => {
        const exact = exactQuotient(top, bottom);
        if (exact) return where(withNumber(world, name, exact), when);
        const named = withArbitrary(world, [name]);
        return where(named, when, equal(named.numbers.get(name)!.times(bottom), top));
      });
    });
  }

  /** Every split with something to pump. Two loops have so many that only those within the pumping length `bound` are kept. */
  withSplit({ word, parts }: Split, bound?: string): Situation | undefined {
    return this.extended(['split', word, parts, bound], (world) => {
      requireValues(world, word);
      const widest = isContextFree({ parts }) ? world.numbers.get(bound ?? '') : undefined;
      return environmentOf(world)
        .cases(word)
        .flatMap((whole) => splitsOf(where(world, whole.when), whole.word, parts, widest));
    });
  }

  withPair({ family, words: [first, second], mayBeEqual = false }: Pair): Situation | undefined {
    return this.extended(
      ['pair', family, first, second, mayBeEqual],
      (world, budget) => {
        const [ones, others] = [first, second].map(() =>
          membersOf(this.workspace.procedures, family, budget)
        );
        return ones.flatMap((one) =>
          others.map((other) => {
            const both = withWord(withWord(world, first, one.word), second, other.word);
            const differ = mayBeEqual || not(sameWord(one.word, other.word));
            return where(
              withUnknowns(both, [...one.unknowns, ...other.unknowns]),
              one.when,
              other.when,
              differ
            );
          })
        );
      },
      [first, second].map((name) => member(wordVariable(name), family))
    );
  }

  /** One concrete value settles most false claims, and costs far less than the solver. */
  private failsOnExample(alternatives: readonly Naming[]): boolean {
    const condition = anyOf(alternatives.map(({ names, condition }) => some(names, condition)));
    const fails = (world: World): boolean =>
      !!world.example &&
      holdsAt(this.workspace.procedures, condition, valuesAt(world, world.example)) === false;
    return !!this.compute(['example', condition], () => this.worlds.slice(0, EXAMPLES).some(fails));
  }

  private formula({ names, condition }: Naming, outer: World, budget: Budget): Formula {
    const world = withArbitrary(outer, names);
    const body = formulaOf(this.workspace.procedures, condition, world, budget);
    return exists(world.unknowns.slice(outer.unknowns.length), body);
  }

  /** Tries the newest unknowns as the values of `names`, which spares the solver a non-linear quantifier. */
  private guessed({ names, condition }: Naming, outer: World, budget: Budget): Formula {
    if (names.length > 2) return false;
    const newest = outer.unknowns.slice(-4).map(variable);
    const tries = names.reduce(
      (worlds, name) =>
        worlds.flatMap((world) => newest.map((value) => withNumber(world, name, value))),
      [outer]
    );
    return any(
      tries.map((world) => formulaOf(this.workspace.procedures, condition, world, budget))
    );
  }

  private extended(
    question: readonly unknown[],
    extend: (world: World, budget: Budget) => World[],
    given: readonly Condition[] = []
  ): Situation | undefined {
    return this.compute(question, (budget) => {
      const worlds = this.worlds.flatMap((world) => extend(world, budget));
      if (worlds.length > MAX_WORLDS) throw new LimitError('There are too many cases.');
      const possible = worlds.flatMap((world) => {
        const example = exampleOf(world);
        return example === null ? [] : { ...world, example };
      });
      return new Situation(
        this.workspace,
        possible,
        new Set([...this.facts, ...given.map(treeKey)])
      );
    });
  }

  private compute<T>(question: readonly unknown[], work: (budget: Budget) => T): T | undefined {
    // However many questions a proof raises, each leaves effort for the next.
    return withinShare(0.4, () =>
      this.workspace.remember(
        question,
        () => withinEffort(EFFORT, () => work(new Budget(STEPS))),
        this.results
      )
    );
  }
}

function splitsOf(
  world: World,
  word: SymbolicWord,
  parts: Split['parts'],
  widest?: Polynomial
): World[] {
  const hasTwoLoops = isContextFree({ parts });
  // Placements all use the same letters, which must not meet those of an earlier split.
  const letters = PLACEMENT_UNKNOWNS.filter((letter) => hasTwoLoops || 'klj'.includes(letter));
  const own = letters.map((letter) => [letter, freshName()] as const);
  const renamed = (term: Polynomial): Polynomial =>
    own.reduce((before, [letter, name]) => before.substitute(letter, variable(name)), term);
  const unknowns = own.map(([, name]) => name);
  const found = take(placements(word, hasTwoLoops), MAX_PLACEMENTS + 1);
  if (found.length > MAX_PLACEMENTS) throw new LimitError('There are too many cases.');
  return found.flatMap((placement) => {
    const named = rolesOf({ parts }).reduce((before, role, at) => {
      const blocks = placement[role].map((block) => ({
        ...block,
        exponent: renamed(block.exponent)
      }));
      return withWord(before, parts[at], blocks);
    }, world);
    const facts = own.reduce(
      (formula, [letter, name]) => substitute(formula, letter, variable(name)),
      placement.when
    );
    const split = where(withUnknowns(named, unknowns), facts);
    if (!widest) return split;
    const narrow = where(split, atMost(renamed(windowOf(placement)), widest));
    return exampleOf(narrow) === null ? [] : narrow;
  });
}

/** Null if the world is proved to be empty. */
const exampleOf = ({ when }: World): Model | null | undefined =>
  withinEffort(EFFORT / 50, () => findModel(when, new Budget(STEPS)));
