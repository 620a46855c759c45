/** What the label of an arrow stands for. */
import { unique } from '../../collections';
import { symbolRange } from '../../notation/parse';
import { isEmptyWordLabel } from '../state-rows';
import { otherMachine } from './foreign';

export const EVERY_SYMBOL = Symbol('Σ');

type Refuse = (message: string) => never;

const MAX_SEQUENCE = 20;
/** Symbols and ranges as our own diagrams list them, where a symbol may be any sign. */
const PLAIN_LIST = /^\S(?:–\S)?(?:, \S(?:–\S)?)*$/;
const RANGE = /^(?:\[(\S)-(\S)\]|([a-z\d])\s*(?:-|\.{2,3}|…)\s*([a-z\d])|(\S)–(\S))$/i;

const OTHER_MACHINES: readonly (readonly [RegExp, string])[] = [
  [/(?:→|->|[/;]).*[,;]\s*[LRS]$|^\S+\s*(?:→|->)\s*[LR]$/, 'a Turing machine'],
  [/\S\s*[,;].*(?:→|->|[/;])|\S\s*(?:→|->)\s*\S/, 'a pushdown automaton'],
  [/\S\s*\/\s*\S/, 'a machine with output']
];

export class Labels {
  hasList = false;
  /** The labels that are one symbol. Longer labels are sequences only if made of such. */
  private readonly singles: ReadonlySet<string>;

  constructor(all: readonly string[]) {
    this.singles = new Set(all.filter(({ length }) => length === 1));
  }

  wordsOf(label: string, refuse: Refuse): (string | typeof EVERY_SYMBOL)[] {
    const quoted = `“${label.slice(0, 80)}”`;
    const unfit = (kind: string): never =>
      refuse(
        `the label ${quoted} looks like ${kind}. A label must be a symbol, a sequence such as ab, a list such as a,b or a range such as [a-z].`
      );
    const isPlain = PLAIN_LIST.test(label);
    const other = isPlain
      ? undefined
      : OTHER_MACHINES.find(([sign]) => sign.test(label.slice(0, 80)));
    if (other) refuse(otherMachine(`the label ${quoted} belongs to ${other[1]}`));
    const parts = isPlain ? label.split(/(?<=\S), (?=\S)/) : this.partsOf(label);
    this.hasList ||= parts.length > 1;
    return parts.flatMap((part): (string | typeof EVERY_SYMBOL)[] => {
      if (part === 'Σ') return [EVERY_SYMBOL];
      if (!part && parts.length > 1) unfit('an unfinished list');
      if (!part || isEmptyWordLabel(part)) return [''];
      const [first, last] = RANGE.exec(part)?.slice(1).filter(Boolean) ?? [];
      if (!first) return [this.sequence(part, unfit)];
      return first <= last ? symbolRange(first, last) : unfit('a backward range');
    });
  }

  private partsOf(label: string): string[] {
    const [, sign] = /^\w ?([|+∪∣]) ?\w(?: ?\1 ?\w)*$/.exec(label) ?? [];
    if (sign && !this.singles.has(sign)) return label.split(sign).map((part) => part.trim());
    return label
      .replace(/^\{(.+)\}$/, '$1')
      .replace(/(\w)\s*,\s*(?:…|\.\.\.)\s*,\s*(\w)/, '$1…$2')
      .split(/,\s*\n|[,\n]|\s+or\s+|(?<=^\S|\s\S)\s+\|\s+(?=\S(?:\s|$))/)
      .map((part) => part.trim().replace(/^'(\S)'$/, '$1'));
  }

  private sequence(part: string, unfit: (kind: string) => never): string {
    const strangers = unique(part).filter((symbol) => !this.singles.has(symbol));
    if (part.length > 1 && strangers.some((symbol) => '*+|()[]∪^¬!Σ'.includes(symbol)))
      unfit('a regular expression');
    const isWordy = strangers.length > 3 && strangers.some((symbol) => /[i-w]/i.test(symbol));
    const isProse = /[\sε\p{Cs}\u{10000}-\u{10ffff}]|^(?:any|all|else)$/iu.test(part);
    return isProse || isWordy || part.length > MAX_SEQUENCE ? unfit('prose') : part;
  }
}
