/** A set on paper: a sheet for each student, and one key. */
import { escapeTex, latexDocument } from '$lib/engine/notation/print';
import {
  type ExerciseSet,
  hasVariants,
  type Item,
  itemId,
  itemsFor,
  versionsOf
} from '../assignment';

export interface TypesetItem {
  readonly question: string;
  readonly solution: string;
}

/** Each item's LaTeX, under its id. */
type Typeset = ReadonlyMap<string, TypesetItem>;

const ANSWER_SPACE = '\\vspace*{5cm}';
const BLANK_NAME = '\\rule{6cm}{0.4pt}';

const heading = (title: string, more = ''): string =>
  `\\sloppy\\section*{${escapeTex(title || 'Exercises')}${more}}`;

const numbered = (items: readonly string[]): string =>
  ['\\begin{enumerate}', ...items.map((item) => `\\item ${item}`), '\\end{enumerate}'].join('\n');

/** With no names, one sheet of the questions as they were set. */
export function sheetOf(set: ExerciseSet, typeset: Typeset, names: readonly string[]): string {
  const page = (name: string, items: readonly Item[]): string =>
    [
      heading(set.title),
      `\\noindent Name: ${name}`,
      numbered(items.map((item) => `${typeset.get(itemId(item))!.question}\n\n${ANSWER_SPACE}`))
    ].join('\n');
  const pages = names.map((name) => page(escapeTex(name), itemsFor(set, name)));
  return latexDocument(pages.join('\n\\newpage\n') || page(BLANK_NAME, set.items));
}

/** Each variant once, with those of `names` who have it. */
export function keyOf(set: ExerciseSet, typeset: Typeset, names: readonly string[]): string {
  const dealt = (hasVariants(set) ? names : []).map((name) => ({
    name,
    items: itemsFor(set, name)
  }));
  const entries = set.items.map((item, at) =>
    versionsOf(item)
      .flatMap((version, index, all) => {
        const holders = dealt.filter(({ items }) => itemId(items[at]) === itemId(version));
        if (dealt.length && !holders.length) return [];
        const { question, solution } = typeset.get(itemId(version))!;
        const whose = holders.length
          ? ` (${escapeTex(holders.map(({ name }) => name).join('; '))})`
          : '';
        const label = all.length > 1 ? `\\textbf{Variant ${index + 1}}${whose}. ` : '';
        return `${label}${question}\n\n${solution}`;
      })
      .join('\n\n\\medskip\n')
  );
  return latexDocument(`${heading(set.title, ': key')}\n${numbered(entries)}`);
}
