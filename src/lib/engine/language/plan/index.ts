/** Conditions put in the order of evaluation. */
export { realClauses } from './clauses';
export {
  builderGoal,
  freeIn,
  type Goal,
  goalsOf,
  hiddenName,
  joined,
  simplePattern,
  surrounded,
  toGoal
} from './goal';
export { INPUT, type Plan } from './planner';
