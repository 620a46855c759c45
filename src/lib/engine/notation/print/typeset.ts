/** Mathematics in two forms at once: Unicode text that the parser reads back, and LaTeX. */
import { escapeTex, SUBSCRIPTS, SUPERSCRIPTS } from '../text/characters';

export interface Maths {
  readonly text: string;
  readonly tex: string;
}

/** Prose with mathematics in it. Strings are plain text, never markup. */
export type Phrase = readonly (string | Maths)[];

const TEX: Record<string, string> = {
  '{': '\\{',
  '}': '\\}',
  '#': '\\#',
  '%': '\\%',
  '≤': '\\le ',
  '≥': '\\ge ',
  '≠': '\\ne ',
  '≡': '\\equiv ',
  '≢': '\\not\\equiv ',
  '∈': '\\in ',
  '∉': '\\notin ',
  '⊆': '\\subseteq ',
  '∪': '\\cup ',
  '∩': '\\cap ',
  '∅': '\\emptyset ',
  '·': '\\cdot ',
  '−': '-',
  '…': '\\dots ',
  '→': '\\to ',
  '∃': '\\exists ',
  '∀': '\\forall ',
  '∞': '\\infty ',
  '⌊': '\\lfloor ',
  '⌋': '\\rfloor ',
  '⌈': '\\lceil ',
  '⌉': '\\rceil ',
  ε: '\\varepsilon ',
  Σ: '\\Sigma ',
  ℤ: '\\mathbb{Z}',
  α: '\\alpha ',
  β: '\\beta ',
  γ: '\\gamma ',
  σ: '\\sigma ',
  ω: '\\omega '
};

/** For the program's own signs. Anything a user typed goes through `symbols` or `prose`. */
const signs = (text: string): Maths => ({ text, tex: [...text].map((c) => TEX[c] ?? c).join('') });

export const joinMaths = (parts: readonly Maths[], separator: Maths | string = ''): Maths => {
  const { text, tex } = typeof separator === 'string' ? signs(separator) : separator;
  return {
    text: parts.map((part) => part.text).join(text),
    tex: parts.map((part) => part.tex).join(tex)
  };
};

export function maths(
  strings: TemplateStringsArray,
  ...values: (Maths | string | number | bigint)[]
): Maths {
  const asMaths = (value: Maths | string | number | bigint = ''): Maths =>
    typeof value === 'object' ? value : signs(String(value));
  return joinMaths(strings.flatMap((part, at) => [signs(part), asMaths(values[at])]));
}

export const prose = (text: string): Maths => ({ text, tex: `\\text{${escapeTex(text)}}` });

/** Symbols of the alphabet, upright, so that they never look like variables. */
export const symbols = (text: string): Maths => ({
  text,
  tex: /^[A-Za-z\d]*$/.test(text) ? `\\mathtt{${text}}` : `\\texttt{${escapeTex(text)}}`
});

const script = (forms: string, text: string): string | undefined => {
  const mapped = [...text].map((c) => [...forms].find((form) => form.normalize('NFKC') === c));
  return mapped.includes(undefined) ? undefined : mapped.join('');
};

export function superscript(base: Maths, exponent: Maths): Maths {
  const isSimple = /^(?:\d+|[A-Za-z+])$/.test(exponent.text);
  const raised = isSimple
    ? (script(SUPERSCRIPTS, exponent.text) ?? `^${exponent.text}`)
    : `^(${exponent.text.replace(/ ([+−]) /g, '$1')})`;
  return {
    text: base.text + (exponent.text === '*' ? '*' : raised),
    tex: `${base.tex}^{${exponent.tex}}`
  };
}

export function subscript(base: Maths, index: Maths): Maths {
  const lowered = /^\d+$/.test(index.text) ? script(SUBSCRIPTS, index.text) : undefined;
  const written = /^\w$/.test(index.text) ? index.text : `{${index.text}}`;
  return { text: base.text + (lowered ?? `_${written}`), tex: `${base.tex}_{${index.tex}}` };
}

export function variableName(name: string): Maths {
  const [, letter, index, primes] = /^(.)(\d*)('*)/.exec(name)!;
  return maths`${index ? subscript(signs(letter), signs(index)) : letter}${primes}`;
}

export function say(
  strings: TemplateStringsArray,
  ...values: (Phrase | Maths | string | number | bigint)[]
): Phrase {
  const parts = strings.flatMap((part, at) => {
    const value = values[at] ?? '';
    return [
      part,
      ...(typeof value !== 'object' ? [String(value)] : 'tex' in value ? [value] : value)
    ];
  });
  return parts.filter((part) => part !== '');
}

/** "a, b and c" */
export function listed(items: readonly (Phrase | Maths)[], last = 'and'): Phrase {
  return items.flatMap(
    (item, at) => say`${at === 0 ? '' : at < items.length - 1 ? ', ' : ` ${last} `}${item}`
  );
}

export const plainText = (phrase: Phrase): string =>
  phrase.map((part) => (typeof part === 'string' ? part : part.text)).join('');

/** The first use of a locale takes tens of milliseconds, so a short number does without. */
export const plural = (amount: number | bigint, noun: string, nouns = `${noun}s`): string =>
  `${amount < 1000 ? amount : amount.toLocaleString('en')} ${Number(amount) === 1 ? noun : nouns}`;
