/** Text to tree. */
export { checkedSize, parseAlphabet } from './alphabet';
export { AMBIGUITIES, type Choices, UnsettledReading } from './ambiguities';
export {
  checkLength,
  cleaned,
  type Definition,
  parseLanguage,
  VocabularyNeeded
} from './definition';
export { withoutDollars, withoutName } from './answer-text';
export { parsePumpCount, SYMBOL_COUNT, Y_LENGTH } from './pump-count';
export { isTest } from './number-test';
export { symbolRange } from './symbol-lists';
export { familyWord, parseFamily, parseQuantity, parseWord } from './word';
export { parseShortWord, parseWordList } from './word-list';

// The parts from which a proof's claims are read.
export { pattern } from './pattern';
export { Reader } from './reader';
export { canonicalName, Scope } from './scope';
export { RULES } from './statements';
export { term } from './term';
