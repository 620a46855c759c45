import { unlessRefused } from '$lib/engine/input-error';
import { withinShare } from '$lib/engine/limits';
import { readFamily } from '$lib/engine/nerode/family';
import {
  checkPlan,
  type Report,
  reportOf,
  type TypedPlan
} from '$lib/engine/regularity/plan-report';
import { languageOf, type Setting } from './setting';
import { studyOf } from './study';

export function check(setting: Setting, typed: TypedPlan): Report {
  const checked = checkPlan(languageOf(setting), setting.lemma, typed);
  return reportOf(
    checked,
    checked.verdict === 'refuted' && !!withinShare(0.5, () => studyOf(setting).game().dfa)
  );
}

/** The index of a set's first word, for a set that says so itself. */
export function firstIndex(setting: Setting, family: string): number {
  const { alphabet, tree } = languageOf(setting);
  return unlessRefused(() => readFamily(family, alphabet, tree).from) ?? 0;
}
