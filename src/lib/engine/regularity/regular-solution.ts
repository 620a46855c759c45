/** The argument that a language is regular: its minimal DFA, what the states remember, and why none can go. */
import { type Dfa, dfaAccepts, run, step } from '../automata/dfa';
import { accessWords, shortestDifference } from '../automata/search';
import { groupBy, range } from '../collections';
import { namedDfa } from '../formats/graph';
import { tableText } from '../formats/state-rows';
import type { Language } from '../language';
import { withinShare } from '../limits';
import {
  listed,
  maths,
  type Maths,
  type Paragraph,
  type Phrase,
  plural,
  printSpelled,
  say,
  variableName
} from '../notation/print';
import { Describer, expressionFor } from './meaning/describe';
import { looksUnbounded, whyBounded } from './meaning/impostor';
import { minimumPumpingLength } from './pumping-length';

/** A larger machine is not gone through state by state. */
export const MAX_DESCRIBED = 32;
const MAX_SAMPLED = 128;
const SAMPLED_STATES = 6;
const MAX_TABULATED = 2000;
const LONGEST_EXPRESSION = 160;

const L = maths`L`;

export interface RegularSolution {
  readonly paragraphs: readonly Paragraph[];
  /** An expression or a table, which reads back as the language. Missing for a machine too large to write out. */
  readonly machine?: string;
}

const stateName = (state: number): Maths => variableName(`q${state}`);

/** For each of the first states, what is true of a word just when it leads there. It follows "it". */
export function stateMeanings(
  language: Language,
  dfa: Dfa,
  count = dfa.size
): (Phrase | undefined)[] {
  const describer = withinShare(0.2, () => new Describer(language, dfa));
  return range(count).map((state) => withinShare(0.3, () => describer?.state(state)));
}

/** A few suffixes, of which no two states accept the same ones. */
export function separatingSuffixes(dfa: Dfa): string[] {
  for (const suffixes: string[] = []; ;) {
    const answers = (state: number): string =>
      suffixes.map((suffix) => dfa.accepting[run(dfa, suffix, state)]).join('');
    const alike = [...groupBy(range(dfa.size), answers).values()].find(({ length }) => length > 1);
    if (!alike) return suffixes;
    suffixes.push(shortestDifference(dfa, dfa, alike[0], alike[1])!);
  }
}

function simplerDescription(language: Language, dfa: Dfa): Paragraph[] {
  if (!looksUnbounded(language)) return [];
  const why = withinShare(0.3, () => whyBounded(language, dfa));
  const described = withinShare(0.3, () => new Describer(language, dfa).language());
  const equal =
    dfa.size === 1
      ? say`${dfa.accepting[0] ? 'Every' : 'No'} word is in ${L}.`
      : described && say`A word is in ${L} exactly when it ${described}.`;
  const sentences = [why, equal].filter((each) => each !== undefined);
  return sentences.length
    ? [{ body: sentences.flatMap((each, at) => say`${at ? ' ' : ''}${each}`) }]
    : [];
}

function states(language: Language, dfa: Dfa): Paragraph[] {
  const shown = dfa.size <= MAX_DESCRIBED ? dfa.size : SAMPLED_STATES;
  const [meanings, shortest] = [stateMeanings(language, dfa, shown), accessWords(dfa, shown)];
  return meanings.map((meaning, state) => {
    const targets = groupBy(dfa.alphabet, (symbol) =>
      step(dfa, state, dfa.alphabet.indexOf(symbol))
    );
    const moves = [...targets].map(
      ([target, symbols]) =>
        say`${targets.size === 1 && symbols.length > 1 ? 'any symbol' : listed(symbols.map(printSpelled), 'or')} to ${stateName(target)}`
    );
    const roles = [...(state ? [] : ['start']), ...(dfa.accepting[state] ? ['accepting'] : [])];
    const remembers = meaning ?? say`has the same completions as ${printSpelled(shortest[state])}`;
    return {
      body: say`${stateName(state)}${roles.length ? ` (${roles.join(', ')})` : ''}: it ${remembers}. Moves: ${moves.flatMap((move, at) => say`${at ? '; ' : ''}${move}`)}.`
    };
  });
}

function minimality(dfa: Dfa): Paragraph {
  const lead = 'No smaller DFA.';
  if (dfa.size === 1) return { lead, body: say`Every DFA has a state.` };
  if (dfa.size > MAX_DESCRIBED)
    return { lead, body: say`For any two of its states, some suffix is accepted from just one.` };
  const suffixes = separatingSuffixes(dfa);
  const rows = accessWords(dfa).map((word, at) => {
    const completing = suffixes.filter((suffix) => dfaAccepts(dfa, word + suffix));
    return say`${at ? '; ' : ''}${printSpelled(word)} ${at ? '' : 'is completed '}by ${completing.length ? listed(completing.map(printSpelled)) : 'none'}`;
  });
  return {
    lead,
    body: say`Take the shortest word of each state, and try the suffixes ${listed(suffixes.map(printSpelled))} on it. Then ${rows.flat()}. No two are completed by the same ones, so these ${dfa.size} words lead to different states in any DFA for ${L}.`
  };
}

function pumpingLength(dfa: Dfa): Paragraph[] {
  const { length, witness } = withinShare(0.5, () => minimumPumpingLength(dfa)) ?? {};
  if (!length) return [];
  const enough = say`It is ${length}. Every word of ${L} with at least ${plural(length, 'symbol')} can be pumped within its first ${length === 1 ? 'symbol' : length}`;
  const tooShort =
    witness === undefined
      ? []
      : say`, but ${printSpelled(witness)} is in ${L} and cannot be pumped within its first ${length === 2 ? 'symbol' : plural(length - 1, 'symbol')}`;
  return [{ lead: 'Minimum pumping length.', body: say`${enough}${tooShort}.` }];
}

/** `dfa` is the language's minimal DFA, and has been proved to be. */
export function regularSolution(language: Language, dfa: Dfa): RegularSolution {
  const expression = dfa.size <= MAX_DESCRIBED ? expressionFor(dfa, LONGEST_EXPRESSION) : undefined;
  const machine = say`a DFA with ${plural(dfa.size, 'state')} accepts ${L}`;
  const described = dfa.size <= MAX_SAMPLED ? states(language, dfa) : [];
  const others =
    described.length < dfa.size
      ? say`The other ${dfa.size - described.length} states are not listed. `
      : [];
  const written = expression ? say` As an expression, it is ${expression}.` : [];
  const argument: Paragraph[] = described.length
    ? [
        ...simplerDescription(language, dfa),
        {
          body: say`Each state of this DFA stands for what is known of the word ${maths`w`} read so far.`
        },
        ...described,
        {
          body: say`${others}Each move keeps this true, and the words that end in an accepting state are just those of ${L}. So ${machine}, and ${L} is regular.${written}`
        }
      ]
    : [{ body: say`${L} is regular, since ${machine}. That is too many to go through here.` }];
  return {
    paragraphs: [
      { ...argument[0], lead: 'Proof.' },
      ...argument.slice(1),
      minimality(dfa),
      ...pumpingLength(dfa)
    ],
    machine: expression?.text ?? (dfa.size <= MAX_TABULATED ? tableText(namedDfa(dfa)) : undefined)
  };
}
