/** A language, and what is asked of any language. */
export { bracketPairs } from './brackets';
export { candidateFamilies, constantsIn, familyMember } from './candidate-families';
export { isCommutative } from './commutative';
export { examples, type Examples } from './examples';
export { Language, type Membership } from './language';
export { type MachineSource, readExpression, readMachine } from './machine';
export { isFiniteState, Procedures } from './procedures';
export { readLanguage, SeveralParts } from './reading';
export { type Attempt, ruleOut, SEARCH_BOUND, startOfSuccess, type Verdict } from './verdict';
export { ruleOf } from './rule';
