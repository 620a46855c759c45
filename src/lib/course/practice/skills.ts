import type { Cause } from '$lib/engine/pumping/diagnosis';

/** In the course's order. The names are stored. */
export const SKILLS = {
  word: 'Choosing w',
  down: 'Pumping down',
  cases: 'Every split',
  writing: 'Writing proofs',
  gaps: 'Gaps between lengths',
  distinguishing: 'Distinguishing sets',
  impostors: 'Regular or not?',
  closure: 'Closure',
  minimal: 'Minimal DFAs'
} as const;

export type Skill = keyof typeof SKILLS;

export const SKILL_NAMES = Object.keys(SKILLS) as Skill[];

export const LEVELS = [1, 2, 3] as const;

export type Level = (typeof LEVELS)[number];

export const REMEDIES: Record<Cause, Skill> = {
  word: 'word',
  down: 'down',
  split: 'cases',
  pair: 'distinguishing',
  closure: 'closure',
  regular: 'impostors'
};
