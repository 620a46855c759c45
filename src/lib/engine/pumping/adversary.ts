/** The side that claims the language is regular, or context-free. It searches; it has no script. */
import { type Dfa, sink, trace } from '../automata/dfa';
import { minBy, range } from '../collections';
import { constantsIn, type Language } from '../language';
import { withinEffort } from '../limits';
import { winningWord } from './challenger';
import { isContextFree, type Lemma } from './lemma';
import { pumpingLengthOf } from './parse-tree';
import { loopLength, type Split } from './split';
import type { SplitChecker } from './splits';

/** The values of i that students reach for first. */
const HABITS = [0n, 2n, 3n];

const SMALLEST_BLUFF = 4;
const LARGEST_BLUFF = 8;
const GRAMMAR_EFFORT = 2_000_000;

/** No accepted word visits the dead state, so it need not be counted. */
export const liveStates = (dfa: Dfa): number =>
  Math.max(dfa.size - (sink(dfa, false) === undefined ? 0 : 1), 1);

/** Added to the usual n in one round after another. */
const VARIATIONS = [0, 1, -1, 2];

/** An n with which the adversary cannot lose, if the language has a DFA or, under its lemma, a grammar. */
export function safeLength({ tree }: Language, lemma: Lemma, dfa?: Dfa): number | undefined {
  const length =
    tree.kind === 'grammar' && isContextFree(lemma)
      ? withinEffort(GRAMMAR_EFFORT, () => pumpingLengthOf(tree))
      : dfa && liveStates(dfa);
  return length && length + Number(lemma.strict);
}

/**
 * A small n, raised if that may leave the challenger without a winning word. `deal` counts rounds,
 * so that n is not always the same.
 */
export function bluffedLength(language: Language, lemma: Lemma, deal = 0): number {
  const slack = lemma.strict ? 1 : 0;
  if (isContextFree(lemma)) {
    // A search at each n would take too long. Two loops in the ratio 1 : c need room for c + 1 symbols.
    const room = constantsIn(language.tree).map((constant) => Number(constant) + 2);
    const least = Math.min(Math.max(SMALLEST_BLUFF, ...room), LARGEST_BLUFF);
    return least + (deal % 2) + slack;
  }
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

/** Among equals, a split with something in every part, and two loops in different blocks, shows the general case. */
function oddness({ u, v, x, y }: Split, { head }: SplitChecker): number {
  if (u === undefined || v === undefined) return Math.abs(x - 1) + Math.abs(y - 2);
  const areAlike = head[u] === head[u + v + x];
  return Math.abs(v - 1) + Math.abs(x - 1) + Math.abs(y - 1) + Number(areAlike) + Number(!u);
}

/** A split that survives if there is one; otherwise the one that the most habits fail on. */
export function chooseSplit(checker: SplitChecker, dfa?: Dfa): Split {
  const derived = checker.repetition()?.split;
  if (derived) return derived;
  const loop = dfa && firstLoop(dfa, checker.head.slice(0, checker.window));
  if (loop) return checker.slides ? { u: 0, v: 0, ...loop } : loop;
  const splits = [...checker.distinctSplits()].sort(
    (a, b) => loopLength(a) - loopLength(b) || a.x - b.x
  );
  const safest =
    splits.find((split) => checker.outcome(split).status === 'survives') ??
    splits.find((split) => checker.outcome(split).status === 'open');
  if (safest) return safest;
  return minBy(splits, (split) => {
    const outcome = checker.outcome(split);
    const fooled = HABITS.filter((i) => checker.staysIn(split, i)).length;
    const smallest = outcome.status === 'beaten' ? Math.min(Number(outcome.i), 1e6) : 0;
    return -fooled * 1e10 - smallest * 1e3 + oddness(split, checker);
  })!;
}
