import type { Unit } from '../exercise';

export default {
  title: 'The game',
  summary: 'Who chooses what, and in which order.',
  exercises: [
    {
      id: 'round-double',
      title: 'Twice as many',
      language: '{0^(2n) 1^n | n >= 0}',
      task: { kind: 'round' },
      hints: ['The word must be in $L$ before it is pumped.', 'Try $`0`^{2p}`1`^p$.'],
      solution: { position: { side: 'challenger', word: '0^(2p) 1^p', i: '2' } },
      explanation: "The loop holds only $`0`$'s, so any change breaks the ratio."
    },
    {
      id: 'round-sum',
      title: 'Addition',
      language: '{a^r b^s c^t | r + s = t}',
      task: { kind: 'round' },
      hints: ['A block may be empty.', "Leave out the $`b`$'s."],
      solution: { position: { side: 'challenger', word: 'a^n c^n', i: '2' } },
      explanation: "More $`a`$'s would need more $`c`$'s, and the loop cannot reach those."
    },
    {
      id: 'round-brackets',
      title: 'Brackets',
      language: '{w in {(,)}* | w is balanced}',
      task: { kind: 'round' },
      hints: [
        'A loop such as $`()`$ can be repeated safely. Do not offer one.',
        'Open $n$ brackets before closing any.'
      ],
      solution: { position: { side: 'challenger', word: '(^n )^n', i: '2' } },
      explanation: 'The loop holds opening brackets only.'
    },
    {
      id: 'flaw-length',
      title: 'A short proof',
      language: '{a^n b^n | n < 50}',
      task: {
        kind: 'flaw',
        lines: [
          'Suppose $L$ is regular.',
          'Let the pumping length be 3, and take $w = `aaabbb`$.',
          "Every legal $y$ consists of $`a`$'s.",
          'So $xy^2z$ is not in $L$, and $L$ is not regular.'
        ],
        line: 1,
        flaw: 'length'
      },
      hints: [
        'This language is finite. Can the conclusion be right?',
        'Which numbers belong to the adversary?'
      ],
      solution: { line: 1, flaw: 'length' },
      explanation:
        'The lemma says that some pumping length exists, not that 3 is one. Here 99 is, because no word of $L$ is that long.'
    },
    {
      id: 'proof-first',
      title: 'From a round to a proof',
      language: '{a^n b^n | n >= 0}',
      task: { kind: 'proof', method: 'pumping' },
      hints: [
        'Write the word that won your first round in terms of $p$.',
        'One value of $i$ works for every split.'
      ],
      solution: { pumping: { word: 'a^p b^p', i: '2' } },
      explanation: 'A proof is a winning plan for every $p$ and every split.'
    }
  ]
} satisfies Unit;
