/** Why a grammar's long words can be pumped: a variable repeats on a path of the parse tree. */
import { cached, findMap, unique } from '../collections';
import { charge } from '../limits';
import type { Grammar } from '../notation';
import type { Split } from './split';

/** A variable and the stretch of the word that it derives. A leaf is one symbol. */
export interface ParseNode {
  readonly label: string;
  readonly from: number;
  readonly to: number;
  readonly children?: readonly ParseNode[];
}

export interface Repetition {
  readonly root: ParseNode;
  readonly upper: ParseNode;
  readonly lower: ParseNode;
  readonly split: Split;
}

interface Item {
  readonly rule: Grammar['rules'][number];
  readonly from: number;
  readonly children: readonly ParseNode[];
}

const ITEM_EFFORT = 6;

/**
 * By Earley's algorithm. Only the first way to derive a stretch is kept, so no variable derives
 * the same stretch twice on a path, and every repetition has something to pump.
 */
export function parseTree({ rules }: Grammar, text: string): ParseNode | undefined {
  const numbers = new Map(rules.map((rule, at) => [rule, at]));
  const columns = Array.from({ length: text.length + 1 }, () => new Map<string, Item>());
  const waiting = new Map<string, Item[]>();
  const nodes = new Map<string, ParseNode>();
  function add(item: Item, at: number): void {
    charge(ITEM_EFFORT);
    cached(
      columns[at],
      `${numbers.get(item.rule)} ${item.children.length} ${item.from}`,
      () => item
    );
  }
  const advance = (item: Item, node: ParseNode): void =>
    add({ ...item, children: [...item.children, node] }, node.to);
  function predict(variable: string, from: number): void {
    for (const rule of rules) if (rule.left === variable) add({ rule, from, children: [] }, from);
  }

  predict(rules[0].left, 0);
  for (const [at, column] of columns.entries())
    for (const item of column.values()) {
      const { rule, from, children } = item;
      const next = rule.right.at(children.length);
      if (!next) {
        const key = `${rule.left} ${from} ${at}`;
        const node = cached(nodes, key, () => ({ label: rule.left, from, to: at, children }));
        for (const parent of waiting.get(`${rule.left} ${from}`) ?? []) advance(parent, node);
      } else if ('variable' in next) {
        cached(waiting, `${next.variable} ${at}`, () => []).push(item);
        predict(next.variable, at);
        const empty = nodes.get(`${next.variable} ${at} ${at}`);
        if (empty) advance(item, empty);
      } else if (next.terminal === text[at])
        advance(item, { label: next.terminal, from: at, to: at + 1 });
    }
  return nodes.get(`${rules[0].left} 0 ${text.length}`);
}

/** The repeated variable whose upper copy derives least. */
export function repetitionIn(root: ParseNode): Repetition | undefined {
  const variablesUnder = ({ children = [] }: ParseNode): ParseNode[] => {
    charge(ITEM_EFFORT);
    return children
      .filter((child) => child.children && child.to > child.from)
      .flatMap((child) => [child, ...variablesUnder(child)]);
  };
  const copyUnder = (node: ParseNode, label: string): ParseNode | undefined =>
    findMap(node.children ?? [], (child) => {
      charge(1);
      return child.children && child.label === label ? child : copyUnder(child, label);
    });
  const smallestFirst = [root, ...variablesUnder(root)].sort(
    (a, b) => a.to - a.from - (b.to - b.from)
  );
  return findMap(smallestFirst, (upper) => {
    const lower = copyUnder(upper, upper.label);
    if (!lower) return undefined;
    const [u, v] = [upper.from, lower.from - upper.from];
    return {
      root,
      upper,
      lower,
      split: { u, v, x: lower.to - lower.from, y: upper.to - lower.to }
    };
  });
}

/** A pumping length. It is the textbook's argument with exact yields in place of a power, so it stays small. */
export function pumpingLengthOf({ rules }: Grammar): number {
  const known = new Map<string, number>();
  /** The longest yield of a tree whose subtrees repeat no variable on a path, and avoid `above`. */
  const longest = (variable: string, above: readonly string[]): number =>
    cached(known, `${variable} ${above.toSorted().join()}`, () => {
      charge(ITEM_EFFORT * rules.length);
      const yields = rules
        .filter(({ left }) => left === variable)
        .map(({ right }) =>
          right.reduce((total, part) => {
            if ('terminal' in part) return total + 1;
            const isRepeated = above.includes(part.variable);
            return (
              total + (isRepeated ? -Infinity : longest(part.variable, [...above, part.variable]))
            );
          }, 0)
        );
      return Math.max(...yields);
    });
  const start = rules[0].left;
  const windows = unique(rules.map(({ left }) => left)).map((variable) => longest(variable, []));
  return Math.max(longest(start, [start]) + 1, ...windows, 1);
}
