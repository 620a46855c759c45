/** Where vxy lies among the blocks of the chosen word. */
import { number, relation } from '../../arithmetic/term';
import { range, subsets } from '../../collections';
import { simplePattern } from '../../language/plan';
import {
  allOf,
  anyOf,
  type Condition,
  isSpelled,
  length,
  occurs,
  type Pattern,
  type Piece,
  type Quantity,
  signed,
  soleVariable,
  text,
  wordVariable
} from '../../notation';
import { pattern } from '../../notation/parse';
import { denial } from '../../notation/phrases';
import type { ClaimReader } from './claim-reader';
import { symbolsNamed } from './places';

const COUNTS = ['one', 'two', 'three', 'four', 'five', 'six'];
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];
const BLOCK = String.raw`(?:block|run|group|segment|section|region)s?\b`;

export const countNamed = (r: ClaimReader): number | undefined =>
  COUNTS.indexOf(r.match(new RegExp(`(?:${COUNTS.join('|')})\\b`))?.[0] ?? '') + 1 ||
  Number(r.match(/[2-6](?= \p{L}{3})/u)?.[0]) ||
  undefined;

/** At least this many of the conditions hold. */
export const atLeastOf = (least: number, conditions: readonly Condition[]): Condition =>
  anyOf(Array.from(subsets(conditions, least), allOf));

function repeatedIn(piece: Piece): string | undefined {
  const [base, more] = piece.kind === 'power' ? piece.base : [piece];
  return base?.kind === 'text' && !more ? base.text : undefined;
}

