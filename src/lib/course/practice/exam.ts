import { Dice } from '../dice';
import type { Progress } from '../progress';
import { type Need, nextNeed } from './mastery';
import type { Level, Skill } from './skills';

/** One question from each group. Its level is that of an exam, whatever this student has reached. */
const PAPER: readonly (readonly (readonly [Skill, Level])[])[] = [
  [
    ['word', 2],
    ['down', 2],
    ['cases', 2],
    ['gaps', 2]
  ],
  [
    ['impostors', 2],
    ['impostors', 3]
  ],
  [
    ['distinguishing', 2],
    ['minimal', 2]
  ],
  [['closure', 1]],
  [['writing', 3]]
];

export const EXAM_LENGTH = PAPER.length;

export function examNeeds(progress: Progress, seed: number): Need[] {
  const dice = new Dice(seed);
  return dice.shuffled(PAPER).map((group) => {
    const [skill, level] = dice.pick(group);
    return { ...nextNeed(progress, skill), level };
  });
}
