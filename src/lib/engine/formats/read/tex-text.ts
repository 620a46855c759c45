/** The plain text that a short piece of LaTeX shows, such as a state's name or a cell. */
import { fromPdfTex } from '../../notation/print';

const SIGNS: Readonly<Record<string, string>> = {
  epsilon: 'ε',
  varepsilon: 'ε',
  eps: 'ε',
  lambda: 'λ',
  Lambda: 'Λ',
  Sigma: 'Σ',
  Gamma: 'Γ',
  delta: 'δ',
  Delta: 'Δ',
  alpha: 'α',
  beta: 'β',
  gamma: 'γ',
  sigma: 'σ',
  phi: 'φ',
  emptyset: '∅',
  varnothing: '∅',
  cup: '∪',
  in: '∈',
  times: '×',
  forall: '∀',
  to: '→',
  rightarrow: '→',
  Rightarrow: '→',
  longrightarrow: '→',
  mapsto: '→',
  leftarrow: '←',
  leftrightarrow: '↔',
  ast: '*',
  star: '*',
  checkmark: '✓',
  prime: "'",
  dots: '…',
  ldots: '…',
  cdots: '…',
  mid: '|',
  lbrace: '{',
  rbrace: '}',
  langle: '(',
  rangle: ')',
  quad: ' ',
  qquad: ' ',
  textbackslash: '\\',
  textasciicircum: '^',
  textasciitilde: '~',
  textless: '<',
  textgreater: '>',
  textbar: '|'
};

const STYLE =
  /^(?:(?:text|math)(?:tt|rm|bf|it|sf|sc|normal|cal)?|[mh]box|emph|ensuremath|boldsymbol|bm|(?:sub|short)stack|tt(?:family)?|bf(?:series)?|it|rm|sf|tiny|scriptsize|footnotesize|small|[lL]arge|(?:script|display)style|left|right|[bB]igl?r?|hline|(?:top|mid|bottom)rule)$/;

const TOKEN = /\\([A-Za-z]+)(?:\{\}|[ \t]*)|\\([^])|[${}_^~]|---?/g;

/** A command that is not known stays as it was written. `keepsBraces` is for text that may be no LaTeX at all. */
export function textOfTex(tex: string, keepsBraces = false): string {
  const hidden: boolean[] = [];
  let isArgumentNext = false;
  let end = 0;
  const source = fromPdfTex(tex);
  return source.replace(TOKEN, (token, command?: string, escaped?: string, at: number = 0) => {
    const isArgument = isArgumentNext && at === end;
    isArgumentNext = '_^'.includes(token) || STYLE.test(command ?? '');
    end = at + token.length;
    if (command)
      return STYLE.test(command) ? '' : Object.hasOwn(SIGNS, command) ? SIGNS[command] : token;
    if (escaped === '\\') return '\n';
    if (escaped) return /[,;:! ]/.test(escaped) ? ' ' : /[()[\]]/.test(escaped) ? '' : escaped;
    if (token === '{') hidden.push(isArgument || !keepsBraces);
    if (token === '{' || token === '}')
      return (token === '{' ? hidden.at(-1) : hidden.pop()) ? '' : token;
    return token.startsWith('--') ? (source[end] === '>' ? token : '–') : token === '~' ? ' ' : '';
  });
}
