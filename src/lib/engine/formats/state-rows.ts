/** An automaton as the rows of a transition table, whether typed, pasted or edited cell by cell. */
import type { Edge, NamedNfa } from '../automata/nfa';
import { groupBy, range, unique } from '../collections';
import { alphabetOf } from '../words/alphabet';

export interface StateRow {
  readonly name: string;
  readonly start: boolean;
  readonly accepting: boolean;
  /** As typed, one for each column. */
  readonly moves: readonly string[];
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

const NO_MOVE = /^(?:[-–—−∅Øøφ]|\{\s*\})?$/;

/** `refuse` is given the row at fault. */
export function nfaOfRows(
  { columns, rows }: StateRows,
  refuse: (row: number, message: string) => never
): NamedNfa {
  const names = rows.map(({ name }) => name.trim());
  const key = (name: string): string =>
    name
      .replace(/[\s,;]+/g, ' ')
      .replace(/ ?([{}]) ?/g, '$1')
      .trim();
  const numbers = new Map(
    names.map((name, state): [string, number] => [key(name), state]).reverse()
  );
  const edges: Edge[] = [];
  rows.forEach(({ moves }, from) => {
    if (!names[from]) refuse(from, 'this row has no state name.');
    if (numbers.get(key(names[from])) !== from)
      refuse(from, `the state ${names[from]} has two rows.`);
    columns.forEach((symbol, column) => {
      const cell = moves[column]?.trim() ?? '';
      const targets = numbers.has(key(cell))
        ? [cell]
        : NO_MOVE.test(cell)
          ? []
          : cell.split(/[\s,;{}]+/).filter(Boolean);
      for (const target of targets)
        edges.push({
          from,
          symbol,
          to: numbers.get(key(target)) ?? refuse(from, `the state ${target} has no row of its own.`)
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

/** A transition table as text that reads back. */
export function tableText(nfa: NamedNfa): string {
  const { columns, rows } = rowsOf(nfa);
  const heading = ({ name, start, accepting }: StateRow): string =>
    `${start ? '->' : ''}${accepting ? '*' : ''}${name}`;
  const lines = [
    ['', ...columns.map((symbol) => symbol || 'ε')],
    ...rows.map((row) => [heading(row), ...row.moves.map((move) => move || '-')])
  ];
  return lines.map((cells) => cells.join('\t')).join('\n');
}
