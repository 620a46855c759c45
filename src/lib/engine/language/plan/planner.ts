/** Orders a set's conditions so that every variable has a value before it is needed. */
import { ONE, variable } from '../../arithmetic/polynomial';
import { named, number, operation, relation, subterms } from '../../arithmetic/term';
import { termCases } from '../../arithmetic/translation';
import { findMap } from '../../collections';
import { InputError } from '../../input-error';
import { withinLimits } from '../../limits';
import {
  inverseOf,
  type LanguageTree,
  occurs,
  type Pattern,
  type Piece,
  type Quantity,
  soleVariable,
  someNode,
  wordVariable
} from '../../notation';
import { type Atom, freeIn, type Goal, goalsOf, hiddenName, joined, surrounded } from './goal';

/** One step of matching a word from left to right. */
export type Element =
  | { readonly kind: 'known'; readonly piece: Piece }
  | {
      readonly kind: 'word';
      readonly name: string;
      readonly reversed: boolean;
      readonly domain?: LanguageTree;
    }
  /** scale · name + offset copies of the base. */
  | {
      readonly kind: 'copies';
      readonly base: Pattern;
      readonly name: string;
      readonly scale: bigint;
      readonly offset: bigint;
    }
  | { readonly kind: 'check'; readonly plan: Plan };

export interface Match {
  readonly kind: 'match';
  readonly subject: Pattern;
  readonly elements: readonly Element[];
  readonly then: Plan;
}

export type Plan =
  | Atom
  | Match
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Plan[] }
  | { readonly kind: 'not'; readonly body: Plan }
  /** Numbers that no word fixes, left to the arithmetic procedure. */
  | { readonly kind: 'numbers'; readonly names: readonly string[]; readonly body: Plan }
  /** A word that is no part of any other: try each in turn. */
  | {
      readonly kind: 'guess';
      readonly name: string;
      readonly domain?: LanguageTree;
      readonly then: Plan;
    };

/** The variable that holds the word being tested. */
export const INPUT = '~input';

const MAX_STEPS = 5000;
const MAX_PIECES = 200;

type Names = ReadonlySet<string>;

const unbound = (node: object, bound: Names): string[] =>
  [...freeIn(node).keys()].filter((name) => !bound.has(name));
const isReady = (node: object, bound: Names): boolean => unbound(node, bound).length === 0;

/** Needs no pass over any word. */
const isCheap = (goal: Goal): boolean =>
  !someNode(goal, (node) =>
    node.kind === 'occurs'
      ? !['prefix', 'suffix'].includes(node.place) || freeIn(node.part).size > 0
      : ['count', 'runs', 'value', 'member', 'balanced', 'some'].includes(node.kind)
  );

/** The image of a word may not tell which word it was, so it waits until that word is known. */
const isOneWay = ([piece, other]: Pattern): boolean =>
  !other && piece?.kind === 'image' && !inverseOf(piece.morphism);

const domainOf = (name: string, goals: readonly Goal[]): LanguageTree | undefined =>
  findMap(goals, (goal) =>
    goal.kind === 'member' && soleVariable(goal.word) === name ? goal.language : undefined
  );

const isPlain = (exponent: Quantity): boolean =>
  subterms(exponent).every(
    (term) =>
      term.kind !== 'apply' || !['divide', 'sqrt', 'log', 'binomial'].includes(term.operator)
  );

function linearForm(
  exponent: Quantity
): { name: string; scale: bigint; offset: bigint } | undefined {
  const [name, ...others] = freeIn(exponent).keys();
  if (!name || others.length || freeIn(exponent).get(name) === 'word') return undefined;
  const [first, second] =
    withinLimits(() => termCases(exponent, { variable, measure: () => [] })) ?? [];
  if (!first || second || first.when !== true || !first.top.isLinear || first.top.isConstant)
    return undefined;
  return isPlain(exponent) && first.bottom.key === ONE.key
    ? { name, scale: first.top.coefficient(name), offset: first.top.constant }
    : undefined;
}

/** For an exponent that no count of copies is matched against. */
const isNatural = (exponent: Quantity): Goal[] => [
  relation('≥', exponent, number(0)),
  ...(exponent.kind === 'apply' ? [relation('divides', number(1), exponent)] : [])
];

