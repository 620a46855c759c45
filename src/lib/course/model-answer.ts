/** Hints and solutions for an exercise that nobody wrote any for. */
import { accessWords } from '$lib/engine/automata/search';
import { findMap } from '$lib/engine/collections';
import { namedDfa } from '$lib/engine/formats/graph';
import { rowsOf } from '$lib/engine/formats/state-rows';
import { unlessRefused } from '$lib/engine/input-error';
import { typedFamilyClaim } from '$lib/engine/nerode/family';
import {
  formatsOf,
  maths,
  type Phrase,
  plainText,
  plural,
  say,
  typeWord
} from '$lib/engine/notation/print';
import { planFor } from '$lib/engine/proof';
import { hints as roundHints } from '$lib/engine/pumping/hints';
import { typedStrategy } from '$lib/engine/pumping/strategy';
import { withBestMove } from '$lib/engine/pumping/suggestion';
import { planHints } from '$lib/engine/regularity/hints';
import { checkPlan } from '$lib/engine/regularity/plan-report';
import { minimumPumpingLength } from '$lib/engine/regularity/pumping-length';
import type { Game, Solution } from '$lib/engine/regularity/solution';
import type { Study } from '$lib/engine/regularity/study';
import { CLAIMS } from './claims';
import { type Answer, planIn, type PuzzleTask, type Task } from './exercise';
import { prose } from './prose';
import { faultyProof, gappedProof, soundProof, writtenFor } from './puzzles';

const MAX_STATES = 40;

/** A student's plan has no closure step, so neither may the model's. */
function modelPlan(
  { language, lemma, isProvedIrregular }: Study,
  task: Task
): Solution['proof'] | undefined {
  const asked = 'method' in task && task.method !== 'closure' ? task.method : undefined;
  const games: Game[] = asked ? [asked] : ['distinguishing', 'pumping'];
  return findMap(isProvedIrregular ? games : [], (game) => planFor(language, lemma, game));
}

function planAnswer(study: Study, task: Task): Answer | undefined {
  const proof = modelPlan(study, task);
  if (!proof) return undefined;
  return 'claim' in proof
    ? { distinguishing: typedFamilyClaim(proof.claim) }
    : { pumping: typedStrategy(proof.strategy, study.lemma) };
}

function roundAnswer({ game }: Study): Answer | undefined {
  const { n } = game().play({ side: 'challenger' });
  if (!game().winner(n!)) return undefined;
  return { position: withBestMove(game(), withBestMove(game(), { side: 'challenger' })) };
}

function puzzleAnswer(study: Study, task: PuzzleTask): Answer {
  const proof = soundProof(study, task).lines.map(plainText).join('\n');
  if (task.kind === 'order') return { proof };
  if (task.kind === 'repair') return { proof, faulty: faultyProof(study, task).faulty[0] };
  return {
    proof,
    fills: gappedProof(study, task)
      .flat()
      .flatMap(({ gap }) => gap?.fill ?? [])
  };
}

function dfaAnswer({ dfa }: Study, task: Task): Answer | undefined {
  if (!dfa || dfa.size > MAX_STATES) return undefined;
  if (task.kind === 'set')
    return {
      text: accessWords(dfa)
        .map((word) => word || 'ε')
        .join(', ')
    };
  if (task.kind === 'length') {
    const found = minimumPumpingLength(dfa);
    return found && { least: found.length, witness: found.witness ?? '' };
  }
  const { columns, rows } = rowsOf(namedDfa(dfa));
  return { machine: { table: { columns, rows } } };
}

/** Undefined when the task is impossible for this language, or the search finds no answer. */
export function modelAnswer(study: Study, task: Task): Answer | undefined {
  switch (task.kind) {
    case 'round':
      return roundAnswer(study);
    case 'choice': {
      const word = study.game().winner(task.n);
      return word && { text: typeWord(word) };
    }
    case 'proof':
      return planAnswer(study, task);
    case 'decide':
      return study.dfa ? dfaAnswer(study, task) : planAnswer(study, task);
    case 'order':
    case 'gaps':
    case 'repair':
      return unlessRefused(() => puzzleAnswer(study, task));
    case 'written': {
      const written = writtenFor(study, task);
      return written && { proof: formatsOf(written.paragraphs).text };
    }
    case 'claim': {
      const { counterexample } = CLAIMS[task.claim];
      return { holds: !counterexample, A: '', B: '', ...counterexample };
    }
    default:
      return dfaAnswer(study, task);
  }
}

const HINTS: Partial<Record<Task['kind'], readonly string[]>> = {
  order: [
    'A letter must be introduced before it is used.',
    'Follow the game: who moves first, and what must be known before the next move?'
  ],
  gaps: [
    'Read on past each gap: the lines after it say what it has to achieve.',
    'Count each block of the word again, once the pumping or the suffix is in.'
  ],
  repair: [
    'Ask of each choice whether it is yours or the adversary’s.',
    'Try each line with small numbers, and with more than one split or pair.'
  ],
  length: [
    'Look for the longest word of $L$ that cannot be pumped at all.',
    'Then look for a long word whose first loop ends as late as possible. Removing the loop must be safe too.'
  ],
  claim: [
    'Try extreme languages: the empty one, a finite one, all words, or a complement.',
    'If none of those breaks it, suppose that its conclusion fails, and apply a closure property.'
  ]
};

const CLOSURE_HINTS = [
  'Which language that is known not to be regular lies hidden in this one?',
  'Could you cut it out with a regular language, take a complement, or erase a symbol?'
];

/** They lead to `solution`, if that is a plan. */
export function modelHints(study: Study, task: Task, solution?: Answer): Phrase[] {
  const general =
    task.kind === 'written' && task.method === 'closure' ? CLOSURE_HINTS : HINTS[task.kind];
  if (general) return general.map(prose);
  const game = study.game();
  if (task.kind === 'round' || task.kind === 'choice')
    // The last one is the move itself, which the solution shows.
    return roundHints(
      game,
      game.play({ side: 'challenger', n: 'n' in task ? task.n : undefined })
    ).slice(0, -1);
  const nudge = say`What must a machine remember about the start of a word to decide ${maths`L`}?`;
  const given = solution && planIn(solution);
  const plan = given ? checkPlan(study.language, study.lemma, given).proof : modelPlan(study, task);
  // The same first hint for both kinds of language, so that it does not decide the question.
  if (plan) return [...(task.kind === 'decide' ? [nudge] : []), ...planHints(plan).slice(0, -1)];
  return [
    nudge,
    study.dfa
      ? say`There are ${plural(study.dfa.size, 'class', 'classes')} of prefixes, counting any that can never be completed.`
      : say`No solution is known for this one.`
  ];
}
