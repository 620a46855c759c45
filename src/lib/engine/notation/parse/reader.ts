import { named, number } from '../../arithmetic/term';
import { AMBIGUITIES, type Ambiguity, type Choices, UnsettledReading } from './ambiguities';
import type { Sort } from '../traversal';
import type { Alphabet } from '../../words/alphabet';
import { EXPONENT_ADVICE } from '../text/lost-exponents';
import type { Parameter } from '../text/parameter';
import type { Traced } from '../text/edits';
import { WordScanner } from '../phrases/word-scanner';
import type { Lexicon } from '../phrases/lexicon';
import type { IndexedList } from './indexed-lists';
import { canonicalName, NAME, Scope } from './scope';
import type { Builder, Condition, LanguageTree, Morphism, Pattern, Quantity } from '../tree';

/** The rules that lower rules call back into. Passing them in keeps the modules free of cycles. */
export interface Rules {
  pattern(reader: Reader): Pattern | undefined;
  /** A bracketed language or Σ, without any operator after it. */
  languageAtom(reader: Reader): LanguageTree | undefined;
  /** The language after ∈, where a bar is not a union. */
  domain(reader: Reader): LanguageTree | undefined;
  clause(reader: Reader): Condition | undefined;
  clauses(reader: Reader, reach?: Reach): Condition | undefined;
}

/** Where a list of clauses ends. */
export interface Reach {
  /** False if a comma ends it. */
  readonly commas?: boolean;
  /** The variables of a quantifier whose body it is. It ends at a comma once they are no longer used. */
  readonly bound?: readonly string[];
  /** It is a "then" part, which the next "if" is not inside. */
  readonly endsAtIf?: boolean;
}

/** What is known about a text before it is parsed. */
export interface Setting {
  /** Undefined when it is being inferred, and conventions decide what is a symbol. */
  readonly alphabet?: Alphabet;
  readonly lexicon: Lexicon;
  readonly morphisms: readonly Morphism[];
  /** From the top down, when the symbols are columns. */
  readonly rows?: readonly Morphism[];
  readonly list?: IndexedList;
  readonly choices?: Choices;
  readonly allowsGaps?: boolean;
  /** A letter that stands for this number throughout. */
  readonly parameter?: Parameter;
}

const MAX_VARIABLES = 100;
const NAME_PATTERN = new RegExp(NAME, 'y');

/** A scanner that also knows which letters are symbols and which are variables. */
export class Reader extends WordScanner {
  scope: Scope;
  readonly definitions = new Map<string, LanguageTree>();
  /** The ambiguous notation that the text has. */
  readonly ambiguities: Ambiguity[] = [];
  /** For an inner set, the variables that it takes from the sets around it. */
  readonly borrowed = new WeakMap<Builder, readonly string[]>();
  /** Letters listed in a set such as {x, y}*, which shows them to be symbols. */
  private readonly listed = new Set<string>();
  /** Symbols on either side of a homomorphism, which need not be in the language's own alphabet. */
  private readonly mapped: Set<string>;

  readonly usedNames = new Set<string>();
  readonly alphabet: Alphabet | undefined;
  private readonly unsettled: UnsettledReading[] = [];

  constructor(
    input: Traced,
    readonly setting: Setting,
    readonly rules: Rules
  ) {
    super(input, setting.lexicon);
    this.alphabet = setting.alphabet;
    this.mapped = new Set(
      setting.morphisms.flatMap(({ images }) => [...Object.entries(images).flat().join('')])
    );
    for (const [ambiguity, side] of Object.entries(setting.choices ?? {}))
      this.notes.push(AMBIGUITIES[ambiguity as Ambiguity][side]);
    for (const [, items] of this.text.matchAll(/\{\s*(\S(?:\s*,\s*\S)*)\s*\}\s*(?:\*|\^|\+)/g)) {
      for (const item of items.split(',')) this.listed.add(item.trim());
    }
    this.scope = this.newScope('');
  }

  newScope(body: string, outer?: Scope): Scope {
    return new Scope(body, (letter) => this.isKnownSymbol(letter), this.lexicon, outer);
  }

