import type { Unit } from '../exercise';

export default {
  title: 'Distinguishing sets',
  summary:
    'Two words are distinguishable if some suffix puts just one of them in L. They need different states.',
  skill: 'distinguishing',
  exercises: [
    {
      id: 'set-four',
      title: 'Five words',
      language: '{a^n b^n | n >= 0}',
      task: { kind: 'set', size: 5 },
      hints: [
        'The words need not be in $L$.',
        "Give each one a different number of $`b`$'s still to come."
      ],
      solution: { text: 'ε, a, aa, aaa, aaaa' },
      explanation: 'The suffix $`b`^i$ completes $`a`^i$ and none of the others.'
    },
    {
      id: 'family-blocks',
      title: 'Infinitely many',
      language: '{a^n b^n | n >= 0}',
      task: { kind: 'proof', method: 'distinguishing' },
      hints: [
        'Turn your five words into a pattern in $n$.',
        'Choose the suffix that completes the shorter word.'
      ],
      solution: { distinguishing: { family: 'a^n', suffix: 'b^i' } },
      explanation: 'No finite machine has a state for each of them.'
    },
    {
      id: 'flaw-different',
      title: 'Ends in b',
      language: '{w in {a,b}* | w ends with b}',
      task: {
        kind: 'flaw',
        lines: [
          'Consider the words $`a`^n$ for $n \\ge 0$.',
          'There are infinitely many of them, and no two are equal.',
          'So a DFA must send each to a state of its own.',
          'So $L$ is not regular.'
        ],
        line: 2,
        flaw: 'different'
      },
      hints: [
        'Which suffix separates $`a`$ from $`aa`$?',
        'Two states are enough for this language.'
      ],
      solution: { line: 2, flaw: 'different' },
      explanation:
        'Words need different states only if some suffix puts exactly one of them in $L$. No suffix does that here.'
    },
    {
      id: 'family-palindromes',
      title: 'Palindromes again',
      language: '{w in {a,b}* | w is a palindrome}',
      task: { kind: 'proof', method: 'distinguishing' },
      hints: ['Somewhere there must be a $`b`$.', 'Put it at the end of the prefix.'],
      solution: { distinguishing: { family: 'a^n b', suffix: 'a^i' } },
      explanation: 'The $`b`$ is in the centre for one word only.'
    },
    {
      id: 'family-unequal',
      title: 'Unequal blocks, the easy way',
      language: '{a^r b^s | r != s}',
      task: { kind: 'proof', method: 'distinguishing' },
      hints: [
        'It does not matter which of the two words gets in.',
        'Use what worked for equal blocks.'
      ],
      solution: { distinguishing: { family: 'a^n', suffix: 'b^i' } },
      explanation:
        'A language and its complement have the same distinguishing sets, so no factorial is needed.'
    },
    {
      id: 'family-squares',
      title: 'Squares again',
      language: '{a^(n^2) | n >= 0}',
      task: { kind: 'proof', method: 'distinguishing' },
      hints: [
        'Use the squares themselves as prefixes.',
        'Add the gap that follows the smaller one.'
      ],
      solution: { distinguishing: { family: 'a^(n^2)', suffix: 'a^(2i+1)' } },
      explanation: 'That gap is too short to reach the square after the larger one.'
    },
    {
      id: 'order-family',
      title: 'Order the lines',
      language: '{a^n b^(2n) | n >= 0}',
      task: { kind: 'order', plan: { family: 'a^n', suffix: 'b^(2i)' } },
      hints: [
        'The set comes before any two of its words.',
        'The suffix may depend on the pair, so it comes after.'
      ]
    },
    {
      id: 'written-family',
      title: 'Write it all',
      language: '{a^n c b^n | n >= 0}',
      task: { kind: 'written', method: 'distinguishing' },
      hints: [
        'Name an infinite set, and take any two of its words.',
        'Give a suffix, and say which of the two it puts in $L$.'
      ]
    }
  ]
} satisfies Unit;
