import type { Dfa } from '../automata/dfa';
import { type NamedNfa, toNfa } from '../automata/nfa';
import { groupBy, range, unique } from '../collections';

/** A state diagram: what to draw, without where. */
export interface Graph {
  readonly nodes: readonly {
    readonly label: string;
    readonly start: boolean;
    readonly accepting: boolean;
    /** Where its owner drew it. */
    readonly position?: Point;
  }[];
  /** At most one edge from one node to another. `symbols` has '' for an ε-move. */
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly label: string;
    readonly symbols: readonly string[];
  }[];
}

export const edgeKey = (from: number, to: number): string => `${from}-${to}`;

export const namedDfa = (
  dfa: Dfa,
  names: readonly string[] = range(dfa.size).map((state) => `q${state}`)
): NamedNfa => ({ ...toNfa(dfa), names });

/** Long runs of consecutive symbols are written as ranges. */
function labelOf(symbols: readonly string[]): string {
  const runs = groupBy(symbols.entries(), ([at, symbol]) =>
    symbol ? symbol.charCodeAt(0) - at : NaN
  );
  return [...runs.values()]
    .flatMap((run) =>
      run.length > 4 ? `${run[0][1]}–${run.at(-1)![1]}` : run.map(([, symbol]) => symbol || 'ε')
    )
    .join(', ');
}

export function graphOf(
  { names, starts, accepting, edges }: NamedNfa,
  positions?: readonly (Point | undefined)[]
): Graph {
  const finals = new Set(accepting);
  return {
    nodes: names.map((label, state) => ({
      label,
      start: starts.includes(state),
      accepting: finals.has(state),
      position: positions?.[state]
    })),
    edges: [...groupBy(edges, ({ from, to }) => edgeKey(from, to)).values()].map((parallel) => {
      const symbols = unique(parallel.map(({ symbol }) => symbol)).sort();
      return { from: parallel[0].from, to: parallel[0].to, symbols, label: labelOf(symbols) };
    })
  };
}

export type Point = readonly [x: number, y: number];

/** JFLAP's states are a little larger than ours. */
const JFLAP_SPREAD = 1.4;

export const toJflapPoint = ([x, y]: Point): Point => [x * JFLAP_SPREAD, y * JFLAP_SPREAD];

export const fromJflapPoint = ([x, y]: Point): Point => [
  Math.round(x / JFLAP_SPREAD),
  Math.round(y / JFLAP_SPREAD)
];

export const radiusFor = (label: string): number =>
  Math.max(19, Math.min(label.length, 24) * 4.2 + 7);

/** Where a graph's parts go, in points, with y pointing down. The arrays follow the graph's. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly { readonly centre: Point; readonly radius: number }[];
  /** `curve` is a start point and then three points for each cubic Bézier segment. The arrow runs from its end to `tip`. */
  readonly edges: readonly {
    readonly curve: readonly Point[];
    readonly tip: Point;
    readonly label: Point;
  }[];
}

/** Past this, layout is slow and the picture is no help. */
export const MAX_DRAWN_STATES = 48;

export const isDrawable = ({ nodes, edges }: Graph): boolean =>
  nodes.length <= MAX_DRAWN_STATES && edges.length <= 140;

export const curvePath = ([start, ...rest]: readonly Point[]): string =>
  `M${start.join()}C${rest.map((point) => point.join()).join(' ')}`;

export function arrowPath([x, y]: Point, [tipX, tipY]: Point): string {
  const [dx, dy] = [(tipX - x) * 0.42, (tipY - y) * 0.42];
  const corners = [
    [tipX, tipY],
    [x - dy - dx * 0.6, y + dx - dy * 0.6],
    [x, y],
    [x + dy - dx * 0.6, y - dx - dy * 0.6]
  ];
  return `M${corners.map((corner) => corner.map((value) => value.toFixed(1)).join()).join('L')}z`;
}

/** The short arrow that marks a start state. */
export function startArrow({ centre: [x, y], radius }: Layout['nodes'][number]): {
  line: string;
  head: string;
} {
  return {
    line: `M${x - radius - 26},${y}h19`,
    head: arrowPath([x - radius - 8, y], [x - radius, y])
  };
}

/** q12 is drawn as q with the subscript 12. */
export function splitLabel(label: string): [base: string, subscript: string] {
  const [, base = label, subscript = ''] = /^([A-Za-z])(\d+)$/.exec(label) ?? [];
  return [base, subscript];
}
