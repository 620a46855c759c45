/** Hints for the awaited move. They ask about this language and this move, and only the last one tells. */
import { ruleOf } from '../language';
import {
  joinMaths,
  listed,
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
import { isContextFree, lettersOf, loopsIn, windowText } from './lemma';
import type { Game, Round } from './round';
import { describeLengths } from './split';

const L = maths`L`;

function lengthHints({ language, lemma, dfa, safeLength }: Game): Phrase[] {
  const { n, window, eachLoop } = lettersOf(lemma);
  const safe = safeLength();
  if (isContextFree(lemma))
    return [
      say`To keep ${ruleOf(language.tree)} true, how far apart may ${eachLoop} have to be? All of ${window} must fit in ${n} symbols.`,
      safe
        ? say`With ${maths`${n} = ${safe}`} you cannot lose.`
        : say`No grammar for ${L} is known. A larger ${n} gives you more splits to choose from, so it never hurts.`
    ];
  return [
    say`How many states would a machine need to keep track of ${ruleOf(language.tree)}?`,
    dfa
      ? say`${L} has a DFA with ${plural(liveStates(dfa), 'state')} that accepted words can visit. Take ${maths`${n} = ${liveStates(dfa) + Number(lemma.strict)}`}.`
      : say`No DFA for ${L} is known. A larger ${n} gives you more splits to choose from, so it never hurts.`
  ];
}

function wordHints(game: Game, n: number): Phrase[] {
  const { w, y, window, n: length } = lettersOf(game.lemma);
  const rule = ruleOf(game.language.tree);
  const nudge = isContextFree(game.lemma)
    ? say`The adversary’s ${window} covers at most ${windowText(n, game.lemma)}, anywhere in ${w}. Which parts must grow together for ${rule}, and could you keep them further apart than that?`
    : say`The adversary’s ${y} lies within ${windowText(n, game.lemma)}. What could you put there, so that no loop can be repeated and removed without breaking ${rule}?`;
  const winner = game.winner(n);
  if (!winner) {
    const none = game.cannotLose(n)
      ? say`No word wins. This ${length} is large enough to force ${game.playsGrammar ? say`a repeated variable in every parse tree` : say`a loop in the DFA of ${L}`}.`
      : say`The search found no word that beats every split. There may still be one.`;
    return [
      nudge,
      isContextFree(game.lemma)
        ? say`Could two loops that grow in step always keep ${rule} true?`
        : say`Is there really no limit to what a machine must remember for ${rule}?`,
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
  const letters = lettersOf(game.lemma);
  const { y, i, narrow } = letters;
  const checker = game.checker(word!, n!);
  const best = chooseSplit(checker, game.dfa);
  const take = say`Take ${describeLengths(best, letters)}.`;
  const answers = {
    survives: say`${take} It survives every ${i}.`,
    open: say`${take} No ${i} that was tried beats it.`,
    beaten: say`Every split of this word can be beaten. Play any and see how.`
  };
  return [
    isContextFree(game.lemma)
      ? say`Can two stretches, with ${narrow}, be removed or repeated together without breaking ${ruleOf(game.language.tree)}? One of them may be empty.`
      : say`Your ${y} must lie within ${printWord(checker.head)}. Can some stretch of that be removed or repeated without breaking ${ruleOf(game.language.tree)}?`,
    answers[checker.outcome(best).status]
  ];
}

function pumpHints(game: Game, { n, word, split, parts }: Round): Phrase[] {
  const letters = lettersOf(game.lemma);
  const { eachLoop, i } = letters;
  const loops = loopsIn(letters.roles).map(
    (role) => maths`${letters[role]} = ${printWord(parts![role])}`
  );
  const checker = game.checker(word!, n!);
  const outcome = checker.outcome(split!);
  const [fewer, more] = [0n, 2n].map((times) => printWord(checker.pumped(split!, times)));
  const questions = [
    say`What does one more copy of ${listed(loops)} change? What does leaving ${loops.length > 1 ? 'them' : 'it'} out change?`,
    say`Without ${eachLoop} the word is ${fewer}, and with two copies it is ${more}. Does either break ${ruleOf(game.language.tree)}? If not, how many copies would?`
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
