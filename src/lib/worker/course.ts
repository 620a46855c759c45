import { ASSIGNABLE, type ExerciseSet, type Item, SetSchema } from '$lib/course/assignment';
import { readDocument } from '$lib/course/documents';
import type { Answer, Question } from '$lib/course/exercise';
import { type Grade, gradeCsv } from '$lib/course/gradebook';
import { gradeFile } from '$lib/course/grading';
import { type Mark, mark as markAnswer } from '$lib/course/marking';
import { modelAnswer, modelHints } from '$lib/course/model-answer';
import { type Progress, ProgressSchema } from '$lib/course/progress';
import { decodeFile } from '$lib/engine/formats/decode';
import { type Graph, graphOf } from '$lib/engine/formats/graph';
import { readMachine } from '$lib/engine/language';
import { type Maths, type Paragraph, type Phrase, printLanguage } from '$lib/engine/notation/print';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import type { Study } from '$lib/engine/regularity/study';
import { bytesOf } from './files';
import type { Setting } from './setting';
import { ofPlan } from './solution';
import { studyOf } from './study';

const settingOf = ({ language, alphabet = '' }: Question | Item): Setting => ({
  text: language,
  alphabet,
  lemma: STANDARD_LEMMA
});
const study = (question: Question | Item): Study => studyOf(settingOf(question));

export const mark = (question: Question, answer: Answer): Mark =>
  markAnswer(study(question), question.task, answer);

export const hints = (question: Question): Phrase[] => modelHints(study(question), question.task);

/** The given solution, or else one that the engine finds, worked through. */
export function solution(
  question: Question,
  given?: Answer
): { answer: Answer; feedback: Phrase; proof?: readonly Paragraph[]; graph?: Graph } | undefined {
  const answer = given ?? modelAnswer(study(question), question.task);
  if (!answer) return undefined;
  const typed =
    'pumping' in answer
      ? answer.pumping
      : 'distinguishing' in answer
        ? answer.distinguishing
        : undefined;
  const proof =
    typed && ofPlan({ ...settingOf(question), lemma: study(question).lemma }, typed)?.paragraphs;
  const graph =
    'machine' in answer && 'table' in answer.machine
      ? graphOf(readMachine(answer.machine, []))
      : undefined;
  return { answer, proof, graph, feedback: mark(question, answer).feedback };
}

export const formula = (item: Item): Maths => printLanguage(study(item).language.tree);

/** Whether an answer is known that would be marked right. */
export function isSolvable(item: Item): boolean {
  const { task } = ASSIGNABLE[item.task];
  return markAnswer(study(item), task, modelAnswer(study(item), task)).status === 'right';
}

export const grade = async (set: ExerciseSet, file: File): Promise<Grade> =>
  gradeFile(set, file.name, await bytesOf(file), study);

export const csv = gradeCsv;

export const openSet = async (file: Blob): Promise<ExerciseSet> =>
  readDocument('pigeonhole-set', SetSchema, decodeFile(await bytesOf(file)));

export const openProgress = async (file: Blob): Promise<Progress> =>
  readDocument('pigeonhole-progress', ProgressSchema, decodeFile(await bytesOf(file)));
