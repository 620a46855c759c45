import { freeIn } from '../language/plan';
import { maths, plural, printWord, say } from '../notation/print';
import type { Diagnosis } from '../pumping/diagnosis';
import { lengthOf, spell } from '../words/word';
import type { PairFailure } from './check';
import type { FamilyClaim } from './family';
import type { Probe } from './probe';
import { separate } from './separation';

export function diagnosePair(
  probe: Probe,
  claim: FamilyClaim,
  { i, j, words }: PairFailure,
  [earlier, later]: Iterable<string> = 'ij'
): Diagnosis {
  const at = say`At ${maths`${earlier} = ${i}`} and ${maths`${later} = ${j}`}`;
  if (!words)
    return {
      evidence: say`${at} an exponent is negative or not whole.`,
      mistake: 'A word that does not exist',
      advice: say`Every member and every suffix must be a word.`
    };
  const [first, second, suffix] = [words.first, words.second, words.suffix].map(printWord);
  const side = words.bothIn ? 'in' : 'outside';
  const evidence = say`${at}, ${maths`${first}·${suffix}`} and ${maths`${second}·${suffix}`} are both ${side} ${maths`L`}.`;
  const isShort = lengthOf(words.first) + lengthOf(words.second) < 1000n;
  if (isShort && spell(words.first) === spell(words.second)) {
    return {
      evidence,
      mistake: 'A family that repeats itself',
      advice: say`These two members are the same word. The family must have infinitely many different ones.`
    };
  }
  const separation = isShort ? separate(probe, spell(words.first), spell(words.second)) : undefined;
  if (separation?.status === 'equivalent') {
    return {
      evidence,
      mistake: 'Taking different words to be distinguishable',
      advice: say`No suffix at all separates these two members, so the family must change.`
    };
  }
  if (separation?.status === 'bounded') {
    return {
      evidence,
      mistake: 'A pair that may be inseparable',
      advice: say`No suffix of up to ${plural(separation.length, 'symbol')} separates them. Try another family.`
    };
  }
  const better = separation ? say` Another suffix does separate this pair.` : [];
  if (freeIn(claim.suffix).size === 0)
    return {
      evidence,
      mistake: 'A fixed suffix',
      advice: say`One suffix sorts words into just two groups. It must depend on ${maths`${earlier}`} or ${maths`${later}`}.${better}`
    };
  return {
    evidence,
    mistake: `A suffix that ${words.bothIn ? 'completes both words' : 'completes neither word'}`,
    advice: say`Exactly one of the two must be in ${maths`L`}.${better}`
  };
}
