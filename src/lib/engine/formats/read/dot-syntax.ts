/** The DOT language, by the grammar at graphviz.org/doc/info/lang.html. */
import { cached } from '../../collections';
import type { Span } from '../../input-error';
import { charge, LIMITS } from '../../limits';
import type { Source } from './source';

export type Attributes = Map<string, string>;

export interface DotEdge {
  readonly tail: string;
  readonly head: string;
  readonly attributes: Attributes;
  readonly at: Span;
}

export interface DotGraph {
  readonly nodes: ReadonlyMap<string, Attributes>;
  readonly edges: readonly DotEdge[];
  readonly at: Span;
}

interface Token extends Span {
  readonly text: string;
  /** A name in quotation marks or angle brackets is never a keyword or a sign. */
  readonly kind: 'quoted' | 'bare' | 'sign';
}

type Defaults = Record<'node' | 'edge', Attributes>;

const EDGE_EFFORT = 200;
const HEADER = /^[ \t]*(?:strict\s+)?(?:di)?graph\b/im;
const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|#.*|(->|--)|([\w\u0080-\uffff]+(?:\.\d*)?|-?\.?\d+(?:\.\d*)?)|([^])/y;

/** Where a quoted or an HTML string ends. */
function stringEnd(source: Source, from: number): number {
  const { text } = source;
  for (let at = from + 1, depth = 1; at < text.length; at++) {
    if (text[from] === '"' && text[at] === '\\') at++;
    else if (text[from] === '"') depth = Number(text[at] !== '"');
    else depth += Number(text[at] === '<') - Number(text[at] === '>');
    if (!depth) return at + 1;
  }
  return source.unclosed(from);
}

function stringIn(written: string): string {
  const inside = written.slice(1, -1);
  if (written.startsWith('"'))
    return inside.replace(/\\(\r?\n|[^])/g, (pair, sign: string) =>
      sign === '"' ? sign : sign.endsWith('\n') ? '' : pair
    );
  return inside
    .replaceAll('\\', '\\\\')
    .replace(/<br\b[^<>]*>/gi, '\\n')
    .replace(/<[^<>]*>/g, '');
}

class DotParser {
  readonly nodes = new Map<string, Attributes>();
  readonly edges: DotEdge[] = [];
  private readonly joined = new Map<string, DotEdge>();
  private isStrict = false;
  private next?: Token;
  private last: Span;
  /** A string that runs over a line's end has most likely lost a quotation mark. */
  private runaway?: number;

  constructor(private readonly source: Source) {
    const from = source.text.search(HEADER);
    this.last = { from, to: from };
    this.next = this.scan(from);
  }

  graph(): Span {
    this.isStrict = this.take('strict');
    const at = this.next!;
    if (!this.take('digraph'))
      this.source.refuse(at, 'this graph is undirected. An automaton is a digraph.');
    if (!this.sees('{')) this.name();
    this.block({ node: new Map(), edge: new Map() }, 0);
    const another = this.source.text.slice(this.last.to).search(HEADER);
    if (another >= 0)
      this.source.refuse(
        { from: this.last.to + another, to: this.last.to + another + 7 },
        'a second graph starts here. Give one at a time.'
      );
    return at;
  }

  private scan(start: number): Token | undefined {
    const { text } = this.source;
    for (let from = start; from < text.length; from = TOKEN.lastIndex) {
      TOKEN.lastIndex = from;
      const [, arrow, bare, sign] = TOKEN.exec(text)!;
      if (sign === '"' || sign === '<') return this.string(from);
      if (arrow ?? bare ?? sign)
        return {
          text: arrow ?? bare ?? sign,
          kind: bare ? 'bare' : 'sign',
          from,
          to: TOKEN.lastIndex
        };
    }
    return undefined;
  }

