/** The steps about words and numbers: what is claimed, chosen and assumed. */
import { named, relation } from '../../arithmetic/term';
import {
  allOf,
  type Condition,
  conditionsOf,
  freeVariables,
  type Quantity,
  renamed,
  sameTree,
  some
} from '../../notation';
import type { Naming } from '../proof';
import { type Finding, PROVED, refuted } from './findings';
import type { Scope } from './scope';

/** There are numbers of each of these kinds beyond any bound. */
const UNBOUNDED = ['prime', 'composite', 'even', 'odd', 'square', 'cube', 'factorial', 'fibonacci'];

const plain = (condition: Condition): Naming => ({ names: [], condition });

/** Whether it follows, if need be from the lemma's bound on |xy|, which then counts as used. */
function follows(scope: Scope, { names, condition }: Naming): boolean {
  const { lemma } = scope;
  // The lemma holds with |xy| < p too, for a p that is larger by one.
  if (conditionsOf(condition).some((part) => sameTree(part, scope.bound(true))))
    lemma.isBounded = lemma.isStrict = true;
  // To rule a case out by |xy| > p is to use the bound as well.
  const bound = scope.bound(false);
  const breaks = (part: Condition): boolean =>
    part.kind === 'relation' &&
    bound?.kind === 'relation' &&
    part.relation === '>' &&
    sameTree(part.args, bound.args);
  if (scope.hypothesis && conditionsOf(condition).some(breaks)) lemma.isBounded = true;
  if (scope.situation.proves(condition, names)) return true;
  const near = lemma.isBounded ? undefined : scope.bounded();
  if (!near || near.isImpossible || !near.proves(condition, names)) return false;
  lemma.isBounded = true;
  return true;
}

/** For something that does not seem to follow. */
function failure(scope: Scope, naming: Naming, kind: 'false' | 'adversary' | 'undefined'): Finding {
  const near = scope.bounded();
  const situation = near && !near.isImpossible ? near : scope.situation;
  const { counterexample: values, tried } = situation.search(naming);
  return values
    ? refuted({ kind, condition: some(naming.names, naming.condition), values })
    : { status: 'undecided', tried };
}

export function judge(
  scope: Scope,
  naming: Naming,
  kind: 'false' | 'undefined' = 'false'
): Finding {
  return follows(scope, naming) ? PROVED : failure(scope, naming, kind);
}

/** Adds what a step says, or notes that it could not. */
export function adopt(scope: Scope, naming: Naming): void {
  const situation = scope.everySplit.given(naming);
  scope.everySplit = situation ?? scope.everySplit;
  scope.isDoubtful ||= !situation;
  const { pair } = scope;
  if (pair?.given && isAboutPair(scope, naming))
    scope.pair = { ...pair, given: together(pair.given, naming) };
}

const together = (a: Naming, b: Naming): Naming => ({
  names: [...a.names, ...b.names],
  condition: allOf([a.condition, b.condition])
});

function isAboutPair({ pair }: Scope, { names, condition }: Naming): boolean {
  const own = [...pair!.words, ...(pair!.given?.names ?? []), ...names];
  return [...freeVariables(condition).keys()].every((name) => own.includes(name));
}

/** What must hold of every pair, for a proof about only these pairs to cover them all. */
function eitherWayRound(scope: Scope, naming: Naming): Naming[] | undefined {
  const { pair } = scope;
  if (!pair?.given || !isAboutPair(scope, naming)) return undefined;
  const given = together(pair.given, naming);
  const swap = new Map([pair.words, pair.words.toReversed() as [string, string]]);
  return [given, { names: given.names, condition: renamed(given.condition, swap) }];
}

/** The sides of an inequality, whichever way round it is written. */
function sidesOf(condition: Condition): { small: Quantity; large: Quantity } | undefined {
  if (condition.kind !== 'relation' || !'<≤>≥'.includes(condition.relation)) return undefined;
  const { args } = condition;
  const [small, large] = '<≤'.includes(condition.relation) ? args : args.toReversed();
  return { small, large };
}

/** Any number above a pumping length is one too. */
function isLowerBound({ length: bound }: Scope, condition: Condition): boolean {
  const sides = sidesOf(condition);
  if (!sides) return false;
  const { small, large } = sides;
  return small.kind === 'number' && large.kind === 'variable' && large.name === bound;
}

export function restriction(scope: Scope, naming: Naming): Finding {
  if (!naming.names.length && scope.situation.isGiven(naming.condition)) return PROVED;
  const ways = eitherWayRound(scope, naming);
  const all = scope.pair?.all;
  if (ways && all?.provesOneOf(ways)) return PROVED;
  if (follows(scope, naming)) return PROVED;
  if (
    !scope.hypothesis &&
    conditionsOf(naming.condition).every((part) => isLowerBound(scope, part))
  )
    return PROVED;
  if (!ways || !all) return failure(scope, naming, 'adversary');
  const either: Naming = {
    names: ways[0].names,
    condition: { kind: 'or', parts: ways.map(({ condition }) => condition) }
  };
  const { counterexample: values, tried } = all.search(either);
  return values
    ? refuted({ kind: 'adversary', condition: naming.condition, values })
    : { status: 'undecided', tried };
}

/** Whether the condition only asks for a large enough number of one unbounded kind. */
function isMetEventually(scope: Scope, { names, condition }: Naming): boolean {
  const isName = (term: Quantity): boolean => names.length === 1 && sameTree(term, named(names[0]));
  const parts = conditionsOf(condition);
  const kinds = parts.filter(
    (part) => part.kind === 'relation' && UNBOUNDED.includes(part.relation) && isName(part.args[0])
  );
  const isBound = (part: Condition): boolean => {
    const sides = sidesOf(part);
    if (!sides) return false;
    const { small, large } = sides;
    return (
      isName(large) &&
      !freeVariables(small).has(names[0]) &&
      scope.situation.proves(relation('=', small, small))
    );
  };
  return kinds.length <= 1 && parts.every((part) => kinds.includes(part) || isBound(part));
}

export const choice = (scope: Scope, naming: Naming): Finding =>
  isMetEventually(scope, naming) ? PROVED : judge(scope, naming, 'undefined');

export function law(scope: Scope, { names, condition }: Naming): Finding {
  const everything = scope.inner({ names, condition: allOf([]) });
  return everything.hypothesis ? judge(everything, plain(condition)) : { status: 'undecided' };
}
