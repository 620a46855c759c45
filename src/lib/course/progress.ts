import * as v from 'valibot';
import { uniqueBy } from '$lib/engine/collections';
import { CAUSES } from '$lib/engine/pumping/diagnosis';
import { type Answer, AnswerSchema } from './exercise';
import type { Mark } from './marking';
import { DrillSchema } from './practice/drill';
import { DOCUMENT_VERSION, DocumentVersion } from './schemas';

/** From the least help to the most. */
export const AIDS = ['unaided', 'hinted', 'shown'] as const;

export type Aid = (typeof AIDS)[number];

const EntrySchema = v.object({
  id: v.string(),
  /** What was last entered, finished or not. */
  draft: v.optional(AnswerSchema),
  /** The last answer that was marked right. A later mistake does not take it away. */
  solved: v.optional(AnswerSchema),
  /** The most help that has been asked for. */
  help: v.optional(v.picklist(AIDS)),
  /** The help that had been asked for when it was first solved. Version 1 did not record it. */
  aid: v.optional(v.picklist(AIDS)),
  /** Each kind that was made before it was solved. */
  mistakes: v.optional(
    v.array(v.object({ name: v.string(), cause: v.optional(v.picklist(CAUSES)) }))
  ),
  /** The exercise itself, where it was generated. */
  drill: v.optional(DrillSchema),
  savedAt: v.number()
});

export const ProgressSchema = v.object({
  format: v.literal('pigeonhole-progress'),
  version: DocumentVersion,
  name: v.string(),
  /** In the order in which they were first opened. */
  entries: v.array(EntrySchema),
  /** The latest mock exam. Its answers become entries when it is handed in. */
  exam: v.optional(
    v.object({
      questions: v.array(
        v.object({
          drill: DrillSchema,
          answer: v.optional(AnswerSchema),
          credit: v.optional(v.number())
        })
      ),
      isHandedIn: v.boolean()
    })
  )
});

export type Progress = v.InferOutput<typeof ProgressSchema>;
export type Entry = v.InferOutput<typeof EntrySchema>;
export type Exam = NonNullable<Progress['exam']>;
export type Change = Omit<Entry, 'id' | 'savedAt'>;

export const NO_PROGRESS: Progress = {
  format: 'pigeonhole-progress',
  version: DOCUMENT_VERSION,
  name: '',
  entries: []
};

export const entryOf = ({ entries }: Progress, id: string): Entry | undefined =>
  entries.find((entry) => entry.id === id);

function merged(older: Entry, newer: Entry): Entry {
  const mistakes = uniqueBy(
    [...(older.mistakes ?? []), ...(newer.mistakes ?? [])],
    ({ name }) => name
  );
  return {
    ...newer,
    draft: newer.draft ?? older.draft,
    solved: newer.solved ?? older.solved,
    help: AIDS.findLast((aid) => aid === older.help || aid === newer.help),
    aid: older.solved ? older.aid : newer.aid,
    mistakes: mistakes.length ? mistakes : undefined,
    drill: older.drill ?? newer.drill
  };
}

/** Nothing is lost: the newer draft wins, and anything solved in either stays solved. */
export function withEntries(progress: Progress, added: readonly Entry[]): Progress {
  const entries = new Map(progress.entries.map((entry) => [entry.id, entry]));
  for (const entry of added) {
    const known = entries.get(entry.id) ?? entry;
    entries.set(
      entry.id,
      known.savedAt > entry.savedAt ? merged(entry, known) : merged(known, entry)
    );
  }
  return { ...progress, entries: [...entries.values()] };
}

/** What a mark adds to an exercise's entry. */
export function outcomeOf(known: Entry | undefined, answer: Answer, mark: Mark): Change {
  if (mark.status === 'right') return { solved: answer, aid: known?.help ?? 'unaided' };
  return mark.mistake && !known?.solved ? { mistakes: [mark.mistake] } : {};
}

export const bestAnswer = (entry?: Entry): Answer | undefined => entry?.solved ?? entry?.draft;

/** The exercise worked on last if it is unsolved, or else the next unsolved one. */
export function resumeAt<T extends { id: string }>(
  progress: Progress,
  path: readonly T[]
): T | undefined {
  const times = path.map(({ id }) => entryOf(progress, id)?.savedAt ?? 0);
  const last = times.indexOf(Math.max(...times));
  return [...path.slice(last), ...path.slice(0, last)].find(
    ({ id }) => !entryOf(progress, id)?.solved
  );
}
