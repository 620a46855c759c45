import { decodeFile } from '$lib/engine/formats/decode';
import { InputError } from '$lib/engine/input-error';
import { say } from '$lib/engine/notation/print';
import type { Study } from '$lib/engine/regularity/study';
import {
  AnswersSchema,
  type ExerciseSet,
  type Item,
  itemId,
  itemsFor,
  questionOf
} from './assignment';
import { describeAnswer } from './describe-answer';
import { readDocument } from './documents';
import type { Grade, GradedAnswer } from './gradebook';
import { bounded, mark } from './marking';

/** Marks against the instructor's set. Nothing in the student's file is taken on trust but the name. */
export function gradeFile(
  set: ExerciseSet,
  file: string,
  bytes: Uint8Array,
  studyOf: (item: Item) => Study
): Grade {
  const { name, answers } = readDocument('pigeonhole-answers', AnswersSchema, decodeFile(bytes));
  const given = new Map(answers.map((entry) => [itemId(entry), entry.answer]));
  const originOf = (entry: (typeof answers)[number]): string => entry.variantOf ?? itemId(entry);
  const ids = set.items.map(itemId);
  if (!answers.some((entry) => ids.includes(originOf(entry))))
    throw new InputError('These answers are to a different set.');
  const marks = itemsFor(set, name).map((item, at): GradedAnswer => {
    const answer = given.get(itemId(item));
    const other = answer
      ? undefined
      : answers.find((entry) => entry.answer && originOf(entry) === ids[at]);
    if (!other?.answer)
      return {
        ...mark(studyOf(item), questionOf(item).task, answer),
        answer: answer ? describeAnswer(answer) : ''
      };
    const doubt = say`This answers the variant ${other.language}, which this copy of the set does not deal to this name.`;
    return { ...bounded(doubt), answer: describeAnswer(other.answer) };
  });
  return { file, name, marks };
}
