import type { Unit } from '../exercise';

export default {
  title: 'Squares, primes and factorials',
  summary: 'Arguments about the gaps between lengths.',
  skill: 'gaps',
  exercises: [
    {
      id: 'round-squares',
      title: 'Squares',
      language: '{a^(n^2) | n >= 0}',
      task: { kind: 'round' },
      hints: ['Large squares are far apart.', 'Start at $p^2$ and add one copy of the loop.'],
      solution: { position: { side: 'challenger', word: 'a^(p^2)', i: '2' } },
      explanation: 'The loop is at most $p$ long, and the next square is $2p + 1$ away.'
    },
    {
      id: 'proof-squares',
      title: 'Squares, for every p',
      language: '{a^(n^2) | n >= 0}',
      task: { kind: 'proof', method: 'pumping' },
      hints: ['How far is it from $p^2$ to the next square?', 'Compare that gap with $k \\le p$.'],
      solution: { pumping: { word: 'a^(p^2)', i: '2' } },
      explanation: 'The pumped length falls strictly between two consecutive squares.'
    },
    {
      id: 'proof-powers',
      title: 'Powers of two',
      language: '{a^(2^n) | n >= 0}',
      task: { kind: 'proof', method: 'pumping' },
      hints: ['The gap after $2^p$ is $2^p$.', 'Use $p < 2^p$.'],
      solution: { pumping: { word: 'a^(2^p)', i: '2' } },
      explanation: 'One more copy of the loop cannot reach the next power.'
    },
    {
      id: 'proof-primes',
      title: 'Primes',
      language: '{a^n | n is prime}',
      task: { kind: 'proof', method: 'pumping' },
      hints: [
        'Gaps do not help here. Make the length a product instead.',
        'Start from a prime $q$, and add $q$ copies of the loop.'
      ],
      solution: { pumping: { word: 'a^q, q prime >= p', i: 'q + 1' } },
      explanation: 'The pumped length is $q + qk$, which is $q(k + 1)$.'
    },
    {
      id: 'proof-factorials',
      title: 'Factorials',
      language: '{a^(n!) | n >= 1}',
      task: { kind: 'proof', method: 'pumping' },
      hints: ['Use the gap after a factorial.', 'Take care at $p = 1$, where $1! + 1 = 2!$.'],
      solution: { pumping: { word: 'a^((p+1)!)', i: '2' } },
      explanation: 'Starting one factorial later makes the gap larger than $p$ even for $p = 1$.'
    },
    {
      id: 'proof-unequal',
      title: 'Unequal blocks',
      language: '{a^r b^s | r != s}',
      task: { kind: 'proof', method: 'pumping' },
      hints: [
        'You must hit equality exactly, whatever $k$ is.',
        'Make the shortfall a number that every $k \\le n$ divides.'
      ],
      solution: { pumping: { word: 'a^n b^(n + n!)', i: 'n!/k + 1' } },
      explanation:
        'Every possible $k$ divides $n!$, so some number of copies adds exactly $n!$ symbols.'
    }
  ]
} satisfies Unit;
