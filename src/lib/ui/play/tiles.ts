import type { Role } from '$lib/engine/pumping/lemma';
import type { Parts } from '$lib/engine/pumping/split';
import { lengthOf, plain, tidy, type Word } from '$lib/engine/words/word';

export interface Tile {
  readonly text: string;
  readonly exponent?: bigint;
  /** How many symbols of its part come before it. */
  readonly offset: number;
}

export interface TileGroup {
  readonly part: Role;
  /** Which copy of its part it is, from 0. */
  readonly copy: number;
  /** How many symbols come before it in the word as it was split. */
  readonly start: number;
  readonly tiles: readonly Tile[];
  /** Set when the group stands for this many copies of a loop. */
  readonly copies?: bigint;
}

const SPELLED_PART = 12n;
const SPELLED_RUN = 3n;
const MAX_TILES = 20;
const MAX_COPIES = 6n;

const runText = (base: string): string =>
  base.length > 1 ? `(${base.slice(0, 12)}${base.length > 12 ? '…' : ''})` : base;

/** One tile a symbol, until a part gets long: then one tile a run. */
function tilesOf(word: Word, longestSpelled: bigint): Tile[] {
  const spellsAll = lengthOf(word) <= longestSpelled;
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

export const isLoop = (part: Role): boolean => part === 'v' || part === 'y';

/** Both loops have y's colour, and what lies before either has x's. */
export const toneOfPart = (part: Role): string =>
  isLoop(part) ? 'part-y' : part === 'z' ? 'part-z' : 'part-x';

export function pumpedGroups(parts: Parts, roles: readonly Role[], i: bigint): TileGroup[] {
  const fits =
    i === 1n || (i <= MAX_COPIES && i * BigInt(parts.v.length + parts.y.length) <= SPELLED_PART);
  // Five parts have to share the row that three have.
  const longestSpelled = roles.length > 3 ? SPELLED_PART / 3n : SPELLED_PART;
  let end = 0;
  return roles.flatMap((part): TileGroup[] => {
    const word = part === 'z' ? parts.z : plain(parts[part]);
    const group = { part, copy: 0, start: end, tiles: tilesOf(word, longestSpelled) };
    end += Number(lengthOf(word));
    if (!isLoop(part) || i === 1n) return [group];
    const isSpelled = fits && (word.length > 0 || !i);
    return isSpelled
      ? Array.from({ length: Number(i) }, (_, copy) => ({ ...group, copy }))
      : [{ ...group, copies: i }];
  });
}
