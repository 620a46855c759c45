/** What a finished round shows, and what it does not. */
import { maths, type Phrase, printNumber, printWord, say } from '../notation/print';
import { lettersOf, longestSearched, nameOf } from './lemma';
import type { Game, Round, Side } from './round';
import type { CheckedSplit } from './splits';

export interface Debrief {
  /** Whether the pumped word left the language. */
  readonly challengerWon: boolean;
  readonly headline: string;
  readonly lines: readonly Phrase[];
  /** Missing when n is too large for a table. Splits that a long run repeats are left out. */
  readonly table?: readonly CheckedSplit[];
}

const L = maths`L`;

function whoseFault(
  game: Game,
  { outcome, i, n }: Round,
  table: readonly CheckedSplit[] | undefined
): Phrase {
  const { w, i: count, n: length } = lettersOf(game.lemma);
  if (outcome?.status !== 'beaten' && game.cannotLose(n!))
    return say`You were not at fault. ${L} has ${game.playsGrammar ? 'a grammar, and the adversary pumps a repeated variable' : 'a DFA, and the adversary plays its loops'}, so no ${w} and no ${count} can win.`;
  const better = (): Phrase =>
    game.winner(n!)
      ? say`Another ${w} does win.`
      : say`The search found no better ${w} for ${maths`${length} = ${n!}`}, though there may be one.`;
  if (outcome?.status === 'survives')
    return say`This word cannot win: the split stays in ${L} for every ${count}. ${better()}`;
  if (outcome?.status === 'open')
    return say`No ${count} up to ${outcome.upTo} beats this split, and larger ones are unchecked. ${better()}`;
  const same = i === 1n ? say`${maths`${count} = 1`} gives back ${w} itself. ` : [];
  if (table?.every(({ status }) => status === 'beaten'))
    return say`${same}Your word is good, and only ${count} was at fault: another value beats this split.`;
  const other = say`${same}Another ${count} beats this split`;
  if (table?.some(({ status }) => status === 'survives'))
    return say`${other}, but the adversary could have played one that survives every ${count}.`;
  return say`${other}. Whether every split of this word can be beaten is not settled.`;
}

export function debrief(game: Game, round: Round, side: Side): Debrief {
  const { n, word, pumped, outcome } = round;
  const letters = lettersOf(game.lemma);
  if (!word || !pumped || n === undefined) {
    return {
      challengerWon: false,
      headline: side === 'adversary' ? 'You win this round.' : 'There is no word to choose.',
      lines: [round.noWord ?? []]
    };
  }
  const checker = n <= longestSearched(game.lemma) ? game.checker(word, n) : undefined;
  const table = checker?.table(checker.distinctSplits());
  const challengerWon = !pumped.isMember;
  const lines = [
    say`${printWord(pumped.word)} is ${challengerWon ? 'not' : 'still'} in ${L}: ${pumped.reason}.`
  ];
  const hasBetterSplit = table?.some(({ status }) => status === 'survives');

  if (challengerWon && side === 'adversary') {
    const allBeaten = table?.every(({ status }) => status === 'beaten');
    if (hasBetterSplit)
      lines.push(say`Another split survives every ${letters.i}: find it in the table.`);
    else if (allBeaten)
      lines.push(
        say`No split of this word would have saved you. That settles ${maths`${letters.n} = ${n}`} only.`
      );
  } else if (challengerWon) {
    if (hasBetterSplit)
      lines.push(
        say`But another split of this word survives every ${letters.i}, and the adversary may choose it.`
      );
    lines.push(
      say`One round is not a proof: this beats one ${letters.n} and one split, and a proof beats them all.`
    );
  } else if (side === 'adversary') {
    const bound =
      outcome?.status === 'open'
        ? say`every ${letters.i} up to ${outcome.upTo}; larger ones are unchecked`
        : say`every ${letters.i}`;
    const doubt = game.cannotLose(n)
      ? ''
      : ' The computer found no better word, but there may be one.';
    lines.push(say`Your split stays in ${L} for ${bound}.${game.winner(n) ? '' : doubt}`);
  } else lines.push(whoseFault(game, round, table));

  if (!challengerWon && !game.cannotLose(n))
    lines.push(
      say`A round like this never shows that ${L} is ${nameOf(game.lemma)}: the lemma only works the other way.`
    );
  const personWon = challengerWon === (side === 'challenger');
  let headline = personWon
    ? 'You win this round.'
    : side === 'adversary'
      ? `The computer wins with ${letters.i.text} = ${printNumber(round.i!).text}.`
      : 'The adversary wins this round.';
  if (side === 'both')
    headline = `The ${challengerWon ? 'challenger' : 'adversary'} wins this round.`;
  return { challengerWon, headline, lines, table };
}
