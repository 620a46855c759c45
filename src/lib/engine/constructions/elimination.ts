/** State elimination, taking the state whose removal adds the least text each time. */
import { determinise } from '../automata/determinise';
import type { Dfa } from '../automata/dfa';
import { minimise } from '../automata/minimise';
import { type NamedNfa, type Nfa, reverseNfa, toNfa } from '../automata/nfa';
import { minBy, range } from '../collections';
import { edgeKey } from '../formats/graph';
import { charge, withinLimits } from '../limits';
import { concatenation, EMPTY, NOTHING, type Regex, star, symbol, union } from './regex';
import { checkSize, type Construction, freshLabel, type Step } from './step';

const MAX_LABEL = 48;

/** An automaton whose moves are expressions, with a new start and a single accepting state. */
class ExpressionGraph {
  readonly start: number;
  readonly end: number;
  /** The moves that join the two new states on. */
  readonly joins: [number, number][];
  remaining: number[];
  private readonly labels = new Map<string, Regex>();

  constructor(nfa: Nfa) {
    [this.start, this.end] = [nfa.size, nfa.size + 1];
    this.remaining = [this.start, ...range(nfa.size), this.end];
    for (const edge of nfa.edges) this.add(edge.from, edge.to, symbol(edge.symbol));
    this.joins = [
      ...nfa.starts.map((state) => this.add(this.start, state, EMPTY)),
      ...nfa.accepting.map((state) => this.add(state, this.end, EMPTY))
    ];
  }

  get isDone(): boolean {
    return this.remaining.length === 2;
  }

  between(from: number, to: number): Regex {
    return this.labels.get(edgeKey(from, to)) ?? NOTHING;
  }

  removeCheapest(): { state: number; loop: Regex; changed: [number, number][] } {
    const state = minBy(this.remaining.slice(1, -1), (each) => this.cost(each))!;
    const loop = star(this.between(state, state));
    const changed = this.pathsThrough(state).map(([from, to]) =>
      this.add(from, to, concatenation(this.between(from, state), loop, this.between(state, to)))
    );
    this.remaining = this.remaining.filter((other) => other !== state);
    return { state, loop, changed };
  }

  private add(from: number, to: number, regex: Regex): [number, number] {
    charge(20 + regex.text.length);
    this.labels.set(edgeKey(from, to), union(this.between(from, to), regex));
    return [from, to];
  }

  private pathsThrough(state: number): [number, number][] {
    const others = this.remaining.filter((other) => other !== state);
    const targets = others.filter((to) => this.labels.has(edgeKey(state, to)));
    charge(2 * others.length);
    return others
      .filter((from) => this.labels.has(edgeKey(from, state)))
      .flatMap((from) => targets.map((to): [number, number] => [from, to]));
  }

  private cost(state: number): number {
    const size = (from: number, to: number): number => this.between(from, to).text.length;
    return this.pathsThrough(state).reduce(
      (total, [from, to]) => total + size(from, state) + size(state, state) + size(state, to),
      0
    );
  }
}

export function eliminationSteps(nfa: NamedNfa): Construction {
  checkSize(nfa.size);
  const graph = new ExpressionGraph(nfa);
  const { start, end } = graph;
  const names = [...nfa.names, freshLabel('s', nfa.names), freshLabel('f', nfa.names)];

  function show(sentence: string, changed: [number, number][], nodes: number[] = []): Step {
    const { remaining } = graph;
    const edges = remaining.flatMap((p, from) =>
      remaining.flatMap((q, to) => {
        const { text } = graph.between(p, q);
        const label = text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL)}…` : text;
        return text === NOTHING.text ? [] : { from, to, symbols: [], label };
      })
    );
    return {
      sentence,
      graph: {
        nodes: remaining.map((state) => ({
          label: names[state],
          start: state === start,
          accepting: state === end
        })),
        edges
      },
      nodes: nodes.map((state) => remaining.indexOf(state)),
      edges: changed.map(([from, to]) => edgeKey(remaining.indexOf(from), remaining.indexOf(to)))
    };
  }

  const steps = [
    show(
      `Add a new start state ${names[start]} and a single accepting state ${names[end]}, joined by ε-moves.`,
      graph.joins,
      [start, end]
    )
  ];
  while (!graph.isDone) {
    const { state, loop, changed } = graph.removeCheapest();
    const how = changed.length
      ? `each path through it becomes one move${loop === EMPTY ? '' : `, with ${loop.text} for its loop`}`
      : 'no path leads through it';
    steps.push(show(`Remove ${names[state]}: ${how}.`, changed));
  }
  const result = graph.between(start, end).text;
  return {
    steps: [
      ...steps,
      show(
        `What is left between ${names[start]} and ${names[end]} is the regular expression: ${result}`,
        [[start, end]]
      )
    ],
    result
  };
}

function eliminated(nfa: Nfa): Regex {
  const graph = new ExpressionGraph(nfa);
  while (!graph.isDone) graph.removeCheapest();
  return graph.between(graph.start, graph.end);
}

/** The shorter of two expressions: the machine's own, and that of the minimal machine that reads backwards. */
export function shortExpression(dfa: Dfa): Regex | undefined {
  const forwards = toNfa(minimise(dfa));
  const backwards = (): Nfa =>
    reverseNfa(toNfa(minimise(determinise(reverseNfa(forwards), 2 * dfa.size))));
  const found = [() => eliminated(forwards), () => eliminated(backwards())].flatMap(
    (way) => withinLimits(way) ?? []
  );
  return minBy(found, ({ text }) => text.length);
}
