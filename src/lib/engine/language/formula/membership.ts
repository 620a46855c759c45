/** Runs a plan on a symbolic word, giving the condition under which it succeeds. */
import { and, any, atLeast, equal, type Formula, implies, not } from '../../arithmetic/formula';
import { exactQuotient } from '../../arithmetic/factoring';
import { freshName, polynomial, type Polynomial, variable } from '../../arithmetic/polynomial';
import { exists } from '../../arithmetic/substitution';
import { type Case, relationFormula, type Symbols, termCases } from '../../arithmetic/translation';
import { acceptance } from '../../automata/symbolic-run';
import { range, unique } from '../../collections';
import { ARITHMETIC_EFFORT, type Budget, LimitError, withinLimits } from '../../limits';
import type { Measure, Occurrence, Pattern, Piece } from '../../notation';
import { type Alphabet, alphabetOf } from '../../words/alphabet';
import { isSubsequence, sameWord } from '../../words/equality';
import {
  cuts,
  fixed,
  join,
  letterCount,
  mirror,
  symbolicLength,
  symbolicPower,
  type SymbolicWord,
  withSingleSymbols
} from '../../words/symbolic';
import { bracketPairs } from '../brackets';
import type { Context } from '../context';
import { containing } from '../automaton/compiler';
import type { Element, Plan } from '../plan/planner';
import { balance, measureCases, symbolicImage } from './measures';

/** One cut costs about this many solver steps. */
const CUT_COST = 25;

export interface WordCase {
  readonly when: Formula;
  readonly word: SymbolicWord;
}

/** What the variables stand for. Extending it gives a new one. */
export class Environment implements Symbols<Measure> {
  constructor(
    private readonly words: ReadonlyMap<string, SymbolicWord> = new Map(),
    private readonly numbers: ReadonlyMap<string, Polynomial> = new Map()
  ) {}

  withWord(name: string, word: SymbolicWord): Environment {
    return new Environment(new Map(this.words).set(name, word), this.numbers);
  }

  withNumber(name: string, value: Polynomial): Environment {
    return new Environment(this.words, new Map(this.numbers).set(name, value));
  }

  variable(name: string): Polynomial {
    return this.numbers.get(name)!;
  }

  measure(measure: Measure): Case[] {
    return this.cases(measure.of).flatMap(({ when, word }) => {
      const values = measureCases(measure, word);
      return values.map((value) => ({ ...value, when: and(when, value.when) }));
    });
  }

  /** The words a pattern can stand for. Where no case holds, an exponent is not a natural number. */
  cases(pattern: Pattern): WordCase[] {
    let cases: WordCase[] = [{ when: true, word: [] }];
    for (const piece of pattern) {
      const next = this.pieceCases(piece);
      cases = cases.flatMap((a) =>
        next.map((b) => ({ when: and(a.when, b.when), word: join(a.word, b.word) }))
      );
      cases = cases.filter(({ when }) => when !== false);
      if (cases.length > 64) throw new LimitError('The word has too many cases.');
    }
    return cases;
  }

  /** `use` holds of the word that the pattern stands for. */
  on(pattern: Pattern, use: (word: SymbolicWord) => Formula): Formula {
    return any(this.cases(pattern).map(({ when, word }) => and(when, use(word))));
  }

  private pieceCases(piece: Piece): WordCase[] {
    if (piece.kind === 'text') return [{ when: true, word: fixed(piece.text) }];
    if (piece.kind === 'wordVariable') return [{ when: true, word: this.words.get(piece.name)! }];
    const bases = this.cases(piece.base);
    if (piece.kind === 'reverse')
      return bases.map(({ when, word }) => ({ when, word: mirror(word) }));
    if (piece.kind === 'image')
      return bases.map(({ when, word }) => {
        const image = symbolicImage(piece.morphism, word);
        return { when: and(when, image.when), word: image.word };
      });
    return termCases(piece.exponent, this).flatMap((exponent) => {
      const times = exactQuotient(exponent.top, exponent.bottom);
      if (!times)
        throw new LimitError('The arithmetic procedure does not cover fractions in this exponent.');
      const natural = and(exponent.when, atLeast(times, 0n));
      return bases.map(({ when, word }) => ({
        when: and(when, natural),
        word: symbolicPower(word, times)
      }));
    });
  }
}

/** Some cut of the word satisfies `use`. */
export function someCut(
  word: SymbolicWord,
  budget: Budget,
  use: (left: SymbolicWord, right: SymbolicWord) => Formula
): Formula {
  return any(
    cuts(word).map(({ left, right, names, when }) => {
      budget.spend(CUT_COST, ARITHMETIC_EFFORT);
      return exists(names, and(when, use(left, right)));
    })
  );
}

/**
 * What baseᶜ can be, as part of `whole`. A base with two different symbols adds two runs with each
 * copy, so it has few copies. Any other is a run of one symbol.
 */
function powersWithin(whole: SymbolicWord, base: SymbolicWord, copies: Polynomial): WordCase[] {
  const plain = withinLimits(() => symbolicPower(base, copies));
  if (plain) return [{ when: true, word: plain }];
  const most = withSingleSymbols(whole).length >> 1;
  const few = range(most + 1).map((count) => ({
    when: equal(copies, count),
    word: symbolicPower(base, polynomial(count))
  }));
  const size = symbolicLength(base);
  const runs = unique(base.flatMap((block) => [...block.base])).map((symbol) => ({
    when: and(atLeast(copies, most + 1), equal(letterCount(base, symbol), size)),
    word: [{ base: symbol, exponent: size.times(copies) }]
  }));
  return [...few, ...runs];
}

