/** Marks for the moves of the pumping game, and for plans. */
import { acceptedWords } from '$lib/engine/automata/search';
import { take } from '$lib/engine/collections';
import { withinShare } from '$lib/engine/limits';
import { parseWord } from '$lib/engine/notation/parse';
import { maths, plural, printSpelled, printWord, say } from '$lib/engine/notation/print';
import { debrief } from '$lib/engine/pumping/debrief';
import { labelled } from '$lib/engine/pumping/diagnosis';
import { lettersOf } from '$lib/engine/pumping/lemma';
import { describeParts, type Split } from '$lib/engine/pumping/split';
import { IllegalMove, type Position } from '$lib/engine/pumping/round';
import { checkPlan, reportOf, type TypedPlan } from '$lib/engine/regularity/plan-report';
import { minimumPumpingLength } from '$lib/engine/regularity/pumping-length';
import type { Study } from '$lib/engine/regularity/study';
import { lengthOf, plain } from '$lib/engine/words/word';
import type { TaskOf } from '../exercise';
import { blank, bounded, half, type Mark, right, wrong } from './mark';

const L = maths`L`;
const PUMPABLE = 'Choosing a word that can be pumped';
const WITNESSES_TRIED = 60;

export function markWord({ language }: Study, task: TaskOf<'word'>, text: string): Mark {
  const word = parseWord(text, language.alphabet);
  const { isMember, reason } = language.membership(word);
  const fact = say`${printWord(word)} is ${isMember ? '' : 'not '}in ${L}: ${reason}.`;
  if (lengthOf(word) < task.minLength)
    return wrong(say`${fact} It has only ${plural(lengthOf(word), 'symbol')}.`);
  return isMember === task.isMember ? right(fact) : wrong(fact, 'Misreading the definition');
}

/** Only the word and i are the student's. The adversary's moves are made afresh. */
export function markRound({ game }: Study, { word, i }: Position): Mark {
  const round = game().play({ side: 'challenger', word, i });
  if (round.stage !== 'over') return blank(say`The round is not finished.`);
  const { challengerWon, lines } = debrief(game(), round, 'challenger');
  if (challengerWon) return right(lines[0]);
  if (round.outcome?.status !== 'beaten') return wrong(lines[0], PUMPABLE, 'word');
  if (round.i === 1n) return wrong(lines[0], 'Pumping back to the same word');
  const isBeatenDown = !game().play({ side: 'challenger', word, i: '0' }).pumped?.isMember;
  return isBeatenDown
    ? wrong(lines[0], 'Pumping the wrong way', 'down')
    : wrong(lines[0], 'Pumping to a word of the language');
}

export function markChoice({ game, lemma }: Study, n: number, text: string): Mark {
  const letters = lettersOf(lemma);
  const { word, noWord } = game().play({ side: 'both', n, word: text });
  if (!word) return wrong(noWord!);
  const checker = game().checker(word, n);
  const table = checker.table(checker.distinctSplits());
  const safe =
    table.find(({ status }) => status === 'survives') ??
    table.find(({ status }) => status === 'open');
  if (!safe) return right(say`Every split of ${printWord(word)} can be beaten.`);
  const split = say`The split with ${describeParts(checker.parts(safe), letters)}`;
  return safe.status === 'open'
    ? bounded(say`${split} is not beaten by any ${letters.i} up to ${safe.upTo}.`)
    : wrong(say`${split} survives every ${letters.i}.`, PUMPABLE, 'word');
}

export function markSplit(
  { game, lemma }: Study,
  { n, word }: TaskOf<'split'>,
  split: Split
): Mark {
  const letters = lettersOf(lemma);
  const { outcome, i, pumped } = game().play({ side: 'adversary', n, word, split });
  if (outcome?.status === 'open')
    return bounded(say`No ${letters.i} up to ${outcome.upTo} beats this split.`);
  if (outcome?.status === 'survives')
    return right(say`This split stays in ${L} for every ${letters.i}.`);
  return wrong(
    say`${maths`${letters.i} = ${i!}`} gives ${printWord(pumped!.word)}, which is not in ${L}: ${pumped!.reason}.`,
    'Choosing a split that can be beaten'
  );
}

export function markPlan(study: Study, typed: TypedPlan): Mark {
  const check = checkPlan(study.language, study.lemma, typed);
  if (check.verdict === 'proved') return right(say`Your plan wins in every case.`);
  const { diagnosis, bound } = withinShare(0.6, () => reportOf(check, !!study.game().dfa)) ?? {};
  if (diagnosis) {
    const { mistake, evidence, cause } = diagnosis;
    return wrong(say`${labelled(mistake)} ${evidence}`, mistake, cause);
  }
  if (check.verdict === 'refuted') return wrong(say`Your plan has a counterexample.`);
  return bounded(bound ?? say`No failure was found, but this could not be proved.`);
}

function markWitness(study: Study, n: number, text: string): Mark {
  if (!text.trim()) return wrong(say`A word that cannot be pumped within ${n} is missing.`);
  try {
    return markChoice(study, n, text);
  } catch (error) {
    if (error instanceof IllegalMove) return wrong(error.phrase);
    throw error;
  }
}

/** `witness` is to show that one less is no pumping length. */
export function markLength(study: Study, length: number, witness: string): Mark {
  const { dfa, game } = study;
  const least = dfa && minimumPumpingLength(dfa);
  if (!least) return bounded(say`The minimum pumping length of ${L} could not be worked out.`);
  if (length < 1) return wrong(say`A pumping length is at least 1.`);
  if (length > least.length)
    return wrong(
      say`${length} is a pumping length, but not the least.`,
      'A pumping length that is not the least'
    );
  if (length < least.length) {
    const cannotBePumped = (word: string): boolean =>
      game()
        .checker(plain(word), length)
        .table()
        .every(({ status }) => status === 'beaten');
    // The shortest such word gives away least of the answer.
    const word = take(acceptedWords(dfa, length), WITNESSES_TRIED).find(cannotBePumped);
    return wrong(
      say`${printSpelled(word ?? least.witness!)} is in ${L} and is long enough, but no split within its first ${plural(length, 'symbol')} can be pumped.`,
      'A number that is no pumping length'
    );
  }
  const works = say`Every word of ${L} with ${length} or more symbols can be pumped`;
  if (length === 1) return right(say`${works}, and no pumping length is smaller.`);
  const { status, feedback } = markWitness(study, length - 1, witness);
  return status === 'right'
    ? right(say`${works}, and this word shows that ${length - 1} is too small.`)
    : half(say`${works}. But your word does not show that ${length - 1} is too small. ${feedback}`);
}
