/** Things that can be said of a word in a few words, each with the automaton that says whether it is so. */
import { evaluate } from '../../arithmetic/evaluation';
import { isApplication, number, operation, relation } from '../../arithmetic/term';
import { type Dfa, explore, lasso, product, sink } from '../../automata/dfa';
import { acceptedWords, accessWords, shortestDifference } from '../../automata/search';
import { cached, range, take, unique, uniqueBy } from '../../collections';
import { constantsIn, type Language } from '../../language';
import { Budget, LIMITS } from '../../limits';
import {
  ANY_WORD,
  combined,
  type Condition,
  count,
  freeVariables,
  type LanguageTree,
  length,
  occurs,
  type Place,
  type Quantity,
  renamed,
  someNode,
  text,
  treeKey,
  walk,
  wordVariable
} from '../../notation';
import {
  maths,
  type Phrase,
  plural,
  printCondition,
  printLanguage,
  printSpelled,
  printTerm,
  say,
  symbols
} from '../../notation/print';
import { occurrences } from '../../words/alphabet';
import { starred } from '../solution';

/** `phrase` follows "it". Of two traits that serve, the cheaper is the plainer. */
export interface Trait {
  readonly phrase: Phrase;
  readonly dfa: Dfa;
  readonly cost: number;
  /** It speaks of the language itself, so it cannot explain what that is. */
  readonly isCircular?: boolean;
}

const W = wordVariable('w');
const MAX_SYMBOLS = 4;
const MAX_MODULUS = 100;
const LONGEST_PART = 8;
const EVALUATION_STEPS = 20_000;

const NUMERALS = 'no one two three four five six seven eight nine ten'.split(' ');
/** What the definition itself measures is a little plainer. */
const OWN_DISCOUNT = 0.2;

const asWord = (text: string): LanguageTree => ({ kind: 'word', text });
const isLength = (term: Quantity): boolean =>
  term.kind === 'measure' && term.measure.kind === 'length';
const symbolCounted = (term: Quantity): string | undefined =>
  term.kind === 'measure' && term.measure.kind === 'count' && term.measure.part.length === 1
    ? term.measure.part
    : undefined;

const divisors = (n: number): number[] => range(n, 1).filter((each) => n % each === 0);

function withRemainder(term: Quantity, remainder: bigint, modulus: number): Phrase {
  const parity = modulus === 2 ? (remainder ? 'odd' : 'even') : undefined;
  const symbol = symbolCounted(term);
  if (isLength(term))
    return parity ? say`has ${parity} length` : say`has length ${remainder} mod ${modulus}`;
  if (symbol && parity) return say`has an ${parity} number of ${symbols(symbol)}’s`;
  if (term.kind === 'measure' && term.measure.kind === 'value')
    return say`has value ${remainder} mod ${modulus}`;
  const congruence = relation('congruent', term, number(remainder), number(modulus));
  return say`has ${printCondition(congruence)}`;
}

function withSize(term: Quantity, sign: '=' | '≥' | '≤', size: bigint): Phrase {
  const bound = { '=': 'exactly', '≥': 'at least', '≤': 'at most' }[sign];
  const symbol = symbolCounted(term);
  if (isLength(term)) return size ? say`has ${bound} ${plural(size, 'symbol')}` : say`is empty`;
  const numeral = NUMERALS[Number(size)];
  if (!symbol || !numeral) return say`has ${printCondition(relation(sign, term, number(size)))}`;
  if (size === 0n) return say`has no ${symbols(symbol)}`;
  return say`has ${bound} ${numeral} ${symbols(symbol)}${size > 1n ? '’s' : ''}`;
}

export class Traits {
  private readonly made = new Map<string, Trait | undefined>();
  private readonly alphabet: readonly string[];
  private readonly moduli: readonly number[];
  /** Lengths and counts, and then the sums and values that are only known by their remainders. */
  private readonly sizes: readonly Quantity[];
  private readonly sums: readonly Quantity[];
  private readonly own: ReadonlySet<string>;
  private readonly parts: readonly string[];
  private readonly shapes: readonly LanguageTree[];
  private readonly alive?: Trait;
  /** Where no symbol leads round a loop, a remainder is true of a state only by chance. */
  private readonly isPeriodic: boolean;

