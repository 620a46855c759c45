import { maths, type Maths, superscript } from '../notation/print';

/** How a course states the lemma. */
export interface Lemma {
  /** |w| > n and |xy| < n, instead of |w| ≥ n and |xy| ≤ n. */
  readonly strict: boolean;
  /** The letter for the pumping length. */
  readonly length: string;
  /** Three letters. */
  readonly parts: string;
  /** The letters for the whole word and the number of copies, and two for a pair's indices, if not the usual ones. */
  readonly word?: string;
  readonly count?: string;
  readonly indices?: string;
}

export const STANDARD_LEMMA = { strict: false, length: 'n', parts: 'xyz' } as const satisfies Lemma;

/** The lengths of x and y. */
export interface Split {
  readonly x: number;
  readonly y: number;
}

export const shortestWord = (n: number, { strict }: Lemma): number => (strict ? n + 1 : n);

/** The greatest |xy|. */
export const reach = (n: number, { strict }: Lemma): number => (strict ? n - 1 : n);

export function* legalSplits(window: number): Generator<Split> {
  for (let x = 0; x < window; x++) for (let y = 1; x + y <= window; y++) yield { x, y };
}

export type Letters = Record<
  'n' | 'w' | 'x' | 'y' | 'z' | 'i' | 'pumped' | 'longEnough' | 'nearStart',
  Maths
>;

/** Books that split into uvw call the whole word z. */
export function lettersOf({ strict, length, parts, word, count = 'i' }: Lemma): Letters {
  const [x, y, z] = parts;
  const w = word ?? (parts === 'xyz' ? 'w' : 'z');
  return {
    n: maths`${length}`,
    w: maths`${w}`,
    x: maths`${x}`,
    y: maths`${y}`,
    z: maths`${z}`,
    i: maths`${count}`,
    pumped: maths`${x}${superscript(maths`${y}`, maths`${count}`)}${z}`,
    longEnough: maths`|${w}| ${strict ? '>' : '≥'} ${length}`,
    nearStart: maths`|${x}${y}| ${strict ? '<' : '≤'} ${length}`
  };
}

/** Where y must lie, in words. */
export const windowText = (n: number, lemma: Lemma): string =>
  reach(n, lemma) === 1 ? 'the first symbol' : `the first ${reach(n, lemma)} symbols`;
