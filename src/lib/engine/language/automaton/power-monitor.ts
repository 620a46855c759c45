/** Watches whether a numeral is a power. That is finite-state when the base and the radix are powers of one number. */
import { isLiteral } from '../../arithmetic/formula';
import { apply, isVariable, polynomial, variable } from '../../arithmetic/polynomial';
import { findMap, range } from '../../collections';
import { covers } from './gauges';
import type { Monitor, Setting } from './monitors';
import type { Test } from './relevance';

const [ONLY_ZEROS, NO_POWER] = [-1, -2];
const LARGEST_BASE = 1n << 20n;

function logarithm(value: number, root: number): number | undefined {
  const exponent = Math.round(Math.log(value) / Math.log(root));
  return value > 0 && root ** exponent === value ? exponent : undefined;
}

/** Reads the test as "the gauge is baseⁿ for some n". */
function powerIn(test: Test): { name: string; base: number } | undefined {
  if (isLiteral(test) || test.names.length > 1 || !isLiteral(test.body)) return undefined;
  const { kind, term } = test.body;
  const name = term.summands.find(([m]) => isVariable(m))?.[0].key;
  const atom = term.summands.flatMap(([m]) => m.factors).find((each) => each.kind === 'power');
  const base = atom?.kind === 'power' ? atom.args[0].constant : 0n;
  if (kind !== 'zero' || !name || base < 2n || base > LARGEST_BASE) return undefined;
  const meant = variable(name).minus(apply('power', polynomial(base), variable(test.names[0])));
  return [meant, meant.times(-1n)].some(({ key }) => key === term.key)
    ? { name, base: Number(base) }
    : undefined;
}

/** A power is one digit and then zeros. The state is its logarithm to the common root, modulo the base's. */
export function powerMonitor(test: Test, { alphabet, gauges }: Setting): Monitor | undefined {
  const power = powerIn(test);
  const gauge = power && gauges.get(power.name);
  if (!power || gauge?.kind !== 'value' || isLiteral(test)) return undefined;
  return findMap(range(gauge.radix - 1, 2), (root): Monitor | undefined => {
    const [step, period] = [gauge.radix, power.base].map((value) => logarithm(value, root));
    if (!step || !period) return undefined;
    const after = (state: number, digit: number): number => {
      if (state === NO_POWER) return state;
      if (digit === 0) return state === ONLY_ZEROS ? state : (state + step) % period;
      const exponent = state === ONLY_ZEROS ? logarithm(digit, root) : undefined;
      return exponent === undefined ? NO_POWER : exponent % period;
    };
    return {
      start: [ONLY_ZEROS],
      isFinite: true,
      read(state, piece, symbol) {
        if (!covers(gauge, piece)) return;
        state[0] = after(state[0], parseInt(alphabet[symbol], gauge.radix) || 0);
      },
      settle: ([state], piece) =>
        piece >= gauge.to || state === NO_POWER ? (state === 0) === test.holds : undefined
    };
  });
}
