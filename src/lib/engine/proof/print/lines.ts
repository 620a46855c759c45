/** A proof cut into the lines that the editor numbers: a sentence each, with its punctuation and markup. */
import { groupBy, minBy } from '../../collections';
import { InputError, type Span } from '../../input-error';
import { LIMITS } from '../../limits';
import type { Phrase } from '../../notation/print';
import type { Alphabet } from '../../words/alphabet';
import { type Mark, MARKS, type Sentence } from '../feedback/review';
import { type Piece, piecesOf } from './pieces';

/** A stretch of a line that was read, or that was not. */
export interface Stretch {
  readonly phrase: Phrase;
  readonly isUnread: boolean;
}

export interface Line extends Pick<Sentence, 'readings' | 'note' | 'mistake'> {
  /** Replacing this span of the text replaces the line, and leaves the others whole. */
  readonly at: Span;
  readonly mark: Mark;
  readonly stretches: readonly Stretch[];
}

/** Lines that hold no sentence count too, since each has to be drawn. */
const MAX_LINES = 2 * LIMITS.proofSentences;

const overlaps = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;
const isBlank = ({ shown }: Piece): boolean => shown === ' ';

/** Neighbouring words become one string. */
function phraseOf(pieces: readonly Piece[]): Phrase {
  const parts: Phrase[number][] = [];
  for (const { shown } of pieces) {
    const joins = typeof shown === 'string' && typeof parts.at(-1) === 'string';
    parts.push(joins ? `${parts.pop() as string}${shown}` : shown);
  }
  return parts;
}

export const typeset = (text: string, alphabet: Alphabet): Phrase =>
  phraseOf(piecesOf(text, alphabet));

function stretchesOf(pieces: readonly Piece[], unread: readonly Span[]): Stretch[] {
  const runs: { pieces: Piece[]; isUnread: boolean }[] = [];
  for (const piece of pieces) {
    const isUnread = unread.some((span) => overlaps(span, piece.at));
    if (runs.at(-1)?.isUnread !== isUnread) runs.push({ pieces: [], isUnread });
    runs.at(-1)!.pieces.push(piece);
  }
  return runs.map((run) => ({ phrase: phraseOf(run.pieces), isUnread: run.isUnread }));
}

/** The pieces of each line. Lines part only at a space, so a formula is never cut in two. */
function grouped(text: string, pieces: readonly Piece[], sentences: readonly Span[]): Piece[][] {
  const groups: Piece[][] = [[]];
  pieces.forEach((piece, at) => {
    const group = groups.at(-1)!;
    if (!isBlank(piece)) return void group.push(piece);
    const [last, next] = [group.at(-1), pieces[at + 1]];
    if (!last || !next || isBlank(next)) return;
    const gap = { from: last.at.to, to: next.at.from };
    const isInSentence = sentences.some(({ from, to }) => from < gap.from && gap.to < to);
    const said = typeof last.shown === 'string' ? last.shown : last.shown.text;
    const hasEnded = /[.?!]$/.test(said) || text.slice(gap.from, gap.to).includes('\n');
    const startsSentence = sentences.some(({ from }) => gap.from <= from && from < next.at.to);
    const holdsSentence = sentences.some((span) =>
      overlaps(span, { from: group[0].at.from, to: gap.from })
    );
    if (!isInSentence && (hasEnded || (startsSentence && holdsSentence))) groups.push([]);
    else group.push(piece);
  });
  return groups.filter((group) => group.length);
}

/** With the markup that touches it, such as ** or \textbf{, and the bullet before it. */
function widened(text: string, { from, to }: Span): Span {
  const lineStart = text.lastIndexOf('\n', from - 1) + 1;
  const before = text.slice(Math.min(lineStart, from), from);
  const [opening] = /^\s*(?:\\item|[-*•>]|#+|\d+[.)])\s+\S*$|(?<=^|\s)\S*$/.exec(before)!;
  const [closing] = /^\S*/.exec(text.slice(to))!;
  return { from: from - opening.trimStart().length, to: to + closing.length };
}

export function linesOf(text: string, sentences: readonly Sentence[], alphabet: Alphabet): Line[] {
  const spans = sentences.map(({ at }) => at);
  const fault = sentences.find(({ mark }) => mark === 'refuted');
  const groups = grouped(text, piecesOf(text, alphabet), spans);
  if (groups.length > MAX_LINES)
    throw new InputError(`A proof may have at most ${MAX_LINES} lines.`);
  return groups.map((pieces) => {
    const at = widened(text, { from: pieces[0].at.from, to: pieces.at(-1)!.at.to });
    const own = sentences.filter((sentence) => overlaps(sentence.at, at));
    const isLate = !!fault && at.from > fault.at.from;
    const unread = own.flatMap((sentence) => sentence.unread);
    return {
      at,
      mark:
        MARKS.find((each) => own.some(({ mark }) => mark === each)) ??
        (isLate ? 'waiting' : 'remark'),
      stretches: stretchesOf(pieces, unread),
      readings: own.flatMap(({ readings }) => readings),
      note: own.find(({ note }) => note)?.note,
      mistake: own.find(({ mistake }) => mistake)?.mistake
    };
  });
}

/** One line for each line of the text, with the worst mark of its sentences. */
export function joinedByLine(text: string, lines: readonly Line[]): Line[] {
  const numberOf = ({ at }: Line): number => text.slice(0, at.from + 1).split('\n').length;
  const space: Stretch = { phrase: [' '], isUnread: false };
  return Array.from(groupBy(lines, numberOf).values(), (group) => ({
    ...minBy(group, ({ mark }) => MARKS.indexOf(mark))!,
    at: { from: group[0].at.from, to: group.at(-1)!.at.to },
    stretches: group.flatMap(({ stretches }) => [...stretches, space])
  }));
}
