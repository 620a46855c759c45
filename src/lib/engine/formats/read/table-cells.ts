/** Cuts a pasted or saved table into cells, whatever separates them. */

import type { Span } from '../../input-error';
import { blanked } from './source';
import { textOfTex } from './tex-text';

export interface Row {
  readonly cells: readonly string[];
  readonly span: Span;
  readonly line: number;
  /** False when only spaces part the cells, so that an empty one cannot be seen. */
  readonly isDelimited: boolean;
}

const RULE =
  /^[\s|+:=_─━│┼-]*$|^\s*\\(?:hline|begin|end|toprule|midrule|bottomrule)\b[^&]*$|^sep=.$|^\s*```\w*\s*$/;
const DELIMITERS = ['\t', '&', '|', '│', ';', ','];

/** Markdown's **bold** and *italics* have marks on both sides, and an accepting state on one. */
const EMPHASIS = /(?<!\\)(\*{3}|\*\*|\*|__|`)([^\s*`](?:[^*`]*[^\s*`\\])?)\1/g;

function clean(written: string): string {
  const cell = written.replace(/[\u200b\ufeff]/g, '').trim();
  if (cell.length === 1) return cell;
  const bare = cell
    .replace(/^(["'`$])(.)\1$|^\\(\W)$/, '$2$3')
    .replace(/\^\{?\\?\*\}?/g, '∗')
    .replace(EMPHASIS, '$2')
    .replace(/<\/?(?:sub|sup|b|i|code)>/g, '')
    .replace(/&(?:rarr|gt);/g, '→');
  return bare.length === 1
    ? bare
    : textOfTex(bare, true).normalize('NFKC').replaceAll('∗', '*').trim();
}

/** A mark stays with the name beside it, and a set of states stays whole. */
const bySpaces = (line: string): string[] =>
  line.match(
    /(?:(?:-+>|=>|[→>*∗])\s*)*(?:\{[^{}]*\}|[^\s}]+)(?: +\((?:start|init|accept|final)[^()]*\))?/gi
  ) ?? [];

/** One line of CSV. A library for this would have to load before the first move. */
function cellsOf(line: string, delimiter: string): string[] {
  const cell = new RegExp(
    `[${delimiter}](?:"((?:[^"]|"")*)" *(?=[${delimiter}]|$)|([^${delimiter}]*))`,
    'g'
  );
  return Array.from(
    (delimiter + line).matchAll(cell),
    ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"')
  );
}

function byDelimiter(line: string, delimiter: string): string[] {
  const sets =
    delimiter === '&' || delimiter === '|'
      ? /\{[^{}|&]*\}/g
      : /\{[^{}\t]*\}|\([^()\t]*\)(?<=\w\))/g;
  const protectedSets = line.replace(sets, (set) => set.replaceAll(delimiter, ' '));
  const cells = cellsOf(protectedSets, delimiter);
  // Slides often rule off the first column only.
  return cells.length === 2 && '|│'.includes(delimiter) ? [cells[0], ...bySpaces(cells[1])] : cells;
}

/** A quoted cell may have line breaks in it. */
const LINE = /((?:(?<=^|[,;\t\r\n])"(?:[^"]|"")*"(?=$|[,;\t\r\n])|[^\r\n])*)(?:\r\n?|\n|$)/g;

interface Line {
  readonly content: string;
  readonly line: number;
  readonly span: Span;
}

const LATEX_FRAME =
  /^[^]*\\begin ?\{(?:array|tabular)\}\s*(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}|\\end ?\{(?:array|tabular)\}[^]*$|\\(?:hline|(?:top|mid|bottom)rule|c(?:line|midrule)\{[^{}]*\})|(?<=\\\\)\[[^\]]*\]|(?<!\\)%.*/g;

/** LaTeX ends a row with \\, wherever its lines end. A row with cells that span others is a title. */
function latexLines(text: string): Line[] {
  let [from, line] = [0, 1];
  const breaksIn = (part: string): number => part.split(/\r\n?|\n/).length - 1;
  return blanked(text, LATEX_FRAME)
    .split('\\\\')
    .map((row) => {
      const indent = row.slice(0, row.length - row.trimStart().length);
      const found = {
        content: /\\multicolumn\{[2-9]/.test(row)
          ? ''
          : row.replace(/\\multicolumn\{1\}\{[^{}]*\}/g, '\\text').replace(/\s+/g, ' '),
        line: line + breaksIn(indent),
        span: { from: from + indent.length, to: from + row.trimEnd().length }
      };
      from += row.length + 2;
      line += breaksIn(row);
      return found;
    });
}

function linesOf(text: string): Line[] {
  if (text.includes('&') && /\\\\(?:\s|\\|$)/.test(text)) return latexLines(text);
  let next = 1;
  return [...text.matchAll(LINE)].map(({ 1: content, index }) => {
    const [line, parts] = [next, content.split(/\r\n?|\n/)];
    next += parts.length;
    return { content: parts.join(' '), line, span: { from: index, to: index + content.length } };
  });
}

export function tableRows(text: string): Row[] {
  const lines = linesOf(text).filter(({ content }) => !RULE.test(content));
  const outsideSets = lines.map(({ content }) => content.replace(/\{[^{}]*\}/g, ''));
  const delimiter = DELIMITERS.find(
    (sign) => outsideSets.filter((line) => line.includes(sign)).length > lines.length / 2
  );
  const rows = lines
    .map(({ content, line, span }) => ({
      line,
      span,
      isDelimited: !!delimiter,
      cells: (delimiter ? byDelimiter(content, delimiter) : bySpaces(content)).map(clean)
    }))
    .filter(({ cells }) => cells.some(Boolean));
  // Borders and spreadsheets leave columns that are empty all the way down.
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const used = Array.from({ length: Math.min(width, 1000) }, (_, column) =>
    rows.some(({ cells }) => cells[column])
  );
  return rows.map((row) => ({ ...row, cells: row.cells.filter((_, column) => used[column]) }));
}