/** Like `and`, but does not build the second part when the first is false. */
const andThen = (first: Formula, second: () => Formula): Formula =>
  first !== false && and(first, second());

export class MembershipFormula {
  constructor(
    private readonly context: Context,
    private readonly budget: Budget
  ) {}

  formula(plan: Plan, env: Environment): Formula {
    switch (plan.kind) {
      case 'and':
        return plan.parts.reduce(
          (before: Formula, part) => andThen(before, () => this.formula(part, env)),
          true
        );
      case 'or':
        return any(plan.parts.map((part) => this.formula(part, env)));
      case 'not':
        return not(this.formula(plan.body, env));
      case 'relation':
        return relationFormula(plan, env);
      case 'member':
        return env.on(plan.word, (word) => this.context.formula(plan.language, word, this.budget));
      case 'balanced':
        return env.on(plan.word, (word) => balance(word, bracketPairs(this.context.alphabet)));
      case 'occurs':
        return this.occurrence(plan, env);
      case 'numbers': {
        const names = plan.names.map(freshName);
        const inner = plan.names.reduce(
          (outer, name, at) => outer.withNumber(name, variable(names[at])),
          env
        );
        return exists(names, this.formula(plan.body, inner));
      }
      case 'guess': {
        const words = plan.domain && this.context.finiteWords(plan.domain);
        if (!words)
          throw new LimitError(
            'The arithmetic procedure does not cover a variable power of a word variable.'
          );
        return any(
          words.map((text) => this.formula(plan.then, env.withWord(plan.name, fixed(text))))
        );
      }
      case 'match':
        return env.on(plan.subject, (word) => this.match(plan.elements, [], word, env, plan.then));
    }
  }

  private occurrence({ place, part, whole }: Occurrence, env: Environment): Formula {
    const [first] = part;
    if (place !== 'whole' && part.length === 1 && first.kind === 'text') {
      // The image of a word may have symbols that the language's own words lack.
      const symbols = (word: SymbolicWord): Alphabet =>
        alphabetOf([
          ...this.context.alphabet,
          ...first.text,
          ...word.flatMap(({ base }) => [...base])
        ]);
      return env.on(whole, (word) =>
        acceptance(containing(place, first.text, symbols(word)), word)
      );
    }
    return env.on(whole, (outer) =>
      env.on(part, (inner) => {
        const startsWith = (word: SymbolicWord): Formula =>
          someCut(word, this.budget, (left) => sameWord(left, inner));
        if (place === 'whole') return sameWord(outer, inner);
        if (place === 'subsequence') return isSubsequence(inner, outer);
        if (place === 'prefix') return startsWith(outer);
        return someCut(outer, this.budget, (_, right) =>
          place === 'suffix' ? sameWord(right, inner) : startsWith(right)
        );
      })
    );
  }

  /** `expected` is what the elements since the last cut spell; it must be a prefix of `rest`. */
  private match(
    elements: readonly Element[],
    expected: SymbolicWord,
    rest: SymbolicWord,
    env: Environment,
    then: Plan,
    sizes?: string[]
  ): Formula {
    const [element, ...later] = elements;
    if (!element) return andThen(sameWord(expected, rest), () => this.formula(then, env));
    switch (element.kind) {
      case 'check':
        return andThen(this.formula(element.plan, env), () =>
          this.match(later, expected, rest, env, then, sizes)
        );
      case 'known':
        return env.on([element.piece], (word) =>
          this.match(later, join(expected, word), rest, env, then, sizes)
        );
      case 'copies': {
        // A run of blocks is quantified at once, so that equations eliminate the variables that are easiest to lose.
        const [name, names] = [freshName(), sizes ?? []];
        names.push(name);
        const copies = variable(name).times(element.scale).plus(element.offset);
        const inner = env.withNumber(element.name, variable(name));
        return env.on(element.base, (base) => {
          // An empty base is matched with no copies, as in the oracle.
          const sensible = and(
            atLeast(copies, 0n),
            implies(equal(symbolicLength(base), 0n), equal(copies, 0n))
          );
          const body = and(
            sensible,
            any(
              powersWithin(rest, base, copies).map(({ when, word }) =>
                andThen(when, () =>
                  this.match(later, join(expected, word), rest, inner, then, names)
                )
              )
            )
          );
          return sizes ? body : exists(names, body);
        });
      }
      case 'word': {
        if (expected.length) {
          return someCut(rest, this.budget, (left, right) =>
            andThen(sameWord(left, expected), () => this.match(elements, [], right, env, then))
          );
        }
        const bind = (word: SymbolicWord, right: SymbolicWord): Formula =>
          this.match(
            later,
            [],
            right,
            env.withWord(element.name, element.reversed ? mirror(word) : word),
            then
          );
        return later.every(({ kind }) => kind === 'check')
          ? bind(rest, [])
          : someCut(rest, this.budget, bind);
      }
    }
  }
}
