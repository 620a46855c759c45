/** A diagram as JFLAP, SVG or DOT. Names and symbols are escaped for each. */
import {
  arrowPath,
  curvePath,
  type Graph,
  type Layout,
  type Point,
  splitLabel,
  startArrow,
  toJflapPoint
} from './graph';
import { MARGIN } from './routing';

const escapeXml = (text: string): string =>
  text.replace(/\p{Cc}/gu, '').replace(/[<>&"']/g, (c) => `&#${c.charCodeAt(0)};`);

export function toJflap({ nodes, edges }: Graph, centres: readonly Point[]): string {
  const states = nodes.map(({ label, start, accepting }, id) => {
    const [x, y] = toJflapPoint(centres[id]).map((value) => value.toFixed(1));
    return `<state id="${id}" name="${escapeXml(label)}"><x>${x}</x><y>${y}</y>${start ? '<initial/>' : ''}${accepting ? '<final/>' : ''}</state>`;
  });
  const transitions = edges.flatMap(({ from, to, symbols }) =>
    symbols.map(
      (symbol) =>
        `<transition><from>${from}</from><to>${to}</to>${symbol ? `<read>${escapeXml(symbol)}</read>` : '<read/>'}</transition>`
    )
  );
  const body = [...states, ...transitions].map((line) => `\t\t${line}\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<structure>\n\t<type>fa</type>\n\t<automaton>\n${body}\t</automaton>\n</structure>\n`;
}

/** JFLAP allows one start state, so several get a new one before them. */
export function withOneStart(graph: Graph): Graph {
  const starts = [...graph.nodes.keys()].filter((at) => graph.nodes[at].start);
  if (starts.length < 2) return graph;
  const lowest = Math.max(...graph.nodes.map(({ position }) => position?.[1] ?? 0));
  return {
    nodes: [
      ...graph.nodes.map((node) => ({ ...node, start: false })),
      { label: 'start', start: true, accepting: false, position: [MARGIN[0], lowest + MARGIN[1]] }
    ],
    edges: [
      ...graph.edges,
      ...starts.map((to) => ({ from: graph.nodes.length, to, label: 'ε', symbols: [''] }))
    ]
  };
}

export function jflapWarnings({ nodes, edges }: Graph): string[] {
  const warnings = [
    edges.some(({ symbols }) => symbols.includes('[')) &&
      'JFLAP cannot run this machine: it takes the symbol [ for the start of a range. Use another symbol there.',
    nodes.filter(({ start }) => start).length > 1 &&
      'JFLAP allows one start state, so the file has a new one with ε-moves to yours.'
  ];
  return warnings.filter((warning) => warning !== false);
}

export function toSvg({ nodes, edges }: Graph, layout: Layout): string {
  const line = (path: string): string => `<path d="${path}" fill="none" stroke="black"/>`;
  const arrows = edges.map(({ label }, at) => {
    const {
      curve,
      tip,
      label: [x, y]
    } = layout.edges[at];
    return `${line(curvePath(curve))}<path d="${arrowPath(curve.at(-1)!, tip)}"/><text x="${x}" y="${y + 5}" font-family="monospace" font-size="14">${escapeXml(label)}</text>`;
  });
  const states = nodes.map(({ label, start, accepting }, at) => {
    const {
      centre: [x, y],
      radius
    } = layout.nodes[at];
    const circle = (r: number): string =>
      `<circle cx="${x}" cy="${y}" r="${r}" fill="white" stroke="black"/>`;
    const arrow = startArrow(layout.nodes[at]);
    const [base, subscript] = splitLabel(label).map(escapeXml);
    const name = `<text x="${x}" y="${y + 4.5}" font-family="serif" font-size="16">${base}<tspan dy="4" font-size="11">${subscript}</tspan></text>`;
    return `${start ? `${line(arrow.line)}<path d="${arrow.head}"/>` : ''}${circle(radius)}${accepting ? circle(radius - 4) : ''}${name}`;
  });
  const { width, height } = layout;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" text-anchor="middle">`,
    ...arrows,
    ...states,
    '</svg>',
    ''
  ].join('\n');
}

export function toDot({ nodes, edges }: Graph): string {
  const quoted = (label: string): string =>
    `"${label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
  const states = nodes.flatMap(({ label, start, accepting }, id) => [
    `  s${id} [label=${quoted(label)}, shape=${accepting ? 'doublecircle' : 'circle'}];`,
    ...(start ? [`  start${id} [shape=none, label="", width=0];`, `  start${id} -> s${id};`] : [])
  ]);
  return [
    'digraph {',
    '  rankdir=LR;',
    ...states,
    ...edges.map(({ from, to, label }) => `  s${from} -> s${to} [label=${quoted(label)}];`),
    '}',
    ''
  ].join('\n');
}
