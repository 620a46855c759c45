/** New exercises from a seed. One is offered only once the marker has proved an answer to it right. */
import { readLanguage } from '$lib/engine/language';
import { LimitError } from '$lib/engine/limits';
import { formatsOf } from '$lib/engine/notation/print';
import type { TypedPlan } from '$lib/engine/regularity/plan-report';
import { Study } from '$lib/engine/regularity/study';
import { ALL_WORDS, CLAIM_NAMES } from '../claims';
import { Dice } from '../dice';
import type { Answer } from '../exercise';
import { mark } from '../marking';
import { modelAnswer } from '../model-answer';
import { writtenFor } from '../puzzles';
import { type Drill, subjectOf } from './drill';
import {
  CASES,
  CLOSURE,
  DISTINGUISHING,
  DOWN,
  drawn,
  type Forms,
  GAPS,
  IMPOSTORS,
  MINIMAL,
  WORD
} from './forms';
import type { Need } from './mastery';
import type { Level, Skill } from './skills';

/** After so many draws, a language that was seen before will do. */
const FRESH_DRAWS = 40;
const MAX_DRAWS = 50;

const SIMPLE_PROOFS = [...WORD[0], ...DOWN[0], ...DISTINGUISHING[0]];

const FORMS: Record<Skill, Forms> = {
  word: WORD,
  down: DOWN,
  cases: CASES,
  writing: [SIMPLE_PROOFS, SIMPLE_PROOFS, SIMPLE_PROOFS],
  gaps: GAPS,
  distinguishing: DISTINGUISHING,
  impostors: IMPOSTORS,
  closure: CLOSURE,
  minimal: MINIMAL
};

function taskFor(dice: Dice, skill: Skill, level: Level, plan?: TypedPlan): Drill['task'] {
  switch (skill) {
    case 'writing':
      if (level === 3) return { kind: 'written' };
      return { kind: level === 1 ? 'order' : dice.pick(['gaps', 'repair'] as const), plan: plan! };
    case 'impostors':
      return { kind: 'decide' };
    case 'closure':
      return { kind: 'written', method: 'closure' };
    case 'minimal':
      return { kind: dice.pick((['machine', 'set', 'length'] as const).slice(0, level + 1)) };
    case 'distinguishing':
      return { kind: 'proof', method: 'distinguishing' };
    default:
      return skill === 'word' && level === 1
        ? { kind: 'choice', n: dice.between(4, 7) }
        : { kind: 'proof', method: 'pumping' };
  }
}

export function proposed(
  dice: Dice,
  skill: Skill,
  level: Level
): { drill: Drill; plan?: TypedPlan } {
  const forms = FORMS[skill][level - 1];
  if (!forms.length) {
    const task = { kind: 'claim', claim: dice.pick(CLAIM_NAMES) } as const;
    return { drill: { skill, level, language: ALL_WORDS, task } };
  }
  const [language, plan] = dice.pick(forms)(drawn(dice));
  return { drill: { skill, level, language, task: taskFor(dice, skill, level, plan) }, plan };
}

/** The form's own plan saves a search. */
function answerBy(study: Study, { task }: Drill, plan?: TypedPlan): Answer | undefined {
  if (!plan || 'plan' in task) return modelAnswer(study, task);
  if (task.kind === 'written') {
    const written = writtenFor(study, { plan });
    return written && { proof: formatsOf(written.paragraphs).text };
  }
  if ('family' in plan) return { distinguishing: plan };
  return task.kind === 'choice' ? { text: plan.word } : { pumping: plan };
}

/** The answer, if it is marked right. */
export function solved(drill: Drill, plan?: TypedPlan): Answer | undefined {
  const study = new Study(readLanguage(drill.language));
  const answer = answerBy(study, drill, plan);
  return mark(study, drill.task, answer).status === 'right' ? answer : undefined;
}

export function generate(
  { skill, level, seen }: Need,
  seed: number
): { drill: Drill; answer: Answer } {
  const dice = new Dice(seed);
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const { drill, plan } = proposed(dice, skill, level);
    if (draws < FRESH_DRAWS && seen.includes(subjectOf(drill))) continue;
    const answer = solved(drill, plan);
    if (answer)
      return {
        drill: plan && !('proof' in answer) ? { ...drill, solution: answer } : drill,
        answer
      };
  }
  throw new LimitError('No new exercise was found.');
}
