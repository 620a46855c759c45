/** From the text as pasted to a tree: clean it, take out what surrounds the definition, and parse. */
import { unique } from '../../collections';
import { InputError, unlessRefused } from '../../input-error';
import { LIMITS } from '../../limits';
import { type Alphabet, alphabetOf } from '../../words/alphabet';
import { withoutInstructions } from '../phrases/exercise';
import type { Lexicon } from '../phrases/lexicon';
import { english, foreignLexiconsFor } from '../phrases/lexicons';
import { avoiding } from '../rename';
import { withAccentsJoined } from '../text/accents';
import { withColumnsLettered } from '../text/columns';
import { replaced, type Traced, traced } from '../text/edits';
import { withoutLayout } from '../text/latex-layout';
import { checkDigits } from '../text/lost-exponents';
import { withMacrosExpanded } from '../text/macros';
import { withoutMarkup } from '../text/markup';
import { normalise } from '../text/normalise';
import { type Parameter, parameterIn, withParameterSet } from '../text/parameter';
import { withoutPdfDamage } from '../text/pdf-damage';
import { repaired } from '../text/repairs';
import { freeVariables } from '../traversal';
import type { LanguageTree } from '../tree';
import { checkedSize } from './alphabet';
import type { Ambiguity, Choices } from './ambiguities';
import {
  withAlphabetAsSigma,
  withoutAlphabet,
  withoutConventions,
  withoutMorphisms
} from './declarations';
import { withoutSymbolDeclaration } from './declared-symbols';
import { grammar, isGrammar } from './grammar';
import { grammarTuple } from './grammar-tuple';
import { withListAsWord } from './indexed-lists';
import { inferAlphabet } from './infer-alphabet';
import { Reader, type Setting } from './reader';
import { RULES, statements } from './statements';
import { forSomeNote } from './well-formed';

export interface Definition {
  readonly tree: LanguageTree;
  readonly alphabet: Alphabet;
  /** Which reading was taken, wherever two were plausible. */
  readonly notes: readonly string[];
  /** Set when the text is a family of languages, and this is one of them. */
  readonly parameter?: Parameter;
}

export interface ParsedDefinition extends Definition {
  /** The ambiguous notation that was given its usual meaning. */
  readonly ambiguities: readonly Ambiguity[];
  /** Languages that the text defines, but that play no part in its last one. */
  readonly unusedNames: readonly string[];
}

export interface ParseOptions {
  readonly choices?: Choices;
  /** Lets □ stand for a condition, so that the rest of a definition can be shown. */
  readonly allowsGaps?: boolean;
}

/** The text has words that English lacks, and the other vocabularies are not loaded. */
export class VocabularyNeeded extends InputError {}

/** A longer text is read only as a definition. */
const LONGEST_EXERCISE = 3000;
/** Of a parameter that the text gives no value. */
const USUAL_VALUE = 3;

export function checkLength(source: string): void {
  if (source.length <= LIMITS.definitionLength) return;
  const message = `A definition may have at most ${LIMITS.definitionLength.toLocaleString('en')} characters.`;
  throw new InputError(message, { from: LIMITS.definitionLength, to: source.length });
}

function definition(text: Traced, setting: Setting, start?: string): ParsedDefinition {
  const { alphabet, lexicon } = setting;
  const [listed, list] = withListAsWord(text, lexicon);
  const mended = repaired(listed, lexicon, alphabet);
  const undeclared = withoutSymbolDeclaration(mended);
  const input = undeclared && setting.choices?.declaredSymbols === 'other' ? undeclared : mended;
  const r = new Reader(input, { ...setting, list }, RULES);
  if (undeclared) r.readsAsUsual('declaredSymbols');
  const tree = isGrammar(r.text) ? grammar(r, start) : statements(r);
  r.checkSettled();
  const unusedNames = [...r.definitions.keys()].filter((name) => !r.usedNames.has(name));
  if (unusedNames.length)
    r.note(`The last line is the language. It does not use ${unusedNames.join(', ')}.`);
  const symbols = checkedSize(alphabet ?? inferAlphabet(tree));
  if (!alphabet && tree.kind !== 'grammar') checkDigits(input, symbols);
  return {
    tree: avoiding(tree, [], symbols),
    alphabet: symbols,
    notes: unique(r.notes),
    ambiguities: unique(r.ambiguities),
    unusedNames
  };
}

/** In {w#w | w ∈ Σ*} with Σ = {0, 1}, Σ is only part of the alphabet. */
function withMarkers(
  input: Traced,
  sigma: Alphabet,
  setting: Setting
): ParsedDefinition | undefined {
  if (!input.text.includes('Σ')) return undefined;
  const note = `Σ is read as {${sigma.join(', ')}}, though the alphabet has more symbols.`;
  const found = unlessRefused(() =>
    definition(replaced(input, /Σ/g, `{${sigma.join(',')}}`, note), setting)
  );
  const markers = found && inferAlphabet(found.tree).filter((symbol) => !sigma.includes(symbol));
  return markers?.length === 1 && /[#$c]/.test(markers[0]) ? found : undefined;
}

/** The first that succeeds. If none does, the error of the one that got furthest. */
function firstRead<T>(attempts: Iterable<() => T>): T {
  let best: InputError | undefined;
  for (const attempt of attempts) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!best || (error.span?.from ?? 0) > (best.span?.from ?? 0) || 'ambiguity' in error)
        best = error;
      if ('ambiguity' in error) break;
    }
  }
  throw best;
}

