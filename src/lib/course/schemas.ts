/** The shapes that links and saved data share. */
import * as v from 'valibot';
import type { MachineSource } from '$lib/engine/language';

export const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

/** Version 2 of progress, sets and answers only adds to version 1, so that is read as it stands. */
export const DOCUMENT_VERSION = 2;

export const DocumentVersion = v.pipe(
  v.picklist([1, DOCUMENT_VERSION]),
  v.transform((): typeof DOCUMENT_VERSION => DOCUMENT_VERSION)
);

export const LemmaSchema = v.object({
  strict: v.boolean(),
  length: v.picklist(['n', 'p', 'm']),
  parts: v.picklist(['xyz', 'uvw', 'uvxyz', 'uvwxy'])
});

export type CourseLemma = v.InferOutput<typeof LemmaSchema>;

export const SplitSchema = v.object({
  u: v.optional(Count),
  v: v.optional(Count),
  x: Count,
  y: Count
});

export const PositionSchema = v.object({
  side: v.picklist(['challenger', 'adversary', 'both']),
  n: v.optional(Count),
  word: v.optional(v.string()),
  split: v.optional(SplitSchema),
  i: v.optional(v.string())
});

export const PreferencesSchema = v.object({
  version: v.literal(1),
  lemma: LemmaSchema,
  emptyWord: v.picklist(['ε', 'λ'])
});

export type Preferences = v.InferOutput<typeof PreferencesSchema>;

export const StrategySchema = v.object({
  word: v.string(),
  i: v.optional(v.string()),
  from: v.optional(Count)
});

export const FamilyClaimSchema = v.object({
  family: v.string(),
  suffix: v.string(),
  from: v.optional(Count)
});

const Coordinate = v.pipe(v.number(), v.minValue(0), v.maxValue(200_000));

export const MachineSchema: v.GenericSchema<unknown, MachineSource> = v.union([
  v.object({ regex: v.string() }),
  v.object({
    table: v.object({
      columns: v.pipe(
        v.array(v.pipe(v.string(), v.maxLength(1))),
        v.maxLength(129),
        v.check((columns) => new Set(columns).size === columns.length)
      ),
      rows: v.pipe(
        v.array(
          v.object({
            name: v.string(),
            start: v.boolean(),
            accepting: v.boolean(),
            moves: v.array(v.string()),
            position: v.optional(v.tuple([Coordinate, Coordinate]))
          })
        ),
        v.maxLength(64)
      )
    })
  })
]);
