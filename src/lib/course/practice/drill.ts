/** A generated exercise. Links and progress hold it whole, so a change to the generator changes neither. */
import * as v from 'valibot';
import { CLAIM_NAMES } from '../claims';
import { AnswerSchema, type Exercise, type Question } from '../exercise';
import { Count, FamilyClaimSchema, StrategySchema } from '../schemas';
import { LEVELS, SKILL_NAMES } from './skills';

const GAMES = ['pumping', 'distinguishing'] as const;
const plan = v.union([StrategySchema, FamilyClaimSchema]);

export const DrillSchema = v.object({
  skill: v.picklist(SKILL_NAMES),
  level: v.picklist(LEVELS),
  language: v.string(),
  /** Where a search might not find it again. A link leaves it out. */
  solution: v.optional(AnswerSchema),
  task: v.variant('kind', [
    v.object({ kind: v.literal('choice'), n: Count }),
    v.object({ kind: v.literal('proof'), method: v.picklist(GAMES) }),
    v.object({ kind: v.literal('order'), plan }),
    v.object({ kind: v.literal('gaps'), plan }),
    v.object({ kind: v.literal('repair'), plan }),
    v.object({ kind: v.literal('written'), method: v.optional(v.picklist([...GAMES, 'closure'])) }),
    v.object({ kind: v.literal('decide') }),
    v.object({ kind: v.literal('set') }),
    v.object({ kind: v.literal('machine') }),
    v.object({ kind: v.literal('length') }),
    v.object({ kind: v.literal('claim'), claim: v.picklist(CLAIM_NAMES) })
  ])
});

export type Drill = v.InferOutput<typeof DrillSchema>;

/** What must differ for an exercise to be a new one. */
export const subjectOf = ({ language, task }: Pick<Question, 'language' | 'task'>): string =>
  task.kind === 'claim' ? task.claim : language;

/** The title does not name the skill, which would often be the answer. */
export const questionIn = (drill: Drill): Question & Pick<Exercise, 'solution'> => ({
  id: JSON.stringify(['practice', drill.task.kind, subjectOf(drill), drill.skill, drill.level]),
  title: 'Practice',
  language: drill.language,
  task: drill.task,
  solution: drill.solution
});
