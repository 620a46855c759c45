/** What the package exports. Programs are written against this, so it only ever grows. */
import { questionsAbout } from './answers';
import type { Language } from './api-types.js';
import { readMachineText } from './formats/read';
import { addMachineReader } from './formats/recognise';
import { readLanguage as read } from './language';
import { asRequest } from './limits.js';
import { addForeignVocabularies } from './notation/phrases';
import { FOREIGN_VOCABULARIES } from './notation/phrases/vocabulary';

addForeignVocabularies(FOREIGN_VOCABULARIES);
addMachineReader(readMachineText);

export type * from './api-types.js';
export { InputError } from './input-error.js';
export { LimitError } from './limits.js';

/** `alphabet` has one character a symbol, and is inferred if left out. */
export function readLanguage(text: string, alphabet?: string): Language {
  const language = questionsAbout(asRequest(() => read(text, alphabet)));
  return {
    alphabet: language.alphabet,
    accepts: (word) => asRequest(() => language.accepts(word)),
    splits: (n, word, lemma) => asRequest(() => language.splits(n, word, lemma)),
    classify: () => asRequest(() => language.classify()),
    solution: () => asRequest(() => language.solution()),
    checkProof: (proof, lemma) => asRequest(() => language.checkProof(proof, lemma)),
    checkPumping: (strategy) => asRequest(() => language.checkPumping(strategy)),
    checkDistinguishing: (claim) => asRequest(() => language.checkDistinguishing(claim))
  };
}
