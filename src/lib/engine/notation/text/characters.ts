/** Characters that reading and printing both treat specially. */

export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿᴺᵀ';
export const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ₊';

const TEXT_ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}'
};

export const escapeTex = (text: string): string =>
  text.replace(/[\\^~<>|#$%&_{}]/g, (c) => TEXT_ESCAPES[c] ?? `\\${c}`);

export const unescapeTex = (tex: string): string =>
  tex.replace(
    /\\[a-z]+\{\}|\\./g,
    (escape) => Object.keys(TEXT_ESCAPES).find((c) => TEXT_ESCAPES[c] === escape) ?? escape.slice(1)
  );
