/** Tree to Unicode and LaTeX. */
export { printCondition, printDefinition, printLanguage } from './language';
export { patternOf, plainFamily, printFamily, quantityOf } from './symbolic';
export { printPattern, printTerm } from './term';
export { forPdfTex, fromPdfTex } from './pdf-tex';
export {
  joinMaths,
  listed,
  maths,
  type Maths,
  type Phrase,
  plainText,
  plural,
  prose,
  say,
  superscript,
  symbols,
  variableName
} from './typeset';
export { printNumber, printSpelled, printWord, typeWord } from './word';
export { escapeTex } from '../text/characters';
export {
  type Formats,
  formatsOf,
  latexDocument,
  type Paragraph,
  paragraphTex,
  texOf
} from './document';
