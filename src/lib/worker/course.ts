/** A student's requests about one exercise, and for the next. */
import { readDocument } from '$lib/course/documents';
import type { Answer, PuzzleTask, Question } from '$lib/course/exercise';
import { type Mark, mark as markAnswer } from '$lib/course/marking';
import { modelAnswer, modelHints } from '$lib/course/model-answer';
import type { Drill } from '$lib/course/practice/drill';
import { generate } from '$lib/course/practice/generate';
import type { Need } from '$lib/course/practice/mastery';
import { type Progress, ProgressSchema } from '$lib/course/progress';
import { faultyProof, gappedProof, shuffledProof } from '$lib/course/puzzles';
import { worked, type Worked } from '$lib/course/worked';
import { decodeFile } from '$lib/engine/formats/decode';
import type { Phrase } from '$lib/engine/notation/print';
import type { Segment } from '$lib/engine/proof/puzzles';
import { bytesOf } from './files';
import { studyFor } from './question';

export const mark = (question: Question, answer: Answer | undefined): Mark =>
  markAnswer(studyFor(question), question.task, answer);

export const hints = (question: Question, solution?: Answer): Phrase[] =>
  modelHints(studyFor(question), question.task, solution);

/** The given answer, or else one that the engine finds, worked through. */
export function solution(question: Question, given?: Answer): Worked | undefined {
  const answer = given ?? modelAnswer(studyFor(question), question.task);
  return answer && worked(studyFor(question), question.task, answer);
}

/** The lines that are handed out. Only those of a proof with gaps have several segments. */
export function puzzle(question: Question, task: PuzzleTask): Segment[][] {
  const study = studyFor(question);
  if (task.kind === 'gaps') return gappedProof(study, task);
  const lines = task.kind === 'order' ? shuffledProof(study, task) : faultyProof(study, task).lines;
  return lines.map((phrase) => [{ phrase }]);
}

export const drill = (need: Need, seed: number): Drill => generate(need, seed).drill;

export const openProgress = async (file: Blob): Promise<Progress> =>
  readDocument('pigeonhole-progress', ProgressSchema, decodeFile(await bytesOf(file)));
