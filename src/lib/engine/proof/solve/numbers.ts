/** Why something is true of numbers, in a textbook's steps: a gap, a factorisation, or the facts that it rests on. */
import { factorisations } from '../../arithmetic/factoring';
import { anchors, grows } from '../../arithmetic/growth';
import { type Polynomial, variable } from '../../arithmetic/polynomial';
import {
  type Comparison,
  isApplication,
  named,
  number,
  operation,
  OPPOSITES,
  relation,
  replaceVariables
} from '../../arithmetic/term';
import { termCases } from '../../arithmetic/translation';
import { findMap, uniqueBy } from '../../collections';
import { withinLimits } from '../../limits';
import { allOf, type Condition, type Quantity, rewrite, sameTree, treeKey } from '../../notation';
import { quantityOf } from '../../notation/print';
import { claim, inTurn, type Sentence, therefore } from './sentences';
import type { Standpoint } from './standpoint';

const UNKNOWN = '~n';

function fractionOf(term: Quantity): { top: Polynomial; bottom: Polynomial } | undefined {
  const [only, other] = withinLimits(() => termCases(term, { variable, measure: () => [] })) ?? [];
  return other || !only?.bottom.isConstant ? undefined : only;
}

/** Multiplied out. */
export function simplified(term: Quantity): Quantity {
  const fraction = fractionOf(term);
  if (!fraction) return term;
  const { top, bottom } = fraction;
  const whole = top.floorDivide(bottom.constant);
  return whole.times(bottom).key === top.key ? quantityOf(whole) : term;
}

const chain = (...links: [Comparison | undefined, Quantity][]): Condition =>
  allOf(links.slice(1).map(([sign, term], at) => relation(sign!, links[at][1], term)));

/** f at a point, with sums such as (p + 1) + 1 added up and products left as they are. */
const valueAt = (f: Quantity, name: string, point: Polynomial): Quantity =>
  rewrite(f, (node) => {
    if (node.kind !== 'variable' && node.kind !== 'apply') return undefined;
    const fraction = fractionOf(node);
    if (!fraction?.top.isLinear || fraction.bottom.constant !== 1n) return undefined;
    return simplified(
      replaceVariables(node, (letter) => (letter === name ? quantityOf(point) : undefined))
    );
  });

/** Written as the lower value and what is added to it, the upper one shows why it is not reached. */
function stepsUp(f: Quantity, low: Quantity, high: Quantity): [Comparison, Quantity][] {
  const doubles =
    isApplication(f, 'factorial') || (isApplication(f, 'power') && f.args[0].kind === 'number');
  const step = doubles ? low : simplified(operation('subtract', high, low));
  return [
    ['<', operation('add', low, step)],
    [doubles ? '≤' : '=', high]
  ];
}

/** The value lies strictly between two neighbouring values of f, a term in `name`. */
export function gap(
  from: Standpoint,
  f: Quantity,
  name: string,
  value: Quantity
): Sentence | undefined {
  const [curve, target] = [fractionOf(f), fractionOf(from.unfolded(value))];
  if (!curve || !target || curve.top.isLinear || !grows(curve.top, name)) return undefined;
  const near =
    withinLimits(() =>
      anchors(curve.top.times(target.bottom), name, target.top.times(curve.bottom))
    ) ?? [];
  const points = near.flatMap((point) => [0n, -1n, 1n].map((shift) => point.plus(shift)));
  return findMap(points, (point) => {
    const [low, high] = [point, point.plus(1n)].map((end) => valueAt(f, name, end));
    const between = chain([undefined, low], ['<', value], ['<', high]);
    if (!from.proves(between)) return undefined;
    const shown = chain([undefined, low], ['<', value], ...stepsUp(f, low, high));
    const said = from.proves(shown) ? shown : between;
    return [claim('here', said), ...from.since(said)];
  });
}

/** The term whose values are the numbers of this kind. */
function curveOf({ relation: kind, args }: Condition & { kind: 'relation' }): Quantity | undefined {
  const n = named(UNKNOWN);
  if (kind === 'square' || kind === 'cube')
    return operation('power', n, number(kind === 'square' ? 2 : 3));
  if (kind === 'factorial') return operation('factorial', n);
  return kind === 'powerOf' ? operation('power', args[1], n) : undefined;
}

