/** Says what went wrong in a refuted strategy, and names the usual mistake behind it. */
import { branchTaken, withValues } from '../arithmetic/evaluation';
import { number } from '../arithmetic/term';
import { range } from '../collections';
import { freeIn } from '../language/plan';
import { withinShare } from '../limits';
import { maths, type Phrase, plural, printNumber, printWord, say } from '../notation/print';
import { lengthOf } from '../words/word';
import type { Diagnosis } from './diagnosis';
import { isContextFree, lettersOf, longestSearched, reach } from './lemma';
import { valuesFor } from './letters';
import { describeParts, endOf, type Parts } from './split';
import { SplitChecker } from './splits';
import { type Strategy, valuesAt } from './strategy';
import { StrategyProof } from './strategy-proof';
import { type Failure, trial } from './trial';

const L = maths`L`;
/** A good word may still fail for a smaller n than this. */
const PAST_SMALL_CASES = 5;

/** Whether i is given by cases, and none of them applies to the failing split. */
function missesCase(strategy: Strategy, { n, q }: Failure, parts: Parts): boolean {
  const { i } = strategy;
  if (i?.kind !== 'piecewise') return false;
  return !branchTaken(i, withValues(valuesFor(i, valuesAt(strategy, BigInt(n), q), parts)));
}

type Lesson = Omit<Diagnosis, 'evidence'>;

function fixedWord({ lemma }: StrategyProof): Lesson {
  const { n, w } = lettersOf(lemma);
  return {
    mistake: 'A fixed word',
    cause: 'word',
    advice: say`The adversary picks ${n} first, and can pick it as large as it likes. How should ${w} grow with ${n}?`
  };
}

/** True only where that is proved. */
function hasSurvivingSplit({ language, lemma, strategy }: StrategyProof, n: number): boolean {
  if (n > longestSearched(lemma)) return false;
  const failure = withinShare(0.3, () => trial(language, lemma, { ...strategy, i: undefined }, n));
  return failure?.claim === 'beaten';
}

function splitMistake(
  proof: StrategyProof,
  { n, split, i }: Failure,
  checker: SplitChecker
): Lesson {
  const { language, lemma, strategy } = proof;
  const { w, y, loops, eachLoop, window, i: count } = lettersOf(lemma);
  const hasTwoLoops = isContextFree(lemma);
  if (i === 1n)
    return {
      mistake: `Pumping with ${count.text} = 1`,
      advice: say`With ${maths`${count} = 1`} the pumped word is ${w} itself, which is in ${L}.`
    };
  if (!freeIn(strategy.word).size) return fixedWord(proof);
  const outcome = checker.outcome(split!);
  const starts = range(Math.min(reach(n, lemma), 64));
  const isBeaten = (x: number): boolean =>
    i !== undefined && checker.staysIn({ x, y: 1 }, i) === false;
  // An i that is written in terms of k assumes nothing about it.
  if (
    !hasTwoLoops &&
    split!.y > 1 &&
    strategy.i &&
    !freeIn(strategy.i).has('k') &&
    starts.every(isBeaten)
  ) {
    const rest =
      outcome.status === 'survives'
        ? say`No ${count} beats this split, so this ${w} cannot win.`
        : say`Your ${count} must work for every length.`;
    return {
      mistake: `Assuming |${y.text}| = 1`,
      cause: 'split',
      advice: say`Here your plan works when ${y} is one symbol, but the adversary chooses ${y}. ${rest}`
    };
  }
  const pumpable = (why: Phrase): Lesson => ({
    mistake: 'Choosing a word that can be pumped',
    cause: 'word',
    advice: say`${why}Is there a word ${w} ${hasTwoLoops ? say`in which no ${window} can reach all the parts that must grow together` : 'whose first symbols leave the adversary no such loop'}?`
  });
  if (outcome.status === 'survives')
    return pumpable(strategy.i ? say`This split stays in ${L} for every ${count}. ` : []);
  const opposite = i === 0n ? 2 : 0;
  const turned = new StrategyProof(language, lemma, { ...strategy, i: number(opposite), from: n });
  if (i !== undefined && withinShare(0.3, () => turned.holds)) {
    return {
      mistake: 'Pumping the wrong way',
      cause: opposite ? undefined : 'down',
      advice: say`Pumping ${opposite ? 'down' : 'up'} to ${maths`${count} = ${printNumber(i)}`} keeps this word in ${L}. What if ${eachLoop} ${hasTwoLoops ? 'are' : 'is'} ${opposite ? 'repeated' : 'removed'} instead?`
    };
  }
  const later = Math.max(n, PAST_SMALL_CASES);
  if (i !== undefined && hasSurvivingSplit(proof, later))
    return pumpable(
      say`No ${count} would mend this: at ${maths`${lettersOf(lemma).n} = ${later}`} some split stays in ${L} for every ${count}. `
    );
  return {
    mistake: `A choice of ${count.text} that ${i === undefined ? 'is not a natural number' : 'misses a split'}`,
    advice:
      outcome.status === 'beaten'
        ? say`Another ${count} beats this split. How must it depend on ${hasTwoLoops ? say`the symbols in ${loops}` : maths`|${y}|`} and ${lettersOf(lemma).n}?`
        : say`No ${count} up to ${outcome.upTo} beats this split.`
  };
}

