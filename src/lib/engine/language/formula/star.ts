/** When a symbolic word is made of words of a language that has no automaton. */
import { and, atLeast, equal, type Formula, not, or } from '../../arithmetic/formula';
import { freshName, variable } from '../../arithmetic/polynomial';
import { leastModel } from '../../arithmetic/solver';
import { exists } from '../../arithmetic/substitution';
import type { Dfa } from '../../automata/dfa';
import { acceptance } from '../../automata/symbolic-run';
import { cached } from '../../collections';
import { type Budget, LimitError } from '../../limits';
import type { LanguageTree } from '../../notation';
import { join, symbolicLength, type SymbolicWord, withSingleSymbols } from '../../words/symbolic';
import type { Context } from '../context';
import { someCut } from './membership';

const LONGEST_GENERATOR = 200n;

const runAutomata = new WeakMap<LanguageTree, Map<string, Dfa>>();

/** The star of any set of runs of one symbol is already the star of a few of them. */
function runsMadeOf(context: Context, part: LanguageTree, symbol: string, budget: Budget): Dfa {
  const run = [{ base: symbol, exponent: variable('n') }];
  const isPiece = context.formula(part, run, budget);
  for (const parts: LanguageTree[] = []; ;) {
    const dfa = context.smallDfa({ kind: 'star', of: { kind: 'union', parts: [...parts] } });
    const missed = dfa && leastModel(and(isPiece, not(acceptance(dfa, run))), 'n', budget);
    if (dfa && !missed) return dfa;
    const size = missed?.get('n');
    if (!size || size > LONGEST_GENERATOR)
      throw new LimitError('The arithmetic procedure does not cover this star.');
    parts.push({ kind: 'word', text: symbol.repeat(Number(size)) });
  }
}

/** Pieces fill the first block, or one piece runs on past its end. */
export function repetition(
  context: Context,
  part: LanguageTree,
  whole: SymbolicWord,
  budget: Budget
): Formula {
  const known = cached(runAutomata, part, () => new Map<string, Dfa>());
  const inPieces = ([first, ...rest]: SymbolicWord): Formula => {
    if (!first) return true;
    const { base } = first;
    const runs = cached(known, base, () => runsMadeOf(context, part, base, budget));
    const filled = and(acceptance(runs, [first]), inPieces(rest));
    if (!rest.length) return filled;
    const names = [freshName(), freshName()];
    const [used, left] = names.map((name) => ({ base, exponent: variable(name) }));
    const runsOn = someCut(rest, budget, (end, later) => {
      const isPiece = and(
        atLeast(symbolicLength(end), 1n),
        context.formula(part, join([left], end), budget)
      );
      return isPiece !== false && and(isPiece, inPieces(later));
    });
    const isShared = and(
      equal(used.exponent.plus(left.exponent), first.exponent),
      atLeast(left.exponent, 1n)
    );
    return or(filled, exists(names, and(isShared, acceptance(runs, [used]), runsOn)));
  };
  return inPieces(withSingleSymbols(whole));
}
