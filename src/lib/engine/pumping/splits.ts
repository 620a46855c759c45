/** The split checker: for each legal split, the smallest i that leaves the language. */
import { not } from '../arithmetic/formula';
import { variable } from '../arithmetic/polynomial';
import { leastModel } from '../arithmetic/solver';
import { type Dfa, lasso, run } from '../automata/dfa';
import { runBlocks } from '../automata/symbolic-run';
import { cached, lazy, range } from '../collections';
import type { Language } from '../language';
import { Budget, charge, LIMITS, withinEffort, withinLimits, withinShare } from '../limits';
import { join, symbolic } from '../words/symbolic';
import { lengthOf, plain, slice, spell, tidy, type Word } from '../words/word';
import { isContextFree, type Lemma, reach } from './lemma';
import { parseTree, type Repetition, repetitionIn } from './parse-tree';
import {
  lengthsOf,
  type Parts,
  partsOf,
  pumpedParts,
  type Split,
  splitsAnywhere,
  splitsAtStart,
  windowLength
} from './split';

export type Outcome =
  | { readonly status: 'beaten'; readonly i: bigint }
  /** Proved for every i. */
  | { readonly status: 'survives' }
  /** Every i up to `upTo` stays in the language. Nothing is known beyond. */
  | { readonly status: 'open'; readonly upTo: number };

export type CheckedSplit = Split & Outcome;

const QUICK_TRIES = 3;
const ARITHMETIC_STEPS = 150_000;
const SOLVING_EFFORT = 6_000_000;
const SEARCH_STEPS = 400_000;
/** What looking a split up costs, however its outcome was found. */
const LOOKUP_EFFORT = 8;
const SEARCH_LIMIT = 1000;
/** After this many splits that arithmetic could not settle, the rest get a short search only. */
const MAX_UNSETTLED = 24;
const SHORT_SEARCH_LIMIT = 12;

/** One word of the language, split in any way whose vxy has at most `window` symbols. */
export class SplitChecker {
  /** The stretch in which the loops lie. */
  readonly head: string;
  private readonly outcomes = new Map<string, Outcome>();
  private readonly tried = new Map<string, Outcome>();
  private readonly stays = new Map<string, boolean | undefined>();
  private readonly text?: string;
  private unsettled = 0;

  /** `dfa`, if given, is known to accept the language. Unless the window `slides`, it is at the start. */
  constructor(
    private readonly language: Language,
    readonly word: Word,
    readonly window: number,
    private readonly dfa?: Dfa,
    readonly slides = false
  ) {
    this.head = spell(slides ? word : slice(word, 0n, BigInt(window)));
    this.text = lengthOf(word) <= 2000n ? spell(word) : undefined;
  }

  static under(lemma: Lemma, language: Language, word: Word, n: number, dfa?: Dfa): SplitChecker {
    return new SplitChecker(language, word, reach(n, lemma), dfa, isContextFree(lemma));
  }

  /** A variable that repeats within the window, if the language is given by a grammar. */
  readonly repetition = lazy((): Repetition | undefined => {
    const { tree } = this.language;
    if (!this.slides || tree.kind !== 'grammar' || this.head.length > LIMITS.parsedWord)
      return undefined;
    const root = parseTree(tree, this.head);
    const found = root && repetitionIn(root);
    return found && windowLength(found.split) <= this.window ? found : undefined;
  });

  /** Where a sliding window may start, without the places that look just like the one before. */
  readonly starts = lazy((): number[] => {
    const { head, window } = this;
    const starts: number[] = [];
    charge(head.length >> 2);
    for (let end = 0, run = 0; end < head.length + window - 1; end++) {
      run = end < head.length && head[end] === head[end - 1] ? run + 1 : 1;
      if (end >= window - 1 && run <= window) starts.push(end - window + 1);
    }
    return starts;
  });

  /** Every legal split. */
  splits(): Generator<Split> {
    const { length } = this.head;
    return this.slides ? splitsAnywhere(this.window, length, range(length)) : splitsAtStart(length);
  }

  /** As `splits`, but a window slides through a long run in one step. What is left out pumps to the same words. */
  distinctSplits(): Generator<Split> {
    return this.slides
      ? splitsAnywhere(this.window, this.head.length, this.starts())
      : this.splits();
  }

  parts(split: Split): Parts {
    return partsOf(this.word, split, this.head);
  }

  pumped(split: Split, i: bigint): Word {
    return pumpedParts(this.parts(split), i);
  }

  /** Whether the pumped word is a member, or undefined if that is too costly to find out. */
  staysIn(split: Split, i: bigint): boolean | undefined {
    return cached(this.stays, `${this.key(split)} ${i}`, () =>
      withinLimits(() => this.language.accepts(this.spelled(split, i) ?? this.pumped(split, i)))
    );
  }

