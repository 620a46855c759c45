/** One round of the distinguishing-set game: the challenger names a family, the adversary a pair, the challenger a suffix. */
import { cached } from '../collections';
import { InputError } from '../input-error';
import { parseWord } from '../notation/parse';
import { printFamily, typeWord } from '../notation/print';
import type { Side } from '../pumping/round';
import { plain, type Word } from '../words/word';
import { type Family, type FamilyClaim, readFamily, readSuffix, suffixAt } from './family';
import { choosePair, type Pair, pairAt, pairOf } from './pairs';
import type { Probe } from './probe';

/** The moves that people made, as typed. A move that is given overrides the computer's. */
export interface FamilyPosition {
  readonly side: Side;
  /** Which of its usual pairs the computer plays. */
  readonly deal?: number;
  readonly family?: string;
  readonly indices?: readonly [number, number];
  /** The pair as two words, which is how a proof's counterexample gives it. */
  readonly pair?: readonly [string, string];
  readonly suffix?: string;
}

export interface FamilyRound {
  /** The move that is awaited. */
  readonly stage: 'family' | 'pair' | 'suffix' | 'over';
  readonly family?: Family;
  readonly pair?: Pair;
  readonly suffix?: Word;
}

export class FamilyGame {
  private readonly pairs = new Map<string, Pair>();

  /** `plan` wins every round, if one is known. `letters` stand for a pair's indices in a typed suffix. */
  constructor(
    readonly probe: Probe,
    readonly plan: () => FamilyClaim | undefined,
    readonly letters = 'ij'
  ) {}

  /** Throws an InputError that explains the first illegal move. */
  play(position: FamilyPosition): FamilyRound {
    const { side } = position;
    const { alphabet, tree } = this.probe.language;
    if (position.family === undefined && side !== 'adversary') return { stage: 'family' };
    const typed = position.family ?? this.computerFamily();
    const family = readFamily(typed, alphabet, tree);
    if (!position.indices && !position.pair && side !== 'challenger')
      return { stage: 'pair', family };

    const { deal, indices, pair: words } = position;
    const pair = cached(this.pairs, JSON.stringify([typed, deal, indices, words]), () =>
      this.pairIn(family, position)
    );
    if (position.suffix === undefined && side !== 'adversary')
      return { stage: 'suffix', family, pair };
    const suffix =
      position.suffix === undefined
        ? this.computerSuffix(pair, typed)
        : this.legalSuffix(position.suffix, pair);
    return { stage: 'over', family, pair, suffix };
  }

  /** The position after the computer has made the awaited move, for whichever side that is. */
  withBestMove(position: FamilyPosition): FamilyPosition {
    const { stage, family, pair } = this.play(position);
    if (stage === 'family') return { ...position, family: this.computerFamily() };
    if (stage === 'pair') {
      const { i, j } = this.pairIn(family!, position);
      return { ...position, indices: [i, j] };
    }
    if (stage === 'over') return position;
    return { ...position, suffix: typeWord(this.computerSuffix(pair!, position.family!)) };
  }

  /** With no plan, the plainest family will do as well as any. */
  private computerFamily(): string {
    const { family, from } = this.plan() ?? {};
    if (!family) return `"${this.probe.alphabet[0]}"^n`;
    const member = printFamily(family.pattern).text;
    return from ? `{${member} | ${family.variable} ≥ ${from}}` : member;
  }

  private pairIn(family: Family, { deal, indices, pair }: FamilyPosition): Pair {
    const { probe } = this;
    if (indices) return pairAt(probe, family, indices);
    const words = pair?.map((word) => parseWord(word, probe.alphabet));
    return (words && pairOf(probe, family, words)) ?? choosePair(probe, family, deal);
  }

  private computerSuffix({ i, j, separation }: Pair, family: string): Word {
    if (separation.status === 'separated') return plain(separation.suffix);
    const plan = family === this.computerFamily() ? this.plan() : undefined;
    return (plan && suffixAt(plan.suffix, i, j)) ?? [];
  }

  private legalSuffix(typed: string, { i, j }: Pair): Word {
    const pattern = readSuffix(typed, this.probe.alphabet, this.letters);
    const suffix = suffixAt(pattern, i, j);
    if (suffix) return suffix;
    throw new InputError('For this pair an exponent is negative or not whole.', {
      from: 0,
      to: typed.length
    });
  }
}
