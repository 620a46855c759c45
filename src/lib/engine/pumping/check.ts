/** Proves a strategy for every n, or breaks it, or says how far it was tried. */
import type { Model } from '../arithmetic/polynomial';
import { minBy } from '../collections';
import {
  type Attempt,
  type Language,
  SEARCH_BOUND,
  startOfSuccess,
  type Verdict
} from '../language';
import { LIMITS, withinEffort, withinLimits, withinShare } from '../limits';
import { symbolicLength } from '../words/symbolic';
import { isContextFree, type Lemma } from './lemma';
import type { Placement } from './placements';
import type { Split } from './split';
import type { Strategy } from './strategy';
import { StrategyProof } from './strategy-proof';
import { type Claim, type Failure, trial } from './trial';

export interface PumpingCheck {
  readonly verdict: Verdict;
  readonly proof: StrategyProof;
  /** Each claim on its own. One that is not proved, in a strategy refuted elsewhere, is left open. */
  readonly claims: Readonly<Record<Claim, Verdict | 'open'>>;
  /** Confirmed by the oracle. */
  readonly failure?: Failure;
  /** No n from the strategy's first up to this one fails. */
  readonly checkedUpTo?: number;
}

const EARLY_ROUNDS = 3;
const ROUND_EFFORT = 8_000_000;
const MAX_UNSETTLED = 3;

function splitAt(placement: Placement, model: Model, lemma: Lemma): Split {
  const [u, v, x, y] = (['u', 'v', 'x', 'y'] as const).map((role) =>
    Number(symbolicLength(placement[role]).valueAt(model))
  );
  return isContextFree(lemma) ? { u, v, x, y } : { x, y };
}

/** The failures that the solver points to and the oracle confirms, as far as the effort reaches. */
export function suspects(proof: StrategyProof): Failure[] {
  const { language, lemma, strategy } = proof;
  const confirm = ({ suspect }: Attempt, placement?: Placement): Failure[] => {
    const model = suspect?.();
    const n = Number(model?.get('n') ?? 0n);
    if (!model || n > LIMITS.spelledLength) return [];
    const split = placement ? splitAt(placement, model, lemma) : { x: 0, y: 1 };
    const failure = withinLimits(() =>
      trial(language, lemma, strategy, n, { q: model.get('q'), split })
    );
    return failure ? [failure] : [];
  };
  const found: Failure[] = [];
  withinShare(0.6, () => {
    found.push(...confirm(proof.isMember()), ...confirm(proof.isLongEnough()));
    for (const split of proof.cases() ?? []) found.push(...confirm(split, split.placement));
  });
  return found;
}

/** Plays each n up to `last`, with a share of the effort left. */
function playRounds(
  { language, lemma, strategy }: StrategyProof,
  last: number,
  share: number
): { failure?: Failure; checkedUpTo: number } {
  let checkedUpTo = strategy.from - 1;
  if (strategy.from > LIMITS.pumpingLength) return { checkedUpTo };
  const failure = withinShare(share, () => {
    for (let n = strategy.from, unsettled = 0; n <= last && unsettled < MAX_UNSETTLED; n++) {
      const round = withinEffort(ROUND_EFFORT, () => ({
        failure: trial(language, lemma, strategy, n)
      }));
      if (round?.failure) return round.failure;
      if (!round) unsettled++;
      else if (!unsettled) checkedUpTo = n;
    }
    return undefined;
  });
  return { failure, checkedUpTo };
}

export function checkPumping(language: Language, lemma: Lemma, strategy: Strategy): PumpingCheck {
  const proof = new StrategyProof(language, lemma, strategy);
  // Most flawed strategies fail at once, and a round costs far less than a search for a proof.
  const early = playRounds(proof, strategy.from + EARLY_ROUNDS - 1, 0.03);
  if (!early.failure && withinShare(0.7, () => proof.holds))
    return {
      verdict: 'proved',
      proof,
      claims: { member: 'proved', long: 'proved', beaten: 'proved' }
    };

  const last = Math.max(SEARCH_BOUND, strategy.from + 8);
  const played = early.failure ? early : playRounds(proof, last, 0.5);
  const failure = played.failure ?? minBy(suspects(proof), ({ n }) => n);
  const { checkedUpTo } = played;

  const status = (claim: Claim, isProved: () => boolean): Verdict | 'open' => {
    if (failure?.claim === claim) return 'refuted';
    if (withinShare(0.3, isProved)) return 'proved';
    return failure ? 'open' : 'bounded';
  };
  const claims = {
    member: status('member', () => proof.isMember().proved),
    long: status('long', () => proof.isLongEnough().proved),
    beaten: status('beaten', () => !failure && !!proof.cases()?.every(({ proved }) => proved))
  };
  return { verdict: failure ? 'refuted' : 'bounded', proof, claims, failure, checkedUpTo };
}

/** For a strategy that seems to fail only for small n: the n from which it is no longer refuted. */
export function saferStart({
  proof: { language, lemma, strategy },
  failure
}: PumpingCheck): number | undefined {
  const fails = (n: number): boolean =>
    withinLimits(() => !!trial(language, lemma, strategy, n)) ?? true;
  return withinShare(0.5, () => {
    const from = failure && startOfSuccess(language, failure.n, fails);
    return from && checkPumping(language, lemma, { ...strategy, from }).verdict !== 'refuted'
      ? from
      : undefined;
  });
}
