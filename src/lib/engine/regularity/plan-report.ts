/** A student's plan, checked claim by claim. The reasons are left to the proof. */
import { groupBy } from '../collections';
import type { Language, Verdict } from '../language';
import { withinShare } from '../limits';
import { checkFamily, type FamilyCheck, saferFirstMember } from '../nerode/check';
import { printMember, readFamilyClaim, type TypedFamilyClaim } from '../nerode/family';
import { diagnosePair } from '../nerode/mistakes';
import { Probe } from '../nerode/probe';
import {
  maths,
  type Maths,
  patternOf,
  type Phrase,
  printFamily,
  say,
  typeWord
} from '../notation/print';
import { checkPumping, type PumpingCheck, saferStart } from '../pumping/check';
import { isContextFree, type Lemma, lettersOf, longestSearched } from '../pumping/lemma';
import type { Diagnosis } from '../pumping/diagnosis';
import { diagnose } from '../pumping/mistakes';
import type { Placement } from '../pumping/placements';
import type { Position } from '../pumping/round';
import { lettered, readStrategy, type TypedStrategy } from '../pumping/strategy';
import type { StrategyProof } from '../pumping/strategy-proof';

export interface Step {
  readonly title: Phrase;
  /** Open means not settled, because something else already failed. */
  readonly status: Verdict | 'open';
  readonly lines?: readonly Phrase[];
}

export interface Report {
  readonly verdict: Verdict;
  readonly readAs: Maths;
  readonly steps: readonly Step[];
  readonly diagnosis?: Diagnosis;
  /** The pumping round that refutes it. */
  readonly round?: Position;
  /** A later start from which it is no longer refuted, and why that may be assumed. */
  readonly assume?: { readonly from: number; readonly claim: Maths; readonly reason: Phrase };
  /** How far a bounded attempt was tried. */
  readonly bound?: Phrase;
}

const L = maths`L`;
const MAX_CASES_SHOWN = 24;
const NOT_A_PROOF = 'Arithmetic could not settle the rest, so this is not a proof.';

function placeOf(placement: Placement, lemma: Lemma): Phrase {
  const letters = lettersOf(lemma);
  const { first, last } = placement;
  const names = [...placement.x, ...placement.y].flatMap(({ exponent }) => [...exponent.variables]);
  // The solver's own name for a fraction cannot be shown.
  if (names.some((name) => name.startsWith('%')))
    return say`${letters.y} starts in block ${first + 1} and ends in block ${last + 1}`;
  const shown = (role: 'x' | 'y'): Maths =>
    maths`${letters[role]} = ${printFamily(lettered(patternOf(placement[role]), lemma))}`;
  return say`${shown('x')} and ${shown('y')}`;
}

/** Two loops have too many placements to list, so they are grouped by the blocks that they touch. */
function casesOf({ lemma, cases }: StrategyProof): { place: Phrase; proved: boolean }[] {
  const all = cases() ?? [];
  if (!isContextFree(lemma))
    return all.map(({ placement, proved }) => ({ place: placeOf(placement, lemma), proved }));
  const groups = groupBy(all, ({ placement: { first, last } }) =>
    first === last ? `block ${first + 1}` : `blocks ${first + 1} to ${last + 1}`
  );
  return Array.from(groups, ([blocks, group]) => ({
    place: say`${lettersOf(lemma).window} lies in ${blocks}`,
    proved: group.every(({ proved }) => proved)
  }));
}

/** Which splits are beaten, when not all are. */
function describeCases({ proof, claims }: PumpingCheck): Phrase[] {
  const cases = casesOf(proof);
  const isCulprit =
    claims.beaten === 'refuted' && cases.filter(({ proved }) => !proved).length === 1;
  const unproved = isCulprit ? 'This is where it fails.' : 'Not proved.';
  return cases.slice(0, MAX_CASES_SHOWN).map(({ place, proved }, at) => {
    const label = cases.length > 1 ? `Case ${at + 1}` : 'The only case';
    return say`${label}: ${place}. ${proved ? 'Beaten.' : unproved}`;
  });
}

const hopeless = (method: string): Omit<Diagnosis, 'evidence'> => ({
  mistake: `Looking for ${method} in a regular language`,
  cause: 'regular',
  advice: say`No other choice would do better: ${L} has a DFA.`
});

export const NO_WORD_WINS = hopeless('a word to pump out');
export const NO_FAMILY_WINS = hopeless('infinitely many classes');

