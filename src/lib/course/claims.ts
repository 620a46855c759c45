/** True-or-false claims about classes of languages, as exercise sheets set them. */
import type { ClassClaim, Letter, Statement } from '$lib/engine/proof/class-claims';

export interface Claim extends ClassClaim {
  /** In the course's prose, as is `reason`. */
  readonly text: string;
  /** Missing where the claim is true. */
  readonly counterexample?: { readonly A: string; readonly B?: string };
  readonly reason: string;
}

/** A claim is about no one language, so its question holds the words that languages are drawn from. */
export const ALL_WORDS = '(a + b)*';

const MATCHED = '{a^n b^n | n >= 0}';
const REGULAR_A: Statement = ['regular', 'A'];
const IRREGULAR_A: Statement = ['nonregular', 'A'];
const IRREGULAR_B: Statement = ['nonregular', 'B'];

/** The names are stored in sets and in progress. */
const BY_NAME = {
  subset: {
    text: 'If $A$ is regular and $B \\subseteq A$, then $B$ is regular.',
    given: [REGULAR_A, ['subset', 'B', 'A']],
    then: ['regular', 'B'],
    counterexample: { A: 'a* b*', B: MATCHED },
    reason: 'Every language is a subset of the regular language of all words.'
  },
  superset: {
    text: 'If $A$ is not regular and $A \\subseteq B$, then $B$ is not regular.',
    given: [IRREGULAR_A, ['subset', 'A', 'B']],
    then: IRREGULAR_B,
    counterexample: { A: MATCHED, B: 'a* b*' },
    reason: 'Adding words can remove the need to count.'
  },
  complement: {
    text: 'If $A$ is not regular, then neither is its complement.',
    given: [IRREGULAR_A],
    then: ['nonregular', ['complement', 'A']],
    reason: 'If the complement were regular, so would its own complement be, which is $A$.'
  },
  reversal: {
    text: 'If $A$ is not regular, then neither is $A^R$.',
    given: [IRREGULAR_A],
    then: ['nonregular', ['reversal', 'A']],
    reason: 'If $A^R$ were regular, so would its own reversal be, which is $A$.'
  },
  union: {
    text: 'If neither $A$ nor $B$ is regular, then $A \\cup B$ is not regular.',
    given: [IRREGULAR_A, IRREGULAR_B],
    then: ['nonregular', ['union', 'A', 'B']],
    counterexample: { A: '{a^r b^s | r <= s}', B: '{a^r b^s | r >= s}' },
    reason: 'Each can fill the holes of the other.'
  },
  intersection: {
    text: 'If neither $A$ nor $B$ is regular, then $A \\cap B$ is not regular.',
    given: [IRREGULAR_A, IRREGULAR_B],
    then: ['nonregular', ['intersection', 'A', 'B']],
    counterexample: { A: '{a^r b^s | r < s}', B: '{a^r b^s | r > s}' },
    reason: 'They may have no word in common.'
  },
  'part-of-union': {
    text: 'If $A$ and $A \\cup B$ are regular, then $B$ is regular.',
    given: [REGULAR_A, ['regular', ['union', 'A', 'B']]],
    then: ['regular', 'B'],
    counterexample: { A: 'a* b*', B: MATCHED },
    reason: '$A$ can hide all of $B$.'
  },
  'finite-union': {
    text: 'If $A$ is finite and $A \\cup B$ is regular, then $B$ is regular.',
    given: [
      ['finite', 'A'],
      ['regular', ['union', 'A', 'B']]
    ],
    then: ['regular', 'B'],
    reason:
      '$B$ is $A \\cup B$ without finitely many words, and regular languages are closed under difference.'
  },
  'regular-filter': {
    text: 'If $A$ is regular and $A \\cap B$ is not, then $B$ is not regular.',
    given: [REGULAR_A, ['nonregular', ['intersection', 'A', 'B']]],
    then: IRREGULAR_B,
    reason: 'If $B$ were regular, $A \\cap B$ would be an intersection of regular languages.'
  },
  'mixed-intersection': {
    text: 'If $A$ is regular and $B$ is not, then $A \\cap B$ is not regular.',
    given: [REGULAR_A, IRREGULAR_B],
    then: ['nonregular', ['intersection', 'A', 'B']],
    counterexample: { A: 'ab', B: MATCHED },
    reason: 'A finite $A$ leaves only finitely many words.'
  },
  factor: {
    text: 'If $A$ and $AB$ are regular, then $B$ is regular.',
    given: [REGULAR_A, ['regular', ['concatenation', 'A', 'B']]],
    then: ['regular', 'B'],
    counterexample: { A: 'a*', B: '{a^r b^s | r <= s}' },
    reason: 'What $A$ puts in front can hide the count.'
  },
  star: {
    text: 'If $A^*$ is regular, then $A$ is regular.',
    given: [['regular', ['star', 'A']]],
    then: REGULAR_A,
    counterexample: { A: '{a^(n^2) | n >= 0}' },
    reason: 'Once $A$ holds a symbol on its own, $A^*$ holds every run of it.'
  },
  infinite: {
    text: 'If $A$ is not regular, then $A$ is infinite.',
    given: [IRREGULAR_A],
    then: ['infinite', 'A'],
    reason: 'A finite language is a union of single words, and so is regular.'
  },
  'infinite-complement': {
    text: 'If $A$ and its complement are both infinite, then $A$ is not regular.',
    given: [
      ['infinite', 'A'],
      ['infinite', ['complement', 'A']]
    ],
    then: IRREGULAR_A,
    counterexample: { A: 'a*' },
    reason: 'Size has no bearing on how much must be remembered.'
  }
} as const satisfies Record<string, Claim>;

export type ClaimName = keyof typeof BY_NAME;

export const CLAIMS: Record<ClaimName, Claim> = BY_NAME;

export const CLAIM_NAMES = Object.keys(CLAIMS) as ClaimName[];

export const lettersIn = ({ given, then }: Claim): Letter[] =>
  JSON.stringify([given, then]).includes('"B"') ? ['A', 'B'] : ['A'];
