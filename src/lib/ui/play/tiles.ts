import { lengthOf, plain, tidy, type Word } from '$lib/engine/words/word';

export interface Tile {
  readonly text: string;
  readonly exponent?: bigint;
  /** How many symbols of its part come before it. */
  readonly offset: number;
}

export interface TileGroup {
  readonly part: 'x' | 'y' | 'z';
  /** How many symbols come before it in the word as it was split. */
  readonly start: number;
  readonly tiles: readonly Tile[];
  /** Set when the group stands for this many copies of y. */
  readonly copies?: bigint;
}

const SPELLED_PART = 12n;
const SPELLED_RUN = 3n;
const MAX_TILES = 20;
const MAX_COPIES = 6n;

const runText = (base: string): string =>
  base.length > 1 ? `(${base.slice(0, 12)}${base.length > 12 ? '…' : ''})` : base;

/** One tile a symbol, until a part gets long: then one tile a run. */
function tilesOf(word: Word): Tile[] {
  const spellsAll = lengthOf(word) <= SPELLED_PART;
  const tiles: Tile[] = [];
  let offset = 0;
  for (const { base, exponent } of tidy(word)) {
    const size = exponent * BigInt(base.length);
    if (spellsAll || size <= SPELLED_RUN)
      tiles.push(
        ...[...base.repeat(Number(exponent))].map((text, at) => ({ text, offset: offset + at }))
      );
    else tiles.push({ text: runText(base), exponent, offset });
    offset += Number(size);
  }
  return tiles.length > MAX_TILES ? [...tiles.slice(0, MAX_TILES), { text: '…', offset }] : tiles;
}

export function pumpedGroups(
  { x, y, z }: { x: string; y: string; z: Word },
  i: bigint
): TileGroup[] {
  const loop: TileGroup = { part: 'y', start: x.length, tiles: tilesOf(plain(y)) };
  const fits = i <= MAX_COPIES && i * BigInt(y.length) <= SPELLED_PART;
  const loops =
    fits || i === 1n ? Array.from({ length: Number(i) }, () => loop) : [{ ...loop, copies: i }];
  return [
    { part: 'x', start: 0, tiles: tilesOf(plain(x)) },
    ...loops,
    { part: 'z', start: x.length + y.length, tiles: tilesOf(z) }
  ];
}
