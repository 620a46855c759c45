/**
 * Finds what fixes the parts of a word that is parsed as a pattern. Each copy of a letter is given a
 * name of its own, and then the fewest clues are sought that leave the copies only one place to be.
 * So the values follow from those clues alone, and a reader needs nothing else to see them.
 */
import { isApplication, named, number, operation, relation } from '../../arithmetic/term';
import { range, subsets, unique, uniqueBy } from '../../collections';
import { simplePattern } from '../../language/plan';
import {
  allOf,
  type Builder,
  type Condition,
  conditionsOf,
  count,
  freeVariables,
  length,
  negation,
  occurs,
  type Pattern,
  type Piece,
  renamed,
  soleVariable,
  some,
  someNode,
  text,
  treeKey,
  wordVariable
} from '../../notation';
import { quantityOf } from '../../notation/print';
import { letterCount, type SymbolicWord } from '../../words/symbolic';
import { ofEachParse } from '../proof';
import { simplified } from './numbers';
import type { Standpoint } from './standpoint';
import { equation, isWord, likelyNumbers, sampledValues, type Value } from './values';

const MAX_CLUES = 3;
const MAX_TRIED = 60;
const MAX_MARKERS = 4;

/** One use of a letter in the pattern. */
interface Copy {
  readonly piece: Piece;
  /** Missing for an exponent that is more than a letter. */
  readonly letter?: string;
  readonly own: string;
}

export interface Clue {
  /** What it says of a letter. */
  readonly condition: Condition;
  /** What it is seen from in the word. Missing for a clause of the definition itself. */
  readonly evidence?: Condition;
}

export interface Pin {
  /** The letter that it gives a value to, if it does. */
  readonly name?: string;
  readonly value: Value;
  readonly condition: Condition;
}

function loosened(pattern: Pattern): { pattern: Pattern; copies: Copy[] } | undefined {
  const copies: Copy[] = [];
  const pieces = pattern.map((piece, at): Pattern | undefined => {
    const [letter, other] = freeVariables(piece).keys();
    const own = `c~${at}`;
    if (!letter) return [piece];
    if (piece.kind === 'power' && !freeVariables(piece.base).size) {
      copies.push({ piece, own, letter: piece.exponent.kind === 'variable' ? letter : undefined });
      return [{ ...piece, exponent: named(own) }];
    }
    if (piece.kind === 'power' && !soleVariable(piece.base)) return undefined;
    copies.push({ piece, own, letter });
    const more = other ? wordVariable(`r~${at}`) : [];
    return piece.kind === 'power'
      ? [...wordVariable(own), ...more]
      : renamed([piece], new Map([[letter, own]]));
  });
  return pieces.every((piece) => piece !== undefined)
    ? { pattern: pieces.flat(), copies }
    : undefined;
}

/** The letter at either end of the pattern starts or ends as the word does. */
function endClues(
  from: Standpoint,
  word: Pattern,
  pattern: Pattern,
  symbols: readonly string[]
): Clue[] {
  return (['prefix', 'suffix'] as const).flatMap((place) => {
    const piece = pattern.at(place === 'prefix' ? 0 : -1)!;
    const [letter] = [...freeVariables(piece)].flatMap(([name, sort]) =>
      sort === 'word' ? name : []
    );
    const evidence = symbols
      .map((symbol) => occurs(place, text(symbol), word))
      .find((each) => from.proves(each));
    if (!letter || !evidence) return [];
    const isStart = (place === 'prefix') !== (piece.kind === 'reverse');
    return {
      evidence,
      condition: occurs(isStart ? 'prefix' : 'suffix', evidence.part, wordVariable(letter))
    };
  });
}

/** A symbol that the word has only a few of must be shared out among the copies. */
function countClues(
  word: Pattern,
  blocks: SymbolicWord,
  letters: readonly string[],
  symbols: readonly string[]
): Clue[] {
  return symbols.flatMap((symbol) => {
    const total = letterCount(blocks, symbol);
    if (!total.isConstant || total.constant > MAX_MARKERS) return [];
    const evidence = relation('=', count(symbol, word), number(total.constant));
    return letters.flatMap((letter) =>
      range(Number(total.constant)).map((share) => ({
        evidence,
        condition: relation('=', count(symbol, wordVariable(letter)), number(share))
      }))
    );
  });
}

/** Where a word meets its own reverse, a symbol is doubled. */
function mirrorClues(
  from: Standpoint,
  word: Pattern,
  pattern: Pattern,
  symbols: readonly string[]
): Clue[] {
  const isDoubled = (symbol: string): Condition => occurs('substring', text(symbol + symbol), word);
  return pattern.flatMap((piece, at) => {
    const [letter, next] = [soleVariable([piece]), pattern[at + 1]];
    if (!letter || next?.kind !== 'reverse' || soleVariable(next.base) !== letter) return [];
    const [doubled, other] = symbols.filter((symbol) => !from.proves(negation(isDoubled(symbol))));
    const once = relation('=', count(doubled + doubled, word), number(1));
    const evidence = allOf([
      ...symbols
        .filter((symbol) => symbol !== doubled)
        .map((symbol) => negation(isDoubled(symbol))),
      ...(doubled && from.proves(once) ? [once] : [])
    ]);
    return doubled && !other && symbols.length > 1
      ? { evidence, condition: occurs('suffix', text(doubled), wordVariable(letter)) }
      : [];
  });
}

function pinOf({ piece, letter }: Copy, value: Value): Pin {
  if (isWord(value)) return { name: letter, value, condition: equation(letter!, value) };
  const { exponent } = piece as Piece & { kind: 'power' };
  const condition = relation('=', exponent, value);
  const [term, shift] = isApplication(exponent, 'add', 'subtract') ? exponent.args : [];
  if (term?.kind !== 'variable' || shift.kind !== 'number')
    return { name: letter, value, condition };
  const undone = operation(isApplication(exponent, 'add') ? 'subtract' : 'add', value, shift);
  return { name: term.name, value: simplified(undone), condition };
}

