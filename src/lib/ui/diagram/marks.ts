import { edgeKey, type Graph } from '$lib/engine/formats/graph';
import type { Run } from '$lib/worker/explore';

/** Highlights use the colours of x, y and z. An edge's `tag` says in text what its colour means. */
export type Tone = 'x' | 'y' | 'z';

export interface Marks {
  readonly nodes?: ReadonlyMap<number, Tone>;
  readonly edges?: ReadonlyMap<string, { readonly tone: Tone; readonly tag?: string }>;
}

export interface Path {
  readonly tone: Tone;
  readonly tag: string;
  readonly edges: readonly string[];
}

/** An edge on several paths takes the last one's colour and every one's tag. */
export function pathMarks(paths: readonly Path[], nodes: Iterable<[number, Tone]>): Marks {
  const edges = new Map<string, { tone: Tone; tag: string }>();
  for (const { tone, tag, edges: keys } of paths) {
    for (const key of new Set(keys))
      edges.set(key, { tone, tag: [edges.get(key)?.tag, tag].filter(Boolean).sort().join(',') });
  }
  return { nodes: new Map(nodes), edges };
}

/** The edges that a deterministic graph follows on `word`. */
export function edgesAlong({ edges }: Graph, word: string, from = 0): string[] {
  return [...word].map((symbol) =>
    edgeKey(
      from,
      (from = edges.find((edge) => edge.from === from && edge.symbols.includes(symbol))!.to)
    )
  );
}

/** The states active after a step, and the moves that led to them. */
export function stepMarks(
  { edges }: Graph,
  before: readonly number[],
  symbol: string | undefined,
  after: readonly number[]
): Marks {
  const taken = edges.filter(
    ({ from, to, symbols }) =>
      after.includes(to) &&
      ((symbol && before.includes(from) && symbols.includes(symbol)) ||
        (after.includes(from) && symbols.includes('')))
  );
  return pathMarks(
    [{ tone: 'y', tag: '', edges: taken.map(({ from, to }) => edgeKey(from, to)) }],
    after.map((state) => [state, 'y'])
  );
}

/** The room that tags need on an edge's label, in characters. */
export const paddingFor = ({ edges }: Marks): number =>
  Math.max(0, ...Array.from(edges?.values() ?? [], ({ tag }) => (tag ? tag.length + 1 : 0)));

/** Every move that a run takes. */
export function edgesOfRun(graph: Graph, { word, steps }: Run): string[] {
  return steps.flatMap((after, at) => [
    ...stepMarks(graph, steps[at - 1] ?? [], word[at - 1], after).edges!.keys()
  ]);
}
