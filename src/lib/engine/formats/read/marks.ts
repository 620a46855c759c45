/** Start and accepting states that are marked in words. */
import { textOfTex } from './tex-text';

export const START_WORD = /\b(?:start(?:ing)?|initial)\b/i;
export const FINAL_WORD = /\b(?:accept(?:s|ing)?|final)\b/i;
export const ONLY_MARK_WORDS =
  /^(?:(?:start(?:ing)?|initial|accept(?:s|ing)?|final|state|and)\b[\s,/&+?]*)+$/i;

export interface Marked {
  readonly starts: readonly string[];
  readonly accepting: readonly string[];
}

/** "p (start)". */
export function markedInWords(label: string): { name: string; start: boolean; accepting: boolean } {
  const [, name, words = ''] = /^(.*\S)\s*[([]([^()[\]]+)[)\]]$/.exec(label) ?? [];
  return ONLY_MARK_WORDS.test(words)
    ? { name, start: START_WORD.test(words), accepting: FINAL_WORD.test(words) }
    : { name: label, start: false, accepting: false };
}

const LONGEST_CAPTION = 300;
const LEAD = String.raw`(?:the |only |its )*(?:(?:start(?:ing)?|initial|accept(?:ing)?|final)(?: states?)? ?(?::|=|is\b|are\b)|(?:start|initial|accept(?:ing)?|final) states?\b|F ?=)`;
const CAPTION = new RegExp(`(${LEAD})(.*?)(?=${LEAD}|$)`, 'gi');

/** What a whole line such as "Start state: p. Accepting states: q and r." says. */
export function captionIn(line: string): Marked | undefined {
  if (line.length > LONGEST_CAPTION || /[|\t&]/.test(line)) return undefined;
  const plain = textOfTex(line.replace(/\*\*|`/g, ''), true)
    .normalize('NFKC')
    .trim();
  const said = [...plain.matchAll(CAPTION)];
  if (said[0]?.index !== 0) return undefined;
  const names = (isStart: boolean): string[] =>
    said
      .filter(([, lead]) => START_WORD.test(lead) === isStart)
      .flatMap(([, , list]) => list.split(/[\s,;.{}]+/))
      .filter((name) => name && name !== 'and');
  return { starts: names(true), accepting: names(false) };
}
