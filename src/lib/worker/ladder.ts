import { readFamilyClaim } from '$lib/engine/nerode/family';
import type { FamilyPosition } from '$lib/engine/nerode/round';
import { maths, type Maths, printNumber, printWord } from '$lib/engine/notation/print';
import { lettersOf } from '$lib/engine/pumping/lemma';
import type { Position } from '$lib/engine/pumping/round';
import { readStrategy } from '$lib/engine/pumping/strategy';
import { FamilyLadder, PumpingLadder, type Rung } from '$lib/engine/regularity/ladder';
import type { TypedPlan } from '$lib/engine/regularity/plan-report';
import { round as familyRound } from './distinguishing';
import type { Setting } from './setting';
import { studyOf } from './study';

type Played = Position & FamilyPosition;

/** The adversary that was beaten, and the move that beat it. `size` is its n, or its j. */
export function won(
  setting: Setting,
  position: Played
): { title: Maths; move: Maths; size: number } {
  const { game, lemma } = studyOf(setting);
  if (position.family !== undefined) {
    const [earlier, later] = lemma.indices ?? 'ij';
    const { pair: { i = 0, j = 1 } = {}, suffix = [] } = familyRound(setting, position);
    return {
      title: maths`${earlier} = ${i}, ${later} = ${j}`,
      move: maths`z = ${printWord(suffix)}`,
      size: j
    };
  }
  const letters = lettersOf(lemma);
  const { n = 1, word = [], i = 1n } = game().play(position);
  return {
    title: maths`${letters.n} = ${n}`,
    move: maths`${printWord(word)}, ${letters.i} = ${printNumber(i)}`,
    size: n
  };
}

/** How the plan fares against the next adversary, and if it survives that, and `isHuge` is set, against a huge one. */
export function climb(
  setting: Setting,
  position: Played,
  plan: TypedPlan,
  isHuge: boolean
): Rung[] {
  const study = studyOf(setting);
  const { alphabet, tree } = study.language;
  const ladder =
    'word' in plan
      ? new PumpingLadder(study, readStrategy({ ...plan, i: plan.i ?? '' }, alphabet, study.lemma))
      : new FamilyLadder(study, readFamilyClaim(plan, alphabet, tree, study.lemma.indices));
  const next = ladder.another(won(setting, position).size);
  return isHuge && next.status !== 'lost' ? [next, ladder.huge()] : [next];
}
