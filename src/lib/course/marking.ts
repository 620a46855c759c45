/** Marks an answer by working it through, so that any right answer counts. */
import { sink } from '$lib/engine/automata/dfa';
import { unique } from '$lib/engine/collections';
import { isDeterministic } from '$lib/engine/constructions/deterministic';
import { InputError } from '$lib/engine/input-error';
import { type MachineSource, readMachine } from '$lib/engine/language';
import { asRequest, LimitError, withinShare } from '$lib/engine/limits';
import { checkSet } from '$lib/engine/nerode/separation';
import { parseWord, parseWordList } from '$lib/engine/notation/parse';
import {
  maths,
  type Phrase,
  plural,
  printSpelled,
  printWord,
  say
} from '$lib/engine/notation/print';
import { debrief } from '$lib/engine/pumping/debrief';
import { labelled } from '$lib/engine/pumping/diagnosis';
import { lettersOf, type Split } from '$lib/engine/pumping/lemma';
import { IllegalMove, type Position } from '$lib/engine/pumping/round';
import { compare } from '$lib/engine/regularity/compare';
import type { Study } from '$lib/engine/regularity/study';
import { lengthOf } from '$lib/engine/words/word';
import { checkPlan, reportOf, type TypedPlan } from '$lib/engine/regularity/plan-report';
import type { Answer, Task } from './exercise';

export interface Mark {
  /** Bounded means that no fault was found, but the answer was not proved right. */
  readonly status: 'right' | 'wrong' | 'bounded' | 'blank';
  readonly feedback: Phrase;
}

const L = maths`L`;
const judged = (isRight: boolean, feedback: Phrase): Mark => ({
  status: isRight ? 'right' : 'wrong',
  feedback
});
const wrong = (feedback: Phrase): Mark => judged(false, feedback);
const bounded = (feedback: Phrase): Mark => ({ status: 'bounded', feedback });

function markWord({ language }: Study, task: Task & { kind: 'word' }, text: string): Mark {
  const word = parseWord(text, language.alphabet);
  const { isMember, reason } = language.membership(word);
  const short =
    lengthOf(word) < task.minLength
      ? say` It has only ${plural(lengthOf(word), 'symbol')}.`
      : undefined;
  return judged(
    isMember === task.isMember && !short,
    say`${printWord(word)} is ${isMember ? '' : 'not '}in ${L}: ${reason}.${short ?? ''}`
  );
}

/** Only the word and i are the student's. The adversary's moves are made afresh. */
function markRound({ game }: Study, { word, i }: Position): Mark {
  const round = game().play({ side: 'challenger', word, i });
  if (round.stage !== 'over') return { status: 'blank', feedback: say`The round is not finished.` };
  const { challengerWon, lines } = debrief(game(), round, 'challenger');
  return judged(challengerWon, lines[0]);
}

function markChoice({ game, lemma }: Study, n: number, text: string): Mark {
  const letters = lettersOf(lemma);
  const checker = game().checker(game().play({ side: 'both', n, word: text }).word!, n);
  const table = checker.table();
  const safe =
    table.find(({ status }) => status === 'survives') ??
    table.find(({ status }) => status === 'open');
  if (!safe)
    return judged(
      true,
      say`All ${table.length} splits of ${printWord(checker.word)} can be beaten.`
    );
  const { x, y } = checker.parts(safe);
  const split = say`The split with ${maths`${letters.x} = ${printWord(x)}`} and ${maths`${letters.y} = ${printWord(y)}`}`;
  return safe.status === 'open'
    ? bounded(say`${split} is not beaten by any ${letters.i} up to ${safe.upTo}.`)
    : wrong(say`${split} survives every ${letters.i}.`);
}

function markSplit(
  { game, lemma }: Study,
  { n, word }: Task & { kind: 'split' },
  split: Split
): Mark {
  const letters = lettersOf(lemma);
  const { outcome, i, pumped } = game().play({ side: 'adversary', n, word, split });
  if (outcome?.status === 'open')
    return bounded(say`No ${letters.i} up to ${outcome.upTo} beats this split.`);
  if (outcome?.status === 'survives')
    return judged(true, say`This split stays in ${L} for every ${letters.i}.`);
  return wrong(
    say`${maths`${letters.i} = ${i!}`} gives ${printWord(pumped!.word)}, which is not in ${L}: ${pumped!.reason}.`
  );
}

function markProof({ language, lemma }: Study, typed: TypedPlan): Mark {
  const check = checkPlan(language, lemma, typed);
  if (check.verdict === 'proved') return judged(true, say`The proof holds in every case.`);
  const { diagnosis, bound } = withinShare(0.9, () => reportOf(check)) ?? {};
  if (diagnosis) return wrong(say`${labelled(diagnosis.mistake)} ${diagnosis.evidence}`);
  if (check.verdict === 'refuted') return wrong(say`The proof has a counterexample.`);
  return bounded(bound ?? say`No failure was found, but this could not be proved.`);
}

