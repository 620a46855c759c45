/** The automaton of { pattern | condition }, when no part of the word has to be remembered whole. */
import { all, and, any, atLeast, equal, type Formula, not } from '../../arithmetic/formula';
import { freshName, polynomial, type Polynomial, sum, variable } from '../../arithmetic/polynomial';
import { withoutQuantifiers } from '../../arithmetic/solver';
import { exists } from '../../arithmetic/substitution';
import {
  type Case,
  onWholes,
  relationFormula,
  type Symbols,
  whole
} from '../../arithmetic/translation';
import { type Dfa, dfaAccepts } from '../../automata/dfa';
import type { NamedNfa, Nfa } from '../../automata/nfa';
import { cached, findMap, range } from '../../collections';
import { Budget, withinLimits } from '../../limits';
import {
  freeVariables,
  type LanguageTree,
  type Measure,
  type Pattern,
  rewrite,
  sameTree,
  soleVariable,
  someNode,
  text,
  treeKey,
  wordVariable
} from '../../notation';
import { Bindings } from '../oracle/bindings';
import type { Context } from '../context';
import { around, type AutomatonCompiler, containing, notFiniteState } from './compiler';
import { freeIn, type Goal, goalsOf, joined, simplePattern } from '../plan/goal';
import { monitoredNfa, type Slot } from './monitored-nfa';
import type { Extent, Gauge } from './gauges';

const ELIMINATION_STEPS = 50_000;
const MAX_EXPANSIONS = 300;

export const asTree = (nfa: Nfa): LanguageTree => ({
  kind: 'automaton',
  nfa: { ...nfa, names: [] } satisfies NamedNfa
});

export const withWord = <T>(root: T, name: string, value: Pattern): T =>
  rewrite(root, (node) =>
    node.kind === 'builder'
      ? node
      : node.kind === 'wordVariable' && node.name === name
        ? value
        : undefined
  );

/** The text of a pattern that has no variables. */
function constantText(pattern: Pattern): string | undefined {
  return freeIn(pattern).size
    ? undefined
    : new Bindings(new Budget(ELIMINATION_STEPS)).spell(pattern);
}

const reverses = (goal: Goal, name: string): boolean =>
  someNode(goal, (node) => node.kind === 'reverse' && freeVariables(node).has(name));

export class BuilderAutomaton {
  private expansions = 0;

  constructor(
    private readonly compiler: AutomatonCompiler,
    private readonly context: Context
  ) {}

  nfa(pattern: Pattern, goal: Goal, firstMatch = false): Nfa {
    const variables = pattern.flatMap((piece) =>
      [...freeIn(piece)].filter(([, sort]) => sort === 'word').map(([name]) => name)
    );
    const repeated = variables.filter(
      (name, at) =>
        variables.indexOf(name) < at || !pattern.some((piece) => soleVariable([piece]) === name)
    );
    // A word that is compared with itself has to be remembered too.
    const mirrored = variables.filter((name) => reverses(goal, name));
    const choice = this.finiteChoice([...repeated, ...mirrored], goal);
    if (repeated.length && !choice) throw notFiniteState();
    if (choice) {
      const parts = choice.words.map((word) =>
        asTree(
          this.nfa(
            simplePattern(withWord(pattern, choice.name, text(word))),
            withWord(goal, choice.name, text(word))
          )
        )
      );
      return this.compiler.nfa({ kind: 'union', parts });
    }
    const translation = new Translation(pattern, this, this.compiler);
    const stated = translation.whole(goal);
    const condition = withoutQuantifiers(stated, new Budget(ELIMINATION_STEPS)) ?? stated;
    const { alphabet, limit } = this.compiler;
    return monitoredNfa(translation.slots, condition, translation.gauges, {
      alphabet,
      limit,
      firstMatch
    });
  }

