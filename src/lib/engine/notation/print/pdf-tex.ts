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

const keyFor = (table: Record<string, string>, value: string): string | undefined =>
  Object.keys(table).find((key) => table[key] === value);

/** Undoes the commands and code points of `forPdfTex`. */
export const fromPdfTex = (tex: string): string =>
  tex.replace(
    /\\ensuremath\{\\\w+\}|\{\\\w+\}|\\(['=u.rHvc])\{([A-Za-z])\}|\[U\+(10[\dA-F]{4}|[\dA-F]{1,5})\]/g,
    (found, accent?: string, base?: string, code?: string) => {
      if (code) return String.fromCodePoint(parseInt(code, 16));
      return accent
        ? `${base}${keyFor(ACCENTS, accent)}`.normalize()
        : (keyFor(COMMANDS, found) ?? found);
    }
  );