  /** `dfa` is the language's minimal DFA. */
  constructor(
    private readonly language: Language,
    private readonly dfa: Dfa
  ) {
    const { tree } = language;
    this.alphabet = language.alphabet.slice(0, MAX_SYMBOLS);
    const periods = range(dfa.size).flatMap((state) =>
      this.alphabet
        .map((symbol) => lasso(dfa, state, symbol))
        .map(({ states, loop }) => states.length - loop)
    );
    this.isPeriodic = periods.some((period) => period > 1);
    this.moduli = unique([2, ...constantsIn(tree).map(Number).flatMap(divisors), ...periods])
      .filter((each) => each > 1 && each <= MAX_MODULUS)
      .sort((a, b) => a - b);
    const [terms, texts, shapes]: [Quantity[], string[], LanguageTree[]] = [[], [], []];
    walk(tree, (node) => {
      if (node.kind === 'measure' || isSumOfMeasures(node)) terms.push(node as Quantity);
      if (node.kind === 'text' || node.kind === 'word') texts.push(node.text);
      if (node.kind === 'builder') shapes.push(...[starred(node.pattern) ?? []].flat());
    });
    const own = terms.flatMap((term) => {
      const [name, other] = freeVariables(term).keys();
      return name && !other ? renamed(term, new Map([[name, 'w']])) : [];
    });
    this.own = new Set(own.map(treeKey));
    const counts = this.alphabet.map((symbol) => count(symbol, W));
    const differences = counts.flatMap((a, at) =>
      counts.slice(at + 1).map((b) => operation('subtract', a, b))
    );
    const isCount = (term: Quantity): boolean =>
      term.kind === 'measure' && term.measure.kind !== 'value';
    this.sizes = uniqueBy(
      [length(W), ...(language.alphabet.length > 1 ? counts : []), ...own.filter(isCount)],
      treeKey
    );
    this.sums = uniqueBy([...own.filter((term) => !isCount(term)), ...differences], treeKey);

    const dead = sink(dfa, false);
    const access = accessWords(dfa);
    const telling = [...take(acceptedWords(dfa), 1), ...(dead === undefined ? [] : [access[dead]])];
    const pairs = this.alphabet.flatMap((a) => this.alphabet.map((b) => a + b));
    this.parts = unique([...texts, ...telling, ...pairs]).filter(
      ({ length }) => length > 1 && length <= LONGEST_PART
    );
    this.shapes = shapes;
    const accepting = dfa.accepting.map((_, state) => Number(state !== dead));
    if (dead !== undefined)
      this.alive = {
        phrase: say`can still be completed`,
        dfa: { ...dfa, accepting },
        cost: 6,
        isCircular: true
      };
  }

  /** Traits that are worth trying on the word. It has most of them. */
  of(word: string): Trait[] {
    const all = [
      ...this.remainders(word),
      ...this.bounds(word),
      ...this.ends(word),
      ...this.contents(word),
      ...this.positions(word),
      ...this.differences(word),
      this.alive
    ];
    return unique(all.filter((trait) => trait !== undefined));
  }

  private valueOf(term: Quantity, word: string): bigint | undefined {
    const { bindings } = this.language.procedures.oracle('', new Budget(EVALUATION_STEPS));
    bindings.words.set('w', word);
    const value = evaluate(term, {
      variable: () => 0n,
      measure: (measure) => bindings.measure(measure)
    });
    return typeof value === 'bigint' ? value : undefined;
  }

  private trait(phrase: Phrase, cost: number, tree: LanguageTree): Trait | undefined {
    return cached(this.made, treeKey(tree), () => {
      const dfa = this.language.procedures.smallDfa(tree);
      return dfa && { phrase, cost, dfa };
    });
  }

  private where(phrase: Phrase, cost: number, condition: Condition): Trait | undefined {
    return this.trait(phrase, cost, { kind: 'builder', pattern: W, condition });
  }

  private remainders(word: string): (Trait | undefined)[] {
    return [...this.sizes, ...this.sums].flatMap((term) =>
      this.moduli.map((modulus) => {
        const remainder = this.valueOf(operation('mod', term, number(modulus)), word);
        if (remainder === undefined) return undefined;
        const condition = relation('=', operation('mod', term, number(modulus)), number(remainder));
        return this.where(
          withRemainder(term, remainder, modulus),
          (term.kind === 'measure' && this.isPeriodic ? 2 : 3) -
            (this.own.has(treeKey(term)) ? OWN_DISCOUNT : 0),
          condition
        );
      })
    );
  }

  private bounds(word: string): (Trait | undefined)[] {
    return this.sizes.flatMap((term) => {
      const size = this.valueOf(term, word) ?? 0n;
      const signs = size ? (['=', '≥', '≤'] as const) : (['='] as const);
      return signs.map((sign) =>
        this.where(withSize(term, sign, size), size ? 2.5 : 1, relation(sign, term, number(size)))
      );
    });
  }

  private occurrence(place: Place, part: string, word: string): Trait | undefined {
    const holds =
      place === 'prefix'
        ? word.startsWith(part)
        : place === 'suffix'
          ? word.endsWith(part)
          : word.includes(part);
    const [verb, link] =
      place === 'prefix'
        ? ['start', ' with']
        : place === 'suffix'
          ? ['end', ' with']
          : ['contain', ''];
    const condition = occurs(place, text(part), W);
    const phrase = say`${holds ? `${verb}s` : `does not ${verb}`}${link} ${printSpelled(part)}`;
    return this.where(
      phrase,
      holds ? 2 : 2.6,
      holds ? condition : { kind: 'not', body: condition }
    );
  }