  /** One of the names that its own conditions confine to a few words. */
  finiteChoice(
    names: readonly string[],
    goal: Goal
  ): { name: string; words: readonly string[] } | undefined {
    const choice = findMap(names, (name) => {
      const own = goalsOf(goal).filter(
        (part) => freeIn(part).size === 1 && freeIn(part).get(name) === 'word'
      );
      const domains = own.flatMap((part) =>
        part.kind === 'member' && soleVariable(part.word) ? part.language : []
      );
      const sizes = own.filter((part) => part.kind === 'relation' && !reverses(part, name));
      const limited = (): LanguageTree => ({
        kind: 'intersection',
        parts: [asTree(this.nfa(wordVariable(name), joined('and', sizes))), ...domains]
      });
      const words =
        findMap(domains, (domain) => this.context.finiteWords(domain)) ??
        (sizes.length ? withinLimits(() => this.context.finiteWords(limited())) : undefined);
      return words && { name, words };
    });
    this.spend(choice?.words.length ?? 0);
    return choice;
  }

  spend(expansions: number): void {
    if ((this.expansions += expansions) > MAX_EXPANSIONS) throw notFiniteState();
  }
}

/** Restates a goal as arithmetic over gauges of the pattern's pieces. */
class Translation {
  readonly slots: Slot[];
  readonly gauges = new Map<string, Gauge>();
  private readonly gaugeNames = new Map<string, string>();
  private readonly numberNames = new Map<string, string>();
  private readonly symbols: Symbols<Measure> = {
    variable: (name) => variable(this.numberName(name)),
    measure: (measure) => this.measure(measure)
  };

  constructor(
    private readonly pattern: Pattern,
    private readonly automata: BuilderAutomaton,
    private readonly compiler: AutomatonCompiler
  ) {
    this.slots = pattern.map((piece) => {
      if (piece.kind === 'wordVariable') return {};
      const fixed = constantText([piece]);
      const base = fixed ?? (piece.kind === 'power' ? constantText(piece.base) : undefined);
      if (base === undefined || (!base && fixed === undefined)) throw notFiniteState();
      return { base, once: fixed !== undefined };
    });
  }

  whole(goal: Goal): Formula {
    const exponents = this.pattern.map((piece, at) => {
      const { base, once } = this.slots[at];
      if (piece.kind !== 'power' || once) return true;
      const length = this.gauge({ kind: 'length', from: at, to: at + 1 });
      return onWholes([piece.exponent], this.symbols, ([copies]) =>
        equal(copies.times(base!.length), length)
      );
    });
    const own = freeIn(this.pattern);
    const implicit = [...freeIn(goal).keys()].filter((name) => !own.has(name));
    const numbers = [...own]
      .filter(([, sort]) => sort === 'number')
      .map(([name]) => this.numberName(name));
    return exists(numbers, and(all(exponents), this.some(implicit, goal)));
  }

  private numberName(name: string): string {
    return cached(this.numberNames, name, freshName);
  }

  private gauge(gauge: Gauge): Polynomial {
    const name =
      gauge.kind === 'dfa' ? freshName() : cached(this.gaugeNames, treeKey(gauge), freshName);
    this.gauges.set(name, gauge);
    return variable(name);
  }

  /** Where `word` stands in the pattern. Equal text elsewhere would be the same word, so the first place serves. */
  private extent(word: Pattern): Extent {
    const from = range(this.pattern.length).find((at) =>
      sameTree(this.pattern.slice(at, at + word.length), word)
    );
    if (from === undefined) throw notFiniteState();
    return { from, to: from + word.length };
  }

  private accepted(word: Pattern, dfa: Dfa): Formula {
    return atLeast(this.gauge({ kind: 'dfa', dfa, ...this.extent(word) }), 1n);
  }

  private measure(measure: Measure): Case[] {
    if (freeIn(measure).size === 0) {
      const value = new Bindings(new Budget(ELIMINATION_STEPS)).measure(measure);
      return value === undefined ? [] : [whole(polynomial(value))];
    }
    if (measure.kind === 'runs') return this.runs(measure);
    const { of, ...kind } = measure;
    const value = this.gauge({ ...kind, ...this.extent(of) });
    if (measure.kind !== 'value') return [whole(value)];
    const digits = this.compiler.alphabet.filter(
      (symbol) => !Number.isNaN(parseInt(symbol, measure.radix))
    );
    const numerals = this.compiler.dfa({
      kind: 'star',
      of: { kind: 'union', parts: digits.map((text) => ({ kind: 'word', text })) }
    });
    return [whole(value, this.accepted(of, numerals))];
  }

