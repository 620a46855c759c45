import { minimumPumpingLength, type PumpingLength } from '$lib/engine/regularity/pumping-length';
import { stateMeanings } from '$lib/engine/regularity/regular-solution';
import { summarise } from '$lib/engine/regularity/summary';
import { type Dfa, sink, step, trace } from '$lib/engine/automata/dfa';
import { acceptedWords, accessWords } from '$lib/engine/automata/search';
import { range, take, unique } from '$lib/engine/collections';
import { type Graph, graphOf, namedDfa } from '$lib/engine/formats/graph';
import { InputError } from '$lib/engine/input-error';
import { readLanguage } from '$lib/engine/language';
import { withParameter } from '$lib/engine/notation/text';
import { type FamilyMember, stateGrowth } from '$lib/engine/regularity/growth';
import { classCounts, type ClassCounts } from '$lib/engine/nerode/classes';
import { confusedRows, diagonalTable } from '$lib/engine/nerode/crowding';
import { bestGuess, type Confusion } from '$lib/engine/nerode/pigeonhole';
import { checkSet, separate, type Separation, type SetCheck } from '$lib/engine/nerode/separation';
import {
  findNewClass,
  type Growth,
  type Headings,
  type Observation,
  observe
} from '$lib/engine/nerode/table';
import { parseShortWord, parseWordList } from '$lib/engine/notation/parse';
import type { Phrase } from '$lib/engine/notation/print';
import { languageOf, type Setting } from './setting';
import { studyOf } from './study';

export const words = (setting: Setting, typed: string): string[] =>
  unique(parseWordList(typed, languageOf(setting).alphabet));

export function table(setting: Setting, headings: Headings): Headings & { rows: Observation[] } {
  for (const word of [...headings.prefixes, ...headings.suffixes])
    parseShortWord(word, languageOf(setting).alphabet);
  return { ...headings, rows: observe(studyOf(setting).probe(), headings) };
}

export const grow = (setting: Setting, headings: Headings): Growth =>
  findNewClass(studyOf(setting).probe(), headings);

export function compare(
  setting: Setting,
  first: string,
  second: string
): { first: string; second: string; separation: Separation } {
  return { first, second, separation: separate(studyOf(setting).probe(), first, second) };
}

export function set(setting: Setting, typed: string): SetCheck & { words: string[] } {
  const listed = words(setting, typed);
  return { words: listed, ...checkSet(studyOf(setting).probe(), listed) };
}

export const counts = (setting: Setting): ClassCounts => classCounts(studyOf(setting).probe());

export interface StateRow {
  readonly shortest: string;
  readonly samples: readonly string[];
  /** What is true of a word just when it leads here. It follows "it". */
  readonly meaning?: Phrase;
  readonly accepting: boolean;
  readonly moves: readonly number[];
}

export interface MachineView {
  readonly size: number;
  readonly dead?: number;
  /** Set when the DFA was learned: it is only known to be right on words up to this length. */
  readonly testedLength?: number;
  /** The first states only, when there are many. */
  readonly rows: readonly StateRow[];
  readonly graph?: Graph;
}

const MAX_ROWS = 64;

function dfaOf(setting: Setting): Dfa {
  const found = studyOf(setting).classification();
  if (!found.regular) throw new InputError('No DFA is known for this language.');
  return found.dfa;
}

export function machine(setting: Setting): MachineView | undefined {
  const found = studyOf(setting).classification();
  if (!found.regular) return undefined;
  const { dfa } = found;
  const shortest = accessWords(dfa, Math.min(dfa.size, MAX_ROWS));
  const membersOf = (state: number): string[] =>
    dfa.size > 2000
      ? []
      : take(
          acceptedWords({
            ...dfa,
            accepting: dfa.accepting.map((_, other) => Number(other === state))
          }),
          4
        ).slice(1);
  const isDescribed = found.certainty === 'proved' && dfa.size <= MAX_ROWS;
  const meanings = isDescribed ? stateMeanings(languageOf(setting), dfa) : [];
  const rows = range(shortest.length).map((state) => ({
    shortest: shortest[state],
    samples: membersOf(state),
    meaning: meanings[state],
    accepting: !!dfa.accepting[state],
    moves: dfa.alphabet.map((_, index) => step(dfa, state, index))
  }));
  const graph = dfa.size <= MAX_ROWS ? graphOf(namedDfa(dfa)) : undefined;
  return {
    size: dfa.size,
    dead: sink(dfa, false),
    rows,
    graph,
    testedLength: found.certainty === 'bounded' ? found.length : undefined
  };
}

/** The active states before and after each symbol. */
export interface Run {
  readonly word: string;
  readonly steps: readonly (readonly number[])[];
  readonly accepted: boolean;
}

export function runWord(setting: Setting, typed: string): Run {
  const dfa = dfaOf(setting);
  const word = parseShortWord(typed, dfa.alphabet);
  const states = trace(dfa, word);
  return {
    word,
    steps: states.map((state) => [state]),
    accepted: !!dfa.accepting[states.at(-1)!]
  };
}

export interface Crowding extends Headings {
  readonly rows: readonly Observation[];
  /** A good machine with that many states, and how it fails. Missing when there were no more rows than states. */
  readonly guess?: { readonly graph: Graph; readonly confusion: Confusion };
}

export function crowding(setting: Setting, states: number): Crowding {
  const { probe, distinguishing } = studyOf(setting);
  const headings = diagonalTable(probe(), states + 1, distinguishing());
  const rows = observe(probe(), headings);
  if (rows.length <= states) return { ...headings, rows };
  const dfa = bestGuess(probe(), states);
  const confusion = confusedRows(probe(), dfa, headings)!;
  return { ...headings, rows, guess: { graph: graphOf(namedDfa(dfa)), confusion } };
}

export interface VerdictView {
  readonly headline: string;
  readonly detail: Phrase;
  readonly isProved: boolean;
  readonly regular: boolean | null;
  /** For a language proved regular. Null when the search for it was too long. */
  readonly pumpingLength?: PumpingLength | null;
}

export function verdict(setting: Setting): VerdictView {
  const found = studyOf(setting).classification();
  const isProved = found.certainty === 'proved';
  const pumpingLength =
    found.regular && isProved ? (minimumPumpingLength(found.dfa) ?? null) : undefined;
  return { ...summarise(found), isProved, regular: found.regular, pumpingLength };
}

const MAX_LISTED = 32;

export function growth(setting: Setting): FamilyMember[] {
  const { parameter } = languageOf(setting);
  if (!parameter) return [];
  return stateGrowth(
    (value) => readLanguage(withParameter(setting.text, { ...parameter, value }), setting.alphabet),
    MAX_LISTED
  );
}
