import { classifyAnswer, solutionAnswer } from '$lib/engine/answers';
import type { Language } from '$lib/engine/language';
import { type Formats, formatsOf, plainText } from '$lib/engine/notation/print';
import { argumentsFor } from '$lib/engine/proof';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { type Classification, classify } from '$lib/engine/regularity/classify';
import { whyNoSolution } from '$lib/engine/regularity/hints';
import type { Method } from '$lib/engine/regularity/solution';
import { summarise } from '$lib/engine/regularity/summary';
import type { Report } from './command';

function summary(found: Classification): string {
  const { headline, detail } = summarise(found);
  return `${headline} ${plainText(detail)}`;
}

export function classification(
  language: Language,
  _: string[],
  { json }: { json?: boolean }
): Report {
  const found = classify(language);
  const [argument] = found.regular || json ? [] : argumentsFor(language, STANDARD_LEMMA, found);
  // The proof may not be by the plan that settled the question, so it takes that plan's place.
  const text = argument
    ? `${summarise(found).headline}\n\n${formatsOf(argument.paragraphs).text.trimEnd()}`
    : summary(found);
  return { json: classifyAnswer(found), text };
}

export function solution(
  language: Language,
  _: string[],
  { method, format }: { method?: Method; format: keyof Formats }
): Report {
  const found = classify(language);
  const argument = argumentsFor(language, STANDARD_LEMMA, found, method).find(
    (each) => !method || found.regular || each.method === method
  );
  const missing = method ? plainText(whyNoSolution(found, method)) : summary(found);
  return {
    json: solutionAnswer(found, argument),
    text: argument ? formatsOf(argument.paragraphs)[format].trimEnd() : missing
  };
}