  outcome(split: Split): Outcome {
    const key = this.key(split);
    return cached(this.outcomes, key, () => {
      if (this.dfa && !split.v) return this.byAutomaton(this.dfa, split);
      const derived = this.repetition()?.split;
      return derived && this.key(derived) === key
        ? { status: 'survives' }
        : this.byArithmetic(split);
    });
  }

  /** Every split gets the quick tries first. Those that the effort left cannot settle stay open. */
  table(splits: Iterable<Split> = this.splits()): CheckedSplit[] {
    const table = Array.from(splits, (split): CheckedSplit => ({
      ...split,
      ...(this.dfa && !split.v ? this.outcome(split) : this.quickly(split))
    }));
    withinShare(0.8, () => {
      for (const [at, split] of table.entries())
        if (split.status === 'open') table[at] = { ...lengthsOf(split), ...this.outcome(split) };
    });
    return table;
  }

  private quickly(split: Split): Outcome {
    return cached(this.tried, this.key(split), () => this.bySearch(split, QUICK_TRIES));
  }

  /** Short words are pumped as strings, which is several times quicker than as blocks. */
  private spelled({ u = 0, v = 0, x, y }: Split, i: bigint): string | undefined {
    const { text } = this;
    if (text === undefined || i > SHORT_SEARCH_LIMIT) return undefined;
    const second = u + v + x;
    const copies = (from: number, size: number): string =>
      text.slice(from, from + size).repeat(Number(i));
    return (
      text.slice(0, u) +
      copies(u, v) +
      text.slice(u + v, second) +
      copies(second, y) +
      text.slice(second + y)
    );
  }

  /** Sliding a loop along a stretch that repeats it changes no pumped word, so those splits share a key. */
  private key({ u = 0, v = 0, x, y }: Split): string {
    if (!v || !y) return `${this.slid(v ? u : u + x, v + y, 0)} ${v + y}`;
    const first = this.slid(u, v, 0);
    const second = this.slid(u + v + x, y, first + v);
    const [one, other] = [this.head.slice(first, first + v), this.head.slice(second, second + y)];
    const areOneLoop = second === first + v && one + other === other + one;
    return areOneLoop ? `${first} ${v + y}` : `${first} ${v} ${second} ${y}`;
  }

  /** The earliest start, from `least` on, that a loop can slide to. */
  private slid(from: number, size: number, least: number): number {
    let start = from;
    while (start > least && this.head[start - 1] === this.head[start + size - 1]) start--;
    charge(LOOKUP_EFFORT + ((from - start) >> 3));
    return start;
  }

  private byAutomaton(dfa: Dfa, split: Split): Outcome {
    const { u, x, y, z } = this.parts(split);
    const i = lasso(dfa, run(dfa, u + x), y).states.findIndex(
      (state) => !dfa.accepting[runBlocks(dfa, z, state)]
    );
    return i < 0 ? { status: 'survives' } : { status: 'beaten', i: BigInt(i) };
  }

  private byArithmetic(split: Split): Outcome {
    const quick = this.quickly(split);
    if (quick.status === 'beaten') return quick;
    if (this.unsettled >= MAX_UNSETTLED) return this.bySearch(split, SHORT_SEARCH_LIMIT);
    const { u, v, x, y, z } = this.parts(split);
    const pumped = join(
      symbolic(tidy(plain(u))),
      [{ base: v, exponent: variable('i') }],
      symbolic(tidy(plain(x))),
      [{ base: y, exponent: variable('i') }],
      symbolic(tidy(z))
    );
    const budget = new Budget(ARITHMETIC_STEPS);
    const model = withinEffort(SOLVING_EFFORT, () =>
      leastModel(not(this.language.formula(pumped, budget)), 'i', budget)
    );
    if (model === null) return { status: 'survives' };
    const i = model && (model.get('i') ?? 0n);
    if (i !== undefined && this.staysIn(split, i) === false) return { status: 'beaten', i };
    const searched = this.bySearch(split, SEARCH_LIMIT);
    this.unsettled++;
    return searched;
  }

  private bySearch(split: Split, limit: number): Outcome {
    const budget = new Budget(SEARCH_STEPS);
    const costly = (i: bigint): boolean | undefined =>
      withinLimits(() => {
        const word = this.pumped(split, i);
        budget.spend(lengthOf(word) > 20_000n ? 2000 : Number(lengthOf(word)) >> 2);
        return this.language.accepts(word, budget);
      });
    for (let i = 0n; i <= limit; i++) {
      const stays = i === 1n || (i <= SHORT_SEARCH_LIMIT ? this.staysIn(split, i) : costly(i));
      if (stays === undefined) return { status: 'open', upTo: Number(i) - 1 };
      if (!stays) return { status: 'beaten', i };
    }
    return { status: 'open', upTo: limit };
  }
}
