import { decodeFile } from '$lib/engine/formats/decode';
import { InputError } from '$lib/engine/input-error';
import type { Study } from '$lib/engine/regularity/study';
import {
  AnswersSchema,
  type ExerciseSet,
  type Item,
  itemId,
  itemsFor,
  questionOf,
  versionsOf
} from './assignment';
import { describeAnswer } from './describe-answer';
import { readDocument } from './documents';
import type { Grade } from './gradebook';
import { mark } from './marking';

/** Marks against the instructor's set. Nothing in the student's file is taken on trust but the name. */
export function gradeFile(
  set: ExerciseSet,
  file: string,
  bytes: Uint8Array,
  studyOf: (item: Item) => Study
): Grade {
  const { name, answers } = readDocument('pigeonhole-answers', AnswersSchema, decodeFile(bytes));
  const given = new Map(answers.map((entry) => [itemId(entry), entry.answer]));
  const isAnswered = (item: Item): boolean => given.has(itemId(item));
  const items = itemsFor(set, name);
  if (!items.some(isAnswered))
    throw new InputError(
      set.items.flatMap(versionsOf).some(isAnswered)
        ? 'These answers are to the variant for another name.'
        : 'These answers are to a different set.'
    );
  const marks = items.map((item) => {
    const answer = given.get(itemId(item));
    return {
      ...mark(studyOf(item), questionOf(item).task, answer),
      answer: answer ? describeAnswer(answer) : ''
    };
  });
  return { file, name, marks };
}
