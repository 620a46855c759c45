/** Where two words first differ. */
import { findMap, range, unique } from '../../collections';
import { allOf, type Condition, occurs, type Pattern, text } from '../../notation';
import { claim, type Sentence } from './sentences';
import { spelled, type Standpoint } from './standpoint';

/** How far past the end of a block the words are compared. */
const MAX_COMPARED = 4;

/** The starts of a word that end where a block does, the longest first. */
export const startsOf = (word: Pattern): Pattern[] =>
  range(word.length, 1)
    .reverse()
    .map((end) => word.slice(0, end));

/** A start of each word, which differ only in their last symbol, and the sentence that says so. */
export function firstDifference(
  from: Standpoint,
  ...words: [Pattern, Pattern]
): { starts: Pattern[]; sentence: Sentence } | undefined {
  const blocks = words.map((word) => from.symbolic(word));
  const symbols = unique(blocks.flat().flatMap(({ base }) => [...base]));
  const followed = (start: Pattern, symbol: string): Pattern =>
    spelled(from.symbolic([...start, ...text(symbol)]));
  const startsWith = (word: Pattern, start: Pattern): Condition => occurs('prefix', start, word);
  const shared = [...blocks.map(spelled).flatMap(startsOf), []].filter((start) =>
    words.every((word) => from.proves(startsWith(word, start)))
  );
  return findMap(shared, (common) => {
    for (let start = common, added = 0; added < MAX_COMPARED; added++) {
      const [mine, theirs] = words.map((word) =>
        symbols.find((symbol) => from.proves(startsWith(word, followed(start, symbol))))
      );
      if (!mine || !theirs) return undefined;
      const starts = [mine, theirs].map((symbol) => followed(start, symbol));
      const [one, other] = words.map((word, at) => startsWith(word, starts[at]));
      if (mine !== theirs)
        return {
          starts,
          sentence: [claim('here', one), claim('while', other), ...from.since(allOf([one, other]))]
        };
      [start] = starts;
    }
    return undefined;
  });
}
