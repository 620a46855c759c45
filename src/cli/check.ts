import { familyAnswer, pumpingAnswer } from '$lib/engine/answers';
import { InputError } from '$lib/engine/input-error';
import type { Language } from '$lib/engine/language';
import { type Formats, formatsOf, plainText } from '$lib/engine/notation/print';
import { labelled } from '$lib/engine/pumping/diagnosis';
import { writeUp } from '$lib/engine/proof';
import { lemmaNamed, type LemmaName } from '$lib/engine/pumping/lemma';
import { checkPlan, reportOf, type TypedPlan } from '$lib/engine/regularity/plan-report';
import type { Report } from './command';

const NO_WRITE_UP = 'The plan wins in every case, but no proof by it could be written out.';

interface CheckOptions {
  word?: string;
  i?: string;
  from?: number;
  family?: string;
  suffix?: string;
  lemma: LemmaName;
  format: keyof Formats;
}

function typedPlan({ word, i, from, family, suffix, lemma }: CheckOptions): TypedPlan {
  if (family !== undefined && lemma === 'context-free')
    throw new InputError(
      'A distinguishing set cannot show that a language is not context-free. Give --word.'
    );
  if (word !== undefined && family === undefined) return { word, i, from };
  if (word === undefined && family !== undefined && suffix !== undefined)
    return { family, suffix, from };
  throw new InputError('Give either --word, or --family and --suffix.');
}

export function check(language: Language, _: string[], options: CheckOptions): Report {
  const checked = checkPlan(language, lemmaNamed(options.lemma), typedPlan(options));
  const json = 'claims' in checked ? pumpingAnswer(checked) : familyAnswer(checked);
  if (checked.verdict === 'proved') {
    const written = writeUp(language, { proof: checked.proof });
    if (!written) return { json, text: `Proved. ${NO_WRITE_UP}` };
    const proof = formatsOf(written.paragraphs)[options.format].trimEnd();
    const caveat =
      options.lemma === 'context-free'
        ? ' Here is a proof with your word, though its i may differ.'
        : '';
    return { json, text: options.format === 'text' ? `Proved.${caveat}\n\n${proof}` : proof };
  }
  const { diagnosis, assume, bound = [] } = reportOf(checked);
  if (!diagnosis) return { json, text: `Bounded. ${plainText(bound)}` };
  const lines = [
    `Refuted. ${labelled(diagnosis.mistake)}`,
    ...[diagnosis.evidence, assume?.reason ?? diagnosis.advice].map(plainText)
  ];
  return { json, text: lines.join('\n') };
}
