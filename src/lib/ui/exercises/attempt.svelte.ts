import type { Answer, Question } from '$lib/course/exercise';
import type { Mark } from '$lib/course/marking';
import { entryOf, outcomeOf } from '$lib/course/progress';
import { engine } from '$lib/worker/client';
import { type Task, task } from '../shared/task.svelte';
import { progress, save } from './progress';

/** The work on one exercise, which is saved as it goes. */
export class Attempt {
  /** Read once, so that another tab cannot change what is being typed here. */
  draft: Answer | undefined = $state.raw();
  readonly marking: Task<Mark> = task();

  constructor(private readonly question: Question) {
    this.draft = entryOf(progress.value, question.id)?.draft;
  }

  edit = (answer: Answer): void => {
    this.marking.reset();
    this.draft = answer;
    save(this.question.id, { draft: answer });
  };

  submit = async (answer: Answer): Promise<void> => {
    const { id } = this.question;
    this.edit(answer);
    const mark = await this.marking.run(engine('course').mark(this.question, answer));
    if (mark) save(id, outcomeOf(entryOf(progress.value, id), answer, mark));
  };
}
