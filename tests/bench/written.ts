import { readLanguage } from '$lib/engine/language';
import { asRequest } from '$lib/engine/limits';
import { reviewProof } from '$lib/engine/proof';
import { PROOFS } from '../unit/support/written-proofs';
import { median, row, spread, time } from './measure';

const check = (language, lines) => asRequest(() => reviewProof(language, lines.join('\n')));

/** Adding each line in turn, then spoiling a number in each line, then mending it. */
function edits(lines) {
  const added = lines.map((_, at) => lines.slice(0, at + 1));
  const spoiled = lines.flatMap((line, at) =>
    /\d/.test(line)
      ? [
          lines.with(
            at,
            line.replace(/\d(?!.*\d)/, (digit) => +digit + 1)
          ),
          lines
        ]
      : []
  );
  return [...added, ...spoiled];
}

export function writtenProofs() {
  const proofs = Object.values(PROOFS).map(([language, text]) => [language, text.split('\n')]);
  const pasted = proofs.map(([language, lines]) =>
    median(() => check(readLanguage(language), lines), 3)
  );
  row(`a pasted proof, ${proofs.length} proofs`, spread(pasted));
  const rechecks = proofs.flatMap(([text, lines]) => {
    const language = readLanguage(text);
    return edits(lines).map((edited) => time(() => check(language, edited)));
  });
  row(`rechecking after an edit, ${rechecks.length} edits`, spread(rechecks));
}
