import { ALL_WORDS, type ClaimName } from '../claims';
import type { Exercise, Unit } from '../exercise';

const claim = (name: ClaimName, title: string, ...hints: string[]): Exercise => ({
  id: `claim-${name}`,
  title,
  language: ALL_WORDS,
  task: { kind: 'claim', claim: name },
  hints
});

export default {
  title: 'True or false?',
  summary: 'Claims about all languages. One counterexample refutes a claim.',
  skill: 'closure',
  exercises: [
    claim(
      'subset',
      'Subsets',
      'How large can a regular language be?',
      'Which languages lie inside that one?'
    ),
    claim(
      'complement',
      'Complements',
      'Suppose that the complement were regular.',
      'What is the complement of the complement?'
    ),
    claim(
      'union',
      'Unions',
      'Can two languages together hold every word of some shape?',
      'Think of a comparison and its opposite.'
    ),
    claim(
      'finite-union',
      'A few more words',
      'Which words does $A$ add to $B$?',
      'Can you get $B$ back by a closure property?'
    ),
    claim(
      'star',
      'Stars',
      'What if $A$ holds a word of one symbol?',
      'One symbol is enough for a language that is not regular.'
    )
  ]
} satisfies Unit;