export function diagnose(proof: StrategyProof, failure: Failure): Diagnosis {
  const { language, lemma, strategy } = proof;
  const { claim, word, split, i, q } = failure;
  const letters = lettersOf(lemma);
  const { n, w, loops, i: count } = letters;
  const at = say`At ${maths`${n} = ${failure.n}`}${q === undefined ? '' : say` and ${maths`q = ${q}`}`}`;
  if (!word)
    return {
      evidence: say`${at} an exponent is negative or not whole.`,
      mistake: 'A word that does not exist',
      advice: say`${w} must be a word for every ${n}.`
    };

  const chosen = maths`${w} = ${printWord(word)}`;
  if (claim === 'member') {
    const evidence = say`${at}, ${chosen} is not in ${L}: ${language.membership(word).reason}.`;
    return {
      evidence,
      mistake: 'Choosing a word outside L',
      cause: 'word',
      advice: say`The lemma promises nothing about words outside ${L}.`
    };
  }
  if (claim === 'long') {
    const evidence = say`${at}, ${chosen} has only ${plural(lengthOf(word), 'symbol')}.`;
    if (freeIn(strategy.word).size)
      return {
        evidence,
        mistake: 'Choosing a word that is too short',
        cause: 'word',
        advice: say`The lemma needs ${lettersOf(lemma).longEnough}.`
      };
    return { evidence, ...fixedWord(proof) };
  }
  const checker =
    isContextFree(lemma) && language.tree.kind === 'grammar'
      ? SplitChecker.under(lemma, language, word, failure.n)
      : new SplitChecker(
          language,
          word,
          Math.max(Math.min(reach(failure.n, lemma), 64), endOf(split!))
        );
  const parts = checker.parts(split!);
  const choice = say`${at}, ${chosen} can be split with ${describeParts(parts, letters)}.`;
  if (missesCase(strategy, failure, parts))
    return {
      evidence: say`${choice} None of your cases for ${count} applies to it.`,
      mistake: 'A missing case',
      cause: 'split',
      advice: say`The adversary chooses the split, so the cases must cover every ${loops}.`
    };
  let result = strategy.i
    ? say`Then your ${count} is negative or not whole.`
    : say`That stays in ${L} for every ${count}.`;
  if (i !== undefined) {
    const pumped = checker.pumped(split!, i);
    result = say`Then ${maths`${count} = ${printNumber(i)}`} gives ${printWord(pumped)}, which is in ${L}: ${language.membership(pumped).reason}.`;
  }
  return { evidence: say`${choice} ${result}`, ...splitMistake(proof, failure, checker) };
}
