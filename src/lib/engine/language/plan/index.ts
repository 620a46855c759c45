/** Conditions put in the order of evaluation. */
export { realClauses } from './clauses';
export {
  builderGoal,
  freeIn,
  type Goal,
  goalsOf,
  hiddenName,
  simplePattern,
  surrounded,
  toGoal
} from './goal';
export type { Plan } from './planner';
