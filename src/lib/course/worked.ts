/** An answer worked through, as a model solution or as the proof that a student's plan amounts to. */
import { type Graph, graphOf } from '$lib/engine/formats/graph';
import { readMachine } from '$lib/engine/language';
import type { Paragraph, Phrase } from '$lib/engine/notation/print';
import type { Study } from '$lib/engine/regularity/study';
import { CLAIMS } from './claims';
import { type Answer, isInSentences, planIn, type Task } from './exercise';
import { mark } from './marking';
import { prose } from './prose';
import { writtenFor } from './puzzles';

export interface Worked {
  readonly answer: Answer;
  /** Why the answer is right, where there is no proof to say so. */
  readonly reasons: readonly Phrase[];
  readonly proof?: readonly Paragraph[];
  readonly graph?: Graph;
}

export function worked(study: Study, task: Task, answer: Answer): Worked {
  const plan = planIn(answer);
  const source = isInSentences(task) ? task : plan && { plan };
  const proof = source && writtenFor(study, source)?.paragraphs;
  if (proof) return { answer, reasons: [], proof };
  const reasons = task.kind === 'flaw' ? [] : [mark(study, task, answer).feedback];
  if (task.kind === 'claim' && CLAIMS[task.claim].counterexample)
    reasons.push(prose(CLAIMS[task.claim].reason));
  const isTable = 'machine' in answer && 'table' in answer.machine;
  return { answer, reasons, graph: isTable ? graphOf(readMachine(answer.machine, [])) : undefined };
}
