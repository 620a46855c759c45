import { type Graph, graphOf, MAX_DRAWN_STATES, namedDfa } from '$lib/engine/formats/graph';
import { liveStates } from '$lib/engine/pumping/adversary';
import { debrief, type Debrief } from '$lib/engine/pumping/debrief';
import { type Loop, loopOf } from '$lib/engine/pumping/loop';
import type { Position, Round } from '$lib/engine/pumping/round';
import type { Setting } from './setting';
import { studyOf } from './study';

export interface RoundView extends Round {
  readonly position: Position;
  readonly debrief?: Debrief;
  /** Set when the challenger lost, no winning word is known for this n, and yet the language is proved not regular. */
  readonly isOutOfWords?: boolean;
  /** Set when the adversary won with a loop of the language's DFA. */
  readonly loop?: Loop & { readonly graph: Graph; readonly hasDeadState: boolean };
}

export function round(setting: Setting, position: Position): RoundView {
  const { dfa, isProvedIrregular, game } = studyOf(setting);
  const played = game().play(position);
  if (played.stage !== 'over') return { ...played, position };
  const loop =
    dfa && dfa.size <= MAX_DRAWN_STATES && played.parts ? loopOf(dfa, played.parts) : undefined;
  return {
    ...played,
    position,
    debrief: debrief(game(), played, position.side),
    isOutOfWords:
      isProvedIrregular && played.outcome?.status === 'survives' && !game().winner(played.n!),
    loop: loop && {
      ...loop,
      graph: graphOf(namedDfa(dfa!)),
      hasDeadState: liveStates(dfa!) < dfa!.size
    }
  };
}
