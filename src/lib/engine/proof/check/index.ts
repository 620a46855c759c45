/** The one checker. */
export { type CheckedProof, checkProof, obligationsAfter, type ProofVerdict } from './checker';
export { holdsAt, spelledAt, type Values } from './counterexample';
export type { Fault, Finding, Method, Obligation, Progress } from './findings';
export { chosenWord, isPumped, pumpedWord, timesPumped, wordsIn } from './pumping';
export { derivedWord, sententialForm } from './derivation';
export { inclusion, isInfinite } from './language-facts';
export { Situation } from './situation';
export { followsFreely, holdsOfEveryParse, openClauses } from './supposition';
export { anyCase, type Scope } from './scope';
