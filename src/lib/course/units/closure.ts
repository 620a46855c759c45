import type { Unit } from '../exercise';

export default {
  title: 'Closure',
  summary: 'Turn a language into one that is known not to be regular.',
  skill: 'closure',
  exercises: [
    {
      id: 'order-closure',
      title: 'Order the lines',
      language: '{u in {a,b}* | #a(u) = #b(u)}',
      task: { kind: 'order', method: 'closure' },
      hints: [
        'Closure leads from regular languages to a regular one.',
        'So something must be assumed regular first.'
      ]
    },
    {
      id: 'gaps-closure',
      title: 'Fill the gaps',
      language: '{a^r b^s c^t | r = s + t}',
      task: { kind: 'gaps', method: 'closure' },
      hints: [
        'Keep only the words of $L$ that the regular language allows.',
        'Write what is left as a set, with an exponent.'
      ]
    },
    {
      id: 'repair-closure',
      title: 'Mend a proof',
      language: '{u in {0,1}* | #0(u) = #1(u)}',
      task: { kind: 'repair', method: 'closure', slip: 'operation' },
      hints: [
        'Two languages are equal only if they have the same words.',
        'Try a short word on both sides.'
      ]
    },
    {
      id: 'written-unequal',
      title: 'Unequal blocks',
      language: '{a^r b^s | r != s}',
      task: { kind: 'written', method: 'closure' },
      hints: [
        'The complement also holds words such as $`ba`$.',
        'Keep only those of its words that have the right shape.'
      ]
    },
    {
      id: 'written-erased',
      title: 'Three blocks',
      language: '{a^n b^n c^n | n >= 0}',
      task: { kind: 'written', method: 'closure' },
      hints: [
        'No intersection can remove one block.',
        'A homomorphism may send a symbol to $\\varepsilon$.'
      ]
    }
  ]
} satisfies Unit;
