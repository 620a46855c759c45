/** A diagram as one would write it with TikZ's `automata` library: edges name their states, and so follow them. */
import { groupBy } from '../collections';
import { escapeTex, forPdfTex } from '../notation/print';
import { type Graph, type Point, splitLabel } from './graph';
import { layoutAt, type Route, routesOf } from './routing';

const SIGNS: Record<string, string> = { ε: '$\\varepsilon$', '∅': '$\\emptyset$', '∪': '$\\cup$' };
const POINTS_PER_CM = 51;
/** The text of LaTeX's plainest page is a little wider. */
const TEXT_WIDTH_CM = 11.5;

const text = (label: string): string =>
  forPdfTex(
    escapeTex(label)
      .replace(/-(?=-)/g, '-{}')
      .replace(/[ε∅∪]/g, (sign) => SIGNS[sign])
  );

function nameTex(label: string): string {
  const [base, subscript] = splitLabel(label);
  if (subscript) return `$${base}_${subscript.length > 1 ? `{${subscript}}` : subscript}$`;
  return /^[A-Za-z]$/.test(label) ? `$${label}$` : text(label);
}

function optionsFor(route: Route): { edge: string; node: string } {
  if ('loop' in route) return { edge: `[loop ${route.loop}]`, node: '' };
  const { bend } = route;
  return {
    edge: bend ? `[bend ${bend > 0 ? 'left' : 'right'}=${Math.abs(bend)}]` : '',
    node: bend < 0 ? '[swap]' : ''
  };
}

export function toTikz(graph: Graph, centres: readonly Point[]): string {
  const { nodes, edges } = graph;
  const labels = nodes.map(({ label }) => label);
  const arePlain =
    labels.every((label) => /^[A-Za-z\d]+$/.test(label)) && new Set(labels).size === labels.length;
  const ids = arePlain ? labels : labels.map((_, at) => `s${at}`);
  const [left, top] = [0, 1].map((axis) => Math.min(...centres.map((centre) => centre[axis])));
  const cm = (points: number): number => Number((points / POINTS_PER_CM).toFixed(1));
  const states = nodes.map(({ label, start, accepting }, at) => {
    const style = `state${start ? ', initial' : ''}${accepting ? ', accepting' : ''}`;
    const [x, y] = centres[at];
    return `  \\node[${style}] (${ids[at]}) at (${cm(x - left)}, ${cm(top - y)}) {${nameTex(label)}};`;
  });
  const routes = routesOf(graph, centres);
  const paths = Array.from(
    groupBy(edges.keys(), (at) => edges[at].from),
    ([from, leaving]) => {
      const moves = leaving.map((at) => {
        const { to, label } = edges[at];
        const { edge, node } = optionsFor(routes[at]);
        return `edge${edge} node${node} {\\texttt{${text(label)}}} (${to === from ? '' : ids[to]})`;
      });
      return `  \\path (${ids[from]})\n${moves.map((move) => `    ${move}`).join('\n')};`;
    }
  );
  const picture = [
    '\\begin{tikzpicture}[->, >=stealth, shorten >=1pt, auto, initial text=]',
    ...states,
    ...paths,
    '\\end{tikzpicture}'
  ].join('\n');
  const isWide = cm(layoutAt(graph, centres).width - left) + 1.5 > TEXT_WIDTH_CM;
  const fitted = isWide ? `\\noindent\\resizebox{\\linewidth}{!}{%\n${picture}}` : picture;
  return `% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n${fitted}\n`;
}