function markMachine(study: Study, source: MachineSource, mustBeMinimal: boolean): Mark {
  const nfa = readMachine(source, study.language.alphabet);
  const found = compare(study.probe(), nfa);
  if (found.status === 'different') {
    return wrong(
      say`It ${found.accepts ? 'accepts' : 'rejects'} ${printSpelled(found.word)}, which is ${found.accepts ? 'not ' : ''}in ${L}.`
    );
  }
  if (found.status === 'bounded') {
    const agrees = say`It agrees with ${L} on every word of up to ${plural(found.length, 'symbol')}`;
    return study.isProvedIrregular
      ? wrong(say`${agrees}, but not on all longer ones.`)
      : bounded(say`${agrees}. That is not a proof.`);
  }
  if (!mustBeMinimal) return judged(true, say`It accepts exactly ${L}.`);
  if (!isDeterministic(nfa)) return wrong(say`It accepts ${L}, but it is not a DFA.`);
  const dfa = study.dfa!;
  const isComplete =
    unique(nfa.edges.map(({ from, symbol }) => `${from} ${symbol}`)).length ===
    nfa.size * dfa.alphabet.length;
  const needed =
    isComplete || sink(dfa, false) === undefined ? dfa.size : Math.max(dfa.size - 1, 1);
  const keepsDeadState =
    nfa.size === dfa.size &&
    nfa.names.some(
      (_, state) =>
        !nfa.accepting.includes(state) &&
        nfa.edges.every(({ from, to }) => from !== state || to === state)
    );
  return nfa.size === needed || keepsDeadState
    ? judged(true, say`It accepts exactly ${L}, and no DFA is smaller.`)
    : wrong(say`It accepts ${L}, but a DFA with fewer states does too.`);
}

function markSet(study: Study, size: number | undefined, text: string): Mark {
  const words = unique(parseWordList(text, study.language.alphabet));
  const { pairs } = checkSet(study.probe(), words);
  const failed =
    pairs.find(({ separation }) => separation.status === 'equivalent') ??
    pairs.find(({ separation }) => separation.status === 'bounded');
  if (failed) {
    const both = say`${printSpelled(words[failed.first])} and ${printSpelled(words[failed.second])}`;
    const { separation } = failed;
    return separation.status === 'bounded'
      ? bounded(say`No suffix of up to ${plural(separation.length, 'symbol')} separates ${both}.`)
      : wrong(say`No suffix separates ${both}.`);
  }
  const needed = size ?? study.dfa?.size;
  const distinct = say`${words.length === 1 ? 'One word is a distinguishing set' : `These ${words.length} words are pairwise distinguishable`}`;
  if (needed === undefined)
    return bounded(say`${distinct}, but it is not known how large such a set can be.`);
  return words.length >= needed
    ? judged(true, say`${distinct}${size ? '' : ', and no set is larger'}.`)
    : wrong(say`${distinct}, but a larger set ${size ? 'is asked for' : 'exists'}.`);
}

function markFitting(study: Study, task: Task, answer: Answer): Mark | undefined {
  const allows = (method: string): boolean =>
    task.kind === 'decide' || (task.kind === 'proof' && (task.method ?? method) === method);
  if ('pumping' in answer) return allows('pumping') ? markProof(study, answer.pumping) : undefined;
  if ('distinguishing' in answer)
    return allows('distinguishing') ? markProof(study, answer.distinguishing) : undefined;
  if ('machine' in answer)
    return task.kind === 'decide' || task.kind === 'machine'
      ? markMachine(study, answer.machine, task.kind === 'machine')
      : undefined;
  if ('position' in answer)
    return task.kind === 'round' ? markRound(study, answer.position) : undefined;
  if ('split' in answer)
    return task.kind === 'split' ? markSplit(study, task, answer.split) : undefined;
  if ('text' in answer) {
    if (task.kind === 'word') return markWord(study, task, answer.text);
    if (task.kind === 'choice') return markChoice(study, task.n, answer.text);
    return task.kind === 'set' ? markSet(study, task.size, answer.text) : undefined;
  }
  if (task.kind !== 'flaw') return undefined;
  if (answer.line !== task.line)
    return wrong(
      answer.line < task.line
        ? say`That line is sound. Read on.`
        : say`Something has already gone wrong before that line.`
    );
  return judged(
    answer.flaw === task.flaw,
    answer.flaw === task.flaw
      ? say`That is the flaw.`
      : say`That is the line, but not what is wrong with it.`
  );
}

export function mark(study: Study, task: Task, answer: Answer | undefined): Mark {
  if (!answer) return { status: 'blank', feedback: say`No answer.` };
  try {
    return (
      asRequest(() => markFitting(study, task, answer)) ??
      wrong(say`This is not the kind of answer that was asked for.`)
    );
  } catch (error) {
    if (error instanceof IllegalMove) return wrong(error.phrase);
    if (error instanceof InputError) return wrong([error.message]);
    if (error instanceof LimitError)
      return bounded(say`This answer could not be checked. ${error.message}`);
    throw error;
  }
}