  /** A run starts the word, or follows another symbol. Counted so, the total only ever rises. */
  private runs({ of, symbol, parity }: Measure & { kind: 'runs' }): Case[] {
    if (parity) throw notFiniteState();
    const { alphabet } = this.compiler;
    const changes = alphabet
      .flatMap((before) =>
        (symbol ? [symbol] : alphabet)
          .filter((after) => after !== before)
          .map((after) => before + after)
      )
      .map((part) => this.gauge({ kind: 'count', part, ...this.extent(of) }));
    const first: LanguageTree = symbol ? { kind: 'word', text: symbol } : { kind: 'anySymbol' };
    const startsWithOne = this.accepted(of, this.compiler.dfa(around('prefix', first)));
    return [whole(sum(changes).plus(1n), startsWithOne), whole(sum(changes), not(startsWithOne))];
  }

  private formula(goal: Goal): Formula {
    switch (goal.kind) {
      case 'and':
      case 'or':
        return (goal.kind === 'and' ? all : any)(goal.parts.map((part) => this.formula(part)));
      case 'not':
        return not(this.formula(goal.body));
      case 'relation':
        return relationFormula(goal, this.symbols);
      case 'some':
        return this.some(goal.names, goal.body);
      case 'member': {
        const [dfa, fixed] = [this.compiler.dfa(goal.language), constantText(goal.word)];
        return fixed === undefined ? this.accepted(goal.word, dfa) : dfaAccepts(dfa, fixed);
      }
      case 'occurs': {
        const swap = goal.place === 'whole' && freeIn(goal.whole).size === 0;
        const [fixed, word] = swap
          ? [constantText(goal.whole), goal.part]
          : [constantText(goal.part), goal.whole];
        if (fixed === undefined) throw notFiniteState();
        const [dfa, other] = [
          containing(goal.place, fixed, this.compiler.alphabet),
          constantText(word)
        ];
        return other === undefined ? this.accepted(word, dfa) : dfaAccepts(dfa, other);
      }
      case 'balanced':
        throw notFiniteState();
    }
  }

  private some(names: readonly string[], body: Goal): Formula {
    const uses = (node: object): boolean => names.some((name) => freeIn(node).has(name));
    const inside = goalsOf(body).filter(uses);
    const outside = all(
      goalsOf(body)
        .filter((goal) => !uses(goal))
        .map((goal) => this.formula(goal))
    );
    const inWord = (goal: Goal): boolean =>
      someNode(goal, (node) => ['occurs', 'member', 'measure'].includes(node.kind) && uses(node));
    if (!inside.some(inWord))
      return and(
        outside,
        exists(
          names.map((name) => this.numberName(name)),
          this.formula(joined('and', inside))
        )
      );
    return and(outside, this.someWord(names, inside));
  }

  /** Variables that build a word: try each value, take each alternative, or turn the match into a language. */
  private someWord(names: readonly string[], goals: readonly Goal[]): Formula {
    const without = (goal: Goal): Goal[] => goals.filter((other) => other !== goal);
    const isLocal = (node: object): boolean =>
      [...freeIn(node).keys()].every((name) => names.includes(name));
    for (const goal of goals) {
      if (goal.kind !== 'occurs' || goal.place === 'subsequence' || !without(goal).every(isLocal))
        continue;
      const [part, word] =
        goal.place === 'whole' && isLocal(goal.whole)
          ? [goal.whole, goal.part]
          : [goal.part, goal.whole];
      if (!isLocal(part) || names.some((name) => freeIn(word).has(name))) continue;
      const firstMatch = goal.place === 'prefix' && soleVariable(part) !== undefined;
      const language = asTree(this.automata.nfa(part, joined('and', without(goal)), firstMatch));
      return this.accepted(word, this.compiler.dfa(around(goal.place, language)));
    }
    const body = joined('and', goals);
    const finite = this.automata.finiteChoice(names, body);
    if (finite)
      return any(
        finite.words.map((word) => this.some(names, withWord(body, finite.name, text(word))))
      );
    const choice = goals.find((goal) => goal.kind === 'or' || goal.kind === 'some');
    if (choice?.kind === 'some')
      return this.some(
        [...names, ...choice.names],
        joined('and', [choice.body, ...without(choice)])
      );
    if (choice?.kind !== 'or') throw notFiniteState();
    this.automata.spend(choice.parts.length);
    return any(
      choice.parts.map((part) => this.some(names, joined('and', [part, ...without(choice)])))
    );
  }
}