  /** Whether to take the usual reading of ambiguous notation. The user is told either way. */
  readsAsUsual(ambiguity: Ambiguity, from = this.at): boolean {
    const chosen = this.setting.choices?.[ambiguity];
    if (chosen) return chosen === 'usual';
    const entry = AMBIGUITIES[ambiguity];
    if ('question' in entry)
      this.record(
        this.unsettled,
        new UnsettledReading(ambiguity, entry.question, this.span(from, this.at))
      );
    this.record(this.ambiguities, ambiguity);
    this.note(entry.usual);
    return true;
  }

  /** Refuses a text that has an ambiguity which only the user can settle. */
  checkSettled(): void {
    if (this.unsettled.length) throw this.unsettled[0];
  }

  /** Whether a run of letters is a word of the text's language. A lone letter may be one, as the Spanish "y" is. */
  isVocabulary(run: string): boolean {
    if (run.length > 1) return this.lexicon.knows(run);
    return (
      !!this.scope.head &&
      this.sees('and', 'or') &&
      !this.scope.mentionsInHead(run) &&
      !this.isKnownSymbol(run)
    );
  }

  /** A variable that the text does not use. */
  freshVariable(sort: Sort): string {
    if (this.scope.words.size > MAX_VARIABLES)
      this.fail(`A set may have at most ${MAX_VARIABLES} variables.`);
    const name = this.scope.unusedName(sort);
    this.declare(name, sort);
    return name;
  }

  declare(name: string, sort: Sort): void {
    const names = sort === 'word' ? this.scope.words : this.scope.numbers;
    if (names.has(name)) return;
    names.add(name);
    this.undo.push(() => names.delete(name));
  }

  isKnownSymbol(character: string): boolean {
    if (this.mapped.has(character)) return true;
    return this.alphabet ? this.alphabet.includes(character) : this.listed.has(character);
  }

  /** Strict enough that an English word in a condition is never taken for symbols. */
  isLikelySymbol(character: string): boolean {
    if (this.isKnownSymbol(character) || this.scope.symbols.has(character)) return true;
    return !this.alphabet && /^[a-e\d#$@]$/.test(character);
  }

  /** Refuses a symbol outside the given alphabet. */
  checkSymbols(symbols: string, from: number): string {
    const foreign = [...symbols].find(
      (symbol) => symbol.length > 1 || (this.alphabet && !this.isKnownSymbol(symbol))
    );
    if (foreign === undefined) return symbols;
    const at = Math.max(this.text.indexOf(foreign, from), from);
    if (!this.alphabet)
      this.fail(`“${foreign}” cannot be a symbol. Use a letter, a digit or a common sign.`, at);
    const mayBeExponent = /^[\w)}][i-r2-9]$/.test(this.text.slice(at - 1, at + 1));
    this.object(
      `“${foreign}” is not in the alphabet {${this.alphabet.join(', ')}}.${mayBeExponent ? ` ${EXPONENT_ADVICE}` : ''}`,
      at
    );
  }

  /** Symbols in quotes, which are never read as anything else. */
  quoted(): string | undefined {
    const from = this.next;
    const found = this.match(/"([^"\n]*)"|(?<![A-Za-z\d])'([^'\s]+)'(?![A-Za-z]{2})/);
    return found && this.checkSymbols(found[1] ?? found[2], from);
  }

  /** A name, subscript included. */
  name(): string | undefined {
    const from = this.next;
    const found = this.match(NAME_PATTERN);
    return found && this.mention(canonicalName(found[0]), from);
  }

  /** The name that starts here, without reading it. */
  peekName(): string | undefined {
    return this.peek(NAME_PATTERN)?.[0];
  }

  /** What a number's letter stands for. */
  quantity(name: string): Quantity {
    const { parameter } = this.setting;
    return name === parameter?.name ? number(parameter.value) : named(name);
  }

  mention(name: string, at: number): string {
    if (!this.scope.positions.has(name)) this.scope.positions.set(name, at);
    return name;
  }
}
