/** The names that an exercise gives its languages, and which of them it goes on to ask about. */
import type { Meaning } from './lexicon';
import { means, type Token } from './tokens';

/** How many tokens the name of a language takes up here: L, L1, L_{3b}. */
export function nameLength(tokens: readonly Token[], at: number): number {
  const first = tokens[at];
  if (!first || !/^[A-Z][A-Za-z]{0,8}$/.test(first.text)) return 0;
  const touches = (offset: number): boolean =>
    tokens[at + offset]?.from === tokens[at + offset - 1].to;
  if (touches(1) && /^\d+$|^'$/.test(tokens[at + 1].text)) return 2;
  if (!touches(1) || tokens[at + 1].text !== '_') return 1;
  if (tokens[at + 2]?.text !== '{') return 3;
  const close = tokens.findIndex(({ text }, index) => index > at && text === '}');
  return close < 0 ? 1 : close + 1 - at;
}

export const assignmentAt = (tokens: readonly Token[]): number =>
  tokens.findIndex(
    (token, at) =>
      token.depth === 0 &&
      nameLength(tokens, at) > 0 &&
      tokens[at + nameLength(tokens, at)]?.text === '='
  );

/** The name that starts here, with L_1 and L1 spelt alike. */
const nameAt = (tokens: readonly Token[], at: number): string =>
  tokens
    .slice(at, at + nameLength(tokens, at))
    .map(({ text }) => text.replace(/[_{}]/, ''))
    .join('');

export const namesDefined = (tokens: readonly Token[]): string[] =>
  tokens.flatMap((token, at) => {
    const size = token.depth === 0 ? nameLength(tokens, at) : 0;
    return size && tokens[at + size]?.text === '=' ? nameAt(tokens, at) : [];
  });

const OPERATIONS: readonly Meaning[] = [
  'complement',
  'reverse',
  'prefix',
  'suffix',
  'substring',
  'union',
  'intersection',
  'squared',
  'operation'
];

/** Whether the words turn the language into another, as "rejects" and "its prefixes" do. */
export const changesLanguage = (tokens: readonly Token[]): boolean =>
  tokens.some((token, at) => {
    const isApplied = means(tokens[at + 1], 'of') || means(tokens[at - 1], 'article');
    // "The closure of the regular languages" is a method of proof.
    const isMethod = tokens.slice(at + 2, at + 4).some((next) => means(next, 'regular'));
    return means(token, 'reject') || (means(token, ...OPERATIONS) && isApplied && !isMethod);
  });

const isUnknownWord = (token?: Token): boolean =>
  !!token && /^\p{Ll}{2}/u.test(token.text) && !token.meanings.length;

/** Whether the name here is an operand, as in "the prefixes of L", "not in L" and half(L). */
export function isOperand(tokens: readonly Token[], at: number): boolean {
  const [next, afterNext] = tokens.slice(at + nameLength(tokens, at));
  if (means(next, ...OPERATIONS) || (next?.text === '-' && next.to === afterNext?.from))
    return true;
  if (isUnknownWord(tokens[at - 1])) return true;
  let link = at - 1;
  if (tokens[link]?.text === '(') return tokens[link - 1]?.to === tokens[link].from;
  while (means(tokens[link], 'set', 'article', 'instruction') && !means(tokens[link], 'of')) link--;
  const before = tokens[link - 1];
  if (means(tokens[link], 'member') && !means(tokens[link], 'of')) return means(before, 'not');
  return (
    means(tokens[link], 'of') &&
    /^\p{L}/u.test(before?.text ?? '') &&
    !means(
      before,
      'task',
      'instruction',
      'regular',
      'grammar',
      'alphabet',
      'string',
      'set',
      'every'
    )
  );
}

/** Whether the name here is of a defined language other than the last, or is made from one, as LL and L' are. */
export function isAnother(tokens: readonly Token[], at: number, names: readonly string[]): boolean {
  const name = nameAt(tokens, at);
  if (!name || name === names.at(-1)) return false;
  // The A that opens a sentence is an article.
  if (at === 0 && means(tokens[0], 'article')) return false;
  return names.includes(name) || [...name.replace(/'$/, '')].every((part) => names.includes(part));
}

/** Whether a sentence is about some language that the last definition alone does not give. */
export const asksAboutAnother = (tokens: readonly Token[], names: readonly string[]): boolean =>
  tokens.some(
    (_, at) =>
      isAnother(tokens, at, names) || (names.includes(nameAt(tokens, at)) && isOperand(tokens, at))
  );