/** Neighbouring pieces of one symbol are one block. */
function runsOf(word: Pattern): Pattern[] {
  const pieces = simplePattern(word).flatMap((piece) =>
    piece.kind === 'text' ? [...piece.text].flatMap(text) : piece
  );
  const runs: Piece[][] = [];
  for (const [at, piece] of pieces.entries()) {
    if (at && repeatedIn(piece) && repeatedIn(piece) === repeatedIn(pieces[at - 1]))
      runs.at(-1)!.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

/** A stretch of the split, against the blocks of the chosen word. */
class Window {
  private constructor(
    private readonly blocks: readonly Pattern[],
    private readonly before: Pattern,
    private readonly own: Pattern
  ) {}

  /** Undefined unless the word is neighbouring parts of the split. */
  static of({ discourse }: ClaimReader, word: Pattern): Window | undefined {
    const { chosen, parts = discourse.usualParts } = discourse;
    const names = word.map((piece) => soleVariable([piece]) ?? '?').join('');
    const first = names ? parts.join('').indexOf(names) : -1;
    if (!chosen || first < 0 || !discourse.isPart(word)) return undefined;
    const blocks = runsOf(chosen.value);
    return new Window(blocks, parts.slice(0, first).flatMap(wordVariable), word);
  }

  /** A lone marker is not counted as a block. */
  get powers(): number[] {
    return range(this.size).filter(
      (at) => this.blocks[at].length > 1 || this.blocks[at][0].kind === 'power'
    );
  }

  get size(): number {
    return this.blocks.length;
  }

  blocksOf(symbol: string): number[] {
    return range(this.size).filter((at) => repeatedIn(this.blocks[at][0]) === symbol);
  }

  within(first: number, last: number): Condition {
    return allOf([
      relation('≥', length(this.before), this.startOf(first)),
      relation('≤', this.end, this.startOf(last + 1))
    ]);
  }

  touches(block: number): Condition {
    return allOf([
      relation('<', length(this.before), this.startOf(block + 1)),
      relation('>', this.end, this.startOf(block)),
      relation('>', length(this.own), number(0))
    ]);
  }

  private get end(): Quantity {
    return length([...this.before, ...this.own]);
  }

  private startOf(block: number): Quantity {
    return block ? length(this.blocks.slice(0, block).flat()) : number(0);
  }
}

/** "the middle two", "the last", "the second": a choice among these blocks. */
function chosenAmong(r: ClaimReader): ((all: number[]) => number[]) | undefined {
  const word = r.match(
    new RegExp(`(?:${ORDINALS.join('|')}|left|right|last|final|middle)\\b`)
  )?.[0];
  if (!word) return undefined;
  const size = countNamed(r) ?? 1;
  return (all) => {
    const ends = { left: 0, right: all.length - size, middle: (all.length - size) / 2 };
    const first =
      word === 'left' || word === 'middle'
        ? ends[word]
        : ORDINALS.includes(word)
          ? ORDINALS.indexOf(word)
          : ends.right;
    return Number.isInteger(first) && first + size <= all.length
      ? all.slice(first, first + size)
      : [];
  };
}

/** "the a's", "the first block of 0s", "the last two blocks", "the second half". */
function blocksNamed(r: ClaimReader, window: Window): number[] | undefined {
  r.match(/the\b/);
  const choose = chosenAmong(r);
  if (choose && r.match(/half\b/)) return halfNamed(r, window, choose);
  const hasNoun = !!r.match(new RegExp(BLOCK));
  const symbol = r.attempt(() => (!hasNoun || r.says('of')) && symbolsNamed(r));
  if (!hasNoun) r.match(new RegExp(`-? ?${BLOCK}`));
  if (!symbol && !(choose && hasNoun)) return undefined;
  const all = symbol ? window.blocksOf(symbol) : window.powers;
  const named = choose ? choose(all) : all;
  return named.length && (choose || named.length === 1) ? named : undefined;
}

/** Only where the word is the same blocks twice is a half known to be whole blocks. */
function halfNamed(
  { discourse }: ClaimReader,
  window: Window,
  choose: (all: number[]) => number[]
): number[] | undefined {
  const value = simplePattern(discourse.chosen!.value);
  const [half] = choose([0, 1]);
  const sizes = value.map((piece) => JSON.stringify(piece.kind === 'power' && piece.exponent));
  const isEven = value.length === window.size && window.size % 2 === 0 && new Set(sizes).size === 1;
  return isEven && half !== undefined
    ? range(window.size / 2, (half * window.size) / 2)
    : undefined;
}

function blockList(r: ClaimReader, window: Window): number[] | undefined {
  const lists = r.list(
    () => blocksNamed(r, window),
    () => r.says('and') ?? r.eat('/')
  );
  return lists?.flat().sort((a, b) => a - b);
}

/** "lies within the first two blocks", "is to the left of the #", "is inside aᵖbᵖ". */
function containment(r: ClaimReader, window: Window, word: Pattern): Condition | undefined {
  r.says('be');
  r.cue('wholly');
  r.cue('lies');
  r.cue('wholly');
  const side = r.match(/(?:(before|(?:to the )?left of)|after|(?:to the )?right of) (?:the\b)?/);
  if (side) {
    const [marker, other] = window.blocksOf(symbolsNamed(r) ?? '');
    if (marker === undefined || other !== undefined) return undefined;
    return side[1] ? window.within(0, marker - 1) : window.within(marker + 1, window.size - 1);
  }
  const one = (): Condition | undefined => {
    const written = r.attempt(() => {
      r.match(/the\b/);
      const stretch = pattern(r);
      r.cue('stretch');
      return (
        !!stretch && isSpelled(stretch) && stretch.some(({ kind }) => kind === 'power') && stretch
      );
    });
    if (written) return occurs('substring', word, written);
    if (r.match(new RegExp(`(?:one|an single) (?:of the )?${BLOCK}`)))
      return anyOf(range(window.size).map((at) => window.within(at, at)));
    if (r.match(new RegExp(`(?:at most )?two (?:adjacent|consecutive|neighbou?ring) ${BLOCK}`))) {
      const { powers } = window;
      return anyOf(
        powers
          .slice(1)
          .map((_, at) =>
            window.within(powers[at - 1] + 1 || 0, (powers[at + 2] ?? window.size) - 1)
          )
      );
    }
    const named = blockList(r, window);
    const isRow = named?.every(
      (block, at) => !at || window.powers.every((other) => other <= named[at - 1] || other >= block)
    );
    return isRow ? window.within(named![0], named!.at(-1)!) : undefined;
  };
  const places = r.cue('within') && r.list(one, () => r.says('or') && (r.cue('within') ?? true));
  return places ? anyOf(places) : undefined;
}

/** "straddles the a's and b's", "touches at most two blocks", "reaches both blocks of a's". */
function contact(r: ClaimReader, window: Window): Condition | undefined {
  const verb = r.match(
    /(?:(?:is |lies )?across|straddl(?:e|es|ing)|cross(?:es)?|spans?|touch(?:es)?|reach(?:es)?|meets?|overlaps?|intersects?|extends? (?:over|across|into))\b/i
  );
  if (!verb) return undefined;
  const { powers } = window;
  const touching = (blocks: readonly number[]): Condition[] =>
    blocks.map((at) => window.touches(at));
  const counted = (): Condition | undefined => {
    const bound = r.match(/at most\b|(?:no )?more than\b|at least\b|only\b/)?.[0];
    const size = countNamed(r);
    r.attempt(() => r.match(/of the\b/) && (countNamed(r) ?? true));
    r.match(/(?:adjacent|consecutive|neighbou?ring|different)\b/);
    if (!size || !r.match(new RegExp(BLOCK))) return undefined;
    if (!bound || bound === 'at least') return atLeastOf(size, touching(powers));
    return signed(atLeastOf(size + 1, touching(powers)), bound !== 'more than');
  };
  const whole = (): Condition | undefined => {
    const size = r.says('both') ? 2 : r.match(/all\b/) && countNamed(r);
    r.match(/(?:of )?the\b/);
    const noun = size && r.match(new RegExp(BLOCK));
    const symbol = noun && r.attempt(() => r.says('of') && symbolsNamed(r));
    const blocks = symbol ? window.blocksOf(symbol) : powers;
    return noun && blocks.length === size ? allOf(touching(blocks)) : undefined;
  };
  const middle = (): Condition | undefined => {
    const half =
      r.match(/the (?:middle|midpoint|cent(?:er|re))\b(?! (?:two|block))/) &&
      halfNamed(r, window, () => [0]);
    return half && allOf(touching([half.length - 1, half.length]));
  };
  /** A half is touched if any of its blocks is. */
  const stretchNamed = (): Condition[] | undefined => {
    const isHalf = r.peek(/(?:the )?\w+ half\b/);
    const blocks = blocksNamed(r, window);
    return blocks && (isHalf ? [anyOf(touching(blocks))] : touching(blocks));
  };
  const named = (): Condition | undefined => {
    r.match(/the (?:boundary|border) between\b/);
    r.says('both');
    const stretches = r.list(stretchNamed, () => r.says('and'));
    // To span one block may mean to hold all of it.
    const needsTwo = !/^(?:touch|reach|meet|overlap|intersect|extend\w* into)/i.test(verb[0]);
    const parts = stretches?.flat();
    return parts && (!needsTwo || parts.length > 1) ? allOf(parts) : undefined;
  };
  const reached = r.list(
    () => r.longest([counted, whole, middle, named]),
    () => r.match(/(?:, ?)?n?or\b/)
  );
  return reached && anyOf(reached);
}

export function placeOfWindow(r: ClaimReader, word: Pattern): Condition | undefined {
  const window = Window.of(r, word);
  if (!window) return undefined;
  const isDenied = denial(r);
  const said = r.longest([() => containment(r, window, word), () => contact(r, window)]);
  return signed(said, isDenied);
}
