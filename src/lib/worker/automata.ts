import { type NamedNfa, Simulation } from '$lib/engine/automata/nfa';
import { concatenationSteps, regexToNfa, starSteps } from '$lib/engine/constructions/assembly';
import { isDeterministic, subsets } from '$lib/engine/constructions/deterministic';
import { eliminationSteps } from '$lib/engine/constructions/elimination';
import { complementSteps, productSteps, subsetSteps } from '$lib/engine/constructions/exploration';
import { groupSteps, pairTableSteps } from '$lib/engine/constructions/minimisation';
import { regexOf } from '$lib/engine/constructions/regex';
import type { Construction, Step } from '$lib/engine/constructions/step';
import { type Surplus, surplusOf } from '$lib/engine/constructions/surplus';
import { type Graph, graphOf } from '$lib/engine/formats/graph';
import { withinMargin } from '$lib/engine/formats/routing';
import { rowsOf } from '$lib/engine/formats/state-rows';
import { InputError } from '$lib/engine/input-error';
import {
  isFiniteState,
  type MachineSource,
  readExpression,
  readLanguage,
  readMachine
} from '$lib/engine/language';
import { withinLimits, withinShare } from '$lib/engine/limits';
import { type Confusion, findConfusion } from '$lib/engine/nerode/pigeonhole';
import type { LanguageTree } from '$lib/engine/notation';
import { type Phrase, plural, printLanguage } from '$lib/engine/notation/print';
import { parseShortWord } from '$lib/engine/notation/parse';
import { compare as compareWith, type Comparison } from '$lib/engine/regularity/compare';
import { alphabetOf } from '$lib/engine/words/alphabet';
import { plain } from '$lib/engine/words/word';
import type { Run } from './explore';
import { languageOf, type Setting } from './setting';
import { studyOf } from './study';

const MAX_SHOWN_STATES = 2000;
const MAX_EDITED_STATES = 64;

function fromExpression(setting: Setting, text: string): Construction {
  const { tree, alphabet } = readExpression(text, languageOf(setting).alphabet);
  return regexToNfa(regexOf(tree, alphabet), alphabet);
}

/** A regular expression stands for the NFA that its construction ends in, when that is small enough to follow. */
function machineOf(setting: Setting, source: MachineSource): NamedNfa {
  const direct = readMachine(source, languageOf(setting).alphabet);
  if ('table' in source) return direct;
  try {
    return fromExpression(setting, source.regex).result as NamedNfa;
  } catch {
    return direct;
  }
}

function shownMachine(setting: Setting, source: MachineSource): NamedNfa {
  const nfa = machineOf(setting, source);
  if (nfa.size <= MAX_SHOWN_STATES) return nfa;
  throw new InputError('This machine has too many states to follow step by step.');
}

export function describe(
  setting: Setting,
  source: MachineSource
): { graph?: Graph; kind: 'DFA' | 'partial DFA' | 'NFA'; size: number } {
  const nfa = machineOf(setting, source);
  const isComplete =
    new Set(nfa.edges.map(({ from, symbol }) => `${from} ${symbol}`)).size ===
    nfa.size * nfa.alphabet.length;
  return {
    size: nfa.size,
    graph: nfa.size <= MAX_SHOWN_STATES ? graphOf(nfa) : undefined,
    kind: !isDeterministic(nfa) ? 'NFA' : isComplete ? 'DFA' : 'partial DFA'
  };
}

function tableOf({ nfa, positions }: LanguageTree & { kind: 'automaton' }): MachineSource {
  const { columns, rows } = rowsOf(nfa, true);
  const placed = positions && withinMargin(positions);
  return { table: { columns, rows: rows.map((row, at) => ({ ...row, position: placed?.[at] })) } };
}

/** The language's own definition, if it is a machine or an expression already. */
export function definition(setting: Setting): MachineSource | undefined {
  const { tree } = languageOf(setting);
  if (tree.kind === 'automaton')
    return tree.nfa.size <= MAX_EDITED_STATES ? tableOf(tree) : undefined;
  return isFiniteState(tree) ? { regex: setting.text } : undefined;
}

