import fc from 'fast-check';
import { init } from 'z3-solver';
import { expect, test } from 'vitest';
import { and, atLeast, atMost, equal, less, not } from '$lib/engine/arithmetic/formula';
import { apply, polynomial, raise, variable } from '$lib/engine/arithmetic/polynomial';
import { findModel, leastModel } from '$lib/engine/arithmetic/solver';
import { exists } from '$lib/engine/arithmetic/substitution';
import { Budget, LimitError, withinLimits } from '$lib/engine/limits';
import { runs } from '../../support/brute-force';
import { build, formulas, FREE, smtLib } from '../../support/random-formulas';

const solve = (formula) => findModel(formula, new Budget(500_000));
const [n, k, m] = ['n', 'k', 'm'].map(variable);

test('agrees with Z3 on random quantified formulas, and Z3 accepts its models', async () => {
  const { Z3 } = await init();
  const context = Z3.mk_context(Z3.mk_config());
  const referee = async (claim, check) => {
    const naturals = FREE.map((name) => `(declare-const ${name} Int)(assert (>= ${name} 0))`).join(
      ''
    );
    const script = `(reset)(set-option :rlimit 3000000)${naturals}(assert ${claim})${check}`;
    return (await Z3.eval_smtlib2_string(context, script)).trim();
  };
  const seen = { sat: 0, unsat: 0, undecided: 0 };
  for (const parts of fc.sample(fc.tuple(formulas(3), formulas(2), formulas(1)), runs(80))) {
    const data = { kind: 'and', parts };
    const model = withinLimits(() => solve(build(data)));
    const fixed = model ? FREE.map((name) => `(= ${name} ${model.get(name) ?? 0})`).join(' ') : '';
    const [claim, ours] = [`(and ${smtLib(data)} ${fixed})`, model ? 'sat' : 'unsat'];
    const verdict =
      model === undefined
        ? 'undecided'
        : await referee(claim, '(check-sat-using (then simplify qe smt))');
    // Z3's qe tactic can be wrong on nested moduli, so its default solver settles a dispute.
    if ((verdict === 'sat' || verdict === 'unsat') && verdict !== ours)
      expect(await referee(claim, '(check-sat)'), claim).toBe(ours);
    seen[verdict in seen ? verdict : 'undecided']++;
  }
  expect(Math.min(seen.sat, seen.unsat)).toBeGreaterThan(10);
  expect(seen.undecided).toBeLessThan(seen.sat / 10);
});

test('finds no integer point in a region that has real ones', () => {
  const [x, y] = [n.minus(50), k.minus(50)];
  const [first, second] = [x.times(11).plus(y.times(13)), x.times(7).minus(y.times(9))];
  expect(
    solve(and(atLeast(first, 27), atMost(first, 45), atLeast(second, -10), atMost(second, 4)))
  ).toBeNull();
});

test('the least model may be huge', () => {
  const formula = exists(['k'], and(equal(n, k.times(10n ** 30n).plus(7)), less(0, k)));
  expect(leastModel(formula, 'n', new Budget(100_000)).get('n')).toBe(10n ** 30n + 7n);
});

const pumpable = and(atLeast(k, 1), atMost(k, n));
const two = polynomial(2);

test.each([
  ['squares', raise(m, 2n), raise(n, 2n).plus(k)],
  ['cubes', raise(m, 3n), raise(n, 3n).plus(k)],
  ['powers of two', apply('power', two, m), apply('power', two, n).plus(k)],
  ['factorials', apply('factorial', m), apply('factorial', n.plus(1)).plus(k)],
  ['triangular numbers', m.times(m.plus(1)), n.times(n.plus(1)).plus(k.times(2))]
])('nothing lies between consecutive %s', (_, value, between) => {
  expect(solve(and(pumpable, equal(value, between)))).toBeNull();
});

test('a gap argument that is false is refuted with real values', () => {
  const model = solve(and(pumpable, equal(raise(m, 2n), raise(n, 2n).plus(k.times(3)))));
  expect(model.get('m') ** 2n).toBe(model.get('n') ** 2n + 3n * model.get('k'));
});

test('k divides n!, and a product of two factors above 1 is not prime', () => {
  expect(
    solve(and(pumpable, not(equal(apply('remainder', apply('factorial', n), k), 0))))
  ).toBeNull();
  expect(
    solve(and(pumpable, atLeast(n, 2), equal(apply('prime', n.plus(n.times(k))), 1)))
  ).toBeNull();
});

test('a spent budget is never reported as "no model"', () => {
  const fermat = and(equal(raise(n, 3n).plus(raise(k, 3n)), raise(m, 3n)), less(0, n), less(0, k));
  expect(() => findModel(fermat, new Budget(20_000))).toThrow(LimitError);
});
