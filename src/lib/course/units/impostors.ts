import type { Unit } from '../exercise';

export default {
  title: 'Regular or not?',
  summary: 'A language that looks as if it needs counting may, or may not.',
  skill: 'impostors',
  exercises: [
    {
      id: 'decide-parity',
      title: 'Equal parity',
      language: '{a^r b^s | r ≡ s (mod 2)}',
      task: { kind: 'decide' },
      hints: ['How much of $r$ must be remembered?', 'Treat both even and both odd separately.'],
      solution: { machine: { regex: '(aa)*(bb)* + a(aa)*b(bb)*' } },
      explanation: 'Only the parity of each block matters, and that is finite information.'
    },
    {
      id: 'decide-steps',
      title: 'As many 01 as 10',
      language: '{w in {0,1}* | #01(w) = #10(w)}',
      task: { kind: 'decide' },
      hints: ['Can the two counts ever differ by 2?', 'Compare the first symbol with the last.'],
      solution: { machine: { regex: 'ε + 0 + 1 + 0(0+1)*0 + 1(0+1)*1' } },
      explanation:
        'The two substrings alternate, so their counts are equal exactly when the word ends as it starts.'
    },
    {
      id: 'decide-middle',
      title: 'Mirror with a middle',
      language: '{w x w^R | w, x in {a,b}^+}',
      task: { kind: 'decide' },
      hints: ['The middle can swallow almost everything.', 'Let the mirrored part be one symbol.'],
      solution: { machine: { regex: 'a(a+b)^+a + b(a+b)^+b' } },
      explanation: 'A member is any word of three or more symbols that ends as it starts.'
    },
    {
      id: 'decide-marked',
      title: 'Mirror with a marker',
      language: '{w c w^R | w in {a,b}*}',
      task: { kind: 'decide' },
      hints: ['This time nothing can be swallowed.', 'The $`c`$ must be in the centre.'],
      solution: { pumping: { word: 'a^n c a^n', i: '2' } },
      explanation: 'The machine would have to remember the whole first half.'
    },
    {
      id: 'decide-same-block',
      title: 'The same block twice',
      language: '{a^n a^n | n >= 0}',
      task: { kind: 'decide' },
      hints: ['Can you see where the first block ends?', 'Write the word with a single exponent.'],
      solution: { machine: { regex: '(aa)*' } },
      explanation: 'These are just the words of even length.'
    },
    {
      id: 'flaw-superset',
      title: 'Any two blocks',
      language: '{a^r b^s | r, s >= 0}',
      task: {
        kind: 'flaw',
        lines: [
          'The language $K = \\{`a`^n`b`^n \\mid n \\ge 0\\}$ is not regular.',
          'Every word of $K$ is in $L$.',
          'A language that contains a non-regular one is not regular either.',
          'So $L$ is not regular.'
        ],
        line: 2,
        flaw: 'superset'
      },
      hints: [
        'Write a regular expression for $L$.',
        'The set of all words contains every language.'
      ],
      solution: { line: 2, flaw: 'superset' },
      explanation:
        '$L$ is $`a`^*`b`^*$. Regularity is inherited neither by supersets nor by subsets.'
    }
  ]
} satisfies Unit;
