/** One plan, every adversary: the move that won a round meets a harder adversary, and then a huge one. */
import { findMap, range, uniqueBy } from '../collections';
import { withinLimits, withinShare } from '../limits';
import { type PairFailure, tryPair } from '../nerode/check';
import { collision, extensions } from '../nerode/debrief';
import { type FamilyClaim, memberAt, suffixAt } from '../nerode/family';
import { diagnosePair } from '../nerode/mistakes';
import { maths, type Maths, type Phrase, printNumber, printWord, say } from '../notation/print';
import { chooseSplit } from '../pumping/adversary';
import { suspects } from '../pumping/check';
import { type Diagnosis, labelled } from '../pumping/diagnosis';
import { isContextFree, lettersOf, longestSearched, reach } from '../pumping/lemma';
import { countFor } from '../pumping/letters';
import { diagnose } from '../pumping/mistakes';
import { type Pigeonholes, runOn } from '../pumping/pigeonholes';
import { describeParts, partsOf, pumpedParts, type Split } from '../pumping/split';
import { SplitChecker } from '../pumping/splits';
import { type Strategy, valuesAt, wordAt } from '../pumping/strategy';
import { StrategyProof } from '../pumping/strategy-proof';
import { type Failure, trial } from '../pumping/trial';
import type { Word } from '../words/word';
import { NO_FAMILY_WINS, NO_WORD_WINS } from './plan-report';
import type { Study } from './study';

export interface Rung {
  /** The adversary's first move. */
  readonly title: Maths;
  readonly status: 'won' | 'lost' | 'bounded';
  readonly headline: string;
  readonly lines: readonly Phrase[];
  readonly picture?: Pigeonholes;
  /** How often the picture's loop is taken. */
  readonly times?: bigint;
}

/** Too large to spell out. */
const HUGE = 1000;
const STEPS_UP = [3, 1, 2, 4];
const L = maths`L`;

const lost = ({ mistake, evidence, advice }: Diagnosis): Omit<Rung, 'title'> => ({
  status: 'lost',
  headline: labelled(mistake),
  lines: [evidence, advice]
});

const UNSETTLED = {
  status: 'bounded',
  headline: 'Bounded.',
  lines: [say`No failure was found, but this adversary could not be settled.`]
} as const;

export class PumpingLadder {
  constructor(
    private readonly study: Study,
    private readonly strategy: Strategy
  ) {}

  /** A little above the n that was played, wherever the plan fares worst. Every split is tried. */
  another(played: number): Rung {
    const { language, lemma } = this.study;
    const sizes = STEPS_UP.map((step) => Math.min(played + step, longestSearched(lemma)));
    const trials = sizes.map((n) =>
      withinShare(0.2, () => ({ failure: trial(language, lemma, this.strategy, n) }))
    );
    const failure = findMap(trials, (each) => each?.failure);
    if (failure) return this.lostAt(failure);
    const [n] = sizes;
    if (!trials[0]) return { title: this.title(n), ...UNSETTLED };
    return this.wonAt(n, chooseSplit(SplitChecker.under(lemma, language, this.word(n), n)));
  }

  /** There are too many splits to try, so arithmetic has to beat them. */
  huge(): Rung {
    const { language, lemma } = this.study;
    const window = reach(HUGE, lemma);
    const atStart = uniqueBy(
      [window - 301, 1, 2, 3, 7, window - 1, window].flatMap((y) =>
        [window - y, 0, Math.min(1, window - y)].map((x) => ({ x, y }))
      ),
      ({ x, y }) => `${x} ${y}`
    );
    const splits = isContextFree(lemma)
      ? atStart.map((split) => ({ u: 0, v: 0, ...split }))
      : atStart;
    const proof = new StrategyProof(language, lemma, { ...this.strategy, from: HUGE });
    const shown = withinShare(0.5, () => (proof.holds ? this.wonAt(HUGE, splits[0]) : undefined));
    if (shown) return shown;
    const failure = withinShare(
      0.5,
      () =>
        findMap(splits, (split) =>
          withinLimits(() => trial(language, lemma, this.strategy, HUGE, { split }))
        ) ?? suspects(proof)[0]
    );
    return failure ? this.lostAt(failure) : { title: this.title(HUGE), ...UNSETTLED };
  }

  private title(n: number): Maths {
    return maths`${lettersOf(this.study.lemma).n} = ${n}`;
  }

