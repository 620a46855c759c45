import type { Phrase } from '$lib/engine/notation/print';
import type { Line } from '$lib/engine/proof';
import { type Formats, formatsOf } from '$lib/engine/notation/print';
import { htmlOf } from '../../shared/tex';

/** A formula that cannot be typeset goes out as text, so that the document still compiles. */
const safe = (phrase: Phrase): Phrase =>
  phrase.map((part) => (typeof part === 'string' || htmlOf(part.tex) ? part : part.text));

/** pdfLaTeX has these only as ligatures, or not at all. */
const TYPOGRAPHY: Readonly<Record<string, string>> = {
  '‘': '`',
  '’': "'",
  '“': '``',
  '”': "''",
  '—': '---',
  '…': '...',
  '∎': '',
  '✓': ''
};

const forLatex = (phrase: Phrase): Phrase =>
  phrase.map((part) =>
    typeof part === 'string' ? part.replace(/[‘’“”—…∎✓]/g, (sign) => TYPOGRAPHY[sign]) : part
  );

/** Commands that LaTeX is sure to have. KaTeX knows others that it may not. */
const STANDARD = new Set(
  `documentclass usepackage setlength parskip begin end hfill square text textbf texttt textbar textless
  textgreater textbackslash textasciicircum textasciitilde mathtt mathbb mathrm mathcal le leq ge geq ne neq
  in notin mid nmid cap cup setminus subseteq subset emptyset cdot times dots ldots cdots frac sqrt left right
  overline varepsilon epsilon lambda Sigma delta to Rightarrow implies iff equiv not bmod pmod forall exists
  quad ell lfloor rfloor lceil rceil infty`.split(/\s+/)
);

/** Any other command is printed by name if LaTeX turns out not to have it. */
function withFallbacks(latex: string): string {
  const used = new Set(Array.from(latex.matchAll(/\\(?:([A-Za-z]+)|.)/g), ([, name]) => name));
  const fallbacks = [...used]
    .filter((name) => name && !STANDARD.has(name))
    .map((name) => `\\providecommand{\\${name}}{\\text{${name}}}\n`);
  return latex.replace('\\begin{document}', (start) => fallbacks.join('') + start);
}

/** The writer's own words. As text, they are exactly what was typed. */
export function exported(text: string, lines: readonly Line[]): Formats {
  const bodies = lines.map(({ stretches }) => safe(stretches.flatMap(({ phrase }) => phrase)));
  return {
    text,
    markdown: formatsOf(bodies.map((body) => ({ body }))).markdown,
    latex: withFallbacks(formatsOf(bodies.map((body) => ({ body: forLatex(body) }))).latex)
  };
}
