import type { Unit } from '../exercise';

export default {
  title: 'Membership',
  summary: 'Read a definition exactly, before arguing about it.',
  exercises: [
    {
      id: 'member-blocks',
      title: 'Blocks with a condition',
      language: '{a^r b^s | r > 2s and s >= 1}',
      task: { kind: 'word', isMember: true, minLength: 10 },
      hints: [
        "Pick the number of $`b`$'s first.",
        "With three $`b`$'s you need more than six $`a`$'s."
      ],
      solution: { text: 'a^7 b^3' },
      explanation: 'Seven is more than twice three, and the word has ten symbols.'
    },
    {
      id: 'member-copy',
      title: 'A word twice',
      language: '{ww | w in {a,b}^+ and w contains ab}',
      task: { kind: 'word', isMember: true, minLength: 7 },
      hints: [
        'The length must be even.',
        'Write any four symbols that include $`ab`$, then write them again.'
      ],
      solution: { text: 'aabbaabb' },
      explanation: 'Both halves are $`aabb`$.'
    },
    {
      id: 'member-outside',
      title: 'Almost balanced',
      language: '{w in {(,)}* | w is balanced or #_"("(w) != #_")"(w)}',
      task: { kind: 'word', isMember: false, minLength: 4 },
      hints: [
        'Both parts of the condition must fail.',
        'Use as many opening as closing brackets, in a bad order.'
      ],
      solution: { text: '))((' },
      explanation: 'The counts agree, yet a bracket closes before any has opened.'
    },
    {
      id: 'member-overlap',
      title: 'Counting substrings',
      language: '{w in {0,1}* | #01(w) = #10(w)}',
      task: { kind: 'word', isMember: false, minLength: 6 },
      hints: [
        'Each $`01`$ is a step up and each $`10`$ a step down.',
        'Look at the first and last symbols.'
      ],
      solution: { text: '000111' },
      explanation:
        'Steps up and down alternate, so their counts differ exactly when the two ends differ.'
    }
  ]
} satisfies Unit;
