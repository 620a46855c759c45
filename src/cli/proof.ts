import { proofAnswer } from '$lib/engine/answers';
import { decodeFile } from '$lib/engine/formats/decode';
import { InputError } from '$lib/engine/input-error';
import type { Language } from '$lib/engine/language';
import { plainText } from '$lib/engine/notation/print';
import { type Mark, type Review, reviewProof, type Sentence } from '$lib/engine/proof';
import { labelled } from '$lib/engine/pumping/diagnosis';
import { lemmaNamed, type LemmaName } from '$lib/engine/pumping/lemma';
import type { Report } from './command';
import { readBytes } from './files';

const SIGNS: Record<Mark, string> = {
  proved: '✓',
  assumed: '✓',
  remark: ' ',
  open: '○',
  undecided: '?',
  unread: '?',
  refuted: '✗',
  waiting: '·'
};

function describe(text: string, { at, line, mark, unread, note, mistake }: Sentence): string[] {
  const typed = ({ from, to }: Sentence['at']): string => text.slice(from, to).replace(/\s+/g, ' ');
  const remarks = [
    ...unread.map((span) => `Not checked: “${typed(span)}”`),
    ...(note ? [plainText(note)] : []),
    ...(mistake
      ? [`${labelled(mistake.name)} ${plainText(mistake.evidence)}`, plainText(mistake.advice)]
      : [])
  ];
  return [
    `${SIGNS[mark]} ${`${line}`.padStart(3)}  ${typed(at)}`,
    ...remarks.map((remark) => `       ${remark}`)
  ];
}

function summary({ verdict, line, tasks, missingCase }: Review): string {
  if (verdict === 'proved') return 'Proved.';
  if (verdict === 'refuted') return `Refuted at line ${line}.`;
  if (verdict === 'bounded')
    return 'Bounded. Every step is stated, but the lines marked ? were not fully checked.';
  const open = tasks
    .filter(({ progress }) => progress === 'open')
    .map(({ title }) => plainText(title));
  return `Incomplete. ${open.length ? `Still to show: ${open.join('; ')}.` : 'No method has been begun.'}${missingCase ? ` ${plainText(missingCase)}` : ''}`;
}

export function proof(
  language: Language,
  [path]: string[],
  { lemma }: { lemma: LemmaName }
): Report {
  if (path === undefined) throw new InputError('Give the file that holds the proof.');
  const text = decodeFile(readBytes(path));
  const review = reviewProof(language, text, lemmaNamed(lemma));
  const lines = review.sentences.flatMap((sentence) => describe(text, sentence));
  return { json: proofAnswer(review), text: [...lines, '', summary(review)].join('\n') };
}
