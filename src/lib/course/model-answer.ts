/** Hints and solutions for an exercise that nobody wrote any for. */
import { accessWords } from '$lib/engine/automata/search';
import { namedDfa } from '$lib/engine/formats/graph';
import { rowsOf } from '$lib/engine/formats/state-rows';
import { typedFamilyClaim } from '$lib/engine/nerode/family';
import { maths, type Phrase, plural, say } from '$lib/engine/notation/print';
import { hints as roundHints } from '$lib/engine/pumping/hints';
import { typedStrategy } from '$lib/engine/pumping/strategy';
import { withBestMove } from '$lib/engine/pumping/suggestion';
import type { Study } from '$lib/engine/regularity/study';
import { findMap } from '$lib/engine/collections';
import { planFor } from '$lib/engine/proof';
import { planHints } from '$lib/engine/regularity/hints';
import type { Game, Solution } from '$lib/engine/regularity/solution';
import type { Answer, Task } from './exercise';

const MAX_STATES = 40;

/** A student's answer has no closure step, so neither may the model's. */
function modelPlan(
  { language, lemma, isProvedIrregular }: Study,
  task: Task
): Solution['proof'] | undefined {
  const games: Game[] =
    task.kind === 'proof' && task.method ? [task.method] : ['distinguishing', 'pumping'];
  return findMap(isProvedIrregular ? games : [], (game) => planFor(language, lemma, game));
}

/** Undefined when the task is impossible for this language, or the search finds no answer. */
export function modelAnswer(study: Study, task: Task): Answer | undefined {
  const { dfa } = study;
  if (task.kind === 'round') {
    const game = study.game();
    const { n } = game.play({ side: 'challenger' });
    return (
      game.winner(n!) && {
        position: withBestMove(game, withBestMove(game, { side: 'challenger' }))
      }
    );
  }
  if (!dfa) {
    const proof =
      task.kind === 'proof' || task.kind === 'decide' ? modelPlan(study, task) : undefined;
    return (
      proof &&
      ('claim' in proof
        ? { distinguishing: typedFamilyClaim(proof.claim) }
        : { pumping: typedStrategy(proof.strategy, study.lemma) })
    );
  }
  if (dfa.size > MAX_STATES || task.kind === 'proof') return undefined;
  if (task.kind === 'set')
    return {
      text: accessWords(dfa)
        .map((word) => word || 'ε')
        .join(', ')
    };
  const { columns, rows } = rowsOf(namedDfa(dfa));
  return { machine: { table: { columns, rows } } };
}

export function modelHints(study: Study, task: Task): Phrase[] {
  if (task.kind === 'round')
    return roundHints(study.game(), study.game().play({ side: 'challenger' }));
  const plan = modelPlan(study, task);
  if (plan) return planHints(plan);
  const nudge = say`What must a machine remember about the start of a word to decide ${maths`L`}?`;
  return [
    nudge,
    study.dfa
      ? say`There are ${plural(study.dfa.size, 'class', 'classes')} of prefixes, counting any that can never be completed.`
      : say`No solution is known for this one.`
  ];
}
