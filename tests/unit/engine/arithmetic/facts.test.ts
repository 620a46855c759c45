import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factsAbout, factsBetween, gapFacts } from '$lib/engine/arithmetic/facts';
import { all, and, atLeast, atMost, equal, literalsOf } from '$lib/engine/arithmetic/formula';
import { isPrime } from '$lib/engine/arithmetic/integers';
import { apply, polynomial, raise, variable } from '$lib/engine/arithmetic/polynomial';
import { findModel } from '$lib/engine/arithmetic/solver';
import { assign } from '$lib/engine/arithmetic/substitution';
import { Budget, withinLimits } from '$lib/engine/limits';
import * as brute from '../../support/brute-force';

const [n, k] = ['n', 'k'].map(variable);
const coefficient = fc.constantFrom(0, 0, 1, 1, 2, -1);
const linear = fc
  .tuple(coefficient, coefficient, fc.integer({ min: -2, max: 3 }))
  .map(([a, b, c]) => n.times(a).plus(k.times(b)).plus(c));
const nonLinear = fc.oneof(
  fc.tuple(linear, linear).map(([a, b]) => a.times(b)),
  linear.map((a) => raise(a, 3n)),
  fc.tuple(linear, fc.constantFrom(n, k)).map(([a, v]) => v.times(apply('factorial', a))),
  fc.tuple(fc.nat(3), linear).map(([base, a]) => apply('power', polynomial(base), a)),
  linear.map((a) => apply('factorial', a)),
  fc.tuple(linear, linear).map(([a, b]) => apply('gcd', a, b)),
  fc.tuple(linear, linear).map(([a, b]) => apply('gcd', a, apply('factorial', b))),
  fc.tuple(linear, linear).map(([a, b]) => apply('remainder', a, b)),
  fc
    .tuple(linear, linear, linear)
    .map(([a, b, c]) => apply('remainder', apply('factorial', a).plus(c), b)),
  fc.tuple(linear, linear).map(([a, b]) => apply('prime', a.times(b)))
);
const points = brute.upTo(7).flatMap((a) =>
  brute.upTo(7).map(
    (b) =>
      new Map([
        ['n', BigInt(a)],
        ['k', BigInt(b)]
      ])
  )
);

test('every fact is true at every small point', () => {
  fc.assert(
    fc.property(nonLinear, nonLinear, linear, (f, g, h) => {
      const monomials = [...f.summands, ...g.summands].map(([m]) => m);
      const facts = all([
        ...monomials.map(factsAbout),
        ...monomials.flatMap((a) => monomials.map((b) => factsBetween(a, b))),
        ...literalsOf(equal(f, g.plus(h))).map(gapFacts)
      ]);
      for (const point of points) expect(assign(facts, point), `${f.key} and ${g.key}`).toBe(true);
    }),
    brute.runs(120)
  );
});

test('on a bounded box the solver agrees with trying every point', () => {
  fc.assert(
    fc.property(
      nonLinear,
      nonLinear,
      linear,
      fc.constantFrom(equal, atLeast),
      (f, g, h, compare) => {
        const formula = and(compare(f, g.plus(h)), atMost(n, 7), atMost(k, 7));
        const gap = (point) => f.valueAt(point) - g.valueAt(point) - h.valueAt(point);
        const holds = (point) => (compare === equal ? gap(point) === 0n : gap(point) >= 0n);
        const model = withinLimits(() => findModel(formula, new Budget(200_000)));
        if (model === null) expect(points.some(holds)).toBe(false);
        if (model) expect(holds(model)).toBe(true);
      }
    ),
    brute.runs(120)
  );
});

test('primality is exact', () => {
  for (const value of brute.upTo(4000)) expect(isPrime(BigInt(value))).toBe(brute.isPrime(value));
  expect(isPrime(3_215_031_751n)).toBe(false);
  expect(isPrime(2n ** 61n - 1n)).toBe(true);
  expect(() => isPrime(2n ** 89n - 1n)).toThrow('too large to prove prime');
});
