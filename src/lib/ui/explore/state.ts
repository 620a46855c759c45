import * as v from 'valibot';

export const MAX_GUESS_STATES = 16;
export const MAX_HEADINGS = 40;

const Words = v.pipe(v.array(v.string()), v.maxLength(MAX_HEADINGS));

export const ExploreSchema = v.object({
  view: v.optional(v.picklist(['table', 'set', 'machine', 'guess', 'game']), 'guess'),
  table: v.optional(v.object({ prefixes: Words, suffixes: Words })),
  picked: v.optional(v.pipe(Words, v.maxLength(2)), []),
  set: v.optional(v.string()),
  states: v.optional(
    v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_GUESS_STATES)),
    2
  ),
  /** With the view `game`, these three are a round, which is passed on to Play. */
  family: v.optional(v.string()),
  pair: v.optional(v.tuple([v.string(), v.string()])),
  suffix: v.optional(v.string()),
  verdict: v.optional(v.boolean(), false)
});

export type ExploreState = v.InferOutput<typeof ExploreSchema>;
export type Change = (change: Partial<ExploreState>) => void;
