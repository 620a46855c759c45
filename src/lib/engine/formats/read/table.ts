/** Transition tables: a row of symbols, then a row for each state, with → on the start and * on accepting states. */

import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import type { Definition } from '../../notation/parse';
import type { Alphabet } from '../../words/alphabet';
import { nfaOfRows } from '../state-rows';
import { otherMachine } from './foreign';
import { captionIn, type Marked } from './marks';
import { alphabetFor, checkStateCount, NONE_ACCEPTS } from './sketch';
import { type Row, tableRows } from './table-cells';
import { arranged, FINAL, refuse, START, symbolOf, withoutMarks } from './table-columns';

const MAX_TITLE_ROWS = 20;

/** The text without the lines under the table that name its start and accepting states, and what they say. */
function withoutCaptions(text: string): { table: string; captions: Marked[] } {
  const lines = text.split(/(?<=[\r\n])/);
  const captions: Marked[] = [];
  for (let at = lines.length - 1; at > 1; at--) {
    const caption = captionIn(lines[at]);
    if (!caption && lines[at].trim()) break;
    if (caption) captions.push(caption);
    lines.pop();
  }
  return { table: lines.join(''), captions };
}

function refuseOtherShapes([header, ...body]: readonly Row[]): void {
  if (!header || body.length < 2) return;
  const titles = header.cells.join(' ');
  if (
    /^(?:from|source)\b.*\b(?:to|target|destination)\b/i.test(titles) &&
    header.cells.length === 3
  )
    refuse(
      header,
      'this is a list of edges. A transition table has a row for each state and a column for each symbol.'
    );
  const states = header.cells.slice(1).map(withoutMarks);
  const isTurned =
    states.length > 1 &&
    states.every(({ length }) => length > 1) &&
    body.every(
      ({ cells }) => cells[0].length === 1 && cells.slice(1).every((cell) => states.includes(cell))
    );
  if (isTurned)
    refuse(
      header,
      'this table has a column for each state. Turn it round, so that each state has a row.'
    );
}

function checkCells(row: Row): void {
  const count = (sign: string): number => row.cells.join('').split(sign).length;
  if (count('{') > count('}')) refuse(row, 'a “{” is not closed.');
  if (count('{') < count('}')) refuse(row, 'a “}” closes nothing.');
  if (row.cells.slice(1).some((cell) => /\w ?\/ ?\w/.test(cell)))
    refuse(row, otherMachine('a cell with “/” belongs to a machine with output'));
  if (row.cells.slice(1).some((cell) => START.test(cell)))
    refuse(row, 'a start state is marked among the moves. Mark it where its row is named.');
}

/** Marks may have a column of their own, or two. */
function withMarksJoined(body: readonly Row[]): readonly Row[] {
  const isMarks = body.every(({ cells }) => !withoutMarks(cells[0]));
  if (!isMarks || body.every(({ cells }) => cells.length < 2)) return body;
  return withMarksJoined(
    body.map((row) => ({
      ...row,
      cells: [row.cells[0] + (row.cells[1] ?? ''), ...row.cells.slice(2)]
    }))
  );
}

const withoutTrailingBlanks = (cells: readonly string[]): readonly string[] =>
  cells.slice(0, cells.findLastIndex(Boolean) + 1);

function headerSymbols(header: Row, columns: number): string[] {
  const cells = withoutTrailingBlanks(header.cells);
  const isCorner = (cell: string): boolean =>
    !cell || /^[δQq]$/.test(cell) || symbolOf(cell) === undefined;
  const labels = cells.slice(
    Math.max(
      cells.length - columns,
      Math.max(
        cells.findIndex((cell) => !isCorner(cell)),
        0
      )
    )
  );
  const symbols = labels.map(
    (cell) => symbolOf(cell) ?? refuse(header, `the column “${cell}” must be one symbol, or ε.`)
  );
  const repeated = symbols.find((symbol, at) => symbols.indexOf(symbol) < at);
  return repeated === undefined
    ? symbols
    : refuse(header, `there are two columns for ${repeated || 'ε'}.`);
}

/** Rows above the header are titles. Only the header is followed by rows of states, so none is passed over. */
function headerIndex(rows: readonly Row[]): number {
  const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
  const endsInSymbol = ({ cells }: Row): boolean =>
    symbolOf(withoutTrailingBlanks(cells).at(-1)!) !== undefined;
  const first = Math.max(rows.findIndex(endsInSymbol), 0);
  if (!isStateRow(rows[first], rows.slice(first + 1))) return first;
  return Math.max(
    rows.slice(0, first).findLastIndex((row) => filled(row) > 1),
    0
  );
}

