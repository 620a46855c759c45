import { unique } from '$lib/engine/collections';
import {
  nameKey,
  stateNumbers,
  type StateRow,
  type StateRows,
  targetsIn
} from '$lib/engine/formats/state-rows';
import type { MachineSource } from '$lib/engine/language';
import { alphabetOf } from '$lib/engine/words/alphabet';

export const MAX_ROWS = 64;

export const blankTable = (alphabet: readonly string[]): StateRows =>
  withNewState({ columns: [...alphabet, ''], rows: [] });

export function withNewState({ columns, rows }: StateRows, own: Partial<StateRow> = {}): StateRows {
  let index = rows.length;
  while (rows.some(({ name }) => name === `q${index}`)) index++;
  return {
    columns,
    rows: [
      ...rows,
      {
        name: `q${index}`,
        start: rows.length === 0,
        accepting: false,
        moves: columns.map(() => ''),
        ...own
      }
    ]
  };
}

/** A state that a cell names gets its row. */
export function withNamedStates(table: StateRows): StateRows {
  const numbers = stateNumbers(table.rows);
  const named = table.rows.flatMap(({ moves }) =>
    moves.flatMap((cell) => targetsIn(cell, numbers))
  );
  return unique(named.filter((name) => !numbers.has(nameKey(name))))
    .slice(0, MAX_ROWS - table.rows.length)
    .reduce((grown, name) => withNewState(grown, { name }), table);
}

export const withRow = (table: StateRows, at: number, change: Partial<StateRow>): StateRows => ({
  ...table,
  rows: table.rows.with(at, { ...table.rows[at], ...change })
});

/** Rewrites every move that mentions `name`. An empty `replacement` removes it. */
function retargeted(table: StateRows, name: string, replacement: string): StateRows {
  const rewrite = (cell: string): string => {
    const targets = cell.trim() === name ? [name] : cell.split(/[\s,;{}]+/);
    return targets.includes(name)
      ? targets
          .map((target) => (target === name ? replacement : target))
          .filter(Boolean)
          .join(', ')
      : cell;
  };
  return name
    ? { ...table, rows: table.rows.map((row) => ({ ...row, moves: row.moves.map(rewrite) })) }
    : table;
}

/** Moves follow the new name, unless it is blank or taken: then they stay as typed and the error shows. */
export function withName(table: StateRows, at: number, name: string): StateRows {
  const isUsable = name && !table.rows.some((row) => row.name === name);
  return withRow(isUsable ? retargeted(table, table.rows[at].name, name) : table, at, { name });
}

export const withoutState = (table: StateRows, at: number): StateRows =>
  retargeted({ ...table, rows: table.rows.toSpliced(at, 1) }, table.rows[at].name, '');

/** The arrow from one state to another then has just these symbols. */
export function withArrow(
  table: StateRows,
  from: number,
  to: number,
  symbols: readonly string[]
): StateRows {
  const numbers = stateNumbers(table.rows);
  const moves = table.columns.map((symbol, column) => {
    const others = targetsIn(table.rows[from].moves[column], numbers).filter(
      (name) => numbers.get(nameKey(name)) !== to
    );
    return [...others, ...(symbols.includes(symbol) ? [table.rows[to].name] : [])].join(', ');
  });
  return withRow(table, from, { moves });
}

export function withSymbols({ columns, rows }: StateRows, typed: string): StateRows {
  const wanted = [
    ...alphabetOf(typed.replace(/[\s,ε"\p{Cs}\u{10000}-\u{10ffff}]/gu, '')).slice(0, 128),
    ''
  ];
  return {
    columns: wanted,
    rows: rows.map((row) => ({
      ...row,
      moves: wanted.map((symbol) => row.moves[columns.indexOf(symbol)] ?? '')
    }))
  };
}

/** The machine itself, which moving a state does not change. */
export function withoutPositions(source: MachineSource): MachineSource {
  if ('regex' in source) return source;
  const rows = source.table.rows.map(({ name, start, accepting, moves }) => ({
    name,
    start,
    accepting,
    moves
  }));
  return { table: { columns: source.table.columns, rows } };
}