const HAS_GRAMMAR = {
  mistake: 'Looking for a word to pump out of a context-free language',
  advice: say`No other choice would do better: ${L} has a grammar.`
};

function pumpingReport(check: PumpingCheck, isRegular: boolean): Report {
  const { verdict, proof, claims, failure, checkedUpTo = 0 } = check;
  const { lemma, strategy } = proof;
  const { n, w, longEnough } = lettersOf(lemma);
  const hasBadWord = claims.member === 'refuted' || claims.long === 'refuted';
  // The cases only explain the verdict, so they must not use up the effort that it needs.
  const caseLines =
    hasBadWord || verdict === 'proved' ? [] : (withinShare(0.5, () => describeCases(check)) ?? []);
  const hasGrammar = isContextFree(lemma) && proof.language.tree.kind === 'grammar';
  const from = failure && !isRegular && !hasGrammar ? saferStart(check) : undefined;
  return {
    verdict,
    readAs: maths`${w} = ${printFamily(lettered(strategy.word, lemma))}`,
    steps: [
      {
        title: say`${w} is in ${L}`,
        status: claims.member
      },
      {
        title: say`${w} is long enough: ${longEnough}`,
        status: claims.long
      },
      { title: say`Every split is beaten`, status: claims.beaten, lines: caseLines }
    ],
    diagnosis: failure && {
      ...diagnose(proof, failure),
      ...(hasGrammar && failure.split && HAS_GRAMMAR),
      ...(isRegular && failure.split && NO_WORD_WINS),
      ...(from && { mistake: `Overlooking a small ${n.text}` })
    },
    round:
      failure && (failure.split || failure.n <= longestSearched(lemma))
        ? {
            side: 'challenger',
            n: failure.n,
            word: failure.split && typeWord(failure.word!),
            split: failure.split,
            i: failure.i?.toString()
          }
        : undefined,
    assume: from
      ? {
          from,
          claim: maths`${n} ≥ ${from}`,
          reason: say`No failure was found from ${maths`${n} = ${from}`} on. If ${n} is a pumping length, so is every larger number, so you may assume ${maths`${n} ≥ ${from}`}.`
        }
      : undefined,
    bound:
      verdict !== 'bounded'
        ? undefined
        : checkedUpTo < strategy.from
          ? say`Not even ${maths`${n} = ${strategy.from}`} could be settled, so this is not a proof.`
          : say`It works for every ${n} from ${strategy.from} to ${checkedUpTo}. ${NOT_A_PROOF}`
  };
}

function familyReport(check: FamilyCheck, isRegular: boolean): Report {
  const { verdict, proof, failure, checkedUpTo } = check;
  const { language, claim } = proof;
  const from = failure && !isRegular ? saferFirstMember(check) : undefined;
  return {
    verdict,
    readAs: maths`${printMember(claim.family, 'i')}·${printFamily(claim.suffix)}`,
    steps: [
      {
        title: say`For all ${maths`${claim.from} ≤ i < j`}, exactly one of the two words is in ${L}`,
        status: verdict
      }
    ],
    diagnosis: failure && {
      ...diagnosePair(new Probe(language, withinShare(0.5, language.automaton)), claim, failure),
      ...(isRegular && failure.words && NO_FAMILY_WINS)
    },
    assume: from
      ? {
          from,
          claim: maths`i ≥ ${from}`,
          reason: say`No failure was found from ${maths`i = ${from}`} on. Leave out the members before that, and infinitely many remain.`
        }
      : undefined,
    bound:
      verdict !== 'bounded'
        ? undefined
        : checkedUpTo === claim.from
          ? say`Not even the first pair could be settled, so this is not a proof.`
          : say`It separates every pair up to ${maths`j = ${checkedUpTo!}`}. ${NOT_A_PROOF}`
  };
}

export type TypedPlan = TypedStrategy | TypedFamilyClaim;

export function checkPlan(
  language: Language,
  lemma: Lemma,
  typed: TypedPlan
): PumpingCheck | FamilyCheck {
  return 'word' in typed
    ? checkPumping(language, lemma, readStrategy(typed, language.alphabet, lemma))
    : checkFamily(language, readFamilyClaim(typed, language.alphabet, language.tree));
}

/** `isRegular` is set if that has been proved, so that the plan is not blamed. */
export const reportOf = (check: PumpingCheck | FamilyCheck, isRegular = false): Report =>
  'claims' in check ? pumpingReport(check, isRegular) : familyReport(check, isRegular);
