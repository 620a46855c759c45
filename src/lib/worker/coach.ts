/** Help with a move of the pumping game, which the first move does not wait for. */
import type { Phrase } from '$lib/engine/notation/print';
import { hints as hintsFor } from '$lib/engine/pumping/hints';
import type { Position } from '$lib/engine/pumping/round';
import { withBestMove } from '$lib/engine/pumping/suggestion';
import type { Setting } from './setting';
import { studyOf } from './study';

export function hints(setting: Setting, position: Position): Phrase[] {
  const game = studyOf(setting).game();
  return hintsFor(game, game.play(position));
}

export const suggest = (setting: Setting, position: Position): Position =>
  withBestMove(studyOf(setting).game(), position);
