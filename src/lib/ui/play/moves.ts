import { listed, type Phrase, printNumber, printWord, say } from '$lib/engine/notation/print';
import type { Letters } from '$lib/engine/pumping/lemma';
import type { Position } from '$lib/engine/pumping/round';
import type { RoundView } from '$lib/worker/play';

/** The position before the person's last move, if they have made one. */
export function undone({ side, deal, n, word, split, i }: Position): Position | undefined {
  if (i !== undefined) return { side, deal, n, word, split };
  if (split && side !== 'challenger') return { side, deal, n, word };
  if (word !== undefined) return { side, deal, n };
  return n !== undefined && side !== 'challenger' ? { side, deal } : undefined;
}

/** What has just happened, for screen readers. */
export function narration(
  { stage, n, word, parts, i, debrief }: RoundView,
  letters: Letters
): Phrase {
  if (debrief)
    return say`${i === undefined ? '' : say`${letters.i} = ${printNumber(i)}. `}${debrief.headline} ${debrief.lines.flatMap((line) => say`${line} `)}`;
  if (stage === 'length') return say`Choose ${letters.n}.`;
  if (stage === 'word') return say`${letters.n} is ${n!}. Choose a word.`;
  if (stage === 'split') return say`The word is ${printWord(word!)}. Choose a split.`;
  return say`The split is ${listed(letters.roles.map((role) => say`${letters[role]} = ${printWord(parts![role])}`))}. Choose ${letters.i}.`;
}
