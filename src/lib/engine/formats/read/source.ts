import { InputError, type Span } from '../../input-error';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** A text whose faults are blamed on its lines. */
export class Source {
  constructor(readonly text: string) {}

  refuse(at: Span, message: string): never {
    const line = this.text.slice(0, at.from).split(/\r\n?|\n/).length;
    throw new InputError(`Line ${line}: ${message}`, at);
  }

  unclosed(at: number): never {
    this.refuse({ from: at, to: at + 1 }, `this “${this.text[at]}” is not closed.`);
  }
}

/** The text with each match turned to spaces, so that every place and line stays where it was. */
export const blanked = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => found.replace(/[^\r\n]/g, ' '));

/**
 * Where the bracket that opens at `from` closes, or −1. As in TeX, braces hide other brackets, and
 * a backslash hides the next character.
 */
export function closing(text: string, from: number, limit = text.length): number {
  const open = [text[from]];
  for (let at = from + 1; at < limit; at++) {
    const [sign, inner] = [text[at], open.at(-1)!];
    if (sign === '\\') at++;
    else if (sign === '{' || sign === inner) open.push(sign);
    else if (sign === CLOSERS[inner]) open.pop();
    else if (sign === '}') return -1;
    if (!open.length) return at;
  }
  return -1;
}

/** Cut at the commas that no bracket or quotation holds. */
export function items(list: string): string[] {
  const found = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/\\.|"[^"]*"|[^]/g)) {
    if ('{(['.includes(token)) depth++;
    if ('})]'.includes(token)) depth--;
    if (token === ',' && depth <= 0) found.push('');
    else found[found.length - 1] += token;
  }
  return found.map((item) => item.trim()).filter(Boolean);
}
