/** Brings a table as people write it to one shape: marked names first, and then a column for each symbol. */
import { minBy, range } from '../../collections';
import { InputError } from '../../input-error';
import type { Point } from '../graph';
import { isEmptyWordLabel, nameKey, POSITION_HEADER, stateNumbers, targetsIn } from '../state-rows';
import { otherMachine } from './foreign';
import { FINAL_WORD, markedInWords, ONLY_MARK_WORDS, START_WORD } from './marks';
import type { Row } from './table-cells';

export const START = /-+>|=>|[→>⟶⇒↔]/;
export const FINAL = /[*∗←↔]/;
const MARKS = new RegExp(`${START.source}|${FINAL.source}`, 'g');

const YES = /^(?:y|yes|true|x|1|[✓✔*→])$/i;
const NO = /^(?:n|no|false|0|[-–—✗✘]|)$/i;
const HEADER_WORD =
  /^(?:on|if|in(?:put)?|read(?:s|ing)?|with|symbol|next|when|upon|for|transitions?|moves?|after|by|under|via|to|goto|is)$/i;
const REMARK = /remark|note|comment|meaning|descri|explan|invariant/i;

export function refuse(row: Row, message: string): never {
  throw new InputError(`Line ${row.line}: ${message}`, row.span);
}

export const symbolOf = (cell: string): string | undefined =>
  isEmptyWordLabel(cell) ? '' : cell.length === 1 ? cell : undefined;

export const withoutMarks = (cell: string): string => cell.replace(MARKS, '').trim();

