/** Hints for the awaited move. They ask about this language and this move, and only the last one tells. */
import { ruleOf } from '../language';
import {
  joinMaths,
  maths,
  type Phrase,
  plural,
  printNumber,
  printWord,
  say,
  superscript,
  symbols
} from '../notation/print';
import { tidy } from '../words/word';
import { chooseSplit, liveStates } from './adversary';
import { lettersOf, windowText } from './lemma';
import type { Game, Round } from './round';

const L = maths`L`;

function lengthHints({ language, lemma, dfa }: Game): Phrase[] {
  const { n } = lettersOf(lemma);
  return [
    say`How many states would a machine need to keep track of ${ruleOf(language.tree)}?`,
    dfa
      ? say`${L} has a DFA with ${plural(liveStates(dfa), 'state')} that accepted words can visit. Take ${maths`${n} = ${liveStates(dfa) + Number(lemma.strict)}`}.`
      : say`No DFA for ${L} is known. A larger ${n} gives you more splits to choose from, so it never hurts.`
  ];
}

function wordHints(game: Game, n: number): Phrase[] {
  const { w, y, n: length } = lettersOf(game.lemma);
  const rule = ruleOf(game.language.tree);
  const nudge = say`The adversary’s ${y} lies within ${windowText(n, game.lemma)}. What could you put there, so that no loop can be repeated and removed without breaking ${rule}?`;
  const winner = game.winner(n);
  if (!winner) {
    const none = game.cannotLose(n)
      ? say`No word wins. ${L} is regular, and this ${length} is large enough to force a loop in its DFA.`
      : say`The search found no word that beats every split. There may still be one.`;
    return [
      nudge,
      say`Is there really no limit to what a machine must remember for ${rule}?`,
      none
    ];
  }
  const blocks = tidy(winner).map(({ base, exponent }) =>
    exponent === 1n
      ? symbols(base)
      : superscript(base.length > 1 ? maths`(${symbols(base)})` : symbols(base), maths`?`)
  );
  return [
    nudge,
    say`Which word of the shape ${joinMaths(blocks)} is only just in ${L}?`,
    say`Play ${maths`${w} = ${printWord(winner)}`}. Every split of it can be beaten.`
  ];
}

function splitHints(game: Game, { n, word }: Round): Phrase[] {
  const { x, y, i } = lettersOf(game.lemma);
  const checker = game.checker(word!, n!);
  const best = chooseSplit(checker, game.dfa);
  const take = say`Take ${maths`|${x}| = ${best.x}`} and ${maths`|${y}| = ${best.y}`}.`;
  const answers = {
    survives: say`${take} It survives every ${i}.`,
    open: say`${take} No ${i} that was tried beats it.`,
    beaten: say`Every split of this word can be beaten. Play any and see how.`
  };
  return [
    say`Your ${y} must lie within ${printWord(checker.head)}. Can some stretch of that be removed or repeated without breaking ${ruleOf(game.language.tree)}?`,
    answers[checker.outcome(best).status]
  ];
}

function pumpHints(game: Game, { n, word, split, parts }: Round): Phrase[] {
  const { y, i } = lettersOf(game.lemma);
  const checker = game.checker(word!, n!);
  const outcome = checker.outcome(split!);
  const [fewer, more] = [0n, 2n].map((times) => printWord(checker.pumped(split!, times)));
  const questions = [
    say`What does one more copy of ${maths`${y} = ${printWord(parts!.y)}`} change? What does leaving it out change?`,
    say`Without ${y} the word is ${fewer}, and with two copies it is ${more}. Does either break ${ruleOf(game.language.tree)}? If not, how many copies would?`
  ];
  if (outcome.status === 'beaten')
    return [...questions, say`Play ${maths`${i} = ${printNumber(outcome.i)}`}.`];
  const extent = outcome.status === 'open' ? say` up to ${outcome.upTo}` : [];
  const next = game.cannotLose(n!)
    ? say`No other word would do better.`
    : say`Undo, and try another word.`;
  return [...questions, say`No ${i}${extent} beats this split. ${next}`];
}

export function hints(game: Game, round: Round): Phrase[] {
  if (round.stage === 'length') return lengthHints(game);
  if (round.stage === 'word') return wordHints(game, round.n!);
  return (round.stage === 'split' ? splitHints : pumpHints)(game, round);
}
