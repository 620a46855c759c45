/** Graphviz places states and edges. It gets only sizes, never anyone's text, and the page does the drawing. */
import { instance } from '@viz-js/viz';
import { lazy } from '$lib/engine/collections';
import { jflapWarnings, toDot, toJflap, toSvg, withOneStart } from '$lib/engine/formats/export';
import { toTikz } from '$lib/engine/formats/export-tikz';
import {
  type Graph,
  isDrawable,
  type Layout,
  type Point,
  radiusFor
} from '$lib/engine/formats/graph';
import { layoutAt, withinMargin } from '$lib/engine/formats/routing';
import { tidied } from '$lib/engine/formats/tidy';
import { InputError } from '$lib/engine/input-error';

interface Placed {
  bb: string;
  objects: { name: string; pos: string }[];
  edges?: { id: string; pos: string; lp: string }[];
}

const MARGIN = 10;
const START_ARROW = 28;
const POINTS_PER_INCH = 72;

const COLUMNS_ON_PAPER = 5;

const graphviz = lazy(instance);

/** `padding` leaves room for that many more characters on each edge's label. */
export async function layout(graph: Graph, padding = 0): Promise<{ graph: Graph; layout: Layout }> {
  const radii = graph.nodes.map(({ label }) => radiusFor(label));
  // Graphviz ranks nodes in the order it meets them, so start states go first.
  const order = [...graph.nodes.keys()].sort(
    (a, b) => Number(graph.nodes[b].start) - Number(graph.nodes[a].start)
  );
  const placed = (await graphviz()).renderJSON({
    graphAttributes: { rankdir: 'LR', nodesep: 0.3, ranksep: 0.42 },
    nodeAttributes: { shape: 'circle', fixedsize: true, label: '' },
    edgeAttributes: { fontname: 'Courier', fontsize: 16, arrowsize: 0.75 },
    nodes: order.map((at) => ({
      name: `${at}`,
      attributes: { width: (2 * radii[at]) / POINTS_PER_INCH }
    })),
    edges: graph.edges.map(({ from, to, label }, id) => ({
      tail: `${from}`,
      head: `${to}`,
      attributes: { id: `${id}`, label: 'x'.repeat(label.length + padding) }
    }))
  }) as Placed;

  const [, , right, top] = placed.bb.split(',').map(Number);
  const point = (text: string): Point => {
    const [x, y] = text.split(',').slice(-2).map(Number);
    return [
      Math.round((x + MARGIN + START_ARROW) * 10) / 10,
      Math.round((top - y + MARGIN) * 10) / 10
    ];
  };
  const nodes = placed.objects
    .toSorted((a, b) => +a.name - +b.name)
    .map(({ pos }, at) => ({ centre: point(pos), radius: radii[at] }));
  const edges = (placed.edges ?? [])
    .toSorted((a, b) => +a.id - +b.id)
    .map(({ pos, lp }) => {
      const [tip, ...curve] = pos.split(' ').map(point);
      return { tip, curve, label: point(lp) };
    });
  return {
    graph,
    layout: { width: right + 2 * MARGIN + START_ARROW, height: top + 2 * MARGIN, nodes, edges }
  };
}

export type ExportFormat = 'jff' | 'svg' | 'tex' | 'dot';

/** States stay where their owner drew them. */
export async function exported(
  graph: Graph,
  format: ExportFormat
): Promise<{ text: string; warnings: string[] }> {
  if (format === 'dot') return { text: toDot(graph), warnings: [] };
  const drawn = format === 'jff' ? withOneStart(graph) : graph;
  const own = drawn.nodes.flatMap(({ position }) => (position ? [position] : []));
  const isPlaced = own.length === drawn.nodes.length;
  if (!isPlaced && !isDrawable(graph))
    throw new InputError('This machine is too large to lay out. Export it as DOT instead.');
  const centres = isPlaced ? own : tidied(drawn, COLUMNS_ON_PAPER);
  if (format === 'jff') return { text: toJflap(drawn, centres), warnings: jflapWarnings(graph) };
  if (format === 'tex') return { text: toTikz(drawn, centres), warnings: [] };
  return {
    text: toSvg(
      drawn,
      isPlaced ? layoutAt(drawn, withinMargin(own)) : (await layout(drawn)).layout
    ),
    warnings: []
  };
}
