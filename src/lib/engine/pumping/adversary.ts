/** The side that claims the language is regular. It searches; it has no script. */
import { type Dfa, sink, trace } from '../automata/dfa';
import { minBy, range } from '../collections';
import type { Language } from '../language';
import { winningWord } from './challenger';
import { legalSplits, type Lemma, type Split } from './lemma';
import type { SplitChecker } from './splits';

/** The values of i that students reach for first. */
const HABITS = [0n, 2n, 3n];

const SMALLEST_BLUFF = 4;
const LARGEST_BLUFF = 8;

/** No accepted word visits the dead state, so it need not be counted. */
export const liveStates = (dfa: Dfa): number =>
  Math.max(dfa.size - (sink(dfa, false) === undefined ? 0 : 1), 1);

/** Added to the usual n in one round after another. */
const VARIATIONS = [0, 1, -1, 2];

/**
 * With a DFA, an n that cannot lose. Otherwise a small n, raised if that leaves the challenger
 * without a winning word. `deal` counts rounds, so that n is not always the same.
 */
export function chooseLength(language: Language, lemma: Lemma, dfa?: Dfa, deal = 0): number {
  const slack = lemma.strict ? 1 : 0;
  if (dfa) return liveStates(dfa) + slack;
  const isSafe = (n: number): boolean => !winningWord(language, n + slack, lemma);
  const variation = VARIATIONS[deal % VARIATIONS.length];
  if (!isSafe(LARGEST_BLUFF)) return SMALLEST_BLUFF + variation + slack;
  const safe = range(LARGEST_BLUFF - SMALLEST_BLUFF, SMALLEST_BLUFF).find(isSafe) ?? LARGEST_BLUFF;
  return safe + Math.abs(variation) + slack;
}

/** The first stretch of `text` that leaves the DFA in the state where it found it. */
function firstLoop(dfa: Dfa, text: string): Split | undefined {
  const seen = new Map<number, number>();
  for (const [at, state] of trace(dfa, text).entries()) {
    const x = seen.get(state);
    if (x !== undefined) return { x, y: at - x };
    seen.set(state, at);
  }
  return undefined;
}

/** A split that survives if there is one; otherwise the one that the most habits fail on. */
export function chooseSplit(checker: SplitChecker, dfa?: Dfa): Split {
  const loop = dfa && firstLoop(dfa, checker.head);
  if (loop) return loop;
  const splits = [...legalSplits(checker.window)].sort((a, b) => a.y - b.y || a.x - b.x);
  const safest =
    splits.find((split) => checker.outcome(split).status === 'survives') ??
    splits.find((split) => checker.outcome(split).status === 'open');
  if (safest) return safest;
  return minBy(splits, (split) => {
    const outcome = checker.outcome(split);
    const fooled = HABITS.filter((i) => checker.staysIn(split, i)).length;
    const smallest = outcome.status === 'beaten' ? Math.min(Number(outcome.i), 1e6) : 0;
    // Among equals, a split with something in x and more than one symbol in y shows the general case.
    const plainness = Math.abs(split.x - 1) + Math.abs(split.y - 2);
    return -fooled * 1e10 - smallest * 1e3 + plainness;
  })!;
}
