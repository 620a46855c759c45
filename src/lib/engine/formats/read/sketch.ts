/** What every reader of a drawn machine gives: states, and arrows with their labels as written. */
import { NfaBuilder } from '../../automata/nfa';
import { range, unique } from '../../collections';
import { InputError } from '../../input-error';
import { LIMITS } from '../../limits';
import { checkedSize, type Definition } from '../../notation/parse';
import { type Alphabet, alphabetOf } from '../../words/alphabet';
import type { Point } from '../graph';
import { EVERY_SYMBOL, Labels } from './labels';

export interface SketchedState {
  name: string;
  start: boolean;
  accepting: boolean;
  position?: Point;
}

export interface Arrow {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  /** Blames the place where it was written. */
  readonly refuse: (message: string) => never;
}

export interface Sketch {
  readonly states: readonly SketchedState[];
  readonly arrows: readonly Arrow[];
  /** Symbols that were declared, whether or not an arrow has them. */
  readonly symbols?: readonly string[];
  /** Said if a label is a list. */
  readonly onLists?: string;
}

const MAX_NAME = 30;

export function checkStateCount(count: number): void {
  if (count <= LIMITS.writtenStates) return;
  const [found, most] = [count, LIMITS.writtenStates].map((each) => each.toLocaleString('en'));
  throw new InputError(`This machine has ${found} states, and the limit is ${most}.`);
}

/** Distinct, and without `unfit` characters. */
export function usableNames(wanted: readonly string[], unfit: RegExp): string[] {
  const taken = new Set<string>();
  return wanted.map((written, at) => {
    let name = written.replace(unfit, '').slice(0, MAX_NAME) || `q${at}`;
    if (taken.has(name)) name += "'";
    while (taken.has(name)) name += at;
    taken.add(name);
    return name;
  });
}

/** A machine with no symbol at all still needs some to be played with. */
export const alphabetFor = (used: Alphabet, given?: Alphabet): Alphabet =>
  checkedSize(given ?? (used.length ? used : ['a', 'b']));

export const NONE_ACCEPTS = 'No state is marked as accepting, so the language is empty.';

export function definitionOf(sketch: Sketch, given?: Alphabet): Definition {
  const { states, arrows, symbols = [] } = sketch;
  checkStateCount(states.length);
  const labels = new Labels(arrows.map(({ label }) => label));
  const words = arrows.map(({ label, refuse }) => labels.wordsOf(label, refuse));
  const spelled = words.flat().filter((word) => word !== EVERY_SYMBOL);
  const alphabet = alphabetFor(alphabetOf(unique([...symbols, ...spelled].join(''))), given);

  const builder = new NfaBuilder([], 2 * LIMITS.writtenStates);
  states.forEach(() => builder.state());
  for (const [at, { from, to, refuse }] of arrows.entries())
    for (const word of words[at].flatMap((each) => (each === EVERY_SYMBOL ? alphabet : each))) {
      const foreign = [...word].find((symbol) => !alphabet.includes(symbol));
      if (foreign) refuse(`“${foreign}” is not in the alphabet {${alphabet.join(', ')}}.`);
      builder.path(from, word, to);
    }

  const marked = (mark: 'start' | 'accepting'): number[] =>
    range(states.length).filter((at) => states[at][mark]);
  const hasAdded = builder.size > states.length;
  // These characters would part a cell of the machine's table.
  const names = usableNames(
    range(builder.size).map((at) => states[at]?.name ?? ''),
    /[\s,;{}\p{Cc}]/gu
  );
  const positions = states.flatMap(({ position }) => (position ? [position] : []));
  const notes = [
    labels.hasList && sketch.onLists,
    hasAdded && 'Labels of several symbols are read one symbol at a time, through added states.',
    words.flat().includes(EVERY_SYMBOL) && `The label Σ is read as any of ${alphabet.join(', ')}.`,
    alphabet.includes('e') &&
      !/[df-z]/.test(alphabet.join('')) &&
      'The label e is read as a symbol, not as ε.',
    !marked('accepting').length && NONE_ACCEPTS
  ];
  return {
    tree: {
      kind: 'automaton',
      nfa: { ...builder.finish(marked('start'), marked('accepting')), alphabet, names },
      positions: positions.length === builder.size ? positions : undefined
    },
    alphabet,
    notes: notes.filter((note) => typeof note === 'string')
  };
}
