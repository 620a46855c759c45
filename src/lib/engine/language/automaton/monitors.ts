/** Finite-state watchers of one test each, for a word read as the successive pieces of a pattern. */
import { dependsOn, holdsAt, isLiteral, type Literal } from '../../arithmetic/formula';
import { periodsOf } from '../../arithmetic/periods';
import { variable } from '../../arithmetic/polynomial';
import { findModel } from '../../arithmetic/solver';
import { assign } from '../../arithmetic/substitution';
import { sink, step } from '../../automata/dfa';
import { range } from '../../collections';
import { Budget } from '../../limits';
import type { Alphabet } from '../../words/alphabet';
import { notFiniteState } from './compiler';
import { covers, type Gauge, type Meter, meterFor, reduced, stored } from './gauges';
import { powerMonitor } from './power-monitor';
import type { Relevance, Test } from './relevance';

/** Its state is a few numbers, which it changes in place. Symbols are given by index. */
export interface Monitor {
  readonly start: readonly number[];
  /** False when it may have infinitely many states. */
  readonly isFinite: boolean;
  read(state: Int32Array, piece: number, symbol: number): void;
  /** The verdict, if it is certain now that only pieces from `piece` on are left. */
  settle(state: Int32Array, piece: number): boolean | undefined;
}

export interface Setting {
  readonly alphabet: Alphabet;
  readonly gauges: ReadonlyMap<string, Gauge>;
  /** The symbols that each piece of the pattern can contain. */
  readonly pieces: readonly (readonly number[])[];
  readonly relevance: Relevance;
  /** The largest sum of a literal's constant and coefficients. */
  readonly scale: number;
}

const EVALUATION_STEPS = 20_000;

function dfaMonitor(literal: Literal, gauge: Gauge & { kind: 'dfa' }): Monitor {
  const { dfa } = gauge;
  const sinks = [sink(dfa, false), sink(dfa, true)];
  const [[, coefficient]] = literal.term.summands;
  const verdicts = [0n, coefficient].map((gain) => holdsAt(literal, literal.term.constant + gain));
  return {
    start: [0],
    isFinite: true,
    read(state, piece, symbol) {
      if (covers(gauge, piece)) state[0] = step(dfa, state[0], symbol);
    },
    settle(state, piece) {
      const isOver = piece >= gauge.to || sinks.includes(state[0]);
      return isOver ? verdicts[dfa.accepting[state[0]]] : undefined;
    }
  };
}

interface Summand {
  readonly meter: Meter;
  readonly weight: number;
}

/** For each piece, whether the sum can still move in the direction of `sign` from there on. */
function canMove(summands: readonly Summand[], { pieces }: Setting, sign: number): boolean[] {
  const within = pieces.map((symbols, piece) => {
    const active = summands.filter(({ meter }) => covers(meter, piece));
    const steady = active.filter(({ meter }) => meter.isSteady);
    const change = (symbol: number): number =>
      steady.reduce((total, { meter, weight }) => total + weight * meter.gain(0, symbol), 0);
    return (
      active.some(({ meter, weight }) => !meter.isSteady && weight * sign > 0) ||
      symbols.some((symbol) => change(symbol) * sign > 0)
    );
  });
  const last = within.lastIndexOf(true);
  return range(pieces.length + 1).map((piece) => piece <= last);
}

