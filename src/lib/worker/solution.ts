/** Model solutions, and the hints that lead to them. */
import { type Graph, graphOf, namedDfa } from '$lib/engine/formats/graph';
import { type Phrase, say } from '$lib/engine/notation/print';
import {
  type Argument,
  argumentOf,
  argumentsFor,
  contextFreeArgument,
  planFor,
  whyNoContextFreeArgument,
  writeUp
} from '$lib/engine/proof';
import { isContextFree } from '$lib/engine/pumping/lemma';
import { planHints, whyNoSolution } from '$lib/engine/regularity/hints';
import { checkPlan, type TypedPlan } from '$lib/engine/regularity/plan-report';
import { MAX_DESCRIBED } from '$lib/engine/regularity/regular-solution';
import type { Game } from '$lib/engine/regularity/solution';
import { summarise } from '$lib/engine/regularity/summary';
import { languageOf, type Setting } from './setting';
import { studyOf } from './study';

export interface Solutions {
  /** The best first. */
  readonly found: readonly Argument[];
  readonly graph?: Graph;
  /** Why there is none, or none by the game that was asked for. */
  readonly remark?: Phrase;
}

export function hints(setting: Setting, game: Game): Phrase[] {
  const study = studyOf(setting);
  if (isContextFree(setting.lemma)) {
    const plan = planFor(study.language, setting.lemma, 'pumping');
    return plan ? planHints(plan) : [whyNoContextFreeArgument(study.language, setting.lemma)];
  }
  const plan = study.isProvedIrregular ? planFor(study.language, setting.lemma, game) : undefined;
  return plan ? planHints(plan) : [whyNoSolution(study.classification(), game)];
}

function contextFreeSolutions(setting: Setting): Solutions {
  const language = languageOf(setting);
  const found = contextFreeArgument(language, setting.lemma);
  return found
    ? { found: [found] }
    : { found: [], remark: whyNoContextFreeArgument(language, setting.lemma) };
}

export function solutions(setting: Setting, game?: Game): Solutions {
  if (isContextFree(setting.lemma)) return contextFreeSolutions(setting);
  const { language, classification, dfa } = studyOf(setting);
  const found = argumentsFor(language, setting.lemma, classification(), game);
  const graph = dfa && dfa.size <= MAX_DESCRIBED ? graphOf(namedDfa(dfa)) : undefined;
  const { headline, detail } = summarise(classification());
  if (!found.length) return { found, remark: say`${headline} ${detail}` };
  const isMissed = game && !found.some(({ method }) => method === game);
  return { found, graph, remark: isMissed ? whyNoSolution(classification(), game) : undefined };
}

/** The proof by a plan that has been proved. */
export function ofPlan(setting: Setting, plan: TypedPlan): Argument | undefined {
  const { language } = studyOf(setting);
  const { verdict, proof } = checkPlan(language, setting.lemma, plan);
  const written = verdict === 'proved' ? writeUp(language, { proof }) : undefined;
  return written && argumentOf(written);
}
