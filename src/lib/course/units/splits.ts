import type { Unit } from '../exercise';

export default {
  title: 'Every split',
  summary: 'The adversary chooses the split, so you must beat them all.',
  skill: 'cases',
  exercises: [
    {
      id: 'split-minority',
      title: 'A minority',
      language: '{w in {a,b}* | #a(w) < #b(w)}',
      task: { kind: 'split', n: 5, word: 'abababb' },
      hints: [
        'The loop must be harmless both to remove and to repeat.',
        "It needs as many $`a`$'s as $`b`$'s."
      ],
      solution: { split: { x: 0, y: 2 } },
      explanation: 'With $y = `ab`$ the difference between the counts never changes.'
    },
    {
      id: 'split-unequal',
      title: 'Four and five',
      language: '{a^r b^s | r != s}',
      task: { kind: 'split', n: 4, word: 'aaaabbbbb' },
      hints: [
        'The challenger needs exactly one more $`a`$.',
        'Choose a loop that adds them two at a time.'
      ],
      solution: { split: { x: 0, y: 2 } },
      explanation: "With $y = `aa`$ the number of $`a`$'s stays even, and so is never 5."
    },
    {
      id: 'flaw-split',
      title: 'Even lengths',
      language: '{a^(2n) | n >= 0}',
      task: {
        kind: 'flaw',
        lines: [
          'Suppose $L$ is regular, with pumping length $p$.',
          'Take $w = `a`^{2p}$, which is in $L$ and long enough.',
          'Split it with $x = \\varepsilon$ and $y = `a`$.',
          'Then $xy^2z$ has odd length, so $L$ is not regular.'
        ],
        line: 2,
        flaw: 'split'
      },
      hints: ['A two-state machine accepts this language.', 'What if $y = `aa`$?'],
      solution: { line: 2, flaw: 'split' },
      explanation:
        'The lemma promises that some split works. Beating one split of your own choosing shows nothing.'
    },
    {
      id: 'proof-pairs',
      title: 'A repeated pair',
      language: '{(ab)^n c^n | n >= 0}',
      task: { kind: 'proof', method: 'pumping' },
      hints: [
        'The loop may start or end in the middle of a pair.',
        'The same $i$ beats every case, for two different reasons.'
      ],
      solution: { pumping: { word: '(ab)^p c^p', i: '2' } },
      explanation:
        'A loop of odd length breaks the pattern, and a loop of even length breaks the count.'
    },
    {
      id: 'proof-either',
      title: 'Two ways in',
      language: '{a^r b^s | r = s or r = 2s}',
      task: { kind: 'proof', method: 'pumping' },
      hints: ['Pumping up from $r = s$ might land on $r = 2s$.', 'Pump away from both cases.'],
      solution: { pumping: { word: 'a^n b^n', i: '0' } },
      explanation: "With fewer $`a`$'s than $`b`$'s, neither equation can hold."
    }
  ]
} satisfies Unit;
