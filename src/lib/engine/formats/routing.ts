/** Edges between states that stay where they are. The curves are TikZ's `bend` and `loop`, so an export looks the same. */
import { minBy, range } from '../collections';
import { edgeKey, type Graph, type Layout, type Point, radiusFor } from './graph';

const LOOP_SIDES = { above: -90, below: 90, right: 0, left: 180 };

export type Side = keyof typeof LOOP_SIDES;

/** `bend` is in degrees, to the left of the way the edge goes. */
export type Route = { readonly bend: number } | { readonly loop: Side };

/** Room for a start arrow to the left of a state, and for a loop above it. */
export const MARGIN: Point = [56, 76];

const BENDS = [0, 25, -25, 40, -40, 55, -55, 70, -70];
const TWO_WAY_BENDS = [18, 30, 45, 60, 75];
/** TikZ's distance to a control point, as a share of the edge's length. */
const CONTROL = 0.3915;
const CLEARANCE = 9;
const ARROW = 8;
const LOOP_SPREAD = 24;
const LOOP_REACH = 46;
const CHARACTER_WIDTH = 8.4;
/** A curve keeps this far from the top and the left, so that its label fits. */
const EDGE_ROOM = 22;
/** Where along its edge a label may stand, if the middle is crowded. */
const LABEL_PLACES = [0.5, 0.38, 0.62, 0.27, 0.73];
const LABEL_ROOM = 18;
const MAX_SPACED_LABELS = 50;

const distance = ([x, y]: Point, [toX, toY]: Point): number => Math.hypot(toX - x, toY - y);

const heading = ([x, y]: Point, [toX, toY]: Point): number =>
  (Math.atan2(toY - y, toX - x) * 180) / Math.PI;

function moved([x, y]: Point, degrees: number, by: number): Point {
  const angle = (degrees * Math.PI) / 180;
  return [x + by * Math.cos(angle), y + by * Math.sin(angle)];
}

const apart = (a: number, b: number): number => Math.abs(((((a - b) % 360) + 540) % 360) - 180);

function along(curve: readonly Point[], t: number): Point {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  const at = (axis: number): number =>
    curve.reduce((sum, point, index) => sum + weights[index] * point[axis], 0);
  return [at(0), at(1)];
}

type Node = Layout['nodes'][number];

function bent(from: Node, to: Node, bend: number): Point[] {
  const direction = heading(from.centre, to.centre);
  const [out, back] = [direction - bend, direction + 180 + bend];
  const [start, end] = [moved(from.centre, out, from.radius), moved(to.centre, back, to.radius)];
  const reach = CONTROL * distance(start, end);
  return [start, moved(start, out, reach), moved(end, back, reach), end];
}

function looped({ centre, radius }: Node, side: Side): Point[] {
  const [out, back] = [LOOP_SIDES[side] - LOOP_SPREAD, LOOP_SIDES[side] + LOOP_SPREAD];
  return [
    moved(centre, out, radius),
    moved(centre, out, radius + LOOP_REACH),
    moved(centre, back, radius + LOOP_REACH),
    moved(centre, back, radius)
  ];
}

const nodesAt = ({ nodes }: Graph, centres: readonly Point[]): Node[] =>
  nodes.map(({ label }, at) => ({ centre: centres[at], radius: radiusFor(label) }));

const pointsOn = (curve: readonly Point[]): Point[] =>
  range(15, 1).map((step) => along(curve, step / 16));

const isOffSheet = ([x, y]: Point): boolean => Math.min(x, y) < EDGE_ROOM;