/** Sets of clues, the smallest first, with the values that each fixes. `isForced` says whether every true parse meets a condition. */
export function* pinnings(
  from: Standpoint,
  word: Pattern,
  builder: Builder,
  isForced: (condition: Condition) => boolean
): Generator<{ clues: Clue[]; pins: Pin[] }> {
  const pattern = simplePattern(builder.pattern);
  const loose = loosened(pattern);
  if (!loose) return;
  const { copies } = loose;
  const blocks = from.symbolic(word);
  const symbols = unique(blocks.flatMap(({ base }) => [...base]));
  const isRange = (clause: Condition): boolean =>
    freeVariables(clause).size === 1 &&
    (clause.kind === 'member' ||
      (clause.kind === 'relation' &&
        '<≤>≥'.includes(clause.relation) &&
        clause.args.some(({ kind }) => kind === 'number')));
  const clauses = conditionsOf(builder.condition);
  const letters = unique(copies.flatMap(({ letter }) => letter ?? []));
  const words = letters.filter((letter) => freeVariables(pattern).get(letter) === 'word');
  const firstCopies = new Map(
    copies.toReversed().flatMap(({ letter, own }) => (letter ? [[letter, own] as const] : []))
  );
  const ofCopies = (condition: Condition): Condition[] => {
    const [letter, other] = freeVariables(condition).keys();
    if (other) return [renamed(condition, firstCopies)];
    return copies
      .filter((copy) => copy.letter === letter)
      .map(({ own }) => renamed(condition, new Map([[letter, own]])));
  };
  const sameLengths = copies.flatMap(({ letter, own }) =>
    letter && words.includes(letter) && own !== firstCopies.get(letter)
      ? relation('=', ...[own, firstCopies.get(letter)!].map((name) => length(wordVariable(name))))
      : []
  );
  const seen = [
    ...endClues(from, word, pattern, symbols),
    ...countClues(word, blocks, words, symbols),
    ...mirrorClues(from, word, pattern, symbols)
  ].filter(({ condition }) => isForced(condition));
  const options = [
    ...clauses
      .filter((clause) => !isRange(clause))
      .map((condition) => ({ condition, loose: ofCopies(condition) })),
    ...seen.map((clue) => ({ ...clue, loose: ofCopies(clue.condition) })),
    ...(sameLengths.length ? [{ condition: allOf([]), loose: sameLengths }] : [])
  ];

  const tried = range(MAX_CLUES + 1).flatMap((size) => [...subsets(options, size)]);
  // A letter's range may be the very thing that fails.
  const ranges = clauses.filter(isRange);
  const rangeSets = uniqueBy(
    [ranges, ranges.filter((clause) => ofCopies(clause).length > 1), []],
    treeKey
  );
  const attempts = rangeSets.flatMap((kept) =>
    tried.slice(0, MAX_TRIED).map((clues) => ({ clues, ranges: kept.flatMap(ofCopies) }))
  );
  for (const { clues, ranges: kept } of attempts) {
    const condition = allOf([...kept, ...clues.flatMap((clue) => clue.loose)]);
    const parse = allOf([occurs('whole', loose.pattern, word), condition]);
    const names = [...freeVariables(parse).keys()].filter((name) => !from.names.includes(name));
    const sampled = sampledValues(from, word, {
      kind: 'builder',
      pattern: loose.pattern,
      condition
    });
    if (!sampled && (words.length || !from.proves(some(names, parse)))) continue;
    const pins = copies.flatMap((copy) => {
      const guesses = sampled
        ? [sampled.get(copy.own)].filter((value) => value !== undefined)
        : likelyNumbers(from, word);
      const isOnly = (value: Value): boolean =>
        from.proves(
          ofEachParse({ parse: { names, condition: parse }, condition: equation(copy.own, value) })
        );
      const value = guesses.find(isOnly);
      return value ? pinOf(copy, value) : [];
    });
    const forced = pins.filter((pin) => isForced(pin.condition));
    if (forced.length) yield { clues, pins: forced };
  }
}

/** Bounds on the size of each letter that the pattern alone gives, for when nothing fixes one. */
export function boundsOn(from: Standpoint, word: Pattern, builder: Builder): Condition[] {
  const { pattern } = builder;
  const counted = from.workspace.alphabet.filter((symbol) =>
    someNode(
      builder.condition,
      (node) =>
        node.kind === 'measure' && node.measure.kind === 'count' && node.measure.part === symbol
    )
  );
  const loose = loosened(simplePattern(pattern));
  if (!loose) return [];
  const parse = occurs('whole', loose.pattern, word);
  const names = [...freeVariables(loose.pattern).keys()];
  const limits = from
    .symbolic(word)
    .flatMap(({ exponent }) => (exponent.isConstant ? [] : quantityOf(exponent)));
  return loose.copies.flatMap(({ letter, own }) => {
    if (!letter) return [];
    const part = wordVariable(own);
    const sizes =
      freeVariables(pattern).get(letter) === 'word'
        ? [length(part), ...counted.map((symbol) => count(symbol, part))]
        : [named(own)];
    const bounds = sizes.flatMap((size) =>
      limits.flatMap((limit) => (['≥', '≤'] as const).map((sign) => relation(sign, size, limit)))
    );
    const holding = bounds.filter((bound) =>
      from.proves(ofEachParse({ parse: { names, condition: parse }, condition: bound }))
    );
    return renamed(holding, new Map([[own, letter]]));
  });
}
