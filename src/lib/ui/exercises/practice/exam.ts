/** Setting a mock exam and handing it in. Each question is a request of its own. */
import { type Answer, isEmpty } from '$lib/course/exercise';
import { type Drill, questionIn, subjectOf } from '$lib/course/practice/drill';
import { examNeeds } from '$lib/course/practice/exam';
import { entryOf, type Exam, outcomeOf } from '$lib/course/progress';
import { engine } from '$lib/worker/client';
import { valueOf } from '$lib/worker/series';
import { progress, save } from '../progress';
import { freshSeed } from './seed';

const change = (changed: (exam: Exam) => Exam): void =>
  progress.update((stored) => ({ ...stored, exam: stored.exam && changed(stored.exam) }));

export async function setExam(): Promise<void> {
  const drills: Drill[] = [];
  for (const need of examNeeds(progress.value, freshSeed())) {
    const seen = [...need.seen, ...drills.map(subjectOf)];
    drills.push(await valueOf(engine('course').drill({ ...need, seen }, freshSeed())));
  }
  const exam = { questions: drills.map((drill) => ({ drill })), isHandedIn: false };
  progress.update((stored) => ({ ...stored, exam }));
}

export const answerExam = (at: number, answer: Answer): void =>
  change((exam) => ({
    ...exam,
    questions: exam.questions.with(at, { ...exam.questions[at], answer })
  }));

export async function handIn({ questions }: Exam): Promise<void> {
  const credits = questions.map(() => 0);
  for (const [at, { drill, answer }] of questions.entries()) {
    if (!answer || isEmpty(answer)) continue;
    const question = questionIn(drill);
    const mark = await valueOf(engine('course').mark(question, answer));
    credits[at] = mark.credit;
    const outcome = outcomeOf(entryOf(progress.value, question.id), answer, mark);
    save(question.id, { drill, draft: answer, ...outcome });
  }
  change(() => ({
    questions: questions.map((question, at) => ({ ...question, credit: credits[at] })),
    isHandedIn: true
  }));
}
