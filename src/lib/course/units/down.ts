import type { Unit } from '../exercise';

export default {
  title: 'Choosing i',
  summary: 'Repeating the loop is not the only move.',
  skill: 'down',
  exercises: [
    {
      id: 'round-greater',
      title: 'A longer first block',
      language: '{a^r b^s | r > s}',
      task: { kind: 'round' },
      hints: [
        "More $`a`$'s never hurt this language.",
        "Make the $`a`$'s only just outnumber the $`b`$'s, then remove the loop."
      ],
      solution: { position: { side: 'challenger', word: 'a^(n+1) b^n', i: '0' } },
      explanation: 'With a lead of one, losing any $`a`$ loses the lead.'
    },
    {
      id: 'flaw-down',
      title: 'At least as many',
      language: '{a^r b^s | r >= s}',
      task: {
        kind: 'flaw',
        lines: [
          'Let $n$ be given, and take $w = `a`^n`b`^n$.',
          'Every legal $y$ is $`a`^k$ with $k \\ge 1$.',
          "Pumping can only add $`a`$'s, so every pumped word is in $L$.",
          'So this word is of no use for a proof.'
        ],
        line: 2,
        flaw: 'down'
      },
      hints: ['Which values of $i$ does the lemma allow?', 'What is $xy^0z$?'],
      solution: { line: 2, flaw: 'down' },
      explanation:
        'With $i = 0$ the word becomes $`a`^{n-k}`b`^n$, which is not in $L$. The word was a good one.'
    },
    {
      id: 'choose-tight',
      title: 'Three ahead',
      language: '{a^r b^s | r >= s + 3}',
      task: { kind: 'choice', n: 4 },
      hints: [
        'Removing a single $`a`$ must already be fatal.',
        'Make $r = s + 3$ exactly, and keep $`b`$ out of the first four symbols.'
      ],
      solution: { text: 'a^7 b^4' },
      explanation:
        'The word meets the condition with nothing to spare, so removing any loop breaks it.'
    },
    {
      id: 'proof-majority',
      title: 'A majority',
      language: '{w in {a,b}* | #a(w) > #b(w)}',
      task: { kind: 'proof', method: 'pumping' },
      hints: ['Start with a long run of one symbol.', "Give the $`a`$'s a majority of one."],
      solution: { pumping: { word: 'a^(n+1) b^n', i: '0' } },
      explanation:
        "Pumping down removes the majority. Starting with the $`b`$'s and pumping up works too."
    },
    {
      id: 'proof-prefix',
      title: 'Never behind',
      language: '{w in {a,b}* | for every prefix x of w, #a(x) >= #b(x)}',
      task: { kind: 'proof', method: 'pumping' },
      hints: [
        'The whole word is one of its own prefixes.',
        "End level, then take some $`a`$'s away."
      ],
      solution: { pumping: { word: 'a^n b^n', i: '0' } },
      explanation: "Without the loop, the $`b`$'s overtake before the end."
    }
  ]
} satisfies Unit;
