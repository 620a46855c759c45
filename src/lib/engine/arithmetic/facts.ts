/**
 * True statements about products, powers, factorials, remainders and primes, in a form that linear
 * arithmetic can use. Every formula made here holds for all natural values of its variables: that
 * is the whole soundness argument for non-linear proofs, and a property test checks it.
 */
import { withinLimits } from '../limits';
import { exactQuotient, factorisations, multiplesOf, withoutFactors } from './factoring';
import {
  all,
  and,
  atLeast,
  atMost,
  equal,
  type Formula,
  implies,
  less,
  type Literal,
  multiple,
  not,
  or
} from './formula';
import { anchors, grows } from './growth';
import { abs, factorial, power } from './integers';
import {
  apply,
  type Atom,
  fromFactors,
  mentions,
  type Monomial,
  type Polynomial,
  variable
} from './polynomial';

const MAX_OFFSET = 100n;

type Application = Exclude<Atom, { kind: 'variable' }>;

function productFacts({ factors }: Monomial): Formula[] {
  const product = fromFactors(factors);
  return factors.flatMap((atom, at) => {
    // Fermat's little theorem: a² ≡ a (mod 2) and a³ ≡ a (mod 3).
    const earlier = factors.slice(0, at).filter(({ key }) => key === atom.key).length;
    if (earlier)
      return (
        earlier > 2 ||
        multiple(
          product.minus(fromFactors(factors.toSpliced(at - earlier, earlier))),
          BigInt(earlier + 1)
        )
      );
    const [a, b] = [fromFactors([atom]), fromFactors(factors.toSpliced(at, 1))];
    return or(
      and(equal(a, 0n), equal(product, 0n)),
      and(equal(a, 1n), equal(product, b)),
      and(atLeast(a, 2n), atLeast(product, b.times(2n)))
    );
  });
}

/** A convex function lies above each line through two of its consecutive values. */
function convexFacts(value: Polynomial, argument: Polynomial, f: (n: bigint) => bigint): Formula[] {
  return [0n, 1n, 2n, 3n, 4n].flatMap((n) => [
    atLeast(
      value,
      argument
        .minus(n)
        .times(f(n + 1n) - f(n))
        .plus(f(n))
    ),
    implies(atMost(argument, n), atMost(value, f(n)))
  ]);
}

function remainderFacts(value: Polynomial, n: Polynomial, divisor: Polynomial): Formula[] {
  const positive = atLeast(divisor, 1n);
  const facts = [
    implies(positive, less(value, divisor)),
    implies(and(atLeast(n, 0n), less(n, divisor)), equal(value, n)),
    implies(and(atLeast(n, divisor), less(n, divisor.times(2n))), equal(value, n.minus(divisor)))
  ];
  if (divisor.isConstant && divisor.constant)
    facts.push(multiple(n.minus(value), divisor.constant));
  if (exactQuotient(n, divisor)) facts.push(equal(value, 0n));
  // Every number from 1 to m divides m!.
  for (const atom of n.summands.flatMap(([m]) => m.factors)) {
    if (atom.kind !== 'factorial') continue;
    const [, rest] = multiplesOf(n, atom);
    if (exactQuotient(rest, divisor)) {
      facts.push(implies(and(positive, atMost(divisor, atom.args[0])), equal(value, 0n)));
    }
  }
  return facts;
}

/** m! shares all of a number up to m, and nothing of a prime beyond m. */
function factorialGcdFacts(value: Polynomial, n: Polynomial, other: Polynomial): Formula {
  const atom = other.summands[0]?.[0].factors[0];
  if (atom?.kind !== 'factorial' || other.key !== fromFactors([atom]).key) return true;
  const [m] = atom.args;
  return and(
    implies(and(atLeast(n, 1n), atMost(n, m)), equal(value, n)),
    implies(and(less(m, n), atLeast(apply('prime', n), 1n)), equal(value, 1n))
  );
}

/** A prime shares nothing with a number that lies strictly between two of its first multiples. */
function primeGcdFacts(value: Polynomial, n: Polynomial, other: Polynomial): Formula {
  const isBetween = and(atLeast(other, 1n), less(other, n.times(2n)), not(equal(other, n)));
  return implies(and(atLeast(apply('prime', n), 1n), isBetween), equal(value, 1n));
}

function applicationFacts(atom: Application): Formula[] {
  const value = fromFactors([atom]);
  const [a, b] = atom.args;
  switch (atom.kind) {
    case 'power':
      if (!a.isConstant || a.constant < 2n) return [];
      return [atLeast(value, 1n), ...convexFacts(value, b, (n) => power(a.constant, n))];
    case 'factorial':
      return convexFacts(value, a, factorial);
    case 'remainder':
      return remainderFacts(value, a, b);
    case 'gcd':
      return [
        ...[a, b].map((n) => implies(atLeast(n, 1n), and(atLeast(value, 1n), atMost(value, n)))),
        implies(and(equal(a, b), atLeast(a, 0n)), equal(value, a)),
        implies(or(equal(a, b.plus(1n)), equal(b, a.plus(1n))), equal(value, 1n)),
        primeGcdFacts(value, a, b),
        primeGcdFacts(value, b, a),
        factorialGcdFacts(value, a, b),
        factorialGcdFacts(value, b, a)
      ];
    case 'prime':
      return [
        or(equal(value, 0n), and(equal(value, 1n), atLeast(a, 2n))),
        ...factorisations(a).map(([left, right]) =>
          implies(and(atLeast(left, 2n), atLeast(right, 2n)), equal(value, 0n))
        )
      ];
  }
}

