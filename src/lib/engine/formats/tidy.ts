/** A plain place for each state. Columns go by distance from the start, so no edge leaps forward over one. */
import { groupBy, range } from '../collections';
import type { Graph, Point } from './graph';
import { MARGIN, withinMargin } from './routing';

const COLUMN_GAP = 110;
const ROW_GAP = 110;

function columnsOf({ nodes, edges }: Graph): number[][] {
  const leaving = groupBy(edges, ({ from }) => from);
  const unplaced = new Set(range(nodes.length));
  const claimed = (states: readonly number[]): number[] =>
    states.filter((state) => unplaced.delete(state));
  const columns: number[][] = [];
  let column = claimed([...unplaced].filter((state) => nodes[state].start));
  while (column.length || unplaced.size) {
    if (!column.length) column = claimed([...unplaced].slice(0, 1));
    columns.push(column);
    column = claimed(column.flatMap((state) => leaving.get(state) ?? []).map(({ to }) => to));
  }
  return columns;
}

/** Past `most` columns, they wrap like a snake. */
export function tidied(graph: Graph, most: number): Point[] {
  const columns = columnsOf(graph);
  const placed: Point[] = [];
  for (let [first, top] = [0, 0]; first < columns.length; first += most) {
    const band = columns.slice(first, first + most);
    const height = Math.max(...band.map(({ length }) => length));
    for (const [index, column] of band.entries()) {
      const x = (first / most) % 2 ? most - 1 - index : index;
      for (const [row, state] of column.entries())
        placed[state] = [x * COLUMN_GAP, (top + row + (height - column.length) / 2) * ROW_GAP];
    }
    top += height + 0.2;
  }
  return withinMargin(placed);
}

export const columnsWithin = (width: number): number =>
  Math.max(2, Math.floor((width - 2 * MARGIN[0]) / COLUMN_GAP) + 1);
