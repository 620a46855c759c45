import * as v from 'valibot';
import { SetSchema } from '$lib/course/assignment';
import { DrillSchema } from '$lib/course/practice/drill';

export const ExercisesSchema = v.object({
  view: v.optional(v.picklist(['path', 'theory', 'build', 'grade', 'exam']), 'path'),
  /** An instructor's set, in place of the course. */
  set: v.optional(SetSchema),
  /** A generated exercise, in place of the course. */
  drill: v.optional(DrillSchema),
  /** The open exercise: an id in the course, or a position in the set or the exam. */
  open: v.optional(v.union([v.string(), v.number()]))
});

export type ExercisesState = v.InferOutput<typeof ExercisesSchema>;
