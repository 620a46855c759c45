/** Guesses at a clause that was not understood, made only from what the clause itself mentions. */
import { unique } from '../collections';
import { type Lexicon, type Meaning, type Token, tokensOf } from '../notation/phrases';
import type { Alphabet } from '../words/alphabet';
import { filled, type Fillings, FORMS, holesOf } from './forms';
import { OPPOSITES } from '../arithmetic/term';

export interface Subjects {
  readonly words: readonly string[];
  readonly numbers: readonly string[];
  readonly alphabet: Alphabet;
}

const SIGNS: readonly (readonly [Meaning, string])[] = [
  ['atLeast', '≥'],
  ['atMost', '≤'],
  ['more', '>'],
  ['longer', '>'],
  ['exceed', '>'],
  ['less', '<'],
  ['shorter', '<'],
  ['different', '≠'],
  ['exactly', '='],
  ['same', '='],
  ['asMany', '=']
];

function symbolsOf(token: Token, next: Token | undefined, alphabet: Alphabet): string | undefined {
  const named = token.meanings.includes('zeros')
    ? '0'
    : token.meanings.includes('ones') && token.text.endsWith('s')
      ? '1'
      : undefined;
  const isArticle =
    token.meanings.includes('article') &&
    !!next &&
    /^[\p{L}\d]/u.test(next.text) &&
    !next.meanings.some((meaning) => ['and', 'or', 'be', 'than', 'as'].includes(meaning));
  const text = named ?? token.text.replace(/'s$/, '');
  return !isArticle && [...text].every((symbol) => alphabet.includes(symbol)) ? text : undefined;
}

/** What the clause mentions, in the order in which it does. */
export function mentioned(
  tokens: readonly Token[],
  { words, numbers, alphabet }: Subjects
): Fillings {
  const has = (meaning: Meaning): boolean =>
    tokens.some(({ meanings }) => meanings.includes(meaning));
  const symbols = tokens.map((token, at) => symbolsOf(token, tokens[at + 1], alphabet));
  const amounts = tokens.flatMap(({ text, meanings }, at) => {
    // In “un nombre pair”, “un” counts nothing.
    if (meanings.includes('article') && !symbols[at + 1]) return [];
    const numeral = meanings
      .find((meaning) => meaning.startsWith('numeral '))
      ?.slice('numeral '.length);
    return numeral ?? (/^\d+$/.test(text) && !symbols[at] ? text : []);
  });
  const inOrder = (names: readonly string[]): string[] =>
    unique([...tokens.map(({ text }) => text).filter((text) => names.includes(text)), ...names]);
  const [s, t] = unique(symbols.filter((symbol) => symbol !== undefined));
  const [n, m] = inOrder(numbers);
  const sign =
    tokens.find(({ text }) => text in OPPOSITES)?.text ??
    SIGNS.find(([meaning]) => has(meaning))?.[1];
  return { w: inOrder(words)[0], n, m, s, t, k: amounts[0], '~': sign };
}

/** With only these left, as in “m is a number”, a clause says nothing. */
const FILLERS: readonly Meaning[] = ['be', 'have', 'article', 'number', 'integer', 'string'];

const isFiller = ({ text, meanings }: Token): boolean =>
  /^\p{L}$/u.test(text) || FILLERS.some((meaning) => meanings.includes(meaning));

/** The clause without the words that the vocabulary lacks. */
function withoutStrangeWords(
  clause: string,
  tokens: readonly Token[],
  alphabet: Alphabet
): string[] {
  const strange = tokens.filter(
    ({ text, meanings }) =>
      !meanings.length && /^\p{L}{3,}$/u.test(text) && [...text].some((c) => !alphabet.includes(c))
  );
  const rest = strange.reduceRight(
    (text, { from, to }) => text.slice(0, from) + text.slice(to),
    clause
  );
  const saysSomething = tokens.some((token) => !strange.includes(token) && !isFiller(token));
  return strange.length && saysSomething ? [rest.replace(/\s+/g, ' ').trim()] : [];
}

/** Conditions that the clause may have meant, likeliest first. */
export function nearConditions(clause: string, lexicon: Lexicon, subjects: Subjects): string[] {
  const tokens = tokensOf(clause, lexicon);
  const meanings = tokens.flatMap((token) => token.meanings);
  const isDenied = (['not', 'no', 'without', 'avoid', 'beNot', 'neither'] as const).some((word) =>
    meanings.includes(word)
  );
  const found = mentioned(tokens, subjects);
  const signs = found['~'] ? [isDenied ? OPPOSITES[found['~']]! : found['~']] : ['=', '≥'];
  const scored = FORMS.flatMap(({ template, denied = template, cues }) => {
    const fits = cues.filter((cue) => meanings.includes(cue)).length;
    const chosen = isDenied ? denied : template;
    const uses = unique(holesOf(chosen).filter((hole) => 'stk'.includes(hole))).length;
    const texts = fits
      ? signs.flatMap((sign) => filled(chosen, { ...found, '~': sign }) ?? [])
      : [];
    return texts.map((text) => ({ text, fits, uses }));
  });
  // A form that leaves out a symbol or a number that another form has room for is not near.
  const mostUses = Math.max(...scored.map(({ uses }) => uses));
  const ranked = scored
    .filter(({ uses }) => uses === mostUses)
    .sort((a, b) => b.fits - a.fits)
    .map(({ text }) => text);
  return unique([...withoutStrangeWords(clause, tokens, subjects.alphabet), ...ranked]);
}
