import { plainText } from '$lib/engine/notation/print';
import { type Lemma, lettersOf, STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { describeLengths } from '$lib/engine/pumping/split';
import { type Answer, FLAWS } from './exercise';

/** "w = …", unless the student named it already. */
const named = (name: string, typed = '?'): string =>
  /^[\s$]*(?:let[\s$]+)?\p{L}\s*:?=/iu.test(typed) ? typed : `${name} = ${typed}`;

/** An answer in plain text, as it was typed. */
export function describeAnswer(answer: Answer, lemma: Lemma = STANDARD_LEMMA): string {
  const letters = lettersOf(lemma);
  const { w, n, i: count } = letters;
  if ('text' in answer) return answer.text;
  if ('proof' in answer) return answer.proof;
  if ('witness' in answer)
    return `${n.text} = ${answer.least}${answer.witness && `; ${named(w.text, answer.witness)}`}`;
  if ('holds' in answer)
    return answer.holds
      ? 'True'
      : `False; ${named('A', answer.A)}${answer.B && `; ${named('B', answer.B)}`}`;
  if ('position' in answer)
    return `${named(w.text, answer.position.word)}, ${named(count.text, answer.position.i)}`;
  if ('split' in answer) return plainText(describeLengths(answer.split, letters));
  if ('line' in answer) return `Line ${answer.line + 1}. ${FLAWS[answer.flaw]}`;
  if ('pumping' in answer) {
    const { word, i, from = 1 } = answer.pumping;
    return `${named(w.text, word)}; ${i === undefined ? `${count.text} depends on the split` : named(count.text, i)}${from > 1 ? `; ${n.text} ≥ ${from}` : ''}`;
  }
  if ('distinguishing' in answer) {
    const { family, suffix, from } = answer.distinguishing;
    return `prefixes ${family}; suffix ${suffix}${from ? `; i ≥ ${from}` : ''}`;
  }
  if ('regex' in answer.machine) return answer.machine.regex;
  const { columns, rows } = answer.machine.table;
  const moves = (targets: readonly string[]): string =>
    columns
      .flatMap((symbol, at) => (targets[at]?.trim() ? `${symbol || 'ε'} → ${targets[at]}` : []))
      .join(', ');
  return rows
    .map(
      (row) => `${row.start ? '→' : ''}${row.accepting ? '*' : ''}${row.name}: ${moves(row.moves)}`
    )
    .join('; ');
}
