import type { Exercise, Unit } from '../exercise';

const exercises: readonly Exercise[] = [
  {
    id: 'cf-round',
    title: 'Two loops at once',
    language: '{a^r b^r c^r | r >= 0}',
    task: {
      kind: 'round',
      guide: {
        word: 'This adversary claims a grammar, which is more than a machine. It will pump two parts of your word together, and they may lie anywhere, but close to each other.',
        pump: 'Both $v$ and $y$ are repeated $i$ times. Which block can neither of them reach?'
      }
    },
    hints: [
      'The window $vxy$ has at most $n$ symbols.',
      'Make the middle block so long that the window cannot cross it.'
    ],
    solution: { position: { side: 'challenger', word: 'a^n b^n c^n', i: '2' } },
    explanation: 'Two loops can keep two blocks level, but not three.'
  },
  {
    id: 'cf-split-blocks',
    title: 'Hold the line',
    language: '{a^r b^r | r >= 0}',
    task: { kind: 'split', n: 4, word: 'aaaabbbb' },
    hints: ['One loop alone cannot keep the blocks level.', 'Where are both symbols within reach?'],
    solution: { split: { u: 3, v: 1, x: 0, y: 1 } },
    explanation: 'The loops lie on either side of the middle, and grow in step.'
  },
  {
    id: 'cf-split-copies',
    title: 'A tempting word',
    language: '{ss | s in {0,1}*}',
    task: { kind: 'split', n: 4, word: '0000100001' },
    hints: [
      'This word beats the lemma for regular languages. What is different now?',
      'The window may reach across a marker.'
    ],
    solution: { split: { u: 3, v: 1, x: 1, y: 1 } },
    explanation: 'One $`0`$ on each side of the first $`1`$ lengthens both halves alike.'
  },
  {
    id: 'cf-choose-copies',
    title: 'A better word',
    language: '{ss | s in {0,1}*}',
    task: { kind: 'choice', n: 4 },
    hints: [
      'A block and its copy must be too far apart for one window.',
      'Put a long block of the other symbol between them.'
    ],
    solution: { text: '0^4 1^4 0^4 1^4' },
    explanation: 'No window reaches both a block and its copy.'
  },
  {
    id: 'cf-plan-growing',
    title: 'Growing blocks',
    language: '{a^r b^s c^t | r <= s <= t}',
    task: { kind: 'proof', method: 'pumping' },
    hints: [
      'Leave no slack in either inequality.',
      'No one $i$ beats every split. Which way must you pump if $vy$ has a $`c`$?'
    ],
    solution: { pumping: { word: 'a^n b^n c^n', i: '0 if vy contains c, 2 otherwise' } },
    explanation:
      'With a $`c`$ in the loops there is no $`a`$ in them, so pump down. Without one, pump up.'
  },
  {
    id: 'cf-split-nested',
    title: 'Four blocks',
    language: '{a^r b^s c^s d^r | r, s >= 0}',
    task: { kind: 'split', n: 3, word: 'aaabbbcccddd' },
    hints: ['You need only one pair of blocks.', 'Which matching blocks are neighbours?'],
    solution: { split: { u: 5, v: 1, x: 0, y: 1 } },
    explanation:
      'The pairs nest, so the inner one is always within reach. This language has a grammar.'
  },
  {
    id: 'cf-write-crossing',
    title: 'Four blocks, crossed',
    language: '{a^r b^s c^r d^s | r, s >= 0}',
    task: { kind: 'written', method: 'pumping' },
    hints: [
      'Which two symbols can $vxy$ never hold together?',
      'Take one case for $vy$ with an $`a`$ or a $`c`$, and one for a $`b`$ or a $`d`$.'
    ]
  },
  {
    id: 'cf-write-counts',
    title: 'Equal counts',
    language: '{s in {a,b,c}* | #a(s) = #b(s) = #c(s)}',
    task: { kind: 'written' },
    hints: [
      'You can pump, or you can use a language that you have settled already.',
      'Context-free languages are closed under intersection with regular ones, but not under complement.'
    ]
  }
];

export default {
  title: 'Beyond grammars',
  summary: 'The pumping lemma for context-free languages has two loops.',
  exercises: exercises.map((exercise) => ({ ...exercise, lemma: 'context-free' }))
} satisfies Unit;
