import type { Unit } from '../exercise';

export default {
  title: 'Choosing w',
  summary: 'Most lost rounds are lost at the word.',
  skill: 'word',
  exercises: [
    {
      id: 'choose-equal',
      title: 'Equal counts',
      language: '{w in {a,b}* | #a(w) = #b(w)}',
      task: { kind: 'choice', n: 5 },
      hints: [
        'A loop with one $`a`$ and one $`b`$ would survive.',
        'Keep every $`b`$ out of the first five symbols.'
      ],
      solution: { text: 'a^5 b^5' },
      explanation:
        "You may choose the least convenient member. Sorting the symbols leaves only loops of $`a`$'s."
    },
    {
      id: 'choose-palindrome',
      title: 'Palindromes',
      language: '{w in {a,b}* | w is a palindrome}',
      task: { kind: 'choice', n: 5 },
      hints: [
        "A word made only of $`a`$'s stays a palindrome however it is pumped.",
        'Mark the centre with a $`b`$.'
      ],
      solution: { text: 'a^5 b a^5' },
      explanation: 'Pumping moves the only $`b`$ off the centre.'
    },
    {
      id: 'flaw-outside',
      title: 'A proof about ww',
      language: '{ww | w in {a,b}*}',
      task: {
        kind: 'flaw',
        lines: [
          'Suppose $L$ is regular, with pumping length $n$.',
          'Take $s = `a`^n`ba`^n$, a word of $L$ with more than $n$ symbols.',
          'Every legal $y$ is $`a`^k$ with $k \\ge 1$.',
          'Then $`a`^{n+k}`ba`^n$ is not in $L$, a contradiction.'
        ],
        line: 1,
        flaw: 'outside'
      },
      hints: ['Count the symbols of $s$.', 'Can a word with one $`b`$ be the same thing twice?'],
      solution: { line: 1, flaw: 'outside' },
      explanation:
        'The word has odd length, so it is not in $L$ and the lemma says nothing about it.'
    },
    {
      id: 'proof-copy',
      title: 'A word twice',
      language: '{ww | w in {a,b}*}',
      task: { kind: 'proof', method: 'pumping' },
      hints: [
        '$`a`^n`a`^n$ fails: a loop of even length survives.',
        'End each half with a marker.'
      ],
      solution: { pumping: { word: 'a^n b a^n b', i: '2' } },
      explanation: "The two $`b`$'s fix where the halves end, so the two runs must stay equal."
    },
    {
      id: 'proof-mirror',
      title: 'A word and its mirror',
      language: '{w w^R | w in {a,b}*}',
      task: { kind: 'proof', method: 'pumping' },
      hints: ['Members have even length.', 'Put $`bb`$ in the middle.'],
      solution: { pumping: { word: 'a^n bb a^n', i: '2' } },
      explanation: 'The $`bb`$ must stay in the centre, and pumping moves it.'
    },
    {
      id: 'proof-sandwich',
      title: 'Matching ends',
      language: '{a^r b^s a^r | r, s >= 0}',
      task: { kind: 'proof', method: 'pumping' },
      hints: ["With no $`b`$, any even number of $`a`$'s is a member.", 'One $`b`$ is enough.'],
      solution: { pumping: { word: 'a^n b a^n', i: '2' } },
      explanation: 'The $`b`$ separates the two runs, so that only the first one changes.'
    }
  ]
} satisfies Unit;