  private string(from: number): Token {
    const { text } = this.source;
    if (this.runaway !== undefined && !text.includes('"', from + 1))
      this.source.unclosed(this.runaway);
    const to = stringEnd(this.source, from);
    if (/^".*[\];].*\r?\n/.test(text.slice(from, to))) this.runaway ??= from;
    return { text: stringIn(text.slice(from, to)), kind: 'quoted', from, to };
  }

  private sees(...wanted: string[]): boolean {
    return (
      !!this.next && this.next.kind !== 'quoted' && wanted.includes(this.next.text.toLowerCase())
    );
  }

  private advance(): Token {
    const token = (this.last = this.next!);
    this.next = this.scan(token.to);
    return token;
  }

  private take(...wanted: string[]): boolean {
    return this.sees(...wanted) && !!this.advance();
  }

  private expected(what: string): never {
    if (this.runaway !== undefined) this.source.unclosed(this.runaway);
    const found = this.next ? `“${this.next.text.slice(0, 20)}”` : 'the end';
    this.source.refuse(this.next ?? this.last, `expected ${what}, but found ${found}.`);
  }

  private name(): string {
    if (!this.next || this.next.kind === 'sign') this.expected('a name');
    let { text } = this.advance();
    while (this.take('+'))
      text += this.next?.kind === 'quoted' ? this.advance().text : this.expected('a string');
    return text;
  }

  private attributes(): Attributes {
    const found: Attributes = new Map();
    while (this.take('[')) {
      const opened = this.last.from;
      const unclosed = (): never => this.source.unclosed(this.runaway ?? opened);
      while (!this.take(']')) {
        if (!this.next || this.sees('}', '[', '->')) unclosed();
        const key = this.name();
        if (!this.take('=')) {
          if (!this.next || this.sees('->', '[', ';', '}')) unclosed();
          this.expected('“=”');
        }
        found.set(key, this.name());
        this.take(',', ';');
      }
    }
    return found;
  }

  /** The nodes that it mentions. */
  private block(outer: Defaults, depth: number): string[] {
    if (!this.take('{')) this.expected('“{”');
    const opened = this.last;
    if (depth > LIMITS.nesting) this.source.refuse(opened, 'this is nested too deeply.');
    const defaults = { node: new Map(outer.node), edge: new Map(outer.edge) };
    const mentioned = new Set<string>();
    while (!this.take('}')) {
      if (!this.next) this.source.unclosed(this.runaway ?? opened.from);
      if (!this.take(';')) for (const name of this.statement(defaults, depth)) mentioned.add(name);
    }
    return [...mentioned];
  }

  private statement(defaults: Defaults, depth: number): string[] {
    const { from } = this.next!;
    if (this.sees('graph', 'node', 'edge')) {
      const kind = this.advance().text.toLowerCase();
      for (const [key, value] of this.attributes())
        if (kind === 'node' || kind === 'edge') defaults[kind].set(key, value);
      return [];
    }
    const isBlock = this.sees('subgraph', '{');
    const ends = [this.end(defaults, depth)];
    while (this.take('->')) ends.push(this.end(defaults, depth));
    const own = this.attributes();
    const at = { from, to: this.last.to };
    if (ends.length === 1 && !isBlock)
      for (const name of ends[0]) this.nodes.set(name, new Map([...this.nodes.get(name)!, ...own]));
    for (const [index, heads] of ends.slice(1).entries())
      for (const tail of ends[index])
        for (const head of heads)
          this.join({ tail, head, at, attributes: new Map([...defaults.edge, ...own]) }, own);
    return ends.flat();
  }

  /** A subgraph or a list of nodes. An assignment to the graph has none. */
  private end(defaults: Defaults, depth: number): string[] {
    if (this.take('subgraph') && !this.sees('{')) this.name();
    if (this.sees('{')) return this.block(defaults, depth + 1);
    const names: string[] = [];
    do {
      names.push(this.name());
      while (this.take(':')) this.name();
    } while (this.take(','));
    if (this.take('=')) {
      this.name();
      return [];
    }
    for (const name of names) cached(this.nodes, name, () => new Map(defaults.node));
    return names;
  }

  /** A strict graph has one edge between two nodes, which later statements change. */
  private join(edge: DotEdge, own: Attributes): void {
    charge(EDGE_EFFORT);
    const key = JSON.stringify([edge.tail, edge.head]);
    const earlier = this.isStrict ? this.joined.get(key) : undefined;
    if (earlier) return own.forEach((value, name) => earlier.attributes.set(name, value));
    this.joined.set(key, edge);
    this.edges.push(edge);
  }
}

export function parseDot(source: Source): DotGraph {
  const parser = new DotParser(source);
  const at = parser.graph();
  return { nodes: parser.nodes, edges: parser.edges, at };
}
