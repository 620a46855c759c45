import type { Unit } from '../exercise';

export default {
  title: 'Writing it down',
  summary: 'From ordering the lines of a proof to writing all of them.',
  skill: 'writing',
  exercises: [
    {
      id: 'order-blocks',
      title: 'Order the lines',
      language: '{a^n b^n | n >= 0}',
      task: { kind: 'order', plan: { word: 'a^p b^p', i: '2' } },
      hints: [
        'A letter must be introduced before it is used.',
        'The moves come as in the game: the length, the word, the split, the pumping.'
      ]
    },
    {
      id: 'gaps-double',
      title: 'Fill the gaps',
      language: '{0^n 1^(2n) | n >= 0}',
      task: { kind: 'gaps', plan: { word: '0^p 1^(2p)', i: '2' } },
      hints: [
        'The line about $y$ tells you how the word must start.',
        'One more copy of $y$ adds as many symbols as $y$ has.'
      ]
    },
    {
      id: 'repair-sandwich',
      title: 'Mend a proof',
      language: '{a^n b a^n | n >= 0}',
      task: { kind: 'repair', plan: { word: 'a^p b a^p', i: '2' }, slip: 'split' },
      hints: [
        'Ask of each choice whether it is yours or the adversary’s.',
        'What is true of every legal $y$?'
      ]
    },
    {
      id: 'repair-greater',
      title: 'Mend another',
      language: '{a^r b^s | r > s}',
      task: { kind: 'repair', plan: { word: 'a^(p+1) b^p', i: '0' }, slip: 'direction' },
      hints: ['Try each line with small numbers.', 'Is the pumped word really outside $L$?']
    },
    {
      id: 'written-less',
      title: 'Write it all',
      language: '{a^r b^s | r < s}',
      task: { kind: 'written', method: 'pumping' },
      hints: [
        'Win the game first: which word, and which $i$?',
        'Then say each move in turn, and why the pumped word breaks $r < s$.'
      ]
    },
    {
      id: 'written-equal',
      title: 'Write one more',
      language: '{u in {a,b}* | #a(u) = #b(u)}',
      task: { kind: 'written', method: 'pumping' },
      hints: [
        'Choose a word whose first symbols are all alike.',
        'Count each symbol in the pumped word.'
      ]
    }
  ]
} satisfies Unit;
