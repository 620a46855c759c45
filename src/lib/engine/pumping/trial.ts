/** The concrete half of checking a strategy: playing it at one n, with the oracle as judge. */
import { cached } from '../collections';
import type { Language } from '../language';
import { LimitError } from '../limits';
import { lengthOf, type Word } from '../words/word';
import { type Lemma, shortestWord } from './lemma';
import { countedIn, countFor } from './letters';
import { endOf, loopLength, type Split } from './split';
import { SplitChecker } from './splits';
import { type Strategy, valuesAt, wordAt } from './strategy';

export type Claim = 'member' | 'long' | 'beaten';

export interface Failure {
  readonly claim: Claim;
  readonly n: number;
  readonly q?: bigint;
  /** Missing when an exponent is not a natural number. */
  readonly word?: Word;
  readonly split?: Split;
  /** Missing when the strategy gives no natural number, or leaves i open and none works. */
  readonly i?: bigint;
}

/** Throws a LimitError when the round cannot be settled either way. `only` narrows the search to one suspect. */
export function trial(
  language: Language,
  lemma: Lemma,
  strategy: Strategy,
  n: number,
  only: { q?: bigint; split?: Split } = {}
): Failure | undefined {
  const values = valuesAt(strategy, BigInt(n), only.q);
  const word = wordAt(strategy, values);
  const round = { n, q: values.q, word };
  if (!word || !language.accepts(word)) return { claim: 'member', ...round };
  if (lengthOf(word) < shortestWord(n, lemma)) return { claim: 'long', ...round };

  const checker = only.split
    ? new SplitChecker(language, word, endOf(only.split))
    : SplitChecker.under(lemma, language, word, n);
  const choices = new Map<number, bigint | undefined>();
  const isByLength = !strategy.i || !countedIn(strategy.i).length;
  let isSettled = true;
  for (const split of only.split ? [only.split] : checker.distinctSplits()) {
    if (!strategy.i) {
      const { status } = checker.outcome(split);
      if (status === 'survives') return { claim: 'beaten', ...round, split };
      isSettled &&= status === 'beaten';
      continue;
    }
    const chosen = (): bigint | undefined => countFor(strategy.i!, values, checker.parts(split));
    const i = isByLength ? cached(choices, loopLength(split), chosen) : chosen();
    const stays = i === undefined || checker.staysIn(split, i);
    if (stays) return { claim: 'beaten', ...round, split, i };
    isSettled &&= stays === false;
  }
  if (!isSettled) throw new LimitError('This round could not be settled.');
  return undefined;
}
