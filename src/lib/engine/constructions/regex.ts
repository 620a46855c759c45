/** Classical regular expressions, with constructors that keep them tidy. */
import { range, uniqueBy } from '../collections';
import { InputError } from '../input-error';
import { LimitError } from '../limits';
import type { LanguageTree } from '../notation';
import { maths, superscript } from '../notation/print';
import type { Alphabet } from '../words/alphabet';

/** `text` is how it is written, and equal texts mean equal expressions. */
export type Regex = { readonly text: string } & (
  | { readonly kind: 'symbol'; readonly symbol: string }
  /** With no parts, a union is ∅ and a concatenation is ε. */
  | { readonly kind: 'union' | 'concatenation'; readonly parts: readonly Regex[] }
  | { readonly kind: 'star'; readonly of: Regex }
);

const MAX_LENGTH = 4000;

export const NOTHING: Regex = { kind: 'union', parts: [], text: '∅' };
export const EMPTY: Regex = { kind: 'concatenation', parts: [], text: 'ε' };

export const symbol = (of: string): Regex =>
  of ? { kind: 'symbol', symbol: of, text: /[a-z\d]/.test(of) ? of : `"${of}"` } : EMPTY;

const isCompound = (regex: Regex): boolean => 'parts' in regex && regex.parts.length > 1;

function joined(kind: 'union' | 'concatenation', parts: readonly Regex[]): Regex {
  if (parts.length < 2) return parts[0] ?? (kind === 'union' ? NOTHING : EMPTY);
  const text =
    kind === 'union'
      ? parts.map((part) => part.text).join(' ∪ ')
      : parts
          .map((part) => (part.kind === 'union' && isCompound(part) ? `(${part.text})` : part.text))
          .join('');
  if (text.length > MAX_LENGTH)
    throw new LimitError('The regular expression grows past 4,000 characters.');
  return { kind, parts, text };
}

const starred = (of: Regex): Regex => ({
  kind: 'star',
  of,
  text: isCompound(of) || of.kind === 'star' ? `(${of.text})*` : `${of.text}*`
});

const partsOf = (kind: 'union' | 'concatenation', regex: Regex): readonly Regex[] =>
  regex.kind === kind ? regex.parts : [regex];

function isNullable(regex: Regex): boolean {
  if (regex.kind === 'union') return regex.parts.some(isNullable);
  return regex.kind === 'concatenation' ? regex.parts.every(isNullable) : regex.kind === 'star';
}

/** (ε ∪ r)* and (r* ∪ s)* lose the ε and the inner star. */
export function star(of: Regex): Regex {
  const inner = partsOf('union', of)
    .filter(({ text }) => text !== EMPTY.text)
    .map((part) => (part.kind === 'star' ? part.of : part));
  return inner.length ? starred(union(...inner)) : EMPTY;
}

export function concatenation(...regexes: Regex[]): Regex {
  if (regexes.some(({ text }) => text === NOTHING.text)) return NOTHING;
  const absorbs = (a: Regex | undefined, b: Regex): boolean =>
    a?.kind === 'star' && isNullable(b) && star(b).text === a.text;
  const parts: Regex[] = [];
  for (const part of regexes.flatMap((regex) => partsOf('concatenation', regex))) {
    if (absorbs(parts.at(-1), part)) continue;
    if (parts.length && absorbs(part, parts.at(-1)!)) parts.pop();
    parts.push(part);
  }
  return joined('concatenation', parts);
}

/** r*, if the expression is rr* or r*r. */
function asPlus(regex: Regex): Regex | undefined {
  const parts = partsOf('concatenation', regex);
  return [0, -1]
    .map((end) => parts.at(end))
    .find(
      (part, at) =>
        part?.kind === 'star' &&
        part.of.text === joined('concatenation', at ? parts.slice(0, -1) : parts.slice(1)).text
    );
}

/** ab ∪ ac as a(b ∪ c), and the same for a shared ending. */
function factored(a: Regex, b: Regex): Regex | undefined {
  const [left, right] = [partsOf('concatenation', a), partsOf('concatenation', b)];
  const rest = (from: number, to?: number): Regex =>
    union(...[left, right].map((parts) => concatenation(...parts.slice(from, to))));
  if (!left.length || !right.length) return undefined;
  if (left[0].text === right[0].text) return concatenation(left[0], rest(1));
  return left.at(-1)!.text === right.at(-1)!.text
    ? concatenation(rest(0, -1), left.at(-1)!)
    : undefined;
}

export function union(...regexes: Regex[]): Regex {
  let parts = regexes.flatMap((regex) => partsOf('union', regex));
  if (parts.some(isNullable)) parts = parts.map((part) => asPlus(part) ?? part);
  parts = uniqueBy(parts, ({ text }) => text);
  const isCovered = (part: Regex): boolean =>
    parts.some(
      (other) =>
        other.text !== part.text &&
        (part.text === EMPTY.text
          ? isNullable(other)
          : other.kind === 'star' && other.of.text === part.text)
    );
  parts = parts.filter((part) => !isCovered(part));
  for (const [at, a] of parts.entries()) {
    for (const b of parts.slice(at + 1)) {
      const merged = factored(a, b);
      if (merged && merged.text.length <= a.text.length + b.text.length + 3)
        return union(...parts.filter((part) => part !== b).with(at, merged));
    }
  }
  return joined('union', parts);
}

/** The expression as it was written, with Σ, ⁺ and exponents spelled out and nothing tidied. */
export function regexOf(tree: LanguageTree, alphabet: Alphabet): Regex {
  const inner = (part: LanguageTree): Regex => regexOf(part, alphabet);
  switch (tree.kind) {
    case 'word':
      return joined('concatenation', [...tree.text].map(symbol));
    case 'anySymbol':
      return joined('union', alphabet.map(symbol));
    case 'union':
    case 'concatenation':
      return joined(tree.kind, tree.parts.map(inner));
    case 'star':
      return starred(inner(tree.of));
    case 'plus':
    case 'repeat': {
      const part = inner(tree.of);
      return joined(
        'concatenation',
        tree.kind === 'repeat' ? range(tree.times).map(() => part) : [part, starred(part)]
      );
    }
    default:
      throw new InputError(
        'This is not a plain regular expression: use only symbols, ε, ∅, union, concatenation and star.'
      );
  }
}

/** The text, with a part that comes many times in a row written once, with an exponent. */
export function withPowers(regex: Regex): string {
  if (regex.kind === 'symbol' || (regex.kind !== 'star' && !regex.parts.length)) return regex.text;
  const operand = (part: Regex): string =>
    part.kind === 'symbol' ? part.text : `(${withPowers(part)})`;
  if (regex.kind === 'star') return `${operand(regex.of)}*`;
  if (regex.kind === 'union') return regex.parts.map(withPowers).join(' ∪ ');
  const runs: Regex[][] = [];
  for (const part of regex.parts) {
    if (runs.at(-1)?.[0].text === part.text) runs.at(-1)!.push(part);
    else runs.push([part]);
  }
  const written = runs.map(([part, ...more]) => {
    const once = part.kind === 'union' ? operand(part) : withPowers(part);
    const isLong = more.length > 0 && more.length * once.length > 3 && part.kind !== 'star';
    return isLong
      ? superscript(maths`${once}`, maths`${more.length + 1}`).text
      : once.repeat(more.length + 1);
  });
  return written.join('');
}
