import type { TermOperator } from '../../arithmetic/term';
import { printPiecewise } from './piecewise';
import { EMPTY_WORD, printNumber } from './word';
import type { Measure, Morphism, Pattern, Piece, Quantity } from '../tree';
import {
  joinMaths,
  maths,
  type Maths,
  prose,
  subscript,
  superscript,
  symbols,
  variableName
} from './typeset';

/** In a definition, symbols that could be taken for notation are quoted in the text form. */
export function printSymbols(text: string): Maths {
  const plain = symbols(text);
  return /^[a-e\d#]*$|^[A-Za-z]$/.test(text) ? plain : { ...plain, text: `"${text}"` };
}

function printPiece(piece: Piece): Maths {
  if (piece.kind === 'text') return printSymbols(piece.text);
  if (piece.kind === 'wordVariable') return variableName(piece.name);
  if (piece.kind === 'image') return printImage(piece.morphism, printPattern(piece.base));
  const [first] = piece.base;
  const isSingle =
    piece.base.length === 1 &&
    (first.kind === 'wordVariable' || (first.kind === 'text' && first.text.length === 1));
  const base = isSingle ? printPiece(first) : group(printPattern(piece.base));
  return superscript(base, piece.kind === 'reverse' ? maths`R` : printTerm(piece.exponent));
}

export const morphismName = ({ name }: Morphism): Maths =>
  /^.\d?$/.test(name) ? { ...variableName(name), text: name } : functionName(name);

function printImage(morphism: Morphism, word: Maths): Maths {
  if (morphism.name !== 'flip') return maths`${morphismName(morphism)}(${word})`;
  return { text: `flip(${word.text})`, tex: `\\overline{${word.tex}}` };
}

/** Round brackets may be symbols, in which case only braces group. */
const group = (inner: Maths): Maths =>
  /"[^"]*[()]/.test(inner.text)
    ? { text: `{${inner.text}}`, tex: `[${inner.tex}]` }
    : maths`(${inner})`;

export const printPattern = (pattern: Pattern): Maths =>
  pattern.length ? joinMaths(pattern.map(printPiece), { text: ' ', tex: '' }) : EMPTY_WORD;

export const functionName = (name: string): Maths => ({
  text: name,
  tex: `\\operatorname{${name}}`
});

function printMeasure(measure: Measure): Maths {
  const word = printPattern(measure.of);
  if (measure.kind === 'length') return maths`|${word}|`;
  if (measure.kind === 'value')
    return maths`${subscript(functionName('val'), maths`${measure.radix}`)}(${word})`;
  if (measure.kind === 'runs') {
    const kind = prose(`the number of ${measure.parity ? `${measure.parity}-length ` : ''}runs `);
    const symbol = measure.symbol
      ? maths`${prose('of ')}${printSymbols(measure.symbol)}${prose(' ')}`
      : '';
    return maths`(${kind}${symbol}${prose('in ')}${word})`;
  }
  const part = printSymbols(measure.part);
  const { tex } = subscript(maths`#`, part);
  return maths`${{ text: /^\w+$/.test(part.text) ? `#${part.text}` : `#_{${part.text}}`, tex }}(${word})`;
}

const PRECEDENCE: Partial<Record<TermOperator, number>> = {
  mod: 0,
  add: 1,
  subtract: 1,
  negate: 1,
  multiply: 2,
  divide: 2,
  power: 3,
  factorial: 3
};

/** `context` is the precedence below which the term needs brackets. */
export function printTerm(term: Quantity, context = 0): Maths {
  if (term.kind === 'number')
    return term.value < 0n && context > 1 ? maths`(${term.value})` : printNumber(term.value);
  if (term.kind === 'variable') return variableName(term.name);
  if (term.kind === 'measure') return printMeasure(term.measure);
  if (term.kind === 'piecewise') return printPiecewise(term, printTerm);
  const inner = printApplication(term.operator, term.args);
  return (PRECEDENCE[term.operator] ?? 4) < context ? maths`(${inner})` : inner;
}

function printApplication(operator: TermOperator, [a, b]: readonly Quantity[]): Maths {
  switch (operator) {
    case 'add':
    case 'subtract':
      return maths`${printTerm(a, 1)} ${operator === 'add' ? '+' : '−'} ${printTerm(b, 2)}`;
    case 'negate':
      return maths`−${printTerm(a, 2)}`;
    case 'multiply': {
      const [left, right] = [printTerm(a, 2), printTerm(b, 3)];
      const touches =
        a.kind === 'number' && a.value > 1n && /^[A-Za-z(](?![a-z]{2})/.test(right.text);
      if (touches) return joinMaths([left, right]);
      // Other letters side by side could be taken for a word.
      const areNumbers = /^\d*[i-r]$/.test(left.text) && /^[i-r]$/.test(right.text);
      return joinMaths([left, right], areNumbers ? { text: '·', tex: '' } : '·');
    }
    case 'divide':
      return maths`${printTerm(a, 2)}/${printTerm(b, 3)}`;
    case 'mod':
      return joinMaths([printTerm(a, 2), printTerm(b, 3)], { text: ' mod ', tex: '\\bmod ' });
    case 'power':
      return superscript(printTerm(a, 4), printTerm(b));
    case 'factorial':
      return maths`${printTerm(a, 4)}!`;
    case 'abs':
      return { text: `abs(${printTerm(a).text})`, tex: `\\bigl|${printTerm(a).tex}\\bigr|` };
    case 'fibonacci':
      return subscript(maths`F`, printTerm(a));
    case 'floor':
      return maths`⌊${printTerm(a)}⌋`;
    case 'ceiling':
      return maths`⌈${printTerm(a)}⌉`;
    case 'sqrt':
      return { text: `√(${printTerm(a).text})`, tex: `\\sqrt{${printTerm(a).tex}}` };
    case 'log':
      return {
        text: `log_{${printTerm(a).text}}(${printTerm(b).text})`,
        tex: `\\log_{${printTerm(a).tex}}(${printTerm(b).tex})`
      };
    case 'binomial':
      return {
        text: `binom(${printTerm(a).text}, ${printTerm(b).text})`,
        tex: `\\binom{${printTerm(a).tex}}{${printTerm(b).tex}}`
      };
    default:
      return maths`${functionName(operator)}(${printTerm(a)}, ${printTerm(b)})`;
  }
}
