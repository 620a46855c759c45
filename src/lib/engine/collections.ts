export const range = (length: number, from = 0): number[] =>
  Array.from({ length: Math.max(length, 0) }, (_, at) => from + at);

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** One item for each key: the last, in the place of the first. */
export const uniqueBy = <T>(items: readonly T[], keyOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values()
];

/** The first item with the lowest score. */
export function minBy<T>(items: Iterable<T>, score: (item: T) => number | bigint): T | undefined {
  let best: { item: T; score: number | bigint } | undefined;
  for (const item of items) {
    const value = score(item);
    if (!best || value < best.score) best = { item, score: value };
  }
  return best?.item;
}

/** The first defined result of `attempt`. */
export function findMap<T, R>(
  items: Iterable<T>,
  attempt: (item: T) => R | undefined
): R | undefined {
  for (const item of items) {
    const result = attempt(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

export const every = <T>(items: Iterable<T>, holds: (item: T) => boolean): boolean =>
  !findMap(items, (item) => !holds(item) || undefined);

export function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  if (count <= 0) return taken;
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}

interface Store<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function cached<K, V>(store: Store<K, V>, key: K, compute: () => V): V {
  if (store.has(key)) return store.get(key) as V;
  const value = compute();
  store.set(key, value);
  return value;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return groups;
}

export function lazy<T>(compute: () => T): () => T {
  let result: { value: T } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Every choice of this many items, each in their order. */
export function* subsets<T>(items: readonly T[], size: number): Generator<T[]> {
  if (size === 0) return yield [];
  for (const [at, item] of items.entries())
    for (const rest of subsets(items.slice(at + 1), size - 1)) yield [item, ...rest];
}

/** For inner loops, where `Array.flat` is several times slower. */
export function flattened<T>(lists: readonly (readonly T[])[]): T[] {
  const items: T[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}
