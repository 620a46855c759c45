import { sink } from '../automata/dfa';
import { FamilyProof } from '../nerode/check';
import { printMember } from '../nerode/family';
import { maths, type Phrase, plural, printFamily, printTerm, say } from '../notation/print';
import { lettersOf } from '../pumping/lemma';
import { lettered } from '../pumping/strategy';
import type { Classification } from './classify';
import type { Closure, Solution } from './solution';

const L = maths`L`;

const METHODS = {
  construction: 'built from the definition',
  arithmetic:
    'learned from examples, then checked against the definition for all words by arithmetic',
  sandwich:
    'found by squeezing the language between two regular languages that turn out to be equal'
};

export function closureHint(closure: Closure | undefined): Phrase {
  if (!closure) return [];
  const steps = {
    complement: 'Pass to the complement.',
    image: 'Erase a symbol by a homomorphism.',
    reversal: 'Pass to the reversal.',
    intersection: 'Intersect with a regular language.',
    difference: 'Pass to the complement within a regular language.'
  };
  return say`${steps[closure.kind]} `;
}

/** The idea of a proof in one sentence. */
export function proofIdea(solution: Solution): Phrase {
  const { proof } = solution;
  if (proof instanceof FamilyProof) {
    const { from, suffix } = proof.claim;
    return say`${closureHint(solution.closure)}For all ${maths`${from ? `${from} ≤ ` : ''}i < j`}, the suffix ${printFamily(suffix)} separates ${printMember(proof.claim.family, 'i')} from ${printMember(proof.claim.family, 'j')}.`;
  }
  const { word, i, from, primeFrom } = lettered(proof.strategy, proof.lemma);
  const { n, w, i: count } = lettersOf(proof.lemma);
  const prime = primeFrom ? say`, for a prime ${maths`q ≥ ${printTerm(primeFrom)}`},` : [];
  return say`${closureHint(solution.closure)}For every ${from > 1 ? maths`${n} ≥ ${from}` : n}, each split of ${maths`${w} = ${printFamily(word)}`}${prime} is beaten${i ? say` by ${maths`${count} = ${printTerm(i)}`}` : ''}.`;
}

export function summarise(found: Classification): { headline: string; detail: Phrase } {
  if (found.regular) {
    const states = `${plural(found.dfa.size, 'state')}${sink(found.dfa, false) === undefined ? '' : ', the dead state included'}`;
    if (found.certainty === 'proved')
      return {
        headline: 'Proved: regular.',
        detail: say`The minimal DFA has ${states}. It was ${METHODS[found.method]}.`
      };
    return {
      headline: 'Bounded: it looks regular.',
      detail: say`${L} agrees with a DFA of ${states}, on every word of up to ${plural(found.length, 'symbol')} and on the longer ones tried. That is not a proof.`
    };
  }
  if (found.certainty === 'proved')
    return { headline: 'Proved: not regular.', detail: proofIdea(found.solution) };
  const detail = say`${L} has at least ${plural(found.classes, 'class', 'classes')}, so a DFA would need at least as many states. No proof was found either way.`;
  return {
    headline: found.regular === null ? 'Bounded: unknown.' : 'Bounded: it does not look regular.',
    detail
  };
}