/** A pattern that is repeated no times must still stand for a word. */
const isDefined = (pattern: Pattern): Goal[] =>
  pattern.flatMap((piece) => [
    ...('base' in piece ? isDefined(piece.base) : []),
    ...(piece.kind === 'power' && piece.exponent.kind === 'apply' ? isNatural(piece.exponent) : [])
  ]);

/** `whole` = baseᵉ, for a base with unknowns in it: no copies, or one and then more of the same. */
function repetition(whole: Pattern, base: Pattern, exponent: Quantity): Goal {
  const [first, more] = [wordVariable(hiddenName()), named(hiddenName())];
  return joined('or', [
    joined('and', [
      occurs('whole', [], whole),
      relation('=', exponent, number(0)),
      ...isDefined(base)
    ]),
    joined('and', [
      occurs('whole', [...first, { kind: 'power', base: first, exponent: more }], whole),
      occurs('whole', base, first),
      relation('=', exponent, operation('add', more, number(1)))
    ])
  ]);
}

export class Planner {
  private steps = 0;
  /** Word variables under an exponent that may be 0, which the word then says nothing about. */
  private readonly optional = new Set<string>();

  constructor(private readonly isFinite: (domain: LanguageTree) => boolean) {}

  plan(goals: readonly Goal[], bound: Names): Plan {
    if (++this.steps > MAX_STEPS)
      throw new InputError(
        'This definition has too many alternatives to check. Try splitting it into a union of sets.'
      );
    const ready = goals.filter((goal) => isReady(goal, bound));
    const waiting = goals.filter((goal) => !ready.includes(goal));
    const tests = [...ready.filter(isCheap), ...ready.filter((goal) => !isCheap(goal))];
    const parts = tests.map((goal) => this.test(goal, bound));
    if (waiting.length) parts.push(this.bindMore(waiting, bound));
    return parts.length === 1 ? parts[0] : { kind: 'and', parts };
  }

  private test(goal: Goal, bound: Names): Plan {
    if (goal.kind === 'some') return this.plan(goalsOf(goal.body), bound);
    if (goal.kind === 'not') return { kind: 'not', body: this.test(goal.body, bound) };
    if ('parts' in goal)
      return { kind: goal.kind, parts: goal.parts.map((part) => this.test(part, bound)) };
    return goal;
  }

  private bindMore(goals: readonly Goal[], bound: Names): Plan {
    const without = (goal: Goal): Goal[] => goals.filter((other) => other !== goal);
    const repeated = this.repeatedChoice(goals, bound);
    if (repeated)
      return {
        kind: 'guess',
        ...repeated,
        then: this.plan(goals, new Set([...bound, repeated.name]))
      };
    for (const goal of goals) {
      if (goal.kind === 'some') return this.plan([...goalsOf(goal.body), ...without(goal)], bound);
      if (goal.kind !== 'occurs' || goal.place === 'subsequence') continue;
      if (isReady(goal.whole, bound))
        return this.match(goal.whole, surrounded(goal.place, goal.part), without(goal), bound);
      if (goal.place === 'whole' && isReady(goal.part, bound) && !isOneWay(goal.whole))
        return this.match(goal.part, goal.whole, without(goal), bound);
    }
    const choice = goals.find(
      (goal) =>
        goal.kind === 'or' &&
        someNode(goal, (node) => node.kind === 'occurs' && !isReady(node, bound))
    );
    if (choice?.kind === 'or') {
      return {
        kind: 'or',
        parts: choice.parts.map((part) => this.plan([...goalsOf(part), ...without(choice)], bound))
      };
    }
    const all = joined('and', goals);
    const names = unbound(all, bound);
    const word = names.find((name) => freeIn(all).get(name) === 'word');
    if (word === undefined)
      return { kind: 'numbers', names, body: this.arithmetic(all, bound, names) };
    const domain = domainOf(word, goals);
    if (!this.optional.has(word) && !(domain && this.isFinite(domain))) throw undetermined(word);
    // A search through words can end only in "yes", so the arithmetic gets its chance to say "no" first.
    const numeric = goals.filter((goal) =>
      unbound(goal, bound).every((name) => freeIn(goal).get(name) === 'number')
    );
    const guess: Plan = {
      kind: 'guess',
      name: word,
      domain,
      then: this.plan(goals, new Set([...bound, word]))
    };
    return { kind: 'and', parts: [this.plan(numeric, bound), guess] };
  }

