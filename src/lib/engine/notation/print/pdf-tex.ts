/** pdfLaTeX's standard fonts lack most of Unicode, and some of Latin-1 too. */

const COMMANDS: Record<string, string> = {
  '–': '--',
  '—': '---',
  '‘': '`',
  '’': "'",
  '“': '``',
  '”': "''",
  '«': '\\ensuremath{\\ll}',
  '»': '\\ensuremath{\\gg}',
  ł: '{\\l}',
  Ł: '{\\L}',
  ı: '{\\i}',
  œ: '{\\oe}'
};

const ACCENTS: Record<string, string> = {
  '\u0301': "'",
  '\u0304': '=',
  '\u0306': 'u',
  '\u0307': '.',
  '\u030a': 'r',
  '\u030b': 'H',
  '\u030c': 'v',
  '\u0327': 'c'
};

function written(character: string): string {
  if (Object.hasOwn(COMMANDS, character)) return COMMANDS[character];
  const [base, accent, another] = character.normalize('NFD');
  if (/[A-Za-z]/.test(base) && Object.hasOwn(ACCENTS, accent) && !another)
    return `\\${ACCENTS[accent]}{${base}}`;
  return `[U+${character.codePointAt(0)!.toString(16).toUpperCase()}]`;
}

/** A character that has no command is written as its code point. */
export const forPdfTex = (tex: string): string =>
  tex.replace(/[^\n -~\u00a0-\u00ff]|[«»ÐÞðþ]/gu, written);
