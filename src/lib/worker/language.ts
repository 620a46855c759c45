import {
  examples,
  type Examples,
  type Language,
  type Membership,
  readLanguage
} from '$lib/engine/language';
import { parseWord } from '$lib/engine/notation/parse';
import { type Maths, printDefinition, printLanguage, printWord } from '$lib/engine/notation/print';
import type { Parameter } from '$lib/engine/notation/text';
import { tableCells } from '$lib/engine/formats/state-rows';
import { someNode } from '$lib/engine/notation';
import { givingWay } from '$lib/engine/pumping/giving-way';
import type { Lemma } from '$lib/engine/pumping/lemma';
import { languageOf, type Setting } from './setting';

export interface Overview {
  readonly formula: Maths;
  /** The transition table, when that is what was typed. */
  readonly table?: readonly string[][];
  readonly alphabet: readonly string[];
  readonly notes: readonly string[];
  readonly parameter?: Parameter;
  /** Whether a word of prime length may be called for. */
  readonly isAboutPrimes: boolean;
  readonly members: Examples;
  readonly others: Examples;
}

const EXAMPLES = 5;
const MAX_TABLE_ROWS = 40;

function overviewOf(language: Language): Overview {
  const { tree, alphabet, notes, parameter } = language;
  return {
    formula: printDefinition(tree),
    table:
      tree.kind === 'automaton' && tree.nfa.size <= MAX_TABLE_ROWS
        ? tableCells(tree.nfa)
        : undefined,
    alphabet,
    notes,
    parameter,
    isAboutPrimes: someNode(tree, (node) =>
      node.kind === 'relation'
        ? ['prime', 'composite'].includes(node.relation)
        : node.kind === 'apply' && node.operator === 'gcd'
    ),
    members: examples(language, true, EXAMPLES),
    others: examples(language, false, EXAMPLES)
  };
}

export interface Surroundings {
  readonly setting: Setting;
  /** The setting's lemma, in letters that the definition does not use. */
  readonly lemma: Lemma;
}

export function overview(setting: Setting): Overview & Surroundings {
  const language = languageOf(setting);
  return { ...overviewOf(language), setting, lemma: givingWay(setting.lemma, language) };
}

export const preview = (text: string, alphabet: string): Overview =>
  overviewOf(readLanguage(text, alphabet));

export const typeset = (texts: readonly string[]): Maths[] =>
  texts.map((text) => printLanguage(readLanguage(text).tree));

export function test(setting: Setting, typed: string): Membership & { word: Maths } {
  const language = languageOf(setting);
  const word = parseWord(typed, language.alphabet);
  return { word: printWord(word), ...language.membership(word) };
}