  private word(n: number): Word {
    return wordAt(this.strategy, valuesAt(this.strategy, BigInt(n)))!;
  }

  private picture(n: number, split: Split): Pigeonholes | undefined {
    const { lemma } = this.study;
    return isContextFree(lemma)
      ? undefined
      : runOn(reach(n, lemma), partsOf(this.word(n), split), lettersOf(lemma));
  }

  private lostAt(failure: Failure): Rung {
    const { language, lemma, dfa } = this.study;
    const { n, split, i } = failure;
    const diagnosis = diagnose(new StrategyProof(language, lemma, this.strategy), failure);
    return {
      title: this.title(n),
      ...lost({ ...diagnosis, ...(dfa && split && NO_WORD_WINS) }),
      picture: split && this.picture(n, split),
      times: i
    };
  }

  private wonAt(n: number, split: Split): Rung {
    const { language, lemma } = this.study;
    const letters = lettersOf(lemma);
    const { w, i } = letters;
    const parts = partsOf(this.word(n), split);
    const times = countFor(this.strategy.i!, valuesAt(this.strategy, BigInt(n)), parts)!;
    const pumped = pumpedParts(parts, times);
    const picture = this.picture(n, split);
    return {
      title: this.title(n),
      status: 'won',
      headline: 'Your plan beats every split.',
      lines: [
        say`Here ${maths`${w} = ${printWord(this.word(n))}`}. For the split ${picture ? 'drawn' : say`with ${describeParts(parts, letters)}`}, ${maths`${i} = ${printNumber(times)}`} gives ${printWord(pumped)}, which is not in ${L}: ${language.membership(pumped).reason}.`
      ],
      picture,
      times
    };
  }
}

export class FamilyLadder {
  constructor(
    private readonly study: Study,
    private readonly claim: FamilyClaim
  ) {}

  /** A pair that the plan fails on, a late one if possible. Otherwise one a little past the j that was played. */
  another(played: number): Rung {
    const { from } = this.claim;
    const last = Math.min(Math.max(played, from), from + 40) + STEPS_UP[0];
    const pairs = range(last - from, from + 1)
      .toReversed()
      .flatMap((j) =>
        range(j - from, from)
          .toReversed()
          .map((i): [number, number] => [i, j])
      );
    return this.against([[last - 2, last], ...pairs]);
  }

  huge(): Rung {
    const i = HUGE + this.claim.from;
    return this.against([HUGE, 1, 2, 337].map((gap) => [i, i + gap]));
  }

  private title([i, j]: readonly (number | bigint)[]): Maths {
    const [earlier, later] = this.study.lemma.indices ?? 'ij';
    return maths`${earlier} = ${i}, ${later} = ${j}`;
  }

  /** The first pair is shown, unless the plan fails on some pair. */
  private against(pairs: readonly (readonly [number, number])[]): Rung {
    const { language } = this.study;
    const failure = withinShare(0.5, () =>
      findMap(pairs, ([i, j]) => tryPair(language, this.claim, BigInt(i), BigInt(j)))
    );
    if (failure) return this.lostAt(failure);
    return (
      withinLimits(() => this.wonAt(pairs[0])) ?? { title: this.title(pairs[0]), ...UNSETTLED }
    );
  }

  private lostAt(failure: PairFailure): Rung {
    const { probe, lemma, dfa } = this.study;
    const { words } = failure;
    const [i, j] = [failure.i, failure.j].map(Number);
    const diagnosis = diagnosePair(probe(), this.claim, failure, lemma.indices);
    return {
      title: this.title([i, j]),
      ...lost({ ...diagnosis, ...(dfa && words && NO_FAMILY_WINS) }),
      picture: words && collision(this.claim.family, { i, j, ...words }, words.suffix)
    };
  }

  private wonAt([i, j]: readonly [number, number]): Rung | undefined {
    const { family, suffix: pattern } = this.claim;
    const [first, second] = [i, j].map((index) => memberAt(family, index)!);
    const suffix = suffixAt(pattern, i, j)!;
    const [a, b] = extensions(this.study.language, [first, second], suffix);
    if (a.isMember === b.isMember) return undefined;
    return {
      title: this.title([i, j]),
      status: 'won',
      headline: 'Your plan separates this pair.',
      lines: [a.line, b.line],
      picture: collision(family, { i, j, first, second }, suffix)
    };
  }
}
