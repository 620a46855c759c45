/** An instructor's requests: building a set, handing it out and grading it. */
import {
  type ExerciseSet,
  type Item,
  MAX_VARIANTS,
  questionOf,
  SetSchema,
  type Variant
} from '$lib/course/assignment';
import { readDocument } from '$lib/course/documents';
import type { TypesetItem } from '$lib/course/export/sheet';
import { typesetItem } from '$lib/course/export/typeset-item';
import type { Grade } from '$lib/course/gradebook';
import { gradeFile } from '$lib/course/grading';
import { mark } from '$lib/course/marking';
import { modelAnswer } from '$lib/course/model-answer';
import { isAlike, variantsOf } from '$lib/course/variants';
import { decodeFile } from '$lib/engine/formats/decode';
import { type Maths, printDefinition } from '$lib/engine/notation/print';
import { bytesOf } from './files';
import { studyFor } from './question';

export { autograderZip as autograder } from '$lib/course/export/autograder';
export { keyOf as key, sheetOf as sheet } from '$lib/course/export/sheet';
export { gradeCsv as csv } from '$lib/course/gradebook';

export const formula = (item: Item): Maths => printDefinition(studyFor(item).language.tree);

/** Whether an answer is known that would be marked right. */
export function isSolvable(item: Item): boolean {
  const [study, { task }] = [studyFor(item), questionOf(item)];
  return mark(study, task, modelAnswer(study, task)).status === 'right';
}

export const candidates = (item: Item): Variant[] =>
  item.task === 'claim' ? [] : variantsOf(studyFor(item).language, 2 * MAX_VARIANTS);

export const isFair = (item: Item, variant: Variant): boolean =>
  isAlike(studyFor(item), studyFor(variant)) && isSolvable({ ...item, ...variant });

export const typeset = (item: Item): TypesetItem =>
  typesetItem(studyFor(item), questionOf(item).task);

export const grade = async (set: ExerciseSet, file: File): Promise<Grade> =>
  gradeFile(set, file.name, await bytesOf(file), studyFor);

export const open = async (file: Blob): Promise<ExerciseSet> =>
  readDocument('pigeonhole-set', SetSchema, decodeFile(await bytesOf(file)));
