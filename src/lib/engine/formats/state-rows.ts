/** An automaton as the rows of a transition table, whether typed, pasted or edited cell by cell. */
import type { Edge, NamedNfa } from '../automata/nfa';
import { groupBy, range, unique } from '../collections';
import { alphabetOf } from '../words/alphabet';
import type { Point } from './graph';

export interface StateRow {
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
  /** As typed, one for each column. */
  readonly moves: readonly string[];
  /** Where its owner drew it. */
  readonly position?: Point;
}

export interface StateRows {
  /** Symbols, with '' for ε. */
  readonly columns: readonly string[];
  readonly rows: readonly StateRow[];
}

/** ε, in any of the shapes that fonts and keyboards give it. */
export const isEmptyWordLabel = (label: string): boolean =>
  /^(?:[εɛєЄℇ∈∊€λΛ]|\\?(?:var)?[eE]ps(?:ilon)?|\\?[lL]ambda|EPS(?:ILON)?|LAMBDA)$/.test(
    label.normalize('NFKC')
  );

const NO_MOVE = /^(?:[-–—−∅ØøφΦ⌀]|\{\s*\})?$/;

/** Names that are sets are the same however they are spaced. */
export const nameKey = (name: string): string =>
  name
    .replace(/[\s,;]+/g, ' ')
    .replace(/ ?([{}]) ?/g, '$1')
    .trim();

/** The first row of each name, under its key. */
export const stateNumbers = (rows: readonly Pick<StateRow, 'name'>[]): Map<string, number> =>
  new Map(rows.map(({ name }, state): [string, number] => [nameKey(name), state]).reverse());

/** The names in a cell, whether or not they have rows. */
export function targetsIn(
  typed: string | undefined,
  numbers: ReadonlyMap<string, number>
): string[] {
  const cell = typed?.trim() ?? '';
  if (cell && numbers.has(nameKey(cell))) return [cell];
  return NO_MOVE.test(cell) ? [] : cell.split(/[\s,;{}]+/).filter(Boolean);
}

/** `refuse` is given the row at fault. */
export function nfaOfRows(
  { columns, rows }: StateRows,
  refuse: (row: number, message: string) => never
): NamedNfa {
  const names = rows.map(({ name }) => name.trim());
  const numbers = stateNumbers(rows);
  const edges: Edge[] = [];
  names.forEach((name, row) => {
    if (!name) refuse(row, 'this row has no state name.');
    if (numbers.get(nameKey(name)) !== row) refuse(row, `the state ${name} has two rows.`);
  });
  rows.forEach(({ moves }, from) => {
    columns.forEach((symbol, column) => {
      for (const target of targetsIn(moves[column], numbers))
        edges.push({
          from,
          symbol,
          to:
            numbers.get(nameKey(target)) ??
            refuse(from, `the state ${target} has no row of its own.`)
        });
    });
  });
  const marked = (mark: 'start' | 'accepting'): number[] =>
    range(rows.length).filter((state) => rows[state][mark]);
  return {
    alphabet: alphabetOf(columns.filter(Boolean)),
    size: rows.length,
    names,
    starts: marked('start'),
    accepting: marked('accepting'),
    edges
  };
}

/** There is an ε column if it is needed, or if `withEmptyWord` asks for one. */
export function rowsOf(
  { alphabet, names, starts, accepting, edges }: NamedNfa,
  withEmptyWord = false
): StateRows {
  const columns =
    withEmptyWord || edges.some(({ symbol }) => !symbol) ? [...alphabet, ''] : alphabet;
  const moves = groupBy(edges, ({ from, symbol }) => `${from} ${symbol}`);
  const rows = names.map((name, state) => ({
    name,
    start: starts.includes(state),
    accepting: accepting.includes(state),
    moves: columns.map((symbol) =>
      unique(moves.get(`${state} ${symbol}`)?.map(({ to }) => names[to]) ?? []).join(', ')
    )
  }));
  return { columns, rows };
}

/** The header and then one row a state. */
export function tableCells(nfa: NamedNfa): string[][] {
  const { columns, rows } = rowsOf(nfa, nfa.alphabet.length === 0);
  const cell = (targets: string): string =>
    targets.includes(',') ? `{${targets}}` : targets || '-';
  return [
    ['state', ...columns.map((symbol) => symbol || 'ε')],
    ...rows.map(({ name, start, accepting, moves }) => [
      `${start ? '→' : ''}${accepting ? '*' : ''}${name}`,
      ...moves.map(cell)
    ])
  ];
}

const quoted = (cell: string): string =>
  /["\t\r\n]|^ | $/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;

export const POSITION_HEADER = 'position';

/** It reads back, provided that the names are plain words. */
export function tableText(nfa: NamedNfa, positions?: readonly Point[]): string {
  const last = positions && [POSITION_HEADER, ...positions.map((point) => point.join(' '))];
  return tableCells(nfa)
    .map((row, at) => (last ? [...row, last[at]] : row).map(quoted).join('\t'))
    .join('\n');
}
