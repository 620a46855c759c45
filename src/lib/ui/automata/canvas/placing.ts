/** A table as a drawing. It may be half typed, so nothing here refuses. */
import { range } from '$lib/engine/collections';
import { type Graph, graphOf, type Point } from '$lib/engine/formats/graph';
import { MARGIN } from '$lib/engine/formats/routing';
import { nameKey, stateNumbers, type StateRows, targetsIn } from '$lib/engine/formats/state-rows';

const SPACING = 110;
const NEAREST = 72;
/** A state that is dropped nearly in line with another lines up with it. */
const SNAP = 7;
const FARTHEST = 4000;

export function drawnGraph({ columns, rows }: StateRows, centres?: readonly Point[]): Graph {
  const numbers = stateNumbers(rows);
  const edges = rows.flatMap(({ moves }, from) =>
    columns.flatMap((symbol, column) =>
      targetsIn(moves[column], numbers)
        .flatMap((name) => numbers.get(nameKey(name)) ?? [])
        .map((to) => ({ from, symbol, to }))
    )
  );
  const marked = (mark: 'start' | 'accepting'): number[] =>
    range(rows.length).filter((at) => rows[at][mark]);
  const names = rows.map(({ name }) => name);
  return graphOf(
    {
      alphabet: columns,
      size: rows.length,
      names,
      starts: marked('start'),
      accepting: marked('accepting'),
      edges
    },
    centres
  );
}

/** The first free place of a grid with this many columns. */
export function freeSpot(taken: readonly Point[], columns: number): Point {
  for (let cell = 0; ; cell++) {
    const [x, y] = [
      MARGIN[0] + (cell % columns) * SPACING,
      MARGIN[1] + 10 + Math.floor(cell / columns) * SPACING
    ];
    if (taken.every((other) => Math.hypot(other[0] - x, other[1] - y) >= NEAREST)) return [x, y];
  }
}

export function centresOf(wanted: readonly (Point | undefined)[], columns: number): Point[] {
  const taken = wanted.filter((point) => point !== undefined);
  return wanted.map((point) => {
    if (point) return point;
    const spot = freeSpot(taken, columns);
    taken.push(spot);
    return spot;
  });
}

export function settled(point: Point, others: readonly Point[] = []): Point {
  const [x, y] = point.map((value, axis) => {
    const inLine = others.find((other) => Math.abs(other[axis] - value) < SNAP)?.[axis];
    return Math.round(Math.min(Math.max(inLine ?? value, MARGIN[axis]), FARTHEST));
  });
  return [x, y];
}

export const withCentres = (table: StateRows, centres: readonly Point[]): StateRows => ({
  ...table,
  rows: table.rows.map((row, at) => ({ ...row, position: centres[at] }))
});
