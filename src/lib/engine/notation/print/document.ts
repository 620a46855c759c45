import { escapeTex } from '../text/characters';
import { forPdfTex } from './pdf-tex';
import { type Maths, type Phrase, plainText } from './typeset';

/** A written proof: paragraphs, some with a run-in heading such as "Case 1." */
export type Paragraph = { readonly lead?: string; readonly body: Phrase };

export interface Formats {
  readonly text: string;
  readonly markdown: string;
  readonly latex: string;
}

const inline = (phrase: Phrase, escape: (text: string) => string): string =>
  phrase.map((part) => (typeof part === 'string' ? escape(part) : `$${cleanTex(part)}$`)).join('');

const cleanTex = ({ tex }: Maths): string => tex.replaceAll('\\allowbreak', '').trim();

const escapeMarkdown = (text: string): string => text.replace(/[\\`*_<>[\]$|#]/g, '\\$&');

export const texOf = (phrase: Phrase): string => inline(phrase, escapeTex);

export const paragraphTex = ({ lead, body }: Paragraph): string =>
  (lead ? `\\noindent\\textbf{${escapeTex(lead)}} ` : '') + texOf(body);

export const latexDocument = (body: string): string =>
  forPdfTex(
    [
      '\\documentclass{article}',
      '\\usepackage{amsmath,amssymb}',
      '\\setlength{\\parskip}{1ex}',
      '\\begin{document}',
      body,
      '\\end{document}',
      ''
    ].join('\n')
  );

export function formatsOf(paragraphs: readonly Paragraph[]): Formats {
  const join = (write: (paragraph: Paragraph) => string): string =>
    paragraphs.map(write).join('\n\n');
  return {
    text: `${join(({ lead, body }) => (lead ? `${lead} ` : '') + plainText(body))} ∎\n`,
    // In Markdown, "<" must not start a tag even inside mathematics.
    markdown: `${join(({ lead, body }) => (lead ? `**${lead}** ` : '') + inline(body, escapeMarkdown)).replace(/(?<!\\)</g, '\\lt ')} ∎\n`,
    latex: latexDocument(`${join(paragraphTex)}\\hfill$\\square$`)
  };
}
