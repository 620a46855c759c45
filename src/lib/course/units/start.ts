import type { Unit } from '../exercise';

export default {
  title: 'Start here',
  summary: 'A two-minute round, with every move explained.',
  exercises: [
    {
      id: 'first-round',
      title: 'Your first round',
      language: '{a^n b^n | n >= 0}',
      task: {
        kind: 'round',
        guide: {
          word: 'The adversary claims to have a machine for $L$ with $p$ states. Any word with $p$ or more symbols must make that machine visit a state twice. Choose such a word: try $`a`^p`b`^p$, typed as a^p b^p.',
          pump: 'The machine is in the same state before and after $y$, so it cannot tell how often $y$ is repeated. Type a number of copies, or press + or −, and pump when the word no longer belongs to $L$.',
          over: "That is the whole game. If the pumped word is outside $L$, the adversary's machine accepts a word it should reject."
        }
      },
      hints: [
        "Put enough $`a`$'s first that the loop can only hold $`a`$'s.",
        'Any $i$ except 1 unbalances $`a`^p`b`^p$.'
      ],
      solution: { position: { side: 'challenger', word: 'a^p b^p', i: '2' } },
      explanation: "The loop lies among the $`a`$'s, so repeating it adds $`a`$'s and no $`b`$'s."
    }
  ]
} satisfies Unit;
