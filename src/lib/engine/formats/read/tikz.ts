/** A picture made with TikZ's `automata` library, as a machine. */
import { InputError, type Span } from '../../input-error';
import { type Arrow, checkStateCount, type Sketch, type SketchedState } from './sketch';
import type { Source } from './source';
import { textOfTex } from './tex-text';
import { optionsIn, parseTikz, type Picture, type Token } from './tikz-syntax';

const SIDE = '(?: (?:by \\w+|above|below|left|right))?';
const INITIAL = new RegExp(`^initial${SIDE}$`);
const ACCEPTING = new RegExp(`^(?:accepting${SIDE}|double|double distance ?=.*)$`);
const STATE = /^(?:state(?: with(?:out)? output)?|circle|ellipse|shape ?= ?circle)$/;
const ARROW = /^(<*|\{.*\}|[A-Za-z']+)-(>*|\{.*\}|[A-Za-z']+(?:\[.*\])?)$/;
const JOINS = ['edge', 'to', '--', '-|', '|-', '..'];

/** An edge or a stretch of a path. An end that is no named node is undefined. */
interface Line {
  readonly from?: string;
  to?: string;
  readonly options: string[];
  readonly labels: string[];
  readonly at: Span;
  /** An edge leaves the current point where it was. */
  readonly isEdge: boolean;
}

class Drawing {
  readonly states = new Map<string, SketchedState>();
  readonly others = new Set<string>();
  readonly lines: Line[] = [];

  constructor(private readonly picture: Picture) {}

  private options(list: string): string[] {
    return optionsIn(list, this.picture.styles);
  }

  /** Takes a node's parts from the front of `tokens`. Its text is returned unless it is a state. */
  private node(tokens: Token[], isLabel: boolean): { name?: string; text?: string } {
    const options = isLabel ? [] : this.options('every node');
    let name: string | undefined;
    while (tokens.length && tokens[0].kind !== '{') {
      const { kind, text } = tokens.shift()!;
      if (kind === '[') options.push(...this.options(text));
      if (kind === '(') name = text;
      if (text === 'at' && kind === 'word') tokens.shift();
    }
    const text = textOfTex(tokens.shift()?.text ?? '').trim();
    const has = (option: RegExp): boolean => options.some((each) => option.test(each));
    name ??= options.map((option) => /^name ?= ?(.*)/.exec(option)?.[1]).find(Boolean);
    const isState =
      !isLabel && (has(STATE) || has(INITIAL) || has(ACCEPTING)) && !has(/^draw ?= ?none$/);
    if (options.includes('state with output'))
      throw new InputError(
        'This picture shows a machine with output. Pigeonhole opens finite automata.'
      );
    if (isState)
      this.states.set(name ?? `%${this.states.size}`, {
        name: text || (name ?? ''),
        start: has(INITIAL),
        accepting: has(ACCEPTING)
      });
    else if (name) this.others.add(name);
    return { name, text: isState ? undefined : text };
  }

  private named(coordinate: string): string | undefined {
    if (this.states.has(coordinate)) return coordinate;
    const name = coordinate.replace(/^\[.*\]\s*/, '').replace(/\.[\w -]+$/, '');
    return /[,:$]|\|-|-\|/.test(name) ? undefined : name;
  }

  path([command, ...tokens]: readonly Token[]): void {
    if (command.text === '\\coordinate')
      return void this.others.add(tokens.find(({ kind }) => kind === '(')?.text ?? '');
    const shared = this.options(this.picture.options);
    let current = command.text === '\\node' ? this.node(tokens, false).name : undefined;
    /** It has no end yet. */
    let open: Line | undefined;
    /** It may still get a label, or go on from a point on its way. */
    let last: Line | undefined;
    for (let token = tokens.shift(); token; token = tokens.shift()) {
      const { kind, text } = token;
      if (kind === '[') (open?.options ?? shared).push(...this.options(text));
      else if (kind === '(' && open) {
        const isLoop = open.options.some((option) => /^loop\b/.test(option));
        open.to = !text || isLoop ? open.from : this.named(text);
        if (!open.isEdge) current = open.to;
        last = open.isEdge ? undefined : open;
        open = undefined;
      } else if (kind === '(') {
        current = this.named(text);
        last = undefined;
      } else if (kind !== 'word') continue;
      else if (text === 'controls' || text === 'and')
        tokens.splice(0, tokens.findIndex((each) => each.kind === '(') + 1);
      else if (text === 'node') {
        const line = open ?? last;
        const node = this.node(tokens, !!line);
        if (line && node.text) line.labels.push(node.text);
        if (!line && node.name) current = node.name;
      } else if (JOINS.includes(text) && !open) {
        const goesOn: boolean = text !== 'edge' && !!last && !this.states.has(last.to ?? '');
        const own = text === 'edge' ? this.options('every edge') : [];
        open = goesOn
          ? last!
          : {
              from: current,
              options: [...shared, ...own],
              labels: [],
              at: token,
              isEdge: text === 'edge'
            };
        if (!goesOn) this.lines.push(open);
      }
    }
  }
}

/** The ends of each arrow that a line stands for. The last arrow option counts. */
function directions({ from, to, options }: Line): (string | undefined)[][] {
  const [, tail, head] = options.map((option) => ARROW.exec(option)).findLast(Boolean) ?? [];
  if (!tail) return [[from, to]];
  return head
    ? [
        [from, to],
        [to, from]
      ]
    : [[to, from]];
}

function labelOf({ options, labels }: Line): string {
  const quoted = options.flatMap(
    (option) => /^"(.*)"|^edge label'? ?= ?(.*)/.exec(option)?.slice(1).find(Boolean) ?? []
  );
  return [...quoted.map((label) => textOfTex(label).trim()), ...labels].join(', ');
}

export function readTikz(source: Source): Sketch {
  const picture = parseTikz(source);
  const drawing = new Drawing(picture);
  for (const statement of picture.statements) drawing.path(statement);
  checkStateCount(drawing.states.size);
  const states = [...drawing.states.values()];
  if (!states.length)
    throw new InputError(
      'This TikZ picture has no \\node[state]. Pigeonhole reads pictures made with the automata library, and not bare circles and lines.'
    );
  const numbers = new Map([...drawing.states.keys()].map((name, at) => [name, at]));
  const arrows: Arrow[] = [];
  for (const line of drawing.lines) {
    const refuse = (message: string): never => source.refuse(line.at, message);
    const label = labelOf(line);
    const unknown = [line.from, line.to].find(
      (name) => name && !numbers.has(name) && !drawing.others.has(name)
    );
    if (unknown) refuse(`no node is named ${unknown}.`);
    const [command] = /\\[A-Za-z]{2,}|^\\[A-Za-z]/.exec(label) ?? [];
    if (command) refuse(`Pigeonhole does not know the command ${command} in this label.`);
    for (const ends of directions(line)) {
      const [from, to] = ends.map((name) => numbers.get(name ?? '%'));
      if (from !== undefined && to !== undefined && label) arrows.push({ from, to, label, refuse });
      else if (from !== undefined && to !== undefined)
        refuse('this edge has no label. Write ε for an ε-move.');
      else if (to !== undefined && /^(?:start)?$/i.test(label)) states[to].start = true;
      else if (label || from !== undefined)
        refuse('this edge does not join two states by their names.');
    }
  }
  if (!states.some(({ start }) => start))
    throw new InputError('This picture marks no start state. Give one node the option “initial”.');
  return { states, arrows };
}
