/** The context-free lemma's window, against the blocks of one word. */
import { groupBy, minBy, range, unique } from '../collections';
import { listed, type Phrase, plural, printWord, say } from '../notation/print';
import { tidy, type Word } from '../words/word';
import type { Letters } from './lemma';
import { endOf, type Split } from './split';
import type { CheckedSplit } from './splits';

interface Span {
  readonly block: Word;
  readonly from: number;
  readonly to: number;
}

export function blocksOf(word: Word): Span[] {
  let to = 0;
  return tidy(word).map((block) => {
    const from = to;
    to += block.base.length * Number(block.exponent);
    return { block: [block], from, to };
  });
}

const touched = (blocks: readonly Span[], from: number, to: number): number[] =>
  range(blocks.length).filter((at) => from < to && blocks[at].from < to && from < blocks[at].to);

export interface SplitGroup {
  /** The blocks that v or y touches. */
  readonly blocks: readonly number[];
  /** The split that is hardest to beat. */
  readonly hardest: CheckedSplit;
  /** The smallest i of each split that is beaten, once each and in order. */
  readonly counts: readonly bigint[];
}

function hardness(split: CheckedSplit): number {
  if (split.status === 'beaten') return Math.min(Number(split.i), 1e9);
  return split.status === 'open' ? 2e9 : 3e9;
}

export function groupsOf(word: Word, table: readonly CheckedSplit[]): SplitGroup[] {
  const blocks = blocksOf(word);
  const touchedBy = (split: Split): number[] => {
    const { u = 0, v = 0, y } = split;
    return unique([
      ...touched(blocks, u, u + v),
      ...touched(blocks, endOf(split) - y, endOf(split))
    ]);
  };
  return Array.from(groupBy(table, (split) => touchedBy(split).join()).values(), (splits) => ({
    blocks: touchedBy(splits[0]),
    hardest: minBy(splits, (split) => -hardness(split))!,
    counts: unique(splits.flatMap((split) => (split.status === 'beaten' ? split.i : []))).sort(
      (a, b) => Number(a - b)
    )
  })).sort((a, b) => a.blocks[0] - b.blocks[0] || a.blocks.at(-1)! - b.blocks.at(-1)!);
}

export interface Slide {
  readonly from: number;
  readonly to: number;
  readonly caption: Phrase;
}

const MAX_SLIDES = 7;

/** The widest window wherever it meets other blocks, and then the one that was played. */
export function slidesOf(word: Word, width: number, played: Split, letters: Letters): Slide[] {
  const blocks = blocksOf(word);
  const starts = range(Math.max(blocks.at(-1)!.to - width, 0) + 1);
  const places = [
    ...groupBy(starts, (from) => touched(blocks, from, from + width).join()).values()
  ];
  const slides = places.slice(0, MAX_SLIDES).map((alike): Slide => {
    const from = alike[alike.length >> 1];
    const met = touched(blocks, from, from + width).map((at) => printWord(blocks[at].block));
    const reach = say`${met.length > 1 ? 'the blocks' : 'only the block'} ${listed(met)}`;
    return {
      from,
      to: from + width,
      caption: say`${letters.window} has at most ${plural(width, 'symbol')}, and may lie anywhere. Here it touches ${reach}.`
    };
  });
  const caption = say`The adversary puts ${letters.window} here.`;
  return [...slides, { from: played.u ?? 0, to: endOf(played), caption }];
}