function inLanguageOf(
  lexicon: Lexicon,
  clean: Traced,
  base: Omit<Setting, 'lexicon'>
): ParsedDefinition {
  const given = base.alphabet;
  const tuple = grammarTuple(clean, lexicon);
  if (tuple)
    return definition(
      tuple.rules,
      { ...base, lexicon, alphabet: given ?? tuple.terminals },
      tuple.start
    );
  const [plain, conventions] = withoutConventions(clean, lexicon);
  const [unmapped, morphisms] = withoutMorphisms(plain, lexicon);
  const [input, declared] = withoutAlphabet(withAlphabetAsSigma(unmapped, lexicon, given), lexicon);
  if (!input.text.trim())
    throw new InputError('Type a language, such as {a^n b^n | n ≥ 0}.', {
      from: 0,
      to: clean.source.length
    });
  const setting = {
    ...base,
    lexicon,
    morphisms: [...base.morphisms, ...morphisms],
    choices: { ...conventions, ...base.choices }
  };

  function read(text: Traced): ParsedDefinition {
    if (!declared) return definition(text, setting);
    const { alphabet, span } = declared;
    const marked = withMarkers(text, alphabet, setting);
    if (marked) return marked;
    if (!given || given.join() === alphabet.join() || base.rows)
      return definition(text, { ...setting, alphabet });
    throw new InputError(
      `This says the alphabet is {${alphabet.join(', ')}}, but it is set to {${given.join(', ')}}.`,
      span
    );
  }
  function* attempts(): Generator<() => ParsedDefinition> {
    yield () => read(input);
    const core = input.text.length <= LONGEST_EXERCISE && withoutInstructions(input, lexicon);
    if (core) yield () => read(core);
  }
  return firstRead(attempts());
}

/** The text in the one spelling that the parser reads. */
export function cleaned(
  source: string,
  given?: Alphabet
): { input: Traced; setting: Pick<Setting, 'alphabet' | 'morphisms' | 'rows'> } {
  checkLength(source);
  const expanded = withMacrosExpanded(withoutLayout(traced(source)));
  const plain = withAccentsJoined(withoutMarkup(expanded, given));
  const [lettered, columns] = withColumnsLettered(plain, given);
  const alphabet = columns ? alphabetOf(columns.alphabet) : given;
  const input = withoutPdfDamage(normalise(lettered, alphabet), alphabet);
  return { input, setting: { alphabet, morphisms: columns?.rows ?? [], rows: columns?.rows } };
}

/** Reads a set, a regular expression or a grammar. Throws an InputError that points into `source`. */
export function parseLanguage(
  source: string,
  given?: Alphabet,
  options: ParseOptions = {}
): ParsedDefinition {
  const { input, setting } = cleaned(source, given);
  const base = { ...setting, ...options };
  const { name, value } = parameterIn(input) ?? {};
  if (!name || given?.includes(name)) return inAnyLanguage(input, base);

  // A subscript is often only a label. It is a parameter if the definition needs its letter from outside.
  const plain = value === undefined ? unlessRefused(() => inAnyLanguage(input, base)) : undefined;
  if (plain && !plain.notes.includes(forSomeNote(name)) && !leavesOpen(plain.tree, name))
    return plain;
  const parameter = { name, value: value ?? USUAL_VALUE };
  const one = (): ParsedDefinition =>
    inAnyLanguage(withParameterSet(input, parameter), { ...base, parameter });
  const found = value === undefined ? unlessRefused(one) : one();
  if (!found) return plain ?? one();
  const note = `${name} is a parameter, and is set to ${USUAL_VALUE}. For another value, end with “where ${name} = …”.`;
  return { ...found, parameter, notes: value === undefined ? [note, ...found.notes] : found.notes };
}

/** Whether a set gives the range of other letters in its pattern, but not of this one. */
function leavesOpen(tree: LanguageTree, name: string): boolean {
  if (tree.kind !== 'builder') return false;
  const ranged = freeVariables(tree.condition);
  return freeVariables(tree.pattern).has(name) && ranged.size > 0 && !ranged.has(name);
}

function inAnyLanguage(input: Traced, base: Omit<Setting, 'lexicon'>): ParsedDefinition {
  const readIn = (lexicon: Lexicon) => (): ParsedDefinition => inLanguageOf(lexicon, input, base);
  let isMissing = false;
  function* attempts(): Generator<() => ParsedDefinition> {
    yield readIn(english());
    const others = foreignLexiconsFor(input.text);
    isMissing = !others;
    for (const lexicon of others ?? []) yield readIn(lexicon);
  }
  try {
    return firstRead(attempts());
  } catch (error) {
    throw isMissing && error instanceof InputError
      ? new VocabularyNeeded(error.message, error.span)
      : error;
  }
}
