import { lemmaNamed, type LemmaName } from '$lib/engine/pumping/lemma';
import type { Study } from '$lib/engine/regularity/study';
import { studyOf } from './study';

export const studyFor = ({
  language,
  alphabet = '',
  lemma
}: {
  language: string;
  alphabet?: string;
  lemma?: LemmaName;
}): Study => studyOf({ text: language, alphabet, lemma: lemmaNamed(lemma) });
