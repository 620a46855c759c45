import type { Unit } from '../exercise';

export default {
  title: 'Where the lemma fails',
  summary: 'Every regular language can be pumped, but so can some others.',
  exercises: [
    {
      id: 'split-escape',
      title: 'A rule with a condition',
      language: '{a^r b^s c^t | if r = 1 then s = t}',
      task: { kind: 'split', n: 4, word: 'abbbbcccc' },
      hints: ['The rule applies only when there is exactly one $`a`$.', 'Pump the $`a`$.'],
      solution: { split: { x: 0, y: 1 } },
      explanation: 'With no $`a`$, or with several, the word is in $L$ whatever follows.'
    },
    {
      id: 'flaw-converse',
      title: 'A proof of regularity',
      language: '{a^r b^s c^t | if r = 1 then s = t}',
      task: {
        kind: 'flaw',
        lines: [
          'Take $n = 2$ and any word of $L$ with at least two symbols.',
          "If it starts with exactly two $`a`$'s, let $y = `aa`$. Otherwise let $y$ be its first symbol.",
          'In each case $xy^iz$ is in $L$ for every $i$.',
          'So $L$ satisfies the pumping lemma, and is therefore regular.'
        ],
        line: 3,
        flaw: 'converse'
      },
      hints: ['The first three lines are correct.', "Which way does the lemma's “if” point?"],
      solution: { line: 3, flaw: 'converse' },
      explanation:
        'The lemma says that regular languages can be pumped. It does not say that only they can.'
    },
    {
      id: 'family-escape',
      title: 'Settling it',
      language: '{a^r b^s c^t | if r = 1 then s = t}',
      task: { kind: 'proof', method: 'distinguishing' },
      hints: ['Choose prefixes to which the rule applies.', 'Start each with exactly one $`a`$.'],
      solution: { distinguishing: { family: 'a b^n', suffix: 'c^i' } },
      explanation: 'Nothing is pumped, so the single $`a`$ stays and the rule holds.'
    },
    {
      id: 'decide-even',
      title: 'Equal or even',
      language: '{a^r b^s | r = s or r is even}',
      task: { kind: 'decide' },
      hints: ['Avoid the case that lets every word in.', "Use odd numbers of $`a`$'s only."],
      solution: { distinguishing: { family: 'a^(2n+1)', suffix: 'b^(2i+1)' } },
      explanation: 'Among odd counts, the machine still has to remember the exact number.'
    },
    {
      id: 'decide-threshold',
      title: 'Equal or long',
      language: '{a^r b^s | r = s or r >= 3}',
      task: { kind: 'decide' },
      hints: ["What happens once three $`a`$'s have been read?", 'List the small cases.'],
      solution: { machine: { regex: 'ε + ab + aabb + aaa a* b*' } },
      explanation: 'Only finitely many counts ever need to be matched.'
    }
  ]
} satisfies Unit;
