import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import type { Study } from '$lib/engine/regularity/study';
import { studyOf } from './study';

export const studyFor = ({
  language,
  alphabet = ''
}: {
  language: string;
  alphabet?: string;
}): Study => studyOf({ text: language, alphabet, lemma: STANDARD_LEMMA });
