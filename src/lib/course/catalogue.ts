import { FIRST_LANGUAGE } from './first-language';

export interface CatalogueEntry {
  readonly title: string;
  /** In the notation that users type. */
  readonly text: string;
}

/** Regular and non-regular languages are mixed on purpose: the list gives nothing away. */
export const CATALOGUE: readonly CatalogueEntry[] = [
  { title: 'Matching blocks', text: FIRST_LANGUAGE },
  { title: 'Twice as many 0s', text: '{0^(2n) 1^n | n >= 0}' },
  { title: 'A longer first block', text: '{a^n b^m | n > m}' },
  { title: 'Both blocks present', text: '{a^n b^m | n >= 1 and m >= 1}' },
  { title: 'Unequal blocks', text: '{a^i b^j | i != j}' },
  { title: 'Blocks of equal parity', text: '{a^n b^m | n ≡ m (mod 2)}' },
  { title: 'Addition', text: '{a^i b^j c^k | i + j = k}' },
  { title: 'A repeated pair', text: '{(ab)^n a^k | n > k}' },
  { title: 'A word twice', text: '{ww | w in {a,b}*}' },
  { title: 'A word and its mirror', text: '{w w^R | w in {a,b}*}' },
  { title: 'Palindromes', text: '{w in {a,b}* | w is a palindrome}' },
  { title: 'Mirror with a middle', text: '{w x w^R | w, x in {a,b}^+}' },
  { title: "More a's than b's", text: '{w in {a,b}* | #a(w) > #b(w)}' },
  { title: "Even a's, odd b's", text: '{w in {a,b}* | #a(w) is even and #b(w) is odd}' },
  { title: 'As many 01 as 10', text: '{w in {0,1}* | #01(w) = #10(w)}' },
  { title: 'Balanced brackets', text: '{w in {(,)}* | w is balanced}' },
  { title: 'Squares', text: '{1^(n^2) | n >= 0}' },
  { title: 'Primes', text: '{1^p | p is prime}' },
  { title: 'Powers of two', text: '{1^(2^n) | n >= 0}' },
  { title: 'Multiples of three in binary', text: '{w in {0,1}* | val(w) mod 3 = 0}' },
  { title: 'Third from the end', text: '(0 + 1)* 1 (0 + 1)^2' },
  { title: 'A rule that rarely applies', text: '{a^i b^j c^k | if i = 1 then j = k}' }
];

/** For the other lemma. Several of these are context-free. */
export const CONTEXT_FREE_CATALOGUE: readonly CatalogueEntry[] = [
  { title: 'Three matching blocks', text: '{a^n b^n c^n | n >= 0}' },
  { title: 'Two matching blocks of three', text: '{a^m b^n c^n | m, n >= 0}' },
  { title: 'Growing blocks', text: '{a^i b^j c^k | i <= j <= k}' },
  { title: 'Addition', text: '{a^i b^j c^k | i + j = k}' },
  { title: 'Multiplication', text: '{a^i b^j c^k | k = i*j}' },
  { title: 'Nested pairs', text: '{a^n b^m c^m d^n | n, m >= 0}' },
  { title: 'Crossing pairs', text: '{a^n b^m c^n d^m | n, m >= 0}' },
  { title: 'A word twice', text: '{ww | w in {0,1}*}' },
  { title: 'A word and its mirror', text: '{w w^R | w in {a,b}*}' },
  { title: 'A mirror with a middle third', text: '{w t w^R | w, t in {a,b}*, |w| = |t|}' },
  { title: 'Equal counts', text: '{w in {a,b,c}* | #a(w) = #b(w) = #c(w)}' },
  { title: 'One equation or another', text: '{a^i b^j c^k | i = j or j = k}' },
  { title: 'Squares', text: '{1^(n^2) | n >= 0}' },
  { title: 'A grammar for blocks', text: 'S -> aSb | ε' },
  { title: 'A grammar with two variables', text: 'S -> aSc | T; T -> bTc | ε' }
];
