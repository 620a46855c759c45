/** The side that attacks the claim: it looks for a word whose every split can be beaten. */
import { factorial } from '../arithmetic/integers';
import { every, take } from '../collections';
import { candidateFamilies, examples, familyMember, type Language } from '../language';
import { Budget, LIMITS, withinEffort, withinLimits } from '../limits';
import { treeKey } from '../notation';
import { lengthOf, plain, type Word } from '../words/word';
import { isContextFree, type Lemma, shortestWord } from './lemma';
import { loopLength, type Split } from './split';
import { SplitChecker } from './splits';

const FAMILIES_TRIED = 4000;
const MEMBERS_TRIED = 200;
const SEARCH_STEPS = 1_500_000;
const SEARCH_EFFORT = 3_000_000;
const FULL_CHECKS = 12;

function* members(language: Language, n: number, minLength: number): Generator<Word> {
  const seen = new Set<string>();
  const budget = new Budget(SEARCH_STEPS);
  for (const family of candidateFamilies(language, FAMILIES_TRIED)) {
    const word = familyMember(family, n);
    if (!word || lengthOf(word) < minLength || seen.size === seen.add(treeKey(word)).size) continue;
    // Only the few-block words that arithmetic handles may be long.
    if (lengthOf(word) > 40 * n + 400 && (word.length > 2 || language.tree.kind === 'grammar'))
      continue;
    if (withinLimits(() => language.accepts(word, budget))) yield word;
  }
  yield* examples(language, true, 8, minLength).words.map(plain);
}

/** The classic choices of i: small ones, the one that adds n! symbols, and the one that multiplies the length. */
function beatenQuickly(checker: SplitChecker, split: Split, n: number): boolean {
  const size = lengthOf(checker.word);
  const addsFactorial =
    size > factorial(BigInt(n)) ? [factorial(BigInt(n)) / BigInt(loopLength(split)) + 1n] : [];
  return [2n, 0n, 3n, ...addsFactorial, ...(size < 100n ? [size + 1n] : [])].some(
    (i) => checker.staysIn(split, i) === false
  );
}

export const winsQuickly = (checker: SplitChecker, n: number): boolean =>
  every(checker.distinctSplits(), (split) => beatenQuickly(checker, split, n));

/** A member for which every legal split has an i that leaves the language, if the search finds one. */
export const winningWord = (language: Language, n: number, lemma: Lemma): Word | undefined =>
  withinEffort(SEARCH_EFFORT + 2000 * n * n, () => search(language, n, lemma));

function search(language: Language, n: number, lemma: Lemma): Word | undefined {
  const doubtful: SplitChecker[] = [];
  let tried = 0;
  for (const word of members(language, n, shortestWord(n, lemma))) {
    if (isContextFree(lemma) && lengthOf(word) > LIMITS.contextFreeWord) continue;
    const checker = SplitChecker.under(lemma, language, word, n);
    if (winsQuickly(checker, n)) return word;
    if (doubtful.length < FULL_CHECKS) doubtful.push(checker);
    if (++tried === MEMBERS_TRIED) break;
  }
  return doubtful.find((checker) =>
    every(checker.distinctSplits(), (split) => checker.outcome(split).status === 'beaten')
  )?.word;
}

/** Some legal word, for when none wins. */
export const anyWord = (language: Language, n: number, lemma: Lemma): Word | undefined =>
  take(members(language, n, shortestWord(n, lemma)), 1)[0];