export function factsAbout(m: Monomial): Formula {
  const [atom] = m.factors;
  if (m.factors.length > 1) return all(productFacts(m));
  return atom.kind === 'variable' || all(applicationFacts(atom));
}

/** Products that differ in one factor are ordered as those factors are. */
function orderFacts(first: Monomial, second: Monomial): Formula {
  for (const [at, atom] of first.factors.entries()) {
    const shared = first.factors.toSpliced(at, 1);
    const rest = withoutFactors(second.factors, shared);
    if (rest?.length !== 1) continue;
    const [a, b, c] = [[atom], rest, shared].map((factors) => fromFactors(factors));
    return or(
      and(equal(a, b), equal(a.times(c), b.times(c))),
      and(less(a, b), atMost(a.plus(1n).times(c), b.times(c))),
      and(less(b, a), atMost(b.plus(1n).times(c), a.times(c)))
    );
  }
  return true;
}

/** i² and j², or i·i! and j·j!, are ordered as i and j are. A plain factor makes the growth strict. */
function sameFunctionFacts(first: Monomial, second: Monomial): Formula {
  const [f, g] = [fromFactors(first.factors), fromFactors(second.factors)];
  const [[s], [t]] = [f.variables, g.variables];
  if (!grows(f, s) || f.substitute(s, variable(t)).key !== g.key) return true;
  const step = Number(first.factors.some(({ kind }) => kind === 'variable'));
  const [u, v] = [variable(s), variable(t)];
  return or(
    and(equal(u, v), equal(f, g)),
    and(less(u, v), atMost(f.plus(step), g)),
    and(less(v, u), atMost(g.plus(step), f))
  );
}

/** Facts that tie two similar monomials together. */
export function factsBetween(a: Monomial, b: Monomial): Formula {
  if (a.factors.length !== b.factors.length) return true;
  if (a.factors.length > 1) return and(orderFacts(a, b), sameFunctionFacts(a, b));
  const [[first], [second]] = [a.factors, b.factors];
  if (first.kind === 'variable' || second.kind !== first.kind) return true;
  const [f, g] = [fromFactors([first]), fromFactors([second])];
  const same = all(first.args.map((arg, at) => equal(arg, second.args[at])));
  const facts = [implies(same, equal(f, g))];
  const [base] = first.args;
  if (first.kind === 'factorial') {
    facts.push(
      implies(atMost(base, second.args[0]), atMost(f, g)),
      implies(atMost(second.args[0], base), atMost(g, f))
    );
  }
  if (first.kind === 'power' && base.isConstant && base.key === second.args[0].key) {
    for (const [s, low, t, high] of [
      [first.args[1], f, second.args[1], g],
      [second.args[1], g, first.args[1], f]
    ]) {
      if (base.constant < 2n) break;
      const next = low.times(base.constant);
      facts.push(implies(and(atLeast(s, 0n), less(s, t)), atLeast(high, next)));
      facts.push(implies(and(atLeast(s, 0n), equal(s.plus(1n), t)), equal(high, next)));
    }
  }
  return all(facts);
}

/** Reads a literal as f(name) against the rest, and gives terms close to where the two meet. */
export function meetingPoints(
  { kind, term }: Literal,
  name: string
): { f: Polynomial; points: Polynomial[] } | undefined {
  if (kind === 'multiple' || term.isLinearIn(name)) return undefined;
  for (const signed of [term, term.times(-1n)]) {
    const f = signed.select((m) => mentions(m, name));
    if (!grows(f, name)) continue;
    const near = withinLimits(() => anchors(f, name, f.minus(signed))) ?? [];
    const isSmall = (t: Polynomial): boolean => abs(t.constant) <= MAX_OFFSET;
    return {
      f,
      points: near.filter(isSmall).flatMap((t) => [-1n, 0n, 1n, 2n].map((offset) => t.plus(offset)))
    };
  }
  return undefined;
}

/** A growing function takes no value strictly between f(T) and f(T + 1): the "gap" argument. */
export function gapFacts(literal: Literal): Formula {
  return all(
    [...literal.term.variables].flatMap((name) => {
      const meeting = meetingPoints(literal, name);
      if (!meeting) return [];
      const [{ f, points }, n] = [meeting, variable(name)];
      return points.flatMap((t) => {
        const there = f.substitute(name, t);
        return [
          implies(atMost(n, t), atMost(f, there)),
          implies(and(atLeast(t, 0n), atLeast(n, t)), atLeast(f, there))
        ];
      });
    })
  );
}
