import { named } from '../arithmetic/term';
import { FamilyProof } from '../nerode/check';
import { type Language, ruleOf } from '../language';
import { type FamilyClaim, printMember } from '../nerode/family';
import { maths, type Maths, type Phrase, printFamily, say } from '../notation/print';
import type { Pattern } from '../notation';
import { isContextFree, lettersOf } from '../pumping/lemma';
import type { Classification } from './classify';
import type { Method, Solution } from './solution';
import { proofIdea, summarise } from './summary';

const L = maths`L`;

const shapeOf = (family: Pattern): Maths =>
  printFamily(
    family.map((piece) => (piece.kind === 'power' ? { ...piece, exponent: named('?') } : piece))
  );

const whatToRemember = ({ tree }: Language): Phrase =>
  say`To check ${ruleOf(tree)}, what must a machine remember about the start of a word? Which prefixes differ in just that?`;

const whichShape = ({ family }: FamilyClaim): Phrase =>
  say`What would complete one word of the shape ${shapeOf(family.pattern)}, but not a longer one?`;

/** For the first move of a round. `plan` is a family that wins, if one is known. */
export function familyHints(
  language: Language,
  plan: FamilyClaim | undefined,
  isRegular: boolean
): Phrase[] {
  if (plan)
    return [
      whatToRemember(language),
      whichShape(plan),
      say`Play ${printMember(plan.family, 'n')}.`
    ];
  const none = isRegular
    ? say`No family wins: ${L} has a DFA, and so only finitely many classes.`
    : say`The search found no family that is proved to win. There may still be one.`;
  return [whatToRemember(language), none];
}

/** From a question to the whole idea, for a plan that works on the language as it stands. */
export function planHints(proof: Solution['proof']): Phrase[] {
  const { language } = proof;
  if (proof instanceof FamilyProof)
    return [whatToRemember(language), whichShape(proof.claim), proofIdea({ proof })];
  const { w, n, window } = lettersOf(proof.lemma);
  return [
    isContextFree(proof.lemma)
      ? say`The window ${window} has at most ${n} symbols. Which parts of ${w} must grow together for ${ruleOf(language.tree)}, and how could you keep them too far apart?`
      : say`The loop lies in the first ${n} symbols of ${w}. What could you put there, so that every loop can be pumped to break ${ruleOf(language.tree)}?`,
    say`Which word of the shape ${shapeOf(proof.strategy.word)} is only just in ${L}?`,
    proofIdea({ proof })
  ];
}

export function whyNoSolution(found: Classification, method: Method): Phrase {
  const { headline, detail } = summarise(found);
  if (found.certainty === 'bounded') return say`${headline} ${detail}`;
  if (found.regular) return say`There is no such proof, because ${L} is regular. ${detail}`;
  const missed = {
    pumping: 'no word to pump, which does not show that there is none',
    distinguishing: 'no distinguishing set',
    closure: 'no closure step that helps'
  }[method];
  return say`The search found ${missed}. Another method does show that ${L} is not regular.`;
}
