import { type Graph, graphOf, MAX_DRAWN_STATES, namedDfa } from '$lib/engine/formats/graph';
import { liveStates } from '$lib/engine/pumping/adversary';
import { debrief, type Debrief } from '$lib/engine/pumping/debrief';
import { type Loop, loopOf } from '$lib/engine/pumping/loop';
import { isContextFree } from '$lib/engine/pumping/lemma';
import type { Repetition } from '$lib/engine/pumping/parse-tree';
import type { Position, Round } from '$lib/engine/pumping/round';
import { lengthsOf } from '$lib/engine/pumping/split';
import type { Setting } from './setting';
import { studyOf } from './study';

export interface RoundView extends Round {
  readonly position: Position;
  readonly debrief?: Debrief;
  /** Set when the challenger lost, no winning word is known for this n, and yet the language is proved not regular. */
  readonly isOutOfWords?: boolean;
  /** Set when the split is that of a repeated variable. */
  readonly repetition?: Repetition;
  /** Set when the adversary won with a loop of the language's DFA. */
  readonly loop?: Loop & { readonly graph: Graph; readonly hasDeadState: boolean };
}

export function round(setting: Setting, position: Position): RoundView {
  const { game } = studyOf(setting);
  const { dfa } = game();
  const played = game().play(position);
  const found = played.split && game().checker(played.word!, played.n!).repetition();
  const isPlayed =
    JSON.stringify(found?.split) === JSON.stringify(played.split && lengthsOf(played.split));
  const repetition = isPlayed ? found : undefined;
  if (played.stage !== 'over') return { ...played, position, repetition };
  const isRegularGame = !isContextFree(setting.lemma);
  const loop =
    isRegularGame && dfa && dfa.size <= MAX_DRAWN_STATES && played.parts
      ? loopOf(dfa, played.parts)
      : undefined;
  return {
    ...played,
    position,
    repetition,
    debrief: debrief(game(), played, position.side),
    isOutOfWords:
      isRegularGame &&
      studyOf(setting).isProvedIrregular &&
      played.outcome?.status === 'survives' &&
      !game().winner(played.n!),
    loop: loop && {
      ...loop,
      graph: graphOf(namedDfa(dfa!)),
      hasDeadState: liveStates(dfa!) < dfa!.size
    }
  };
}