/** "on 0", "δ(q, a)" and "x = 1" head the columns of 0, a and 1. */
function bareHeader(cell: string): string {
  const applied = /^(?:δ|delta|d|[fT]) ?\( ?[^\s,()]+[, ]+(\S+?) ?\)$|^\p{L} ?= ?(\S)$/u.exec(cell);
  const words = cell.split(/[\s:=()'"‘’“”-]+/).filter(Boolean);
  const rest = words.filter((word) => !HEADER_WORD.test(word) && !/^state$/i.test(word));
  const isWorded = rest.length === 1 && words.some((word) => HEADER_WORD.test(word));
  const symbol = applied ? (applied[1] ?? applied[2]) : isWorded ? rest[0] : cell;
  return symbolOf(symbol) === undefined ? cell : symbol;
}

const marksFor = (words: string): string =>
  `${START_WORD.test(words) ? '→' : ''}${FINAL_WORD.test(words) ? '*' : ''}`;

/** "p (start)" becomes "→p". */
function withSigns(cell: string): string {
  const { name, start, accepting } = markedInWords(cell);
  return `${start ? '→' : ''}${accepting ? '*' : ''}${name}`;
}

export interface Arranged {
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
  readonly positions?: readonly Point[];
}

class Columns {
  readonly notes: string[] = [];
  positions?: Point[];

  constructor(
    private readonly header: Row,
    private readonly body: readonly Row[]
  ) {}

  private cells(column: number): string[] {
    return this.body.map(({ cells }) => cells[column] ?? '');
  }

  private namesIn(column: number): Map<string, number> {
    return stateNumbers(this.cells(column).map((cell) => ({ name: withoutMarks(cell) })));
  }

  /** How many cells of `column` name states that `names` has. */
  private references(column: number, names: ReadonlyMap<string, number>): number {
    return this.cells(column).filter((cell) => {
      const targets = targetsIn(withoutMarks(cell), names);
      return targets.length && targets.every((target) => names.has(nameKey(target)));
    }).length;
  }

  /** The marks that a column which holds neither names nor moves gives each row. */
  private marksIn(column: number, names: ReadonlyMap<string, number>): string[] {
    const [title, cells] = [this.header.cells[column], this.cells(column)];
    if (/^out(?:put)?$/i.test(title))
      refuse(this.header, otherMachine('a column of output belongs to a Moore machine'));
    if (title === POSITION_HEADER && cells.every((cell) => /^-?\d{1,5} -?\d{1,5}$/.test(cell))) {
      this.positions = cells.map((cell) => cell.split(' ').map(Number)).map(([x, y]) => [x, y]);
      return [];
    }
    if (cells.every((cell) => !withoutMarks(cell)) && !marksFor(title)) return cells;
    if (marksFor(title).length === 1)
      return cells.map((cell, at) => {
        if (YES.test(cell) || (marksFor(cell) === marksFor(title) && ONLY_MARK_WORDS.test(cell)))
          return marksFor(title);
        return NO.test(cell) || /^(?:non|reject)/i.test(cell)
          ? ''
          : refuse(this.body[at], `write yes or no under “${title}”.`);
      });
    if (this.references(column, names) && !REMARK.test(title))
      refuse(this.header, `the column “${title}” must be one symbol, or ε.`);
    const marks = cells.map((cell) => (ONLY_MARK_WORDS.test(cell) ? marksFor(cell) : ''));
    const unread = cells.some((cell, at) => cell && !marks[at] && !NO.test(cell));
    if (unread)
      this.notes.push(`The column “${title}” holds no moves, and its remarks are passed over.`);
    return marks;
  }

  /** Undefined if no column can hold the names. */
  arranged(): Row[] | undefined {
    const { header, body } = this;
    const all = range(header.cells.length);
    const isSymbol = (column: number): boolean => {
      const title = header.cells[column];
      const isCorner =
        /^[δΔQq]$/.test(title) && this.cells(column).some((cell) => START.test(cell));
      return /^\S(?:, ?\S)+$/.test(title) || (symbolOf(title) !== undefined && !isCorner);
    };
    const [moves, others] = [all.filter(isSymbol), all.filter((column) => !isSymbol(column))];
    const named = others.filter((column) => this.cells(column).every(withoutMarks));
    const stateColumn = minBy(named, (column) => {
      const names = this.namesIn(column);
      return -moves.reduce((total, each) => total + this.references(each, names), names.size);
    });
    if (stateColumn === undefined) return undefined;
    const names = this.namesIn(stateColumn);
    const marks = others
      .filter((column) => column !== stateColumn)
      .map((column) => this.marksIn(column, names));
    const symbolsOf = (column: number): string[] => {
      const title = header.cells[column];
      return title.length > 2 ? title.split(/, ?/) : [title];
    };
    return [
      { ...header, cells: ['', ...moves.flatMap(symbolsOf)] },
      ...body.map((row, at) => ({
        ...row,
        cells: [
          marks.map((column) => column[at] ?? '').join('') + row.cells[stateColumn],
          ...moves.flatMap((column) => symbolsOf(column).map(() => row.cells[column] ?? '')),
          ...row.cells.slice(all.length)
        ]
      }))
    ];
  }
}

export function arranged(written: readonly Row[]): Arranged {
  const hasSymbol = ({ cells }: Row): boolean =>
    cells.some((cell) => symbolOf(bareHeader(cell)) !== undefined || /^\S(?:, ?\S)+$/.test(cell));
  const at = written.findIndex(hasSymbol);
  const rows = written.map((row, index) => ({
    ...row,
    cells: row.cells.map(index === at ? (cell) => withSigns(bareHeader(cell)) : withSigns)
  }));
  const [header, ...body] = rows.slice(Math.max(at, 0));
  const lengths = body.map(({ cells }) => cells.length);
  const isAligned =
    header?.isDelimited &&
    lengths.filter((length) => length === header.cells.length).length * 2 >=
      Math.max(body.length, 1);
  const isMarked = header?.cells.some((cell) => cell.length > 1 && withoutMarks(cell) !== cell);
  // A row of states that comes first is no header, and is refused as it stands.
  const isHeaderless =
    isAligned &&
    !isMarked &&
    /^\P{L}*\p{L}?\d*$/u.test(header.cells[0]) &&
    header.cells[0] &&
    body.some(({ cells }) => cells.includes(header.cells[0]));
  const columns = new Columns(header, body);
  const tidy = isAligned && !isMarked && !isHeaderless ? columns.arranged() : undefined;
  return { rows: tidy ?? rows, notes: columns.notes, positions: columns.positions };
}