/** A machine in any format that is read, to be edited. */
export function imported(text: string): { source: MachineSource; notes: readonly string[] } {
  const { tree, notes } = readLanguage(text);
  if (!isFiniteState(tree))
    throw new InputError('This defines a language, but is no machine and no regular expression.');
  if (tree.kind !== 'automaton') return { source: { regex: printLanguage(tree).text }, notes };
  if (tree.nfa.size <= MAX_EDITED_STATES) return { source: tableOf(tree), notes };
  throw new InputError(
    `This machine has ${plural(tree.nfa.size, 'state')}, and the editor holds ${MAX_EDITED_STATES}. It can still be opened as the language.`
  );
}

function runOf(nfa: NamedNfa, word: string): Run {
  const simulation = new Simulation(nfa);
  const sets = [simulation.start()];
  for (const symbol of word) sets.push(simulation.next(sets.at(-1)!, symbol));
  return {
    word,
    steps: sets.map((states) => [...states].sort((a, b) => a - b)),
    accepted: simulation.isAccepting(sets.at(-1)!)
  };
}

/** A symbol that the machine lacks leaves it stuck, and is no error. */
function widened(setting: Setting, nfa: NamedNfa): NamedNfa {
  return { ...nfa, alphabet: alphabetOf([...nfa.alphabet, ...languageOf(setting).alphabet]) };
}

export function runWord(setting: Setting, source: MachineSource, typed: string): Run {
  const nfa = widened(setting, machineOf(setting, source));
  return runOf(nfa, parseShortWord(typed, nfa.alphabet));
}

export interface ComparisonView {
  readonly comparison: Comparison;
  /** Why the language disagrees about the word. */
  readonly reason?: Phrase;
  readonly isProvedIrregular: boolean;
  /** Two prefixes that leave the machine in the same states, with its run on each. */
  readonly confused?: { readonly confusion: Confusion; readonly runs: readonly Run[] };
  readonly surplus?: Surplus;
}

export function compare(setting: Setting, source: MachineSource): ComparisonView {
  const [nfa, probe] = [widened(setting, machineOf(setting, source)), studyOf(setting).probe()];
  const comparison = compareWith(probe, nfa);
  if (comparison.status === 'equal')
    return {
      comparison,
      isProvedIrregular: false,
      surplus: 'table' in source ? surplusOf(nfa) : undefined
    };
  const reason =
    comparison.status === 'different'
      ? probe.language.membership(plain(comparison.word)).reason
      : undefined;
  const found = withinLimits(() => studyOf(setting).classification());
  const confusion = withinShare(0.5, () =>
    findConfusion(probe, subsets(nfa, MAX_SHOWN_STATES).dfa)
  );
  const confused = confusion && {
    confusion,
    runs: [confusion.first, confusion.second].map((prefix) => runOf(nfa, prefix))
  };
  return { comparison, reason, confused, isProvedIrregular: !!found && 'solution' in found };
}

const CONSTRUCTIONS = {
  subsets: subsetSteps,
  groups: groupSteps,
  pairs: pairTableSteps,
  elimination: eliminationSteps,
  complement: complementSteps,
  star: starSteps
};

const BINARY_CONSTRUCTIONS = {
  union: productSteps.bind(null, 'union'),
  intersection: productSteps.bind(null, 'intersection'),
  difference: productSteps.bind(null, 'difference'),
  concatenation: concatenationSteps
};

export type ConstructionName =
  'nfa' | keyof typeof CONSTRUCTIONS | keyof typeof BINARY_CONSTRUCTIONS;

function constructionOf(
  setting: Setting,
  name: ConstructionName,
  source: MachineSource,
  second: MachineSource
): Construction {
  if (name === 'nfa') {
    if ('regex' in source) return fromExpression(setting, source.regex);
    throw new InputError('This construction starts from a regular expression. Enter one above.');
  }
  const first = shownMachine(setting, source);
  if (name in CONSTRUCTIONS) return CONSTRUCTIONS[name as keyof typeof CONSTRUCTIONS](first);
  return BINARY_CONSTRUCTIONS[name as keyof typeof BINARY_CONSTRUCTIONS](
    first,
    shownMachine(setting, second)
  );
}

export function construct(
  setting: Setting,
  name: ConstructionName,
  source: MachineSource,
  second: MachineSource
): { steps: readonly Step[]; result: MachineSource } {
  const { steps, result } = constructionOf(setting, name, source, second);
  if (typeof result === 'string') return { steps, result: { regex: result } };
  // Sets and pairs would make awkward names to type.
  const names = result.names.some((label) => /[\s,;{}∅]/.test(label))
    ? result.names.map((_, state) => `q${state}`)
    : result.names;
  return { steps, result: { table: rowsOf({ ...result, names }, true) } };
}