/** The least bend that passes the other states and stays on the sheet, and for a loop the side with most room. */
export function routesOf(graph: Graph, centres: readonly Point[]): Route[] {
  const nodes = nodesAt(graph, centres);
  const keys = new Set(graph.edges.map(({ from, to }) => edgeKey(from, to)));
  const taken = graph.nodes.map(({ start }): number[] => (start ? [LOOP_SIDES.left] : []));
  const drawn: Point[] = [];
  const bends = graph.edges.map(({ from, to }) => {
    if (from === to) return 0;
    const others = nodes.filter((_, at) => at !== from && at !== to);
    function faults(bend: number): number {
      const points = pointsOn(bent(nodes[from], nodes[to], bend));
      const crossed = others.filter(({ centre, radius }) =>
        points.some((point) => distance(point, centre) < radius + CLEARANCE)
      );
      return crossed.length + Number(points.some(isOffSheet)) / 2;
    }
    const choices = keys.has(edgeKey(to, from)) ? TWO_WAY_BENDS : BENDS;
    const bend = choices.find((each) => !faults(each)) ?? minBy(choices, faults)!;
    const direction = heading(centres[from], centres[to]);
    taken[from].push(direction - bend);
    taken[to].push(direction + 180 + bend);
    drawn.push(...pointsOn(bent(nodes[from], nodes[to], bend)));
    return bend;
  });
  function roomAt(state: number, side: Side): number {
    const middle = moved(centres[state], LOOP_SIDES[side], nodes[state].radius + LOOP_REACH / 2);
    const isCrossed = drawn.some((point) => distance(point, middle) < LOOP_REACH / 2);
    const angles = taken[state].map((angle) => apart(angle, LOOP_SIDES[side]));
    return Math.min(isCrossed ? 25 : 50, ...angles);
  }
  return graph.edges.map(({ from, to }, at) =>
    from === to
      ? { loop: minBy(Object.keys(LOOP_SIDES) as Side[], (side) => -roomAt(from, side))! }
      : { bend: bends[at] }
  );
}

const rounded = ([x, y]: Point): Point => [Math.round(x * 10) / 10, Math.round(y * 10) / 10];

/** `padding` leaves room for that many more characters on each edge's label. */
export function layoutAt(graph: Graph, centres: readonly Point[], padding = 0): Layout {
  const nodes = nodesAt(graph, centres);
  const routes = routesOf(graph, centres);
  const curves = routes.map((route, at) => {
    const { from, to } = graph.edges[at];
    return 'loop' in route
      ? looped(nodes[from], route.loop)
      : bent(nodes[from], nodes[to], route.bend);
  });
  const obstacles = curves.length <= MAX_SPACED_LABELS ? curves.map(pointsOn) : [];
  const labels: Point[] = [];
  const edges = routes.map((route, at) => {
    const { from, to, label } = graph.edges[at];
    const curve = curves[at];
    const outward =
      'loop' in route
        ? LOOP_SIDES[route.loop]
        : heading(centres[from], centres[to]) + (route.bend < 0 ? 90 : -90);
    const [across, down] = moved([0, 0], outward, 1).map(Math.abs);
    const gap = 3 + (across * CHARACTER_WIDTH * (label.length + padding)) / 2 + down * 8;
    const places = ('loop' in route ? [0.5] : LABEL_PLACES).map((t): Point => {
      const [x, y] = moved(along(curve, t), outward, gap);
      return [Math.max(x, EDGE_ROOM / 2), Math.max(y, EDGE_ROOM / 2)];
    });
    const others = obstacles.length ? [...obstacles.toSpliced(at, 1).flat(), ...labels] : [];
    const room = (place: Point): number =>
      Math.min(LABEL_ROOM, ...others.map((other) => distance(place, other)));
    labels.push(minBy(places, (place) => -room(place))!);
    const tip = curve[3];
    return {
      curve: curve.with(3, moved(tip, heading(tip, curve[2]), ARROW)).map(rounded),
      tip: rounded(tip),
      label: rounded(labels[at])
    };
  });
  const corners = [
    ...nodes.map(({ centre: [x, y], radius }): Point => [x + radius, y + radius]),
    ...curves.flatMap(pointsOn),
    ...labels
  ];
  const extent = (axis: number): number =>
    Math.ceil(Math.max(0, ...corners.map((point) => point[axis]))) + 24;
  return { width: extent(0), height: extent(1), nodes, edges };
}

/** Moved right and down just as far as the margin needs. */
export function withinMargin(centres: readonly Point[]): Point[] {
  const [right, down] = MARGIN.map((margin, axis) =>
    Math.max(0, ...centres.map((centre) => margin - centre[axis]))
  );
  return centres.map(([x, y]) => [Math.round(x + right), Math.round(y + down)]);
}
