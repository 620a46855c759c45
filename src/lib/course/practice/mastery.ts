/** What a student's record says about each skill, and what to practise next. */
import { minBy } from '$lib/engine/collections';
import { UNITS } from '../course';
import type { Aid, Entry, Progress } from '../progress';
import { subjectOf } from './drill';
import { type Level, LEVELS, REMEDIES, type Skill, SKILL_NAMES } from './skills';

/** Each level takes one clean answer, or two that needed a hint or a second try. */
const PER_LEVEL = 2;
export const MASTERED = PER_LEVEL * LEVELS.length;
/** A skill rests for this many exercises, so that a mistake comes back later and not at once. */
const REST = 2;

export interface Mastery {
  readonly skill: Skill;
  /** From 0 to `MASTERED`. */
  strength: number;
  readonly solved: Record<Aid, number>;
  /** The latest mistake that no clean answer has followed. */
  owed?: string;
  /** The place in the record of the last exercise on it, or −1. */
  last: number;
}

const COURSE = new Map(
  UNITS.flatMap(({ skill, exercises }) =>
    exercises.map((exercise) => [exercise.id, { ...exercise, skill }])
  )
);

const exerciseOf = ({ id, drill }: Entry): Entry['drill'] | ReturnType<typeof COURSE.get> =>
  drill ?? COURSE.get(id);

export function masteryOf({ entries }: Progress): Mastery[] {
  const all = SKILL_NAMES.map((skill): Mastery => ({
    skill,
    strength: 0,
    solved: { unaided: 0, hinted: 0, shown: 0 },
    last: -1
  }));
  const of = (skill?: Skill): Mastery | undefined => all.find((each) => each.skill === skill);
  for (const [at, entry] of entries.toSorted((a, b) => a.savedAt - b.savedAt).entries()) {
    const own = of(exerciseOf(entry)?.skill);
    const { mistakes = [], solved, aid } = entry;
    for (const { name, cause } of mistakes) {
      const blamed = cause ? of(REMEDIES[cause]) : own;
      if (!blamed) continue;
      blamed.strength = Math.max(blamed.strength - 1, 0);
      blamed.owed = name;
    }
    if (!own) continue;
    own.last = at;
    if (!solved) continue;
    if (aid) own.solved[aid]++;
    const isClean = aid === 'unaided' && !mistakes.length;
    if (isClean) own.owed = undefined;
    const gain = isClean ? PER_LEVEL : aid === 'shown' ? 0 : 1;
    // Only the generator's hardest exercises show mastery, and the course's are of mixed difficulty.
    const most = PER_LEVEL * (entry.drill?.level ?? LEVELS.length - 1);
    own.strength = Math.max(own.strength, Math.min(own.strength + gain, most));
  }
  return all;
}

export interface Need {
  readonly skill: Skill;
  readonly level: Level;
  /** The languages and claims that this student has met. */
  readonly seen: readonly string[];
}

function neediest(progress: Progress, mastery: readonly Mastery[]): Mastery {
  const resting = progress.entries.flatMap(({ drill }) => drill?.skill ?? []).slice(-REST);
  const rested = mastery.filter(({ skill }) => !resting.includes(skill));
  const byAge = rested.toSorted((a, b) => a.last - b.last);
  return byAge.find(({ owed }) => owed) ?? minBy(byAge, ({ strength }) => strength)!;
}

/** A mistake that has not been made good comes first, and then the weakest skill. */
export function nextNeed(progress: Progress, wanted?: Skill): Need {
  const mastery = masteryOf(progress);
  const { skill, strength } =
    mastery.find((each) => each.skill === wanted) ?? neediest(progress, mastery);
  return {
    skill,
    level: LEVELS[Math.min(Math.floor(strength / PER_LEVEL), LEVELS.length - 1)],
    seen: progress.entries.flatMap((entry) => exerciseOf(entry) ?? []).map(subjectOf)
  };
}