/** The state is a linear literal's value so far, then the memory of each gauge that needs one. */
function counterMonitor(literal: Literal, setting: Setting): Monitor {
  const modulus = literal.kind === 'multiple' ? stored(literal.modulus) : undefined;
  const constant = stored(literal.term.constant);
  const summands = literal.term.summands.map(([{ key }, weight]) => ({
    meter: meterFor(setting.gauges.get(key)!, setting.alphabet, modulus),
    weight: stored(weight)
  }));
  const [canRise, canFall] = [1, -1].map((sign) => canMove(summands, setting, sign));
  const holds = (total: number): boolean => {
    if (literal.kind === 'multiple') return (total === 0) === literal.holds;
    return literal.kind === 'zero' ? total === 0 : total >= 0;
  };

  // A value that moves both ways is followed while it matters, or else until hope runs out.
  const isTwoWay = !modulus && canRise[0] && canFall[0];
  const bound = isTwoWay ? setting.relevance.balanceBound(literal) : undefined;
  const decisive = bound === undefined ? Infinity : bound + Math.abs(constant);
  const isFinite = !isTwoWay || bound !== undefined;
  const heaviness = summands.reduce((total, { weight }) => total + Math.abs(weight), 1);
  const hopeless = isFinite ? Infinity : 8 + setting.scale * heaviness;

  return {
    start: [constant, ...summands.filter(({ meter }) => !meter.isSteady).map(() => 0)],
    isFinite,
    read(state, piece, symbol) {
      let place = 0;
      for (const { meter, weight } of summands) {
        if (!meter.isSteady) place++;
        if (!covers(meter, piece)) continue;
        const memory = meter.isSteady ? 0 : state[place];
        state[0] = reduced(state[0] + weight * meter.gain(memory, symbol), modulus);
        if (!meter.isSteady) state[place] = meter.remember(memory, symbol);
      }
    },
    settle(state, piece) {
      const total = state[0];
      if (!canRise[piece] && !canFall[piece]) return holds(total);
      if (modulus) return undefined;
      const keepsSign = total < 0 ? !canRise[piece] : !canFall[piece];
      const couldLeaveZero = total === 0 && literal.kind === 'zero';
      if ((keepsSign && !couldLeaveZero) || Math.abs(total) > decisive) return holds(total);
      if (Math.abs(total) > hopeless) throw notFiniteState();
      return undefined;
    }
  };
}

/** For a test that is not linear, but periodic or bounded. The state is each gauge's value and memory. */
function valuesMonitor(test: Test, { alphabet, gauges, relevance }: Setting): Monitor {
  const names = [...gauges.keys()].filter((name) => dependsOn(test, name));
  const periods = isLiteral(test) ? periodsOf(test) : undefined;
  const moduli = names.map((name) => periods && stored(periods.get(name)!));
  const meters = names.map((name, at) => meterFor(gauges.get(name)!, alphabet, moduli[at]));
  const cutOff = periods ? undefined : relevance.valueBound(test, names.map(variable));
  if (!periods && !cutOff) throw notFiniteState();
  const end = Math.max(0, ...meters.map(({ to }) => to));
  return {
    start: names.flatMap(() => [0, 0]),
    isFinite: true,
    read(state, piece, symbol) {
      meters.forEach((meter, at) => {
        if (!covers(meter, piece)) return;
        const memory = state[2 * at + 1];
        state[2 * at] = reduced(state[2 * at] + meter.gain(memory, symbol), moduli[at]);
        state[2 * at + 1] = meter.remember(memory, symbol);
      });
    },
    settle(state, piece) {
      if (cutOff && names.some((_, at) => state[2 * at] > cutOff.bound)) return cutOff.beyond;
      if (piece < end) return undefined;
      const values = new Map(names.map((name, at) => [name, BigInt(state[2 * at])]));
      if (isLiteral(test)) return holdsAt(test, test.term.valueAt(values));
      return findModel(assign(test, values), new Budget(EVALUATION_STEPS)) !== null;
    }
  };
}

/** Throws a LimitError for a test that no finite state can follow. */
export function monitorFor(test: Test, setting: Setting): Monitor {
  if (!isLiteral(test) || !test.term.isLinear)
    return powerMonitor(test, setting) ?? valuesMonitor(test, setting);
  const [[{ key }]] = test.term.summands;
  const gauge = setting.gauges.get(key)!;
  return gauge.kind === 'dfa' ? dfaMonitor(test, gauge) : counterMonitor(test, setting);
}
