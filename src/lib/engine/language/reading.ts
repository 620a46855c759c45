/** From typed text to a Language, by the reading that its author most likely meant. */
import { findMap } from '../collections';
import { formatOf, machineReader } from '../formats/recognise';
import { InputError, unlessRefused } from '../input-error';
import { LIMITS } from '../limits';
import {
  checkLength,
  type Definition,
  parseAlphabet,
  parseLanguage,
  VocabularyNeeded
} from '../notation/parse';
import { sameTree } from '../notation';
import { type Part, partsOf } from '../notation/text';
import type { Alphabet } from '../words/alphabet';
import { doubtsAbout } from './doubts';
import { Language } from './language';

const MAX_PARTS = 20;

function languageOf(definition: Definition, text: string): Language {
  try {
    return new Language(definition);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.message, { from: 0, to: text.length })
      : error;
  }
}

/** The text is an exercise whose parts are about different languages. */
export class SeveralParts extends InputError {
  constructor(readonly parts: readonly Part[]) {
    super(
      `This exercise has parts (${parts[0].label}) to (${parts.at(-1)!.label}). Give one of them.`
    );
  }
}

function languageOfParts(parts: readonly Part[], given?: Alphabet): Language {
  const languages = parts.slice(0, MAX_PARTS).map(({ text }) => {
    try {
      return fromDefinition(text, given);
    } catch (error) {
      if (error instanceof InputError && !(error instanceof VocabularyNeeded)) return undefined;
      throw error;
    }
  });
  const [first] = languages;
  if (
    first &&
    parts.length <= MAX_PARTS &&
    languages.every((other) => sameTree(other?.tree, first.tree))
  )
    return first;
  throw new SeveralParts(parts.slice(0, MAX_PARTS));
}

/** `alphabet` is inferred when blank. Throws an InputError that points into `text`. */
export function readLanguage(text: string, alphabet?: string): Language {
  const given = parseAlphabet(alphabet);
  const format = formatOf(text);
  const parts = text.length <= LIMITS.definitionLength ? partsOf(text) : undefined;
  if (format && !(parts && format === 'table')) {
    const read = machineReader()(format, text, given);
    return 'text' in read
      ? readLanguage(read.text, alphabet).withNotes(read.notes)
      : new Language(read);
  }
  checkLength(text);
  return parts ? languageOfParts(parts, given) : fromDefinition(text, given);
}

/** The usual reading, unless it is suspect and another is not. */
function fromDefinition(text: string, given?: Alphabet): Language {
  const parsed = parseLanguage(text, given);
  const usual = languageOf(parsed, text);
  const doubts = doubtsAbout(usual);
  if (!doubts.length) return usual;

  const better = findMap(parsed.ambiguities, (ambiguity) => {
    const other = unlessRefused(
      () => new Language(parseLanguage(text, given, { choices: { [ambiguity]: 'other' } }))
    );
    return other && !doubtsAbout(other).length ? other : undefined;
  });
  if (better) return better.withNotes([`The usual reading was set aside. ${doubts[0]}`]);
  return usual.withNotes(doubts.map((doubt) => `${doubt} Check that this is what you meant.`));
}
