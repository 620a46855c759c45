/** When a grammar derives a symbolic word. The exponents for which it does form a semilinear set. */
import type { Formula } from '../../arithmetic/formula';
import { leastSolution, type Production } from '../../arithmetic/parikh';
import {
  isAmong,
  only,
  type Semilinear,
  SemilinearSets,
  type Vector
} from '../../arithmetic/semilinear';
import { cached, range, unique } from '../../collections';
import { Budget, LimitError, withinLimits } from '../../limits';
import type { Grammar, GrammarSymbol } from '../../notation';
import type { SymbolicWord } from '../../words/symbolic';

const STEPS = 600_000;
/** A longer block of fixed size is counted like any other. */
const LONGEST_SPELLED = 8;
const MAX_STATES = 40;

/** A stretch that is read once, or a loop whose turns are counted. */
interface Stretch {
  readonly text: string;
  readonly isLoop: boolean;
}

interface Move {
  readonly symbol: string;
  readonly to: number;
  readonly turns: Vector;
}

/** Reads the words of a shape. State i stands before stretch i, and later states inside one. */
function automatonOf(shape: readonly Stretch[]): { moves: Move[][]; ends: number[] } {
  const loops = shape.filter(({ isLoop }) => isLoop);
  const moves: Move[][] = range(shape.length + 1).map(() => []);
  const skipsTo = (to: number): number[] =>
    range(to + 1).filter((from) => shape.slice(from, to).every(({ isLoop }) => isLoop));
  shape.forEach((stretch, at) => {
    let sources = skipsTo(at);
    [...stretch.text].forEach((symbol, offset) => {
      const isLast = offset === stretch.text.length - 1;
      const to = isLast ? at + Number(!stretch.isLoop) : moves.push([]) - 1;
      const turns = loops.map((loop) => Number(isLast && loop === stretch));
      for (const from of sources) moves[from].push({ symbol, to, turns });
      sources = [to];
    });
  });
  if (moves.length > MAX_STATES) throw new LimitError('The word has too many blocks.');
  return { moves, ends: skipsTo(shape.length) };
}

/** The grammar's equations for a variable that reads from one state to another. */
function turnsDerived({ rules }: Grammar, shape: readonly Stretch[]): Semilinear {
  const budget = new Budget(STEPS);
  const { moves, ends } = automatonOf(shape);
  const sets = new SemilinearSets(shape.filter(({ isLoop }) => isLoop).length, budget);
  const names = unique(rules.map(({ left }) => left));
  const states = range(moves.length);
  const unknown = (name: string, from: number, to: number): number =>
    (names.indexOf(name) * states.length + from) * states.length + to;
  const productive = new Set<number>();

  type Path = Production & { readonly to: number };
  const extended = (path: Path, part: GrammarSymbol): Path[] => {
    budget.spend(states.length);
    if ('terminal' in part)
      return moves[path.to]
        .filter(({ symbol }) => symbol === part.terminal)
        .map(({ to, turns }) => ({ ...path, to, constant: sets.sum(path.constant, only(turns)) }));
    return states.flatMap((to) => {
      const next = unknown(part.variable, path.to, to);
      return productive.has(next) ? { ...path, to, unknowns: [...path.unknowns, next] } : [];
    });
  };

  let equations: Production[][] = [];
  for (let known = -1; known < productive.size;) {
    known = productive.size;
    equations = range(names.length * states.length ** 2).map(() => []);
    for (const { left, right } of rules)
      for (const from of states) {
        const start: Path[] = [{ to: from, constant: sets.zero, unknowns: [] }];
        const paths = right.reduce((so, part) => so.flatMap((path) => extended(path, part)), start);
        for (const path of paths) {
          equations[unknown(left, from, path.to)].push(path);
          productive.add(unknown(left, from, path.to));
        }
      }
  }
  const whole = ends.map((to) => ({ constant: sets.zero, unknowns: [unknown(names[0], 0, to)] }));
  return leastSolution(sets, [...equations, whole], equations.length);
}

const solved = new WeakMap<Grammar, Map<string, Semilinear | undefined>>();

export function derivation(grammar: Grammar, word: SymbolicWord): Formula {
  const shape = word.map(({ base, exponent }): Stretch => {
    const copies = exponent.isConstant ? Number(exponent.constant) : Infinity;
    const isSpelled = copies === 1 || (copies > 0 && copies * base.length <= LONGEST_SPELLED);
    return { text: isSpelled ? base.repeat(copies) : base, isLoop: !isSpelled };
  });
  const turns = cached(
    cached(solved, grammar, () => new Map<string, Semilinear | undefined>()),
    JSON.stringify(shape),
    () => withinLimits(() => turnsDerived(grammar, shape))
  );
  if (!turns) throw new LimitError('The arithmetic procedure cannot follow this grammar so far.');
  return isAmong(
    word.flatMap(({ exponent }, at) => (shape[at].isLoop ? exponent : [])),
    turns
  );
}
