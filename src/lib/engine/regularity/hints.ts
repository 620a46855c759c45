import { named } from '../arithmetic/term';
import { FamilyProof } from '../nerode/check';
import { maths, type Maths, type Phrase, printFamily, say } from '../notation/print';
import type { Pattern } from '../notation';
import { lettersOf } from '../pumping/lemma';
import type { Classification } from './classify';
import type { Method, Solution } from './solution';
import { proofIdea, summarise } from './summary';

const L = maths`L`;

const shapeOf = (family: Pattern): Maths =>
  printFamily(
    family.map((piece) => (piece.kind === 'power' ? { ...piece, exponent: named('?') } : piece))
  );

/** From a nudge to the whole idea, for a plan that works on the language as it stands. */
export function planHints(proof: Solution['proof']): Phrase[] {
  if (proof instanceof FamilyProof) {
    return [
      say`What must a machine remember about the start of a word to decide ${L}? Choose prefixes that differ in just that.`,
      say`Try prefixes of the shape ${shapeOf(proof.claim.family.pattern)}, and a suffix that completes one of the two.`,
      proofIdea({ proof })
    ];
  }
  const { w, n } = lettersOf(proof.lemma);
  return [
    say`Make the first ${n} symbols of ${w} all alike, so that there is only one kind of split, and make ${w} only just a member.`,
    say`Try a word of the shape ${shapeOf(proof.strategy.word)}.`,
    proofIdea({ proof })
  ];
}

export function whyNoSolution(found: Classification, method: Method): Phrase {
  const { headline, detail } = summarise(found);
  if (found.certainty === 'bounded') return say`${headline} ${detail}`;
  if (found.regular) return say`There is no such proof, because ${L} is regular. ${detail}`;
  const missed = {
    pumping: 'no word to pump, and there may be none: the lemma only works one way',
    distinguishing: 'no distinguishing set',
    closure: 'no closure step that helps'
  }[method];
  return say`The search found ${missed}. Another method does show that ${L} is not regular.`;
}
