/** Alphabets whose symbols are columns of bits, such as [0/1]. A symbol is one character, so each column gets a letter. */
import { range } from '../../collections';
import type { Alphabet } from '../../words/alphabet';
import type { Morphism } from '../tree';
import { replaced, type Traced } from './edits';

const STACK = String.raw`\s*([01])\s*\\\\\s*([01])\s*(?:\\\\\s*([01])\s*)?(?:\\\\\s*)?`;
const SPELLINGS = [
  String.raw`(?:(?:\\left|\\bigl?)?[[(]\s*)?\\begin\{\w*(?:matrix|array)\}(?:\{c\})?${STACK}\\end\{\w+\}(?:\s*(?:\\right|\\bigr?)?[\])](?=\s*[,\\$]|$))?`,
  String.raw`\\binom\s*\{([01])\}\s*\{([01])\}()`,
  String.raw`\{([01])\s*\\brack\s*([01])\}()`,
  String.raw`\[\s*([01])\s*[/;]\s*([01])\s*(?:[/;]\s*([01])\s*)?\]`
];
const COLUMN = new RegExp(SPELLINGS.join('|'), 'g');

const bitsOf = (found: RegExpExecArray): string => found.slice(1).join('');

const ROW_NAMES: Readonly<Record<number, readonly string[]>> = {
  2: ['top', 'bottom'],
  3: ['top', 'middle', 'bottom']
};

export interface Columns {
  readonly alphabet: Alphabet;
  /** From the top down, each taking a column to its bit in that row. */
  readonly rows: readonly Morphism[];
}

/** The columns in counting order stand for the symbols of `given`, if it has that many, or else for a, b, c and so on. */
export function withColumnsLettered(input: Traced, given?: Alphabet): [Traced, Columns?] {
  const heights = new Set([...input.text.matchAll(COLUMN)].map((found) => bitsOf(found).length));
  const [height] = heights;
  if (heights.size !== 1 || given?.includes('[')) return [input];
  const columns = range(2 ** height).map((value) => value.toString(2).padStart(height, '0'));
  const alphabet =
    given?.length === columns.length ? given : [...'abcdefgh'].slice(0, columns.length);
  const key = columns.map((bits, at) => `${alphabet[at]} = [${[...bits].join('/')}]`).join(', ');
  const rows = ROW_NAMES[height].map((name, row) => ({
    name,
    images: Object.fromEntries(columns.map((bits, at) => [alphabet[at], bits[row]]))
  }));
  const lettered = replaced(
    input,
    COLUMN,
    (found) => `"${alphabet[parseInt(bitsOf(found), 2)]}"`,
    `Each column is one symbol: ${key}.`
  );
  return [lettered, { alphabet, rows }];
}