  private ends(word: string): (Trait | undefined)[] {
    const sizes = range(Math.min(word.length, LONGEST_PART), 1);
    const begun = this.parts.flatMap((part) =>
      range(part.length, 1).map((end) => part.slice(0, end))
    );
    const alike = combined(
      'union',
      this.language.alphabet.map((symbol) => ({
        kind: 'intersection',
        parts: [
          [asWord(symbol), ANY_WORD],
          [ANY_WORD, asWord(symbol)]
        ].map((parts) => combined('concatenation', parts))
      }))
    );
    // A short word behaves as if it began with copies of a symbol that counts for nothing.
    const padded = this.alphabet.slice(0, 2).flatMap((filler) =>
      range(LONGEST_PART - 1, 2)
        .filter((size) => size >= word.length && 2 ** size <= this.dfa.size)
        .map((size) => {
          const end = word.padStart(size, filler);
          const shorter = range(size + 1)
            .filter((cut) => end.startsWith(filler.repeat(cut)))
            .map((cut) => asWord(end.slice(cut)));
          const tree = combined('union', [
            combined('concatenation', [ANY_WORD, asWord(end)]),
            ...shorter
          ]);
          return this.trait(
            say`ends with ${printSpelled(end)}, counting ${symbols(filler)}’s before its start`,
            5.3,
            tree
          );
        })
    );
    return [
      ...unique([...sizes.map((size) => word.slice(0, size)), ...this.alphabet]).map((part) =>
        this.occurrence('prefix', part, word)
      ),
      ...unique([...sizes.map((size) => word.slice(-size)), ...this.alphabet, ...begun]).map(
        (part) => this.occurrence('suffix', part, word)
      ),
      ...padded,
      word && word[0] === word.at(-1)
        ? this.trait(say`starts and ends with the same symbol`, 3, alike)
        : undefined
    ];
  }

  private positions(word: string): (Trait | undefined)[] {
    return [...word.slice(1, LONGEST_PART)].map((symbol, at) => {
      const skipped: LanguageTree = { kind: 'repeat', of: { kind: 'anySymbol' }, times: at + 1 };
      const tree = combined('concatenation', [skipped, asWord(symbol), ANY_WORD]);
      return this.trait(say`has ${symbols(symbol)} in position ${at + 2}`, 2.8, tree);
    });
  }

  private contents(word: string): (Trait | undefined)[] {
    const runs = word.match(/(.)\1*/gsu) ?? [];
    const own = combined(
      'concatenation',
      runs.map((run): LanguageTree => ({ kind: 'plus', of: asWord(run[0]) }))
    );
    const shapes = [...this.shapes, ...(runs.length > 1 ? [own] : [])];
    return [
      ...this.parts.map((part) => this.occurrence('substring', part, word)),
      ...shapes.map((shape) => this.trait(say`has the form ${printLanguage(shape)}`, 2.4, shape))
    ];
  }

  /** A difference of two counts has no automaton, but it has one among the words that can still be completed. */
  private differences(word: string): (Trait | undefined)[] {
    const { alive, dfa } = this;
    const pairs = this.alphabet.flatMap((a, at) => this.alphabet.slice(at + 1).map((b) => [a, b]));
    return pairs.map(([a, b]) => {
      const value = occurrences(word, a) - occurrences(word, b);
      return cached(this.made, `${a}${b}${value}`, () => {
        if (!alive) return undefined;
        const gain = (index: number): number =>
          Number(dfa.alphabet[index] === a) - Number(dfa.alphabet[index] === b);
        const next = (sum: number, index: number): number =>
          Math.abs(sum + gain(index)) > dfa.size ? Infinity : sum + gain(index);
        const counter = (accepts: (sum: number) => boolean): Dfa =>
          product(
            alive.dfa,
            explore(dfa.alphabet, { start: 0, next, accepts }, LIMITS.states),
            (x, y) => x && y,
            LIMITS.states
          );
        const isFollowed = shortestDifference(counter(Number.isFinite), alive.dfa) === undefined;
        const equation = maths`${printTerm(operation('subtract', count(a, W), count(b, W)))} = ${value < 0 ? `−${-value}` : value}`;
        return isFollowed
          ? {
              phrase: say`can still be completed, with ${equation}`,
              dfa: counter((sum) => sum === value),
              cost: 6.5,
              isCircular: true
            }
          : undefined;
      });
    });
  }
}

/** Such as #1(w) + 2·#2(w). */
function isSumOfMeasures(node: { kind: string }): boolean {
  const term = node as Quantity;
  return (
    isApplication(term, 'add', 'subtract', 'multiply') &&
    someNode(term, ({ kind }) => kind === 'measure') &&
    !someNode(term, ({ kind }) => kind === 'variable')
  );
}
