import type { Unit } from '../exercise';

export default {
  title: 'Minimal DFAs',
  summary: 'One state for each class, and no more.',
  skill: 'minimal',
  exercises: [
    {
      id: 'set-ending',
      title: 'Ends in ab',
      language: '{w in {a,b}* | w ends with ab}',
      task: { kind: 'set' },
      hints: ['How much of $`ab`$ has just been read?', 'There are three possibilities.'],
      solution: { text: 'ε, a, ab' },
      explanation: 'Three classes, so three states are needed, and three are enough.'
    },
    {
      id: 'machine-ending',
      title: 'Its machine',
      language: '{w in {a,b}* | w ends with ab}',
      task: { kind: 'machine' },
      hints: [
        'Make one state for each word of your set.',
        'After $`aba`$, which of those words are you in the class of?'
      ],
      solution: {
        machine: {
          table: {
            columns: ['a', 'b'],
            rows: [
              { name: 'none', start: true, accepting: false, moves: ['A', 'none'] },
              { name: 'A', start: false, accepting: false, moves: ['A', 'AB'] },
              { name: 'AB', start: false, accepting: true, moves: ['A', 'none'] }
            ]
          }
        }
      },
      explanation: 'Each state is the longest start of $`ab`$ that the input ends with.'
    },
    {
      id: 'set-second',
      title: 'Second from the end',
      language: '(0 + 1)* 1 (0 + 1)',
      task: { kind: 'set' },
      hints: [
        'The machine does not know when the word will end.',
        'It must remember the last two symbols.'
      ],
      solution: { text: '00, 01, 10, 11' },
      explanation:
        'The empty suffix tests the older symbol, and a suffix of one symbol tests the newer.'
    },
    {
      id: 'set-dead',
      title: 'Two blocks',
      language: 'a* b*',
      task: { kind: 'set' },
      hints: ['Some prefixes can never be completed.', 'Those form a class too.'],
      solution: { text: 'ε, b, ba' },
      explanation: '$`ba`$ stands for all the words that have already gone wrong.'
    },
    {
      id: 'machine-three',
      title: 'Multiples of three',
      language: '{w in {0,1}* | val(w) mod 3 = 0}',
      task: { kind: 'machine' },
      hints: [
        'Remember only the remainder so far.',
        'Reading a digit $d$ turns the remainder $r$ into $2r + d$.'
      ],
      solution: {
        machine: {
          table: {
            columns: ['0', '1'],
            rows: [
              { name: 'r0', start: true, accepting: true, moves: ['r0', 'r1'] },
              { name: 'r1', start: false, accepting: false, moves: ['r2', 'r0'] },
              { name: 'r2', start: false, accepting: false, moves: ['r1', 'r2'] }
            ]
          }
        }
      },
      explanation: 'The three remainders are the three classes.'
    },
    {
      id: 'length-tail',
      title: 'A minimum pumping length',
      language: '001 0*',
      task: { kind: 'length' },
      hints: [
        'Can the shortest word be pumped?',
        'Where is the first symbol that can be both repeated and removed?'
      ],
      solution: { least: 4, witness: '001' },
      explanation: 'The fourth symbol can always be pumped, and nothing before it can.'
    },
    {
      id: 'length-union',
      title: 'Two ways to pump',
      language: 'a b* a + (aab)*',
      task: { kind: 'length' },
      hints: [
        'Treat the two parts one at a time, and take the worse.',
        'A loop must survive being removed, too.'
      ],
      solution: { least: 3, witness: 'aa' },
      explanation: 'Within three symbols there is always a $`b`$ or an $`aab`$ to pump.'
    }
  ]
} satisfies Unit;
