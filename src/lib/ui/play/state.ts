import * as v from 'valibot';
import { Count, FamilyClaimSchema, PositionSchema, StrategySchema } from '$lib/course/schemas';

export const PlaySchema = v.object({
  ...PositionSchema.entries,
  game: v.optional(v.literal('distinguishing')),
  side: v.optional(PositionSchema.entries.side, 'challenger'),
  deal: v.optional(Count),
  family: v.optional(v.string()),
  indices: v.optional(v.tuple([Count, Count])),
  pair: v.optional(v.tuple([v.string(), v.string()])),
  suffix: v.optional(v.string()),
  /** Set once a won round's move goes on to meet other adversaries. */
  plan: v.optional(v.union([StrategySchema, FamilyClaimSchema])),
  facesHuge: v.optional(v.boolean())
});

export type PlayState = v.InferOutput<typeof PlaySchema>;

/** Each language starts with another of the adversary's usual moves, and a reload does not change it. */
export const firstDeal = (text: string): number =>
  [...text].reduce((sum, symbol) => sum + symbol.charCodeAt(0), 0) % 4;
