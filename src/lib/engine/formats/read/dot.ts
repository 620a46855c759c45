/** A Graphviz drawing as a machine: double circles accept, and an arrow from nowhere marks a start. */
import { type Attributes, type DotEdge, parseDot } from './dot-syntax';
import { markedInWords } from './marks';
import { type Arrow, checkStateCount, type Sketch } from './sketch';
import type { Source } from './source';
import { textOfTex } from './tex-text';

const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: ' ',
  epsilon: 'ε',
  lambda: 'λ',
  Sigma: 'Σ',
  empty: '∅'
};

function withoutEntities(text: string): string {
  return text.replace(
    /&(?:#(\d{1,5})|#x([\da-f]{1,4})|(\w+));/gi,
    (entity, decimal?: string, hex?: string, name = '') => {
      if (decimal ?? hex) return String.fromCodePoint(Number(decimal ?? `0x${hex}`));
      return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
    }
  );
}

/** A label as Graphviz shows it, or as dot2tex does if it is LaTeX. */
function shown(label: string, name = ''): string {
  if (/^\$.{2,}\$$|\\(?:(?:var)?epsilon|lambda)\b/.test(label))
    return textOfTex(label.replaceAll('\\\\', '\\')).trim();
  const escapes: Record<string, string> = { N: name, n: '\n', l: '\n', r: '\n' };
  return withoutEntities(
    label.replace(/\\(.)/g, (_, sign: string) => escapes[sign] ?? sign)
  ).trim();
}

const isInvisible = (attributes: Attributes): boolean =>
  /invis/.test(attributes.get('style') ?? '');

const labelOf = ({ attributes }: DotEdge): string =>
  shown(
    ['label', 'xlabel', 'taillabel', 'headlabel'].map((key) => attributes.get(key)).find(Boolean) ??
      ''
  );

const isUnlabelled = (edge: DotEdge): boolean => /^(?:start|init(?:ial)?|)$/i.test(labelOf(edge));

/** Each edge as its arrowheads point. */
function directed(edge: DotEdge): DotEdge[] {
  const turned = { ...edge, tail: edge.head, head: edge.tail };
  const direction = edge.attributes.get('dir');
  return direction === 'back' ? [turned] : direction === 'both' ? [edge, turned] : [edge];
}

export function readDot(source: Source): Sketch {
  const graph = parseDot(source);
  const edges = graph.edges.filter(({ attributes }) => !isInvisible(attributes)).flatMap(directed);
  const labelled = new Set(
    edges.filter((edge) => !isUnlabelled(edge)).flatMap(({ tail, head }) => [tail, head])
  );
  const [tails, heads] = [
    new Set(edges.map(({ tail }) => tail)),
    new Set(edges.map(({ head }) => head))
  ];

  function isState([name, attributes]: [string, Attributes]): boolean {
    if (labelled.has(name)) return true;
    const isShapeless = /^(?:point|none|plain(?:text)?)$/.test(attributes.get('shape') ?? '');
    const text = shown(attributes.get('label') ?? '\\N', name);
    const isPointer =
      /^_*(?:start|init|begin|entry)/i.test(text) && tails.has(name) && !heads.has(name);
    return !(
      isShapeless ||
      isInvisible(attributes) ||
      !name.trim() ||
      isPointer ||
      (!text && tails.has(name))
    );
  }

  const nodes = [...graph.nodes].filter(isState);
  checkStateCount(nodes.length);
  const numbers = new Map(nodes.map(([name], at) => [name, at]));
  const states = nodes.map(([name, attributes]) => {
    const marked = markedInWords(shown(attributes.get('label') ?? '\\N', name));
    const isDouble =
      /^double/.test(attributes.get('shape') ?? '') || Number(attributes.get('peripheries')) > 1;
    return {
      name: marked.name || name,
      start: marked.start,
      accepting: isDouble || marked.accepting
    };
  });
  const arrows: Arrow[] = [];
  for (const edge of edges) {
    const [from, to, label] = [numbers.get(edge.tail), numbers.get(edge.head), labelOf(edge)];
    const refuse = (message: string): never => source.refuse(edge.at, message);
    if (from === undefined) {
      if (to !== undefined) states[to].start = true;
    } else if (to === undefined) states[from].accepting = true;
    else if (label) arrows.push({ from, to, label, refuse });
    else refuse(`the edge from ${edge.tail} to ${edge.head} has no label. Write ε for an ε-move.`);
  }
  if (!states.some(({ start }) => start))
    source.refuse(
      graph.at,
      'this graph marks no start state. Draw an edge to it from a node with shape=point.'
    );
  return { states, arrows };
}