/** Whether a row names a state, and its cells are moves like those of the rows below it. */
function isStateRow(row: Row | undefined, below: readonly Row[]): boolean {
  const nameOf = ({ cells }: Row): string => withoutMarks(cells[0]);
  if (!row || !nameOf(row) || below.some(({ cells }) => cells.length > row.cells.length))
    return false;
  const [name, names] = [nameOf(row), below.map(nameOf)];
  const moves = withoutTrailingBlanks(row.cells).slice(1);
  const isTarget = below.some(({ cells }) => cells.slice(1).includes(name));
  const isLikeTheOthers =
    !/^[δQq]$/.test(name) && names.some(({ length }) => length === name.length);
  // A header's corner is never one of its symbols, so a loop is enough even beside a mistyped move.
  const goesToStates = moves.includes(name) || moves.every((cell) => names.includes(cell));
  return goesToStates && !names.includes(name) && (isTarget || isLikeTheOthers);
}

export function parseTable(text: string, given?: Alphabet, inTuple?: Marked): Definition {
  const { table, captions } = withoutCaptions(text);
  const known = inTuple ? [inTuple] : captions;
  const written = tableRows(table);
  refuseOtherShapes(written);
  if (written.length > LIMITS.writtenStates + MAX_TITLE_ROWS) checkStateCount(written.length - 1);
  const { rows, positions, notes: remarks } = arranged(written);
  const headerAt = headerIndex(rows);
  const header = rows[headerAt];
  if (!header || headerAt === rows.length - 1)
    throw new InputError(
      'A table needs a row of symbols, then a row for each state.',
      header?.span
    );
  if (START.test(header.cells[0]) || FINAL.test(header.cells[0]))
    refuse(header, 'the first row must list the symbols.');
  const body = withMarksJoined(rows.slice(headerAt + 1));
  if (isStateRow(header, body)) refuse(header, 'the first row must list the symbols.');
  checkStateCount(body.length);
  body.forEach(checkCells);
  const symbols = headerSymbols(
    header,
    body.reduce((widest, { cells }) => Math.max(widest, cells.length - 1), 0) || Infinity
  );
  const eIsEmpty =
    symbols.includes('e') &&
    !(given?.includes('e') ?? symbols.some((symbol) => /^$|[df-z]/.test(symbol)));
  const columns = symbols.map((symbol) => (eIsEmpty && symbol === 'e' ? '' : symbol));
  const foreign = given && columns.find((symbol) => symbol && !given.includes(symbol));
  if (foreign) refuse(header, `“${foreign}” is not in the alphabet {${given.join(', ')}}.`);

  const states = body.map((row) => {
    const [first, ...moves] = row.cells;
    const name = withoutMarks(first);
    if (
      withoutTrailingBlanks(moves).length > columns.length ||
      (moves.length < columns.length && !row.isDelimited)
    ) {
      refuse(
        row,
        `expected ${columns.length} moves after ${name}, but found ${moves.length}. Write - for no move.`
      );
    }
    return {
      name,
      // Some tables mark an accepting state wherever it stands.
      moves: moves.map((move) => move.replace(/(?<=\w)\*|\*(?=\w)/g, '')),
      start: START.test(first) || known.some(({ starts }) => starts.includes(name)),
      accepting: FINAL.test(first) || known.some(({ accepting }) => accepting.includes(name))
    };
  });
  const stranger = captions
    .flatMap(({ starts, accepting }) => [...starts, ...accepting])
    .find((name) => states.every((state) => state.name !== name));
  if (stranger)
    throw new InputError(`The line under the table names “${stranger}”, which has no row.`);
  const nfa = nfaOfRows({ columns, rows: states }, (row, message) => refuse(body[row], message));
  if (!nfa.starts.length) refuse(body[0], 'no start state is marked. Put -> before its name.');
  const alphabet = alphabetFor(nfa.alphabet, given);
  const notes = [...remarks, ...(eIsEmpty ? ['The column e is read as ε-moves.'] : [])];
  if (!nfa.accepting.length) notes.push(NONE_ACCEPTS);
  return { tree: { kind: 'automaton', nfa: { ...nfa, alphabet }, positions }, alphabet, notes };
}
