/** Written proofs: text in, marks out. */
export type { Method } from './check';
export { hintsOn, type Outlook, outlookOf } from './feedback/hints';
export type { Mistake, Round } from './feedback/mistakes';
export { type Mark, type Review, reviewProof, type Sentence } from './feedback/review';
export type { Task } from './feedback/standing';
export { HOLE, type Template } from './feedback/templates';
export { joinedByLine, type Line, linesOf, typeset } from './print/lines';
export { distinguishingOpening, pumpingOpening } from './print/opening';
export { pairedSet } from './print/paired-set';
export {
  type Argument,
  argumentOf,
  argumentsFor,
  contextFreeArgument,
  whyNoContextFreeArgument
} from './solve/solution';
export { planFor, solve, writeUp, type Written } from './solve/solve';
