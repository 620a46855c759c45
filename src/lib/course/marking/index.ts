/** Marks an answer by working it through, so that any right answer counts. */
import { InputError } from '$lib/engine/input-error';
import { asRequest, LimitError } from '$lib/engine/limits';
import { say } from '$lib/engine/notation/print';
import { IllegalMove } from '$lib/engine/pumping/round';
import type { Study } from '$lib/engine/regularity/study';
import { CLAIMS } from '../claims';
import type { Answer, Flaw, ProofAnswer, Task, TaskOf } from '../exercise';
import { markClaim } from './claims';
import { markMachine, markSet } from './classes';
import { blank, bounded, type Mark, right, wrong } from './mark';
import { markGaps, markOrder, markRepair, markWritten } from './proofs';
import { markChoice, markLength, markPlan, markRound, markSplit, markWord } from './pumping';

export { bounded, type Mark } from './mark';

function markFlaw(task: TaskOf<'flaw'>, line: number, flaw: Flaw): Mark {
  if (line < task.line) return wrong(say`That line is sound. Read on.`);
  if (line > task.line) return wrong(say`Something has already gone wrong before that line.`);
  return flaw === task.flaw
    ? right(say`That is the flaw.`)
    : wrong(say`That is the line, but not what is wrong with it.`);
}

function markText(study: Study, task: Task, text: string): Mark | undefined {
  if (task.kind === 'word') return markWord(study, task, text);
  if (task.kind === 'choice') return markChoice(study, task.n, text);
  return task.kind === 'set' ? markSet(study, task.size, text) : undefined;
}

function markSentences(study: Study, task: Task, answer: ProofAnswer): Mark | undefined {
  if (task.kind === 'order') return markOrder(study, task, answer.proof);
  if (task.kind === 'gaps') return markGaps(study, answer);
  if (task.kind === 'repair') return markRepair(study, task, answer);
  return task.kind === 'written' ? markWritten(study, task.method, answer.proof) : undefined;
}

/** Undefined where the answer is not of a kind that the task takes. */
function markFitting(study: Study, task: Task, answer: Answer): Mark | undefined {
  const { kind } = task;
  const allows = (method: string): boolean =>
    kind === 'decide' || (kind === 'proof' && (task.method ?? method) === method);
  if ('text' in answer) return markText(study, task, answer.text);
  if ('proof' in answer) return markSentences(study, task, answer);
  if ('pumping' in answer && allows('pumping')) return markPlan(study, answer.pumping);
  if ('distinguishing' in answer && allows('distinguishing'))
    return markPlan(study, answer.distinguishing);
  if ('machine' in answer && (kind === 'decide' || kind === 'machine'))
    return markMachine(study, answer.machine, kind === 'machine');
  if ('position' in answer && kind === 'round') return markRound(study, answer.position);
  if ('split' in answer && kind === 'split') return markSplit(study, task, answer.split);
  if ('witness' in answer && kind === 'length')
    return markLength(study, answer.least, answer.witness);
  if ('holds' in answer && kind === 'claim')
    return markClaim(CLAIMS[task.claim], answer, study.language.alphabet);
  return 'line' in answer && kind === 'flaw' ? markFlaw(task, answer.line, answer.flaw) : undefined;
}

export function mark(study: Study, task: Task, answer: Answer | undefined): Mark {
  if (!answer) return blank(say`No answer.`);
  try {
    return (
      asRequest(() => markFitting(study, task, answer)) ??
      wrong(say`This is not the kind of answer that was asked for.`)
    );
  } catch (error) {
    if (error instanceof IllegalMove)
      return wrong(error.phrase, 'A move that the rules do not allow', 'word');
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
    // Sentences that could not be taken in may still be right, so a person must read them.
    if (error instanceof InputError && !('proof' in answer)) return wrong([error.message]);
    return bounded(say`This answer could not be checked. ${error.message}`);
  }
}