function factored(from: Standpoint, value: Quantity): Sentence | undefined {
  const whole = fractionOf(value);
  return findMap(whole ? factorisations(whole.top) : [], (factors) => {
    const terms = factors.map(quantityOf);
    const large = allOf(
      terms.flatMap((factor) => (factor.kind === 'number' ? [] : relation('≥', factor, number(2))))
    );
    const product = relation('=', value, operation('multiply', ...terms));
    return from.proves(large)
      ? [claim('here', product), claim('and', large), ...from.since(large)]
      : undefined;
  });
}

/** The value lies strictly between two neighbouring multiples. */
function betweenMultiples(from: Standpoint, value: Quantity, of: Quantity): Sentence | undefined {
  return findMap([0, 1, 2], (times) => {
    const [low, high] = [times, times + 1].map((each) =>
      simplified(operation('multiply', number(each), of))
    );
    const between = chain([undefined, low], ['<', value], ['<', high]);
    return of.kind !== 'number' && from.proves(between)
      ? [claim('here', between), ...from.since(between)]
      : undefined;
  });
}

function keyStep(from: Standpoint, condition: Condition): Sentence | undefined {
  const isDenied = condition.kind === 'not';
  const said = isDenied ? condition.body : condition;
  if (said.kind !== 'relation') return undefined;
  const [first, second] = said.args;
  if (said.relation === (isDenied ? 'prime' : 'composite')) return factored(from, first);
  if (isDenied && said.relation === 'divides') return betweenMultiples(from, second, first);
  if (isApplication(first, 'gcd') && said.relation === '=') {
    const between = findMap([first.args, first.args.toReversed()], ([a, b]) =>
      from.proves(relation('prime', b)) ? betweenMultiples(from, a, b) : undefined
    );
    if (between) return between;
  }
  const curve = isDenied ? curveOf(said) : undefined;
  return curve && gap(from, curve, UNKNOWN, first);
}

/** a > b in place of "not a ≤ b". */
export function plainly(condition: Condition): Condition {
  if (condition.kind !== 'not' || condition.body.kind !== 'relation') return condition;
  const opposite = OPPOSITES[condition.body.relation];
  return opposite ? { ...condition.body, relation: opposite } : condition;
}

const goesWithoutSaying = (condition: Condition): boolean =>
  condition.kind === 'relation' &&
  '=≤≥'.includes(condition.relation) &&
  (sameTree(condition.args[0], condition.args[1]) ||
    (sameTree(condition.args[condition.relation === '≤' ? 0 : 1], number(0)) &&
      condition.relation !== '=' &&
      condition.args.every(({ kind }) => kind !== 'apply')));

function afterKeyStep(from: Standpoint, step: Sentence, condition: Condition): Sentence[] {
  const isGcd = condition.kind === 'relation' && isApplication(condition.args[0], 'gcd');
  const primes = from.names
    .map((name) => relation('prime', named(name)))
    .filter((fact) => isGcd && from.proves(fact));
  return primes.length
    ? [step, [claim('so', condition), claim('since', allOf(primes))]]
    : therefore([step], condition);
}

/** Each of `relations` is a relation or its denial. There are no sentences if all are too plain to state. */
export function whyOfNumbers(from: Standpoint, relations: readonly Condition[]): Sentence[] {
  // A comparison of undefined terms is false both ways round.
  const turned = relations.map((each) => (from.proves(plainly(each)) ? plainly(each) : each));
  const stated = uniqueBy(turned, treeKey).filter((each) => !goesWithoutSaying(each));
  const steps = stated.map((each) => keyStep(from, each));
  const plain = stated.filter((_, at) => !steps[at]);
  return inTurn('here', [
    plain.length ? [[claim('here', allOf(plain)), ...from.since(allOf(plain))]] : [],
    ...stated.map((each, at) => (steps[at] ? afterKeyStep(from, steps[at], each) : []))
  ]);
}
