/** Checks a distinguishing-set proof for all i < j. */
import { and, atLeast, type Formula, less, not, or } from '../arithmetic/formula';
import { variable } from '../arithmetic/polynomial';
import { findMap, lazy, range } from '../collections';
import {
  type Attempt,
  type Language,
  ruleOut,
  SEARCH_BOUND,
  startOfSuccess,
  type Verdict
} from '../language';
import { symbolicFamily } from '../language/formula';
import { type Budget, withinLimits, withinShare } from '../limits';
import { join } from '../words/symbolic';
import { concat, type Word } from '../words/word';
import { type FamilyClaim, memberAt, suffixAt } from './family';

export interface PairFailure {
  readonly i: bigint;
  readonly j: bigint;
  /** Missing when an exponent is not a natural number. */
  readonly words?: {
    readonly first: Word;
    readonly second: Word;
    readonly suffix: Word;
    readonly bothIn: boolean;
  };
}

export function tryPair(
  language: Language,
  { family, suffix: pattern }: FamilyClaim,
  i: bigint,
  j: bigint
): PairFailure | undefined {
  const [first, second, suffix] = [
    memberAt(family, i),
    memberAt(family, j),
    suffixAt(pattern, i, j)
  ];
  if (!first || !second || !suffix) return { i, j };
  const bothIn = language.accepts(concat(first, suffix));
  return bothIn === language.accepts(concat(second, suffix))
    ? { i, j, words: { first, second, suffix, bothIn } }
    : undefined;
}

/** Whether member i gets in when it is paired with the next. Undefined when that is too costly to find out. */
export const firstIsInAt = (
  language: Language,
  { family, suffix }: FamilyClaim,
  i: bigint
): boolean | undefined =>
  withinLimits(() =>
    language.accepts(concat(memberAt(family, i) ?? [], suffixAt(suffix, i, i + 1n) ?? []))
  );

export class FamilyProof {
  /** Members i and j with the suffix on. */
  readonly words = lazy(() => {
    const { family, suffix, from } = this.claim;
    const [i, j] = [variable('i'), variable('j')];
    const parts = [
      symbolicFamily(family.pattern, { [family.variable]: i }),
      symbolicFamily(family.pattern, { [family.variable]: j }),
      symbolicFamily(suffix, { i, j })
    ];
    const premise = and(atLeast(i, from), less(i, j));
    return {
      first: join(parts[0].value, parts[2].value),
      second: join(parts[1].value, parts[2].value),
      context: and(premise, ...parts.map(({ definition }) => definition)),
      isUndefined: and(premise, not(and(...parts.map(({ isDefined }) => isDefined))))
    };
  });

  constructor(
    readonly language: Language,
    readonly claim: FamilyClaim,
    private readonly steps?: number
  ) {}

  /** Whether member i is the one that gets in, if that is the same for every pair. */
  readonly firstIsIn = lazy((): boolean | undefined => {
    const sample = firstIsInAt(this.language, this.claim, BigInt(this.claim.from));
    if (sample === undefined) return undefined;
    const never = (which: 'first' | 'second', isIn: boolean): boolean =>
      this.ruleOut((budget) => and(this.words().context, this.membership(which, isIn, budget)))
        .proved;
    return never('first', !sample) && never('second', sample) ? sample : undefined;
  });

  readonly attempts = lazy((): Attempt[] => {
    const defined = this.ruleOut(() => this.words().isUndefined);
    if (this.firstIsIn() !== undefined) return [defined];
    const both = (isIn: boolean, budget: Budget): Formula =>
      and(this.membership('first', isIn, budget), this.membership('second', isIn, budget));
    return [
      defined,
      this.ruleOut((budget) =>
        and(this.words().context, or(both(true, budget), both(false, budget)))
      )
    ];
  });

  get holds(): boolean {
    return this.attempts().every(({ proved }) => proved);
  }

  private membership(which: 'first' | 'second', isIn: boolean, budget: Budget): Formula {
    const formula = this.language.formula(this.words()[which], budget);
    return isIn ? formula : not(formula);
  }

  private ruleOut(failure: (budget: Budget) => Formula): Attempt {
    return ruleOut('j', failure, this.steps);
  }
}

export interface FamilyCheck {
  readonly verdict: Verdict;
  readonly proof: FamilyProof;
  /** Confirmed by the oracle. */
  readonly failure?: PairFailure;
  /** No pair with j up to this fails. */
  readonly checkedUpTo?: number;
}

/** The first failing pair with j up to `last`, and how far the search got on its share of the effort left. */
export function searchPairs(
  language: Language,
  claim: FamilyClaim,
  last: number,
  share = 0.5
): { failure?: PairFailure; checkedUpTo: number } {
  let checkedUpTo = claim.from;
  const search = (): PairFailure | undefined => {
    for (let j = claim.from + 1; j <= last; checkedUpTo = j++) {
      for (let i = claim.from; i < j; i++) {
        const found = tryPair(language, claim, BigInt(i), BigInt(j));
        if (found) return found;
      }
    }
    return undefined;
  };
  const failure = withinShare(share, search);
  return { failure, checkedUpTo };
}

/** A failing pair that the solver points to and the oracle confirms. */
function suspectedPair(proof: FamilyProof): PairFailure | undefined {
  return findMap(proof.attempts(), ({ suspect }) => {
    const model = suspect?.();
    if (!model) return undefined;
    const [i, j] = [model.get('i') ?? 0n, model.get('j') ?? 0n];
    return withinLimits(() => tryPair(proof.language, proof.claim, i, j));
  });
}

export function checkFamily(language: Language, claim: FamilyClaim): FamilyCheck {
  const proof = new FamilyProof(language, claim);
  const early = searchPairs(language, claim, claim.from + 3, 0.1);
  if (!early.failure && withinShare(0.6, () => proof.holds)) return { verdict: 'proved', proof };
  const search = early.failure
    ? early
    : searchPairs(language, claim, claim.from + SEARCH_BOUND, 0.7);
  const failure = search.failure ?? withinShare(0.7, () => suspectedPair(proof));
  return {
    verdict: failure ? 'refuted' : 'bounded',
    proof,
    failure,
    checkedUpTo: search.checkedUpTo
  };
}

/** For a proof that seems to fail only on its first few members: where to start instead. */
export function saferFirstMember({
  proof: { language, claim },
  failure
}: FamilyCheck): number | undefined {
  const fails = (i: number): boolean =>
    range(8, i + 1).some(
      (j) => withinLimits(() => !!tryPair(language, claim, BigInt(i), BigInt(j))) ?? true
    );
  return withinShare(0.5, () => {
    const from = failure && startOfSuccess(language, Number(failure.i), fails);
    return from && checkFamily(language, { ...claim, from }).verdict !== 'refuted'
      ? from
      : undefined;
  });
}
