import { compress, tidy, type Word } from '../../words/word';
import { joinMaths, maths, type Maths, superscript, symbols } from './typeset';

export const EMPTY_WORD = maths`ε`;

const MAX_BLOCKS = 24;
const MAX_BASE = 60;
const SPELLED = 4n;
const SPELLED_BRACKETS = 16n;
const BRACKET = /[()[\]{}]/;

const quoted = (text: string): Maths => symbols(`"${text}"`);

/** A number too long to read is given by its first digits and its size. */
export function printNumber(value: bigint): Maths {
  const digits = String(value);
  if (digits.length <= 24) return maths`${digits}`;
  return {
    text: `${digits.slice(0, 6)}…(${digits.length} digits)`,
    tex: `${digits.slice(0, 6)}\\dots\\text{(${digits.length} digits)}`
  };
}

/** Brackets that group must not look like brackets that are symbols. */
export function grouped(inner: Maths): Maths {
  const symbols = inner.text.replace(/\^\(.*?\)/g, '');
  if (!/[()]/.test(symbols)) return maths`(${inner})`;
  return /[[\]]/.test(symbols) ? maths`{${inner}}` : maths`[${inner}]`;
}

/** A concrete word, with long runs collapsed to exponents. */
export function printWord(word: Word | string): Maths {
  const blocks = typeof word === 'string' ? compress(word) : tidy(word);
  if (blocks.length === 0) return EMPTY_WORD;
  const size = blocks.reduce((n, b) => n + BigInt(b.base.length) * b.exponent, 0n);
  const hasBrackets = blocks.some(({ base }) => BRACKET.test(base));
  const isShort = size <= (hasBrackets ? SPELLED_BRACKETS : SPELLED);
  const parts = blocks.slice(0, MAX_BLOCKS).map(({ base, exponent }) => {
    if (isShort) return symbols(base.repeat(Number(exponent)));
    // Bare, the brackets of (²)⁴ would seem to group.
    const shown = hasBrackets ? quoted(base.slice(0, MAX_BASE)) : symbols(base.slice(0, MAX_BASE));
    if (exponent === 1n) return shown;
    return superscript(
      base.length > 1 && !hasBrackets ? grouped(shown) : shown,
      printNumber(exponent)
    );
  });
  const shown = blocks.length > MAX_BLOCKS ? [...parts, maths`…`] : parts;
  return joinMaths(shown, hasBrackets && !isShort ? ' ' : '');
}

/** A short word exactly as spelled, for tables and lists where exponents would hide the pattern. */
export const printSpelled = (text: string): Maths =>
  text.length > 12 ? printWord(text) : text ? symbols(text) : EMPTY_WORD;

/** The whole word as a player would type it, with nothing left out. */
export const typeWord = (word: Word): string =>
  tidy(word)
    .map(({ base, exponent }) =>
      exponent === 1n ? base : `${base.length > 1 ? `{${base}}` : base}^${exponent}`
    )
    .join(' ') || 'ε';
