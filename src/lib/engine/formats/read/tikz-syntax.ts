/** The statements of one TikZ picture, each cut into words and bracketed groups. */
import type { Span } from '../../input-error';
import { blanked, closing, items, type Source } from './source';

export interface Token extends Span {
  readonly kind: '(' | '[' | '{' | 'word';
  /** Without its brackets. */
  readonly text: string;
}

export interface Picture {
  readonly options: string;
  readonly statements: readonly (readonly Token[])[];
  readonly styles: ReadonlyMap<string, string>;
}

const STATEMENT = /\\(?:node|path|draw|coordinate|foreach)\b/g;
const WORD = /\s*(?:([([{;])|(\\?[A-Za-z]+|--|-\||\|-|\.\.|\S))/y;
const STYLE = /([\w ]{1,40})\/\.(?:append )?style\s*=\s*|\\tikzstyle\s*\{([^{}]*)\}\s*\+?=\s*/g;
const MAX_STYLE_DEPTH = 5;

/** The key of each option, and those of the styles that it names. */
export function optionsIn(list: string, styles: Picture['styles'], depth = 0): string[] {
  return items(list).flatMap((written) => {
    const option = written.replace(/\s+/g, ' ');
    const style = depth < MAX_STYLE_DEPTH ? styles.get(option) : undefined;
    return style ? [option, ...new Set(optionsIn(style.slice(0, 400), styles, depth + 1))] : option;
  });
}

function stylesIn(text: string): Map<string, string> {
  const styles = new Map<string, string>();
  for (const { 0: found, 1: key, 2: older, index } of text.matchAll(STYLE)) {
    const from = index + found.length;
    const end = /[{[]/.test(text[from]) ? closing(text, from, from + 1000) : -1;
    const [bare] = /^[^,\]}]*/.exec(text.slice(from, from + 100))!;
    const name = (key ?? older).trim();
    styles.set(name, `${styles.get(name) ?? ''},${end < 0 ? bare : text.slice(from + 1, end)}`);
  }
  return styles;
}

/** A group never reaches into the next statement, so a missing bracket is blamed where it opens. */
function statementIn(source: Source, text: string, from: number, limit: number): Token[] {
  const tokens: Token[] = [];
  for (let at = from; ;) {
    WORD.lastIndex = at;
    const [, sign, word] = WORD.exec(text) ?? [];
    const start = WORD.lastIndex - (sign ?? word ?? '').length;
    if (!(sign ?? word) || start >= limit)
      source.refuse(tokens.at(-1)!, 'this statement does not end with “;”.');
    if (sign === ';') return tokens;
    const end = sign ? closing(text, start, limit) : WORD.lastIndex - 1;
    if (end < 0) source.unclosed(start);
    at = end + 1;
    const kind = (sign ?? 'word') as Token['kind'];
    tokens.push({ kind, text: word ?? text.slice(start + 1, end).trim(), from: start, to: at });
  }
}

export function parseTikz(source: Source): Picture {
  const text = blanked(source.text, /(?<!\\)%.*/g);
  const [first, second] = text.matchAll(/\\begin ?\{tikzpicture\}\s*/g);
  if (second)
    source.refuse(
      { from: second.index, to: second.index + 19 },
      'a second picture starts here. Give one at a time.'
    );
  const start = first ? first.index + first[0].length : 0;
  const found = [...text.matchAll(STATEMENT)].filter(({ index }) => index >= start);
  const loop = found.find(([command]) => command === '\\foreach');
  if (loop)
    source.refuse(
      { from: loop.index, to: loop.index + 8 },
      'Pigeonhole does not run \\foreach. Write the states and edges out.'
    );
  const optionsEnd = text[start] === '[' ? closing(text, start, found[0]?.index) : start;
  if (optionsEnd < 0) source.unclosed(start);
  const ending = text.indexOf('\\end{tikzpicture}', start);
  const end = ending < 0 ? text.length : ending;
  return {
    options: text.slice(start + 1, optionsEnd),
    styles: stylesIn(text),
    statements: found
      .filter(({ index }) => index < end)
      .map(({ index }, at, all) => statementIn(source, text, index, all[at + 1]?.index ?? end))
  };
}
