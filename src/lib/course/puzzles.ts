/** The proof that a task of ordering, filling or repairing is made from. */
import { cached, findMap } from '$lib/engine/collections';
import { InputError } from '$lib/engine/input-error';
import { withinShare } from '$lib/engine/limits';
import { treeKey } from '$lib/engine/notation';
import type { Phrase } from '$lib/engine/notation/print';
import { type Method, solve, writeUp, type Written } from '$lib/engine/proof';
import {
  gapsIn,
  type Outline,
  outlineOf,
  plant,
  type Planted,
  printOutline,
  type Segment,
  SLIPS
} from '$lib/engine/proof/puzzles';
import { isContextFree } from '$lib/engine/pumping/lemma';
import { checkPlan, type TypedPlan } from '$lib/engine/regularity/plan-report';
import type { Study } from '$lib/engine/regularity/study';
import { Dice, seedOf } from './dice';
import type { PuzzleTask, TaskOf } from './exercise';

const METHODS: readonly Method[] = ['pumping', 'distinguishing', 'closure'];

export interface SoundProof {
  readonly outline: Outline;
  readonly lines: readonly Phrase[];
}

/** A proof by the plan if there is one, or else by the method, or else by any. */
export function writtenFor(
  study: Study,
  { plan, method }: { plan?: TypedPlan; method?: Method }
): Written | undefined {
  const { language, lemma } = study;
  if (!plan && isContextFree(lemma))
    return withinShare(0.9, () => solve(language, lemma, 'pumping'));
  if (!plan)
    return findMap(study.dfa ? [] : method ? [method] : METHODS, (each) =>
      withinShare(0.6, () => solve(language, lemma, each))
    );
  const { verdict, proof } = checkPlan(language, lemma, plan);
  return verdict === 'proved' ? writeUp(language, { proof }) : undefined;
}

/** A class of 300 is marked against one proof. */
function oncePerTask<T, R>(make: (study: Study, task: T) => R): (study: Study, task: T) => R {
  const made = new WeakMap<Study, Map<string, R>>();
  return (study, task) =>
    cached(
      cached(made, study, () => new Map<string, R>()),
      treeKey(task),
      () => make(study, task)
    );
}

export const soundProof = oncePerTask((study, task: PuzzleTask): SoundProof => {
  const written = writtenFor(study, task);
  if (!written) throw new InputError('No proof was found to make this exercise from.');
  const outline = outlineOf(study.language, written.steps);
  return { outline, lines: printOutline(study.language, outline) };
});

export const faultyProof = oncePerTask((study, task: TaskOf<'repair'>): Planted => {
  const { outline, lines } = soundProof(study, task);
  const slips = task.slip ? [task.slip] : new Dice(seedOf(treeKey(lines))).shuffled(SLIPS);
  const planted = plant(study.language, outline, slips);
  if (!planted) throw new InputError('No mistake could be planted in this proof.');
  return planted;
});

export const gappedProof = (study: Study, task: TaskOf<'gaps'>): Segment[][] =>
  gapsIn(study.language, soundProof(study, task).outline);

/** Always in the same order, which never starts with the first line. */
export function shuffledProof(study: Study, task: TaskOf<'order'>): Phrase[] {
  const [first, ...rest] = soundProof(study, task).lines;
  const dice = new Dice(seedOf(treeKey(rest)));
  return dice.shuffled(rest).toSpliced(dice.between(1, rest.length), 0, first);
}
