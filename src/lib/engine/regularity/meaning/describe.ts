/** What the states of a minimal DFA remember, in words. Each description is checked against the machine, for all words. */
import { type Dfa, dfaAccepts, product, sink } from '../../automata/dfa';
import { acceptedWords, shortestDifference } from '../../automata/search';
import { findMap, minBy, range, take } from '../../collections';
import { shortExpression } from '../../constructions/elimination';
import { type Regex, regexOf, withPowers } from '../../constructions/regex';
import type { Language } from '../../language';
import { around, containing } from '../../language/automaton';
import { LIMITS, withinEffort, withinShare } from '../../limits';
import {
  listed,
  type Maths,
  type Phrase,
  printLanguage,
  printSpelled,
  say
} from '../../notation/print';
import { parseLanguage } from '../../notation/parse';
import { type Trait, Traits } from './traits';

const MAX_TRAITS = 4;
const LISTED_WORDS = 3;
const PLAIN_COST = 3;
const SAMPLES = 12;
const LONGEST_EXPRESSION = 120;
const DESCRIBING_EFFORT = 1_500_000;

const both = (a: Dfa, b: Dfa): Dfa => product(a, b, (x, y) => x && y, LIMITS.states);
const costOf = (traits: readonly Trait[]): number =>
  traits.reduce((total, { cost }) => total + cost, 0);

/** The same machine, accepting the words that lead to these states. */
const leadingTo = (dfa: Dfa, states: readonly number[]): Dfa => ({
  ...dfa,
  accepting: dfa.accepting.map((_, state) => Number(states.includes(state)))
});

/** Σ*uΣ* or Σ*u, which state elimination would not arrive at. */
function oneWordAround(dfa: Dfa): Regex | undefined {
  const [word] = take(acceptedWords(dfa), 1);
  return findMap(word ? (['substring', 'suffix'] as const) : [], (place) =>
    shortestDifference(dfa, containing(place, word, dfa.alphabet)) === undefined
      ? regexOf(around(place, { kind: 'word', text: word }), dfa.alphabet)
      : undefined
  );
}

/** A regular expression for the machine's language, unless all that were found are longer than `longest`. */
export function expressionFor(dfa: Dfa, longest: number): Maths | undefined {
  const regex = withinEffort(DESCRIBING_EFFORT, () => oneWordAround(dfa) ?? shortExpression(dfa));
  const text = regex && withPowers(regex);
  if (!text || text.length > longest) return undefined;
  return { text, tex: printLanguage(parseLanguage(text, dfa.alphabet).tree).tex };
}

/** The cheapest few of `traits` that only the set's words have. Each word that slips through says which can help. */
function exactly(set: Dfa, traits: readonly Trait[]): Trait[] | undefined {
  const strays: string[] = [];
  const search = (chosen: readonly Trait[], room: number): Trait[][] => {
    let stray = strays.find((word) => chosen.every(({ dfa }) => dfaAccepts(dfa, word)));
    if (stray === undefined) {
      const everything = leadingTo(set, range(set.size));
      stray = shortestDifference(set, chosen.map(({ dfa }) => dfa).reduce(both, everything));
      if (stray === undefined) return [[...chosen]];
      strays.push(stray);
    }
    const helpful = room ? traits.filter(({ dfa }) => !dfaAccepts(dfa, stray)) : [];
    return helpful.flatMap((trait) => search([...chosen, trait], room - 1));
  };
  const fewest = findMap(range(MAX_TRAITS + 1), (room) => minBy(search([], room), costOf));
  // One more trait may still be plainer than a roundabout one.
  const isRoundabout =
    fewest && fewest.length < MAX_TRAITS && fewest.some(({ cost }) => cost > PLAIN_COST);
  const longer = isRoundabout
    ? withinShare(0.8, () => minBy(search([], fewest.length + 1), costOf))
    : undefined;
  return fewest && traits.filter((trait) => (longer ?? fewest).includes(trait));
}

export class Describer {
  private readonly traits: Traits;

  /** `dfa` is the language's minimal DFA. */
  constructor(
    language: Language,
    private readonly dfa: Dfa
  ) {
    this.traits = new Traits(language, dfa);
  }

  /** What is true of a word just when it leads to the state. It follows "it". Undefined if nothing short is. */
  state(state: number): Phrase | undefined {
    const words = this.inWords([state], true);
    const isDead = state === sink(this.dfa, false);
    if (words) return words;
    if (isDead) return say`can never be completed`;
    const expression = expressionFor(leadingTo(this.dfa, [state]), LONGEST_EXPRESSION);
    return expression && say`is in ${expression}`;
  }

  /** The language itself, as one description or as two. */
  language(): Phrase | undefined {
    const accepting = range(this.dfa.size).filter((state) => this.dfa.accepting[state]);
    const inTwo = (): Phrase | undefined =>
      findMap(accepting.slice(0, LISTED_WORDS), (state) => {
        const others = this.inWords(accepting.filter((other) => other !== state));
        const one = others && this.inWords([state]);
        return one && say`${one}, or ${others}`;
      });
    return this.inWords(accepting) ?? inTwo();
  }

  private inWords(states: readonly number[], mayBeCircular = false): Phrase | undefined {
    const set = leadingTo(this.dfa, states);
    const words = take(acceptedWords(set), SAMPLES);
    if (!words.length) return undefined;
    if (words.length === 1 && !words[0]) return say`is empty`;
    if (words.length <= LISTED_WORDS) return say`is ${listed(words.map(printSpelled), 'or')}`;
    const found = withinEffort(DESCRIBING_EFFORT, () => {
      const shared = this.traits
        .of(words[0])
        .filter(
          ({ dfa, isCircular }) =>
            (mayBeCircular || !isCircular) && words.every((word) => dfaAccepts(dfa, word))
        );
      return exactly(
        set,
        shared.filter(({ dfa }) => shortestDifference(set, both(set, dfa)) === undefined)
      );
    });
    return found && (found.length ? listed(found.map(({ phrase }) => phrase)) : say`is any word`);
  }
}
