import { describe, expect, test } from 'vitest';
import { readLanguage } from '$lib/engine/language';
import { printLanguage } from '$lib/engine/notation/print/language';
import {
  backwards,
  blocks,
  cutsOf,
  isPrime,
  isSquare,
  prefixes,
  suffixes,
  tally,
  upTo,
  wordsUpTo
} from '../../support/brute-force';

const r = String.raw;
const ab = (test) => blocks(['a', 'b'], test);
const bits = (test) => blocks(['0', '1'], test);
const abc = (test) => blocks(['a', 'b', 'c'], test);
const counts = (test) => (w) => test(tally(w, 'a'), tally(w, 'b'));
const unary = (test) => (w) => test(w.length);
const like = (pattern) => (w) => pattern.test(w);
const value = (w) => parseInt(`0${w}`, 2);
const dyck = (w) => (w.includes('()') ? dyck(w.replace('()', '')) : w === '');

/** An alphabet, a meaning, and the ways people write it. Each is read with the alphabet given and inferred. */
const SPELLINGS = [
  [
    'abc',
    abc((i, j, k) => k === Math.abs(i - j)),
    ['{a^i b^j c^{|i-j|}}', 'L1: {a^i b^j c^k s.t. k = the maximum of i and j - min(i, j)}']
  ],
  [
    'ab',
    ab((n, m) => n > 0 && m % n === 0),
    ['{a^n b^m | m/n ∈ ℕ}', '{a^n b^m | m/n is a natural number}']
  ],
  ['a', unary(isSquare), ['{a^n | sqrt(n) ∈ ℕ}']],
  ['ab', (w) => !w.includes('bb'), ['{w | every substring of length two has at least one a}']],
  [
    'ab',
    ab((n, m) => n === m && n > 1),
    [
      '{akbk | k > 1}',
      '{a k b k, k ≥ 2}',
      '{a**k b**k | 1 < k < ∞}',
      '3. L = {a^k.b^k} where k > 1',
      '{a^k b^k | k > 1} ⊆ {a,b}*',
      'S -> aSb / aabb'
    ]
  ],
  [
    '01',
    bits((n, m) => m === 2 * n + 1),
    ['{0k12k+1 | k ≥ 0}', '{0^i 1^j | j is one more than twice i}']
  ],
  ['012', blocks(['0', '1', '2'], (i, j, k) => i === j && j === k), ['{0k1k2k}']],
  [
    'ab',
    like(/^a*$|^b$/),
    ['S -> T | b; T -> aT | ∈', 'S -> T | b; T -> aT | empty', '(aa*∨b∨∈)', 'a*U(b)']
  ],
  ['ab', like(/^[ab]+b$/), ['(a|b)+b', 'L((a+b)^+ b)']],
  [
    'abc',
    abc((i, j, k) => i > 0 && j > 0 && k > 0 && (i === k || j === k)),
    [
      '{a^i b^j c^k | i, j, k > 0 and i = k or j = k}',
      '{a^i b^j c^k | i = k or j = k and i, j, k > 0}',
      '{a^i b^j c^k | ijk > 0 and either i = k or j = k}'
    ]
  ],
  [
    'ab',
    ab((n, m) => (n > 0 && m > 0 && n === m) || n === 0),
    ['{a^n b^m | (n > 0 and m > 0) and n = m or n = 0}']
  ],
  [
    'ab',
    ab((n, m) => Math.abs(n - m) === 2),
    [
      '{a^n b^m | n = m ± 2}',
      '{a^n b^m | n and m differ by 2}',
      '{a^n b^m | the difference of n and m is 2}'
    ]
  ],
  [
    'ab',
    ab((n, m) => n !== m),
    ['{a^n b^m | n ! = m}', '{w ∈ a*b* | w is not of the form a^k b^k}']
  ],
  [
    'ab',
    ab((n, m) => (n + m) % 2 === 1),
    ['{a^n b^m | exactly one of n, m is odd}', '{a^n b^m | the sum of n and m is 1 mod 2}']
  ],
  [
    'ab',
    ab((n, m) => n !== 2 || m === 0),
    ['{a^n b^m | if n = 2, m = 0}', '{a^n b^m | m = 0 unless n ≠ 2}']
  ],
  [
    'a',
    unary((n) => n % 4 === 1 || n % 4 === 2),
    [
      '{a^n | n = 1 or 2 mod 4}',
      '{a^n | n ≡ 1, 2 (mod 4)}',
      '{a^n | n mod 4 ∈ [1, 3)}',
      '{a^n | n mod 4 is between 1 and 2}'
    ]
  ],
  [
    'a',
    unary((n) => n % 3 === 0 && n % 2 > 0),
    ['{a^n | n is divisible by 3 but not by 2}', '{a^n | n > 2 is odd, n ∈ 3ℕ}']
  ],
  ['ab', like(/(ab|bb)$/), ['{w | w has the suffix ab or bb}', '{w | w has ab or bb as a suffix}']],
  [
    'ab',
    (w) => !/aab|bb/.test(w),
    [
      '{w | w contains no aab or bb}',
      '{w | neither aab nor bb is a substring of w}',
      "{w | w has no aab and no consecutive b's}"
    ]
  ],
  [
    '01',
    (w) => !w.includes('101'),
    ['{w | w does not have 101 as a substring}', 'binary strings not containing 101']
  ],
  [
    'ab',
    counts((a, b) => a === b),
    [
      '{w | n(a) = n(b)}',
      '{w 2 {a,b}* | n a (w) = n b (w)}',
      '{w | a and b appear equally often in w}',
      "{w | the numbers of a's and b's are the same}",
      "words over {a, b} with as many a's as b's"
    ]
  ],
  [
    'ab',
    counts((a, b) => a >= 2 && b >= 1),
    [
      "{w | w has at least two a's and one b}",
      "{w | w has 2 or more a's and b occurs at least once}",
      "{w | there are at least two a's and at least one b in w}"
    ]
  ],
  [
    'ab',
    counts((a, b) => a % 2 === 1 && b % 2 === 1),
    ["{w | w has an odd number of a's and b's}", "{w | w has 2i + 1 a's and odd b's}"]
  ],
  [
    'ab',
    (w) => prefixes(w).every(counts((a, b) => a <= b)),
    [
      "{w | in each prefix of w the number of a's is at most the number of b's}",
      '{w | #a(u) ≤ #b(u), where u is any prefix of w}'
    ]
  ],
  [
    'ab',
    (w) => w.endsWith('b') && prefixes(w).every(counts((a, b) => a <= b)),
    ["{w | no prefix of w has more a's than b's and w ends with b}"]
  ],
  [
    '01',
    like(/0..$/),
    ['{w | the third symbol from the right is a 0}', 'bit strings whose 3rd last bit is not 1']
  ],
  [
    'ab',
    (w) => w.length % 2 === 1 && w[0] === w[w.length >> 1],
    ['{w | the first and middle letters of w are equal}']
  ],
  [
    'ab',
    like(/^(a|baa)*$/),
    [
      '{w | each b in w is followed by aa}',
      "{w | every b is directly followed by at least two a's}"
    ]
  ],
  ['#ab', (w) => /^([ab]*)#\1$/.test(w), ['{u#u | u ∈ Σ*}, Σ = {a, b}']],
  [
    'ab',
    ab((n, m) => n === m),
    [
      'a^n b^n',
      'a^nb^n, n>=0',
      '{aⁿbⁿ}',
      '{aⁿbⁿ∣n∈ℕ}',
      '{ a^{n} b^{n} ; n ≥ 0 }',
      '{a^n b^n / n in N}',
      '{a^n b^n, n ≥ 0}',
      '{𝑎^𝑛 𝑏^𝑛\u00a0|\u00a0𝑛 ⩾ 0}',
      '\ufeff{a^n b^n | n = 0,1,2,...}\r\n',
      '{a^n b^n for all n >= 0}',
      '{a^n b^n such that n is a natural number}',
      r`$L_1 = \left\{ a^n b^n \,\middle|\, n \in \mathbb{N}_0 \right\}$.`,
      r`\(\{\mathtt{a}^n\mathtt{b}^n \colon n \geq 0\}\)`,
      r`L := \lbrace a^i b^j \mid i == j \rbrace`,
      '{w | w = a^n b^n for some n}',
      '{w ∈ {a,b}* : ∃n. w = a^n b^n}',
      '{w | w = a^k b^k, k ≥ 0}',
      '{a^n1 b^n2 | n1 = n2}',
      '{a^{n_1} b^{n_2} | n_1 = n_2}',
      'S -> aSb | ε',
      'S → aSb | λ',
      'S ::= a S b |',
      'S -> aT | eps\nT -> Sb',
      '<s> ::= "a" <s> "b" | ""',
      'S -> aSb, S -> e',
      r`S \to aSb \mid \epsilon`,
      'L1 = a*b*\nL2 = {w | #a(w) = #b(w)}\nL1 ∩ L2',
      '{b^n a^n}^R',
      '{a^i b^j | i ≤ j and not i < j}',
      '{а^n b^n}'
    ]
  ],
  [
    'ab',
    ab((n, m) => n !== m),
    [
      '{a^i b^j | i != j}',
      '{a^i b^j | i <> j}',
      '{a^i b^j | i 6= j}',
      '{a^i b^j | i =\u0338 j}',
      r`\{a^i b^j \mid i \not= j\}`,
      '{a^i b^j | i is not equal to j}',
      'a*b* - {a^n b^n}',
      r`a*b* \ {a^n b^n}`,
      r`a^*b^* \setminus \{a^n b^n\}`,
      '{a^i b^j | i and j are different}',
      '{a^i b^j | i < j || i > j}'
    ]
  ],
  [
    'ab',
    ab((n, m) => m === 2 * n + 1),
    [
      '{a^n b^(2n+1)}',
      '{a^n b^2n+1}',
      '{aⁿb²ⁿ⁺¹}',
      '{a^n b^m | m = 2n + 1}',
      '{a^n b^m | n = (m - 1)/2}',
      r`\{a^n b^m \mid n = \frac{m-1}{2}\}`
    ]
  ],
  [
    'ab',
    ab((n, m) => n >= 1 && m >= 1 && n <= 3 && m <= 3),
    [
      '{a^i b^j | 1 ≤ i, j ≤ 3}',
      '{a^i b^j | i, j ∈ {1, 2, 3}}',
      '{a^i b^j | 0 < i < 4, j = 1, ..., 3}',
      '(a + aa + a^3)(b ∪ bb ∪ bbb)'
    ]
  ],
  [
    'ab',
    ab((n, m) => n > 0 && m > 0),
    [
      'a+b+',
      'a^+b^+',
      'a⁺b⁺',
      '{a^n b^m | n, m ≥ 1}',
      '{a^n b^m | n and m are positive integers}',
      '{a^n b^m | n, m ∈ ℕ⁺}',
      '{a^n b^m | 0 < n, m}',
      r`\{a^n b^m : n,m \in \mathbb{Z}^+\}`,
      '{a^n b^m | nm > 0}'
    ]
  ],
  [
    'ab',
    ab((n, m) => (n - m) % 3 === 0),
    [
      '{a^n b^m | n ≡₃ m}',
      '{a^n b^m | n = m (mod 3)}',
      '{a^n b^m | n = m mod 3}',
      '{a^n b^m | n % 3 = m % 3}',
      '{a^n b^m | n mod 3 = m mod 3}',
      '{a^n b^m | 3 | n - m}',
      '{a^n b^m | 3 divides (n - m)}',
      '{a^n b^m | n - m = 3k for some integer k}',
      '{a^n b^m | n is congruent to m modulo 3}',
      '{a^n b^m | n + 2m mod 3 = 0}'
    ]
  ],
  [
    'ab',
    ab((n, m) => m === n % 2),
    ['{a^n b^m | m = n % 2}', '{a^n b^m | m = (n mod 2)}', '{a^n b^(n mod 2)}']
  ],
  [
    'ab',
    ab((n, m) => m === n || m === 2 * n),
    [
      '{a^n b^m | m = n or 2n}',
      '{a^n b^n, a^n b^2n | n ≥ 0}',
      '{a^n b^n} U {a^n b^2n}',
      '{a^n b^m | either m = n or m = 2n}'
    ]
  ],
  [
    'ab',
    ab((n, m) => n % 2 === 0 || m % 2 === 0),
    [
      '{a^n b^m | n or m is even}',
      '{a^n b^m | n even or m even}',
      '{a^n b^m | n is odd implies m is even}',
      '{a^n b^m | m is even if n is odd}',
      '{a^n b^m | n*m is not odd}'
    ]
  ],
  [
    'ab',
    ab((n, m) => m * m <= n),
    ['{a^n b^m | m ≤ sqrt(n)}', '{a^n b^m | m² ≤ n}', '{a^n b^m | m <= floor(sqrt(n))}']
  ],
  [
    'abc',
    abc((i, j, k) => k === Math.max(i, j)),
    [
      '{a^i b^j c^max(i,j)}',
      r`\{a^i b^j c^k \mid k = \max\{i, j\}\}`,
      '{a^i b^j c^k | if i > j then k = i else k = j}'
    ]
  ],
  [
    'abc',
    abc((i, j, k) => k === i * j),
    ['{a^i b^j c^ij}', '{a^i b^j c^k | k = i × j}', '{a^i b^j c^{i·j}}']
  ],
  [
    'abc',
    abc((i, _, k) => i === k),
    ['{a^n b* c^n}', '{a^n w c^n | w ∈ b*}', 'S -> aSc | B; B -> Bb | ε']
  ],
  ['xy', blocks(['x', 'y'], (n, m) => n === m), ['{x^n y^n | n ≥ 0}', '{x^n y^n} over {x, y}']],
  ['01', bits((n, m) => n === 2 * m), ['{0^2n 1^n}', '{0²ⁿ1ⁿ}', '{(00)^n1^n}', '{0^{2n}1^n}']],
  ['01', like(/^10*$/), ['{10^n}', '10*', '1.0*', '1 · 0∗']],
  [
    'a',
    unary(isPrime),
    [
      '{a^p | p is prime}',
      '{a^p : p prime}',
      '{a^p | p is a prime number}',
      '{a^n | n > 1 and n is not composite}',
      '{a^n | n ≥ 2 and there are no i, j > 1 such that n = ij}'
    ]
  ],
  [
    'a',
    unary(isSquare),
    [
      '{a^n^2}',
      '{aⁿ²}',
      '{a^(n*n)}',
      '{a^n | n = k^2 for some k ≥ 0}',
      '{a^n | ∃k ∈ ℕ: n = k²}',
      '{a^n | n is a perfect square}'
    ]
  ],
  [
    'a',
    unary((n) => !isSquare(n)),
    [
      '{a^n | n is not a square}',
      '{a^n | n ≠ k^2 for all k}',
      '{a^n | for every k, n != k^2}',
      r`\overline{\{a^{n^2}\}} \cap a^*, \Sigma = \{a\}`
    ]
  ],
  [
    'a',
    unary((n) => Number.isInteger(Math.log2(n))),
    ['{a^2^n}', '{a^{2^n} | n ≥ 0}', '{a^n | n is a power of two}']
  ],
  ['a', unary((n) => [1, 2, 6, 24].includes(n)), ['{a^n!}', '{a^(n!) | n ≥ 1}', '{aⁿ! | n > 0}']],
  [
    'a',
    unary((n) => n % 2 === 1),
    [
      '{a^n | n = 1, 3, 5, ...}',
      '{a^n | n = 2k + 1}',
      '{a^n | n = 1 mod 2}',
      'a(aa)*',
      '{a^n | n is not divisible by 2}'
    ]
  ],
  [
    'a',
    unary((n) => n % 2 && n % 3),
    [
      '{a^n | n is not divisible by 2 or 3}',
      '{a^n | gcd(n, 6) = 1}',
      '{a^n | n is odd and not a multiple of 3}',
      '{a^n | 2 ∤ n ∧ 3 ∤ n}'
    ]
  ],
  [
    'ab',
    counts((a, b) => a === b),
    [
      '{w | #a(w) = #b(w)}',
      '{w | n_a(w) = n_b(w)}',
      '{w | |w|_a = |w|_b}',
      '{w | |w|ₐ = |w|b}',
      '{w | #(a,w) = #(b,w)}',
      '{w | N_a(w) - N_b(w) = 0}',
      '{w | #a = #b}',
      "{w | w has an equal number of a's and b's}",
      '{w | w contains the same number of as and bs}',
      "{w | w has as many a's as b's}",
      '{w | w has equally many a’s and b’s}',
      "{w | the number of a's in w is equal to the number of b's in w}",
      '{w ∈ {a,b}* | count(a, w) = count(b, w)}',
      '{w over {a,b} | 2|w|_a = |w|}',
      "w | w has the same number of a's as b's"
    ]
  ],
  [
    'ab',
    counts((a, b) => a === 2 * b),
    [
      "{w | w has twice as many a's as b's}",
      "{w | the number of a's is twice the number of b's}",
      '{w | #a(w) = 2#b(w)}'
    ]
  ],
  [
    'ab',
    counts((a, b) => a <= b),
    [
      "{w | w does not have more a's than b's}",
      "{w | w has at least as many b's as a's}",
      "{w | w has no more a's than b's}"
    ]
  ],
  [
    'ab',
    counts((a, b) => a >= 2 && b === 1),
    [
      "{w | w has at least two a's and exactly one b}",
      '{w | w contains more than 1 a, and w contains exactly 1 b}'
    ]
  ],
  ['ab', counts((a, b) => a % 3 > b % 3), ['{w | na(w) mod 3 > nb(w) mod 3}']],
  [
    'ab',
    (w) => w === backwards(w),
    [
      '{w | w is a palindrome}',
      '{w | w = wᴿ}',
      '{w | w = w^r}',
      '{w | w = reverse(w)}',
      '{w ∈ Σ* | w is its own reverse}',
      '{w c w^R | c ∈ {a, b, ε}, w ∈ {a,b}*}',
      'S -> aSa | bSb | a | b | ε'
    ]
  ],
  [
    'ab',
    (w) => cutsOf(w, 2).some(([u, v]) => u === v),
    [
      '{ww}',
      '{w^2 | w ∈ {a,b}*}',
      '{xy | x = y}',
      '{w | w = uu for some u}',
      '{w₁w₂ | w₁, w₂ ∈ {a,b}*, w₁ = w₂}',
      '{ww | w is a string over {a,b}}',
      '{pp | p ∈ Σ*}'
    ]
  ],
  [
    'ab',
    (w) => !cutsOf(w, 2).some(([u, v]) => u === v),
    [
      'complement({ww})',
      'Σ* − {ww}',
      '{ww}^c',
      '{w | w ≠ uu for all u}',
      '{w | there is no u such that w = uu}'
    ]
  ],
  [
    'ab',
    like(/^a.*b$/),
    [
      '{w | w starts with a and ends with b}',
      '{w | w begins with an a and w ends in a b}',
      'a(a|b)*b',
      'aΣ*b',
      '{awb | w ∈ {a,b}*}',
      'a[ab]*b',
      '{w | a is a prefix of w and b is a suffix of w}'
    ]
  ],
  [
    'ab',
    (w) => !/aa|bb/.test(w),
    [
      '{w | w contains neither aa nor bb}',
      '{w | w does not contain aa or bb}',
      "{w | w doesn't contain the substring aa and doesn't contain bb as a substring}",
      "{w | w has no two consecutive a's and no bb}",
      '(b+ε)(ab)*(a+e)',
      'b?(ab)*a?'
    ]
  ],
  [
    'ab',
    (w) => w.length % 2 === 0,
    [
      '{w | w has even length}',
      '{w | the length of w is even}',
      '{w | w is of even length}',
      '(ΣΣ)*',
      '{w | |w| ≡ 0 (mod 2)}',
      '{xy | x and y have the same length}',
      '{xy | x, y ∈ Σ^n}',
      '{w | length(w) % 2 == 0}'
    ]
  ],
  ['ab', (w) => w !== '' && w[0] === w.at(-1), ['{w | w starts and ends with the same symbol}']],
  [
    'ab',
    (w) => prefixes(w).every((x) => tally(x, 'a') >= tally(x, 'b')),
    [
      "{w | no prefix of w has more b's than a's}",
      "{w | every prefix of w has at least as many a's as b's}",
      '{w | #a(u) ≥ #b(u) for every prefix u of w}',
      '{w | ∀x, y: w = xy ⇒ |x|_a ≥ |x|_b}'
    ]
  ],
  [
    'ab',
    (w) => suffixes(w).some((x) => tally(x, 'a') > tally(x, 'b')),
    ['{w | for some suffix s of w, #a(s) > #b(s)}']
  ],
  [
    '01',
    (w) => value(w) % 3 === 0,
    [
      '{w | val(w) % 3 = 0}',
      '{w ∈ {0,1}* | the binary value of w is a multiple of 3}',
      '(0 + 1(01*0)*1)*',
      '   0  1\n->*A  A  B\n   B  C  A\n   C  B  C',
      '| | 0 | 1 |\n|-|-|-|\n| →*A | A | B |\n| B | C | A |\n| C | B | C |',
      'δ,0,1\r\n*->A,A,B\r\nB,C,A\r\nC,B,C\r\n'
    ]
  ],
  [
    '01',
    like(/01$/),
    [
      'state  0  1  ε\n-> p  {p, q}  p  -\n q  ∅  r  -\n r - - s\n * s  -  -  -',
      '{w | w ends in "01"}',
      '(0,1)*01',
      '{0,1}*{01}'
    ]
  ],
  [
    '#01',
    (w) => /^([01]*)#\1$/.test(w),
    ['{w#w | w ∈ {0,1}*}', r`\{w\#w : w \in \{0,1\}^*\}`, '{x "#" y | x, y in (0|1)*, x = y}']
  ],
  [
    '$ab',
    (w) => /^([ab]*)\$\1$/.test(w),
    ['{w$w | w ∈ {a,b}*}', r`$\{w\$w \mid w \in \{a,b\}^*\}$`]
  ],
  [
    '()',
    dyck,
    [
      '{w | w is balanced}',
      '{w ∈ {(, )}* | w is a well-nested string of brackets}',
      'S -> (S)S | ε'
    ]
  ],
  ['()', blocks(['(', ')'], (n, m) => n === m), ['{(^n )^n | n ≥ 0}', '{"("^n ")"^n}']],
  [
    'ab',
    (w) => /^(a+b+)*$/.test(w) && w.match(/a+b+|$/g).every(ab((n, m) => n === m)),
    ['{a^n b^n}*']
  ],
  [
    'ab',
    (w) => !w || upTo(8).some((n) => upTo(8).some((m) => ('a'.repeat(n) + 'b').repeat(m) === w)),
    ['{(a^n b)^m}']
  ]
];

describe.each(SPELLINGS.map(([alphabet, member, spellings]) => ({ alphabet, member, spellings })))(
  '$spellings.0',
  ({ alphabet, member, spellings }) => {
    const words = wordsUpTo(alphabet, [0, 30, 8, 5][alphabet.length]);
    const members = (language) => words.filter((word) => language.accepts(word));
    test.each(spellings)('%s', (text) => {
      const expected = words.filter(member);
      const inferred = readLanguage(text);
      expect(inferred.alphabet.join('')).toBe(alphabet);
      expect(members(inferred)).toEqual(expected);
      expect(members(readLanguage(text, alphabet))).toEqual(expected);
      if (inferred.tree.kind === 'automaton') return;
      for (const printed of Object.values(printLanguage(inferred.tree)))
        expect(members(readLanguage(printed, alphabet)), printed).toEqual(expected);
    });
  }
);

test.each([
  ['a+b', 'read as union'],
  ['{0k1k}', 'lost in copying'],
  ['{a^i b^j | i, j > 0 and i = j or i = 2j}', 'every alternative'],
  ['{w | every a is followed by b}', 'nothing in between'],
  ['a+b+', 'one or more'],
  ['{10^n}', 'one symbol before it'],
  ['{(ab)^2n}', 'All of 2n'],
  ['{a^n | n = 2k}', 'for some k'],
  ['{a^n b^m | n = m mod 3}', 'same remainder'],
  ['{a^n b^m | n = 1 or n = 2 and m = 0}', 'binds more tightly'],
  ['{a^n | n ∈ ℕ}', 'includes 0'],
  ['{w | w in {ab}*, #a(w) > #b(w)}', 'read as {a, b}']
])('%s says which reading was taken', (text, note) => {
  expect(readLanguage(text).notes.join(' ')).toContain(note);
});