  /** A word with few values is tried at each before it is raised to a power, which keeps the arithmetic linear. */
  private repeatedChoice(
    goals: readonly Goal[],
    bound: Names
  ): { name: string; domain: LanguageTree } | undefined {
    const bases = goals.flatMap((goal) =>
      goal.kind === 'occurs'
        ? goal.part.flatMap((piece) => (piece.kind === 'power' ? unbound(piece.base, bound) : []))
        : []
    );
    return findMap(bases, (name) => {
      const domain = domainOf(name, goals);
      return domain && this.isFinite(domain) ? { name, domain } : undefined;
    });
  }

  /** The unknown numbers may appear in relations only: a word built from them has no fixed length. */
  private arithmetic(goal: Goal, bound: Names, unknowns: readonly string[]): Plan {
    const inner = (part: Goal): Plan => this.arithmetic(part, bound, unknowns);
    if (isReady(goal, bound)) return this.test(goal, bound);
    if ('parts' in goal) return { kind: goal.kind, parts: goal.parts.map(inner) };
    if (goal.kind === 'not') return { kind: 'not', body: inner(goal.body) };
    if (goal.kind === 'some') return { kind: 'numbers', names: goal.names, body: inner(goal.body) };
    const inWord = someNode(goal, (node) => node.kind === 'measure' && !isReady(node, bound));
    if (goal.kind !== 'relation' || inWord) throw undetermined(unbound(goal, bound)[0]);
    return goal;
  }

  private match(subject: Pattern, pattern: Pattern, others: readonly Goal[], before: Names): Match {
    if (pattern.length > MAX_PIECES)
      throw new InputError(`A word in a set may have at most ${MAX_PIECES} parts.`);
    const bound = new Set(before);
    const elements: Element[] = [];
    let goals = [...others];
    for (const piece of pattern) {
      const element = this.element(piece, goals, bound);
      elements.push(element);
      if ('name' in element) bound.add(element.name);
      const checks = goals.filter((goal) => isCheap(goal) && isReady(goal, bound));
      elements.push(
        ...checks.map((goal): Element => ({ kind: 'check', plan: this.test(goal, bound) }))
      );
      goals = goals.filter((goal) => !checks.includes(goal));
    }
    return { kind: 'match', subject, elements, then: this.plan(goals, bound) };
  }

  /** May add to `goals` what the element leaves to be checked. */
  private element(piece: Piece, goals: Goal[], bound: Names): Element {
    if (isReady(piece, bound) && (piece.kind !== 'power' || isPlain(piece.exponent)))
      return { kind: 'known', piece };
    if (piece.kind === 'image') {
      const [image, inverse] = [wordVariable(hiddenName()), inverseOf(piece.morphism)];
      // A renaming of symbols can be undone, and then it fixes the variable under it.
      goals.push(
        inverse
          ? occurs('whole', piece.base, [{ kind: 'image', morphism: inverse, base: image }])
          : occurs('whole', image, [piece])
      );
      return { kind: 'word', name: soleVariable(image)!, reversed: false };
    }
    if (piece.kind !== 'power') {
      const [name] = freeIn(piece).keys();
      const reversed = piece.kind === 'reverse';
      return { kind: 'word', name, reversed, domain: reversed ? undefined : domainOf(name, goals) };
    }
    const { base, exponent } = piece;
    const name = hiddenName();
    if (!isReady(base, bound)) {
      for (const inner of unbound(base, bound)) this.optional.add(inner);
      goals.push(repetition(wordVariable(name), base, exponent));
      return { kind: 'word', name, reversed: false };
    }
    if (
      someNode(
        base,
        ({ kind }) => kind === 'wordVariable' || kind === 'power' || kind === 'image'
      ) ||
      base.length === 0
    ) {
      // The base may be empty, and then any number of copies fits.
      goals.push(
        joined('or', [
          relation('=', exponent, named(name)),
          joined('and', [occurs('whole', [], base), ...isNatural(exponent)])
        ])
      );
      return { kind: 'copies', base, name, scale: 1n, offset: 0n };
    }
    const linear = linearForm(exponent);
    if (linear && !bound.has(linear.name)) return { kind: 'copies', base, ...linear };
    goals.push(relation('=', exponent, named(name)));
    return { kind: 'copies', base, name, scale: 1n, offset: 0n };
  }
}

function undetermined(hidden: string): InputError {
  const [name] = hidden.split('~');
  return new InputError(
    `The word does not determine ${name}, so there is no way to test this condition. ` +
      `Put ${name} in the pattern before the bar, or in an equation such as w = ….`
  );
}
