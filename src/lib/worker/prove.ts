import { unlessRefused } from '$lib/engine/input-error';
import { readFamily } from '$lib/engine/nerode/family';
import { freeVariables } from '$lib/engine/notation';
import { generalise } from '$lib/engine/pumping/generalise';
import type { Position } from '$lib/engine/pumping/round';
import { readStrategy, typedStrategy, type TypedStrategy } from '$lib/engine/pumping/strategy';
import {
  checkPlan,
  type Report,
  reportOf,
  type TypedPlan
} from '$lib/engine/regularity/plan-report';
import { languageOf, type Setting } from './setting';
import { studyOf } from './study';

export const check = (setting: Setting, typed: TypedPlan): Report =>
  reportOf(checkPlan(languageOf(setting), setting.lemma, typed));

/** The player's own moves as a plan. Only a word that was played in numbers is put in terms of n. */
export function fromRound(setting: Setting, position: Position): TypedStrategy {
  const language = languageOf(setting);
  const { n, word, i } = studyOf(setting).game().play(position);
  const isOwn = (typed: TypedStrategy): boolean =>
    !!unlessRefused(() => freeVariables(readStrategy(typed, language.alphabet).word).size);
  const typed = { word: position.word ?? '', i: position.i };
  if (isOwn(typed)) return typed;
  const general = generalise(language, setting.lemma, { n: n!, word: word!, i: i! });
  return { word: typedStrategy(general, setting.lemma).word, i: position.i };
}

/** The index of a set's first word, for a set that says so itself. */
export function firstIndex(setting: Setting, family: string): number {
  const { alphabet, tree } = languageOf(setting);
  return unlessRefused(() => readFamily(family, alphabet, tree).from) ?? 0;
}
