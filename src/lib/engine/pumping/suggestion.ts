import { typeWord } from '../notation/print';
import { chooseSplit } from './adversary';
import type { Game, Position } from './round';

/** The position after the computer has made the awaited move, for whichever side that is. */
export function withBestMove(game: Game, position: Position): Position {
  const { stage, n, word, split } = game.play(position);
  if (stage === 'length')
    return { ...position, n: game.play({ side: 'challenger', deal: position.deal }).n };
  if (stage === 'word') {
    const chosen = game.play({ side: 'adversary', n }).word;
    return chosen ? { ...position, word: typeWord(chosen) } : position;
  }
  if (stage === 'split')
    return { ...position, split: chooseSplit(game.checker(word!, n!), game.dfa) };
  if (stage === 'over') return position;
  return {
    ...position,
    i: String(game.play({ side: 'adversary', n, word: position.word, split }).i)
  };
}
