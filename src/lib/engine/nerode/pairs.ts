/** The adversary's move in the distinguishing-set game: two members of a family that it puts in one state. */
import { runBlocks } from '../automata/symbolic-run';
import { minBy, range } from '../collections';
import { InputError } from '../input-error';
import { withinLimits } from '../limits';
import { lengthOf, spell, type Word } from '../words/word';
import { type Family, memberAt } from './family';
import type { Probe } from './probe';
import { separate, type Separation } from './separation';

export interface Pair {
  readonly i: number;
  readonly j: number;
  readonly first: Word;
  readonly second: Word;
  readonly separation: Separation;
}

const INDICES_TRIED = 13;
const QUICK_SUFFIXES = 130;
const LONGEST_MEMBER = 300n;
/** One for each round in turn. */
const USUAL_PAIRS = [
  [3, 5],
  [3, 4],
  [4, 6],
  [3, 6]
];

/** Among one more member than there are states, two share a state. */
function pairInOneState(probe: Probe, family: Family): Pair | undefined {
  const seen = new Map<number, [number, Word]>();
  const { from = 0 } = family;
  for (let j = from; probe.dfa && j <= from + Math.min(probe.dfa.size + INDICES_TRIED, 3000); j++) {
    const second = withinLimits(() => memberAt(family, j));
    if (!second) continue;
    const state = runBlocks(probe.dfa, second);
    const [i, first] = seen.get(state) ?? [];
    if (first) return { i: i!, j, first, second, separation: { status: 'equivalent' } };
    seen.set(state, [j, second]);
  }
  return undefined;
}

interface Member {
  readonly index: number;
  readonly word: Word;
  readonly text: string;
}

/** Undefined if the word is too long to play with. */
const playable = (index: number, word: Word): Member | undefined =>
  lengthOf(word) <= LONGEST_MEMBER ? { index, word, text: spell(word) } : undefined;

const firstMembers = (family: Family): Member[] =>
  range(INDICES_TRIED, family.from ?? 0).flatMap((index) => {
    const word = withinLimits(() => memberAt(family, index));
    return (word && playable(index, word)) ?? [];
  });

const paired = (probe: Probe, a: Member, b: Member): Pair => ({
  i: a.index,
  j: b.index,
  first: a.word,
  second: b.word,
  separation: separate(probe, a.text, b.text)
});

/** The members with these indices, where i < j. */
export function pairAt(probe: Probe, family: Family, indices: readonly [number, number]): Pair {
  const [a, b] = indices.map((index) => {
    const word =
      index >= (family.from ?? 0) ? withinLimits(() => memberAt(family, index)) : undefined;
    const member = word && playable(index, word);
    if (member) return member;
    throw new InputError(
      `Member ${index} of this family ${word ? 'is too long to play with' : 'does not exist'}.`
    );
  });
  if (a.index >= b.index)
    throw new InputError('Pick two different members, the earlier one first.');
  return paired(probe, a, b);
}

/** Two given words as the adversary's pair, if both are among the family's first members. */
export function pairOf(probe: Probe, family: Family, words: readonly Word[]): Pair | undefined {
  const members = firstMembers(family);
  const [a, b] = words.map((word) =>
    members.find(({ text }) => lengthOf(word) <= LONGEST_MEMBER && text === spell(word))
  );
  return a && b && a !== b ? paired(probe, a, b) : undefined;
}

/** An inseparable pair if one is found; otherwise an early pair that no very short suffix separates. */
export function choosePair(probe: Probe, family: Family, deal = 0): Pair {
  const known = pairInOneState(probe, family);
  if (known) return known;
  const members = firstMembers(family);
  const pairs: { a: Member; b: Member; separation: Separation }[] = [];
  for (const [at, b] of members.entries()) {
    for (const a of members.slice(0, at)) {
      // Only the pair that is played needs the full search.
      const separation = separate(probe, a.text, b.text, { shortSuffixes: QUICK_SUFFIXES });
      const pair = separation.status === 'separated' ? undefined : paired(probe, a, b);
      if (pair && pair.separation.status !== 'separated') return pair;
      pairs.push({ a, b, separation: pair?.separation ?? separation });
    }
  }
  const [nearI, nearJ] = USUAL_PAIRS[deal % USUAL_PAIRS.length];
  const chosen = minBy(pairs, ({ a, b, separation }) => {
    const difficulty =
      separation.status === 'separated' ? Math.min(separation.suffix.length, 3) : 0;
    return -100 * difficulty + Math.abs(a.index - nearI) + Math.abs(b.index - nearJ);
  });
  if (!chosen)
    throw new InputError('This family has fewer than two members short enough to play with.');
  return paired(probe, chosen.a, chosen.b);
}
