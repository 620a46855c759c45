/** Tells a machine from a definition. The readers themselves load only once one is met. */
import type { Definition } from '../notation/parse';
import type { Alphabet } from '../words/alphabet';

/** A file's language in the notation that users type. */
export interface OpenedFile {
  readonly text: string;
  readonly notes: readonly string[];
}

export type Format = 'xml' | 'dot' | 'tikz' | 'foreign' | 'tuple' | 'table';

/** A JFLAP grammar or expression is read as text. */
export type MachineReader = (
  format: Format,
  text: string,
  given?: Alphabet
) => Definition | OpenedFile;

const SIGNS: readonly (readonly [Format, RegExp])[] = [
  ['xml', /^\s*<(?:[?!]|structure|svg\b|\w[^<>]*>\s*<)/],
  ['dot', /^[ \t]*(?:strict\s+)?(?:di)?graph\b[^{\n]{0,200}\s{0,9}\{/im],
  ['tikz', /\\begin ?\{tikz|\\node\b/],
  [
    'foreign',
    /^\s*(?:\[\s*)?\{\s*"\w\w+"\s*:|^\s*\{\\rtf|^[ \t]*(?:stateDiagram|@startuml|HOA:|Ops\s|(?:graph|flowchart) (?:LR|T[DB])\b)|\b[DN]FA\(\s*states/m
  ],
  [
    'tuple',
    /(?:[δΔ]|\b[dD]elta)(?:_\{?\w+\}?)?\s*\([^,()]{1,40},[^()]{1,40}\)\s*&?\s*[=→]|[,(]\s*\$?(?:[δΔ]|\\?[dD]elta)(?:_\{?\w+\}?)?\$?\s*[,)]|\b[QK]\s*=\s*\\?\{[^]{0,2000}\bF\s*=/
  ]
];

const MARK = String.raw`(?:-+>|[→>⟶*∗]|\\(?:to|rightarrow)\b)`;
const STARTS_MARKED = new RegExp(String.raw`^[\s|│,;"$]*${MARK}`);
const HAS_MARK = /[,;\t|]\s*(?:->|→)|[([](?:start|initial)\b/i;
const RULE = /^\s*[\w<>'{}]+\s*(?:&\s*)?(?:->|→|::=|=|\\to|\\rightarrow)/;
const MARKDOWN_RULE = /^[ |:-]*-[ :]*\|[ :]*-[ |:-]*$/m;
const RULED_ARRAY = /\\begin ?\{(?:array|tabular)\}\s*(?:\{[^{}]*\||[^]{0,400}\\(?:hline|midrule))/;
const MAX_LINES_SEEN = 2100;

const hasColumns = (line: string): boolean =>
  !/\p{L}{3} \p{L}{2,} \p{L}{2,} \p{L}/u.test(line) &&
  /^[^{}()]*$/.test(line) &&
  line.trim().split(/[\s,;|]+/).length > 1;

/** Ruled, or with a marked row, or all in columns; and no line is a grammar's rule. */
function isTable(text: string): boolean {
  const lines = text
    .split(/[\r\n]+|\\\\(?!\w)/, MAX_LINES_SEEN)
    .map((line) => line.slice(0, 2000).trim())
    .filter((line) => line && !line.startsWith('sep='));
  if (lines.length < 2 || lines.some((line) => RULE.test(line))) return false;
  if (RULED_ARRAY.test(text)) return !/\\left\\\{|\\mid\b/.test(text);
  const isMarked = (line: string): boolean =>
    !/^[*∗]\s*\}?$/.test(line) && (STARTS_MARKED.test(line) || HAS_MARK.test(line));
  return (
    lines.some((line) => isMarked(line) || MARKDOWN_RULE.test(line)) ||
    (lines.length > 2 && lines.every(hasColumns))
  );
}

export function formatOf(text: string): Format | undefined {
  const opening = text.slice(0, 200_000).replace(/\s{20,}/g, '\n');
  const [format] = SIGNS.find(([, sign]) => sign.test(opening)) ?? [];
  return format ?? (isTable(opening) ? 'table' : undefined);
}

/** Not an InputError, so that nothing on the way takes it for a refusal. */
export class ReadersNeeded extends Error {}

let reader: MachineReader | undefined;

export function addMachineReader(added: MachineReader): void {
  reader = added;
}

export function machineReader(): MachineReader {
  if (!reader) throw new ReadersNeeded('The readers of machines have not been loaded.');
  return reader;
}
