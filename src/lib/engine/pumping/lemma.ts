import { LIMITS } from '../limits';
import { joinMaths, maths, type Maths, type Phrase, say, superscript } from '../notation/print';

/** How a course states the lemma. */
export interface Lemma {
  /** |w| > n and |xy| < n, instead of |w| ≥ n and |xy| ≤ n. */
  readonly strict: boolean;
  /** The letter for the pumping length. */
  readonly length: string;
  /** Three letters for the regular languages, or five for the context-free ones. */
  readonly parts: string;
  /** The letters for the whole word and the number of copies, and two for a pair's indices, if not the usual ones. */
  readonly word?: string;
  readonly count?: string;
  readonly indices?: string;
}

export const STANDARD_LEMMA = { strict: false, length: 'n', parts: 'xyz' } as const satisfies Lemma;
export const CONTEXT_FREE_LEMMA = { ...STANDARD_LEMMA, parts: 'uvxyz' } as const satisfies Lemma;

export const LEMMA_NAMES = ['regular', 'context-free'] as const;

export type LemmaName = (typeof LEMMA_NAMES)[number];

export const lemmaNamed = (name?: LemmaName): typeof STANDARD_LEMMA | typeof CONTEXT_FREE_LEMMA =>
  name === 'context-free' ? CONTEXT_FREE_LEMMA : STANDARD_LEMMA;

export const isContextFree = ({ parts }: { parts: ArrayLike<string> }): boolean =>
  parts.length === 5;

/** What the adversary claims that the language is. */
export const nameOf = (lemma: { parts: ArrayLike<string> }): LemmaName =>
  isContextFree(lemma) ? 'context-free' : 'regular';

export const regularForm = (lemma: Lemma): Lemma =>
  isContextFree(lemma) ? { ...lemma, parts: 'xyz', word: undefined } : lemma;

export const shortestWord = (n: number, { strict }: Lemma): number => (strict ? n + 1 : n);

/** The greatest |vxy|. */
export const reach = (n: number, { strict }: Lemma): number => (strict ? n - 1 : n);

/** The greatest n for which every split is searched. */
export const longestSearched = (lemma: Lemma): number =>
  isContextFree(lemma) ? LIMITS.contextFreeLength : LIMITS.pumpingLength;

export type Role = 'u' | 'v' | 'x' | 'y' | 'z';

/** A split is uvxyz, and v and y are pumped. The lemma for regular languages has no u and no v. */
export const rolesOf = (lemma: { parts: ArrayLike<string> }): Role[] =>
  isContextFree(lemma) ? ['u', 'v', 'x', 'y', 'z'] : ['x', 'y', 'z'];

/** Of three parts or five, the ones that are pumped. */
export const loopsIn = <T>(parts: readonly T[]): T[] => parts.filter((_, at) => at % 2 === 1);

/** Of three parts or five, the ones whose length the lemma bounds: xy, or vxy. */
export const windowIn = <T>(parts: readonly T[]): T[] =>
  parts.slice(parts.length === 5 ? 1 : 0, -1);

export interface Letters extends Record<
  Role | 'n' | 'w' | 'i' | 'loops' | 'window' | 'whole' | 'pumped' | 'longEnough' | 'narrow',
  Maths
> {
  readonly roles: readonly Role[];
  /** "y", or "v and y". */
  readonly eachLoop: Phrase;
}

/** Books that have a part called w call the whole word z. */
export function lettersOf(lemma: Lemma): Letters {
  const { strict, length, word, count = 'i' } = lemma;
  const parts = [...lemma.parts].map((letter) => maths`${letter}`);
  const [u, v, x, y, z] = [maths``, maths``, ...parts].slice(-5);
  const w = word ?? (lemma.parts.endsWith('xyz') ? 'w' : 'z');
  const window = joinMaths(windowIn(parts));
  return {
    u,
    v,
    x,
    y,
    z,
    n: maths`${length}`,
    w: maths`${w}`,
    i: maths`${count}`,
    roles: rolesOf(lemma),
    loops: joinMaths(loopsIn(parts)),
    eachLoop: v.text ? say`${v} and ${y}` : [y],
    window,
    whole: joinMaths(parts),
    pumped: joinMaths(
      parts.map((part, at) => (at % 2 ? superscript(part, maths`${count}`) : part))
    ),
    longEnough: maths`|${w}| ${strict ? '>' : '≥'} ${length}`,
    narrow: maths`|${window}| ${strict ? '<' : '≤'} ${length}`
  };
}

/** Where the loops must lie, in words. */
export function windowText(n: number, lemma: Lemma): string {
  const size = reach(n, lemma);
  if (isContextFree(lemma)) return size === 1 ? 'one symbol' : `${size} neighbouring symbols`;
  return size === 1 ? 'the first symbol' : `the first ${size} symbols`;
}
