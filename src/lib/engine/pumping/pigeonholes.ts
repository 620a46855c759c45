/** The part of its machine that the adversary claims: words drop into states, one each, until two collide. */
import { range, unique } from '../collections';
import { maths, type Phrase, plural, printWord, say } from '../notation/print';
import { lengthOf, plain, slice, spell, tidy, type Word } from '../words/word';
import type { Letters } from './lemma';

export interface Hole {
  /** From 1. */
  readonly state: number;
  /** The first word to land here, if any does. */
  readonly word?: string;
  /** What is read on the way from the hole drawn before it. */
  readonly edge?: string;
  /** Some states before it are not drawn. */
  readonly followsGap: boolean;
}

export interface Pigeonholes {
  readonly states: number;
  readonly holes: readonly Hole[];
  /** The position in `holes` of the one that gets a second word. */
  readonly shared: number;
  readonly second: string;
  /** What is read on the way back to it. Missing if the words are not prefixes of one another. */
  readonly closing?: string;
  /** What is read from there on. */
  readonly rest: string;
  /** One for each word that lands, and one for the rest. */
  readonly captions: readonly Phrase[];
}

const MAX_HOLES = 7;
const LONGEST_SPELLED = 5n;
const LONGEST_LABEL = 7;

/** Short enough to stand under a state. */
export function label(word: Word): string {
  if (lengthOf(word) <= LONGEST_SPELLED) return spell(word) || 'ε';
  const [only, other] = tidy(word);
  const isRunOfBrackets = !other && /^[()[\]]$/.test(only.base);
  const printed = isRunOfBrackets ? `${only.base}×${only.exponent}` : printWord(word).text;
  if (printed.length <= LONGEST_LABEL) return printed;
  return `${spell(slice(word, 0n, 2n))}…${spell(slice(word, lengthOf(word) - 2n))}`;
}

/** Which states to draw, from 0, when `used` of them get a word and `shared` gets two. */
export function drawnStates(states: number, used: number, shared: number): number[] {
  if (states <= MAX_HOLES) return range(states);
  return unique([0, shared, used - 1, states - 1, shared + 1, 1, used - 2, used])
    .filter((state) => state >= 0 && state < states)
    .slice(0, MAX_HOLES - 1)
    .sort((a, b) => a - b);
}

export const holesAt = (
  drawn: readonly number[],
  contents: (state: number, before?: number) => Pick<Hole, 'word' | 'edge'> | false
): Hole[] =>
  drawn.map((state, at) => ({
    state: state + 1,
    followsGap: at > 0 && drawn[at - 1] < state - 1,
    ...contents(state, drawn[at - 1])
  }));

/** The run on xyz of a machine with this many states, which first repeats one after xy. */
export function runOn(
  states: number,
  { x, y, z }: { x: string; y: string; z: Word },
  letters: Pick<Letters, 'y' | 'z'>
): Pigeonholes {
  const head = x + y;
  const piece = (from: number, to: number): string => label(plain(head.slice(from, to)));
  const drawn = drawnStates(states, head.length, x.length);
  const landings = drawn
    .filter((state) => state < head.length)
    .map((state) =>
      state
        ? say`After ${printWord(head.slice(0, state))} it is in state ${state + 1}, where it has not been before.`
        : say`It starts in state 1, having read ${printWord('')}.`
    );
  const collision = say`The first ${states === 1 ? 'symbol has' : `${plural(states, 'symbol')} have`} ${plural(states + 1, 'prefix', 'prefixes')}, so two must share a state. Here ${printWord(x)} and ${printWord(head)} do.`;
  return {
    states,
    holes: holesAt(
      drawn,
      (state, before) =>
        state < head.length && {
          word: piece(0, state),
          edge: before === undefined ? undefined : piece(before, state)
        }
    ),
    shared: drawn.indexOf(x.length),
    second: piece(0, head.length),
    closing: head.at(-1),
    rest: label(z),
    captions: [
      ...landings,
      collision,
      say`${collision} The machine cannot tell how often it went round ${maths`${letters.y} = ${printWord(y)}`}.`
    ]
  };
}
