/** Ways of wording one step. Each is put into a correct proof, and where it is changed to be false it must not pass. */
import { expect, test } from 'vitest';
import { readLanguage } from '$lib/engine/language';
import { reviewProof } from '$lib/engine/proof';
import { PROOFS } from '../../support/written-proofs';

function withLines(name, line, replacement, count = 1) {
  const [language, text] = PROOFS[name];
  const lines = text.split('\n').toSpliced(line - 1, count, replacement);
  return reviewProof(readLanguage(language), lines.join('\n')).verdict;
}

/** «right/wrong» marks the part that is changed. */
const versions = (wording) =>
  ['$1', '$2'].map((part) => wording.replace(/«([^/]*)\/([^»]*)»/g, part));

test.each([
  ['pumping', 3, 'This string «lies in/lies outside» L, and its length 2p is at least p.'],
  ['pumping', 3, 'It is in L (with n = «p/2p») and is «longer/shorter» than p.'],
  ['pumping', 3, "w has p a's followed by «p/2p» b's, so it belongs to L and is long enough."],
  ['pumping', 5, 'So y falls within the first «p/p - 1» symbols, and y = a^k with k > 0.'],
  ['pumping', 5, "Only «a/b»'s can appear in y, say k of them."],
  ['pumping', 5, "Hence y «cannot/must» reach the b's, and for some k ≥ 1, y = a^k."],
  ['pumping', 5, 'Then x = a^r, y = a^k and z = a^(p-r-«k/1») b^p, where k ≥ 1.'],
  ['pumping', 2, 'Look at a^p b^«p/(2p)», and call it w.'],
  ['pumping', 5, 'No «b/a» occurs among the first p symbols, so y = a^k with k ≥ 1.'],
  ['primes', 4, 'Then |xy^iz| = q(k+1), and both factors are at least «2/3».'],
  ['fooling', 2, 'Take x = a^i and y = a^j from F, with i «</≤» j.'],
  ['fooling', 5, 'But xz ∉ L when i «</>» j.'],
  ['pumping', 6, 'Taking i = «2/3» gives a^(p+k) b^p.'],
  ['pumping', 6, 'Then w_«2/0» = a^(p+k) b^p.'],
  ['pumping', 6, 'So xy^iz = a^(p+k) b^p for i = «2/0».'],
  ['pumping', 7, "Here the «a's outnumber the b's/b's outnumber the a's», so xy^2z ∉ L."],
  ['pumping', 7, 'Its first block is «longer/shorter» than the second, so it is not in L.'],
  ['pumping', 7, 'The two exponents «differ/agree», so xy^2z ∉ L.'],
  ['pumping', 7, "It has p + |y| a's but only «p/p + k» b's, so xy^2z ∉ L."],
  ['pumping', 7, "Every word of L has «as many a's as/more a's than» b's, so xy^2z ∉ L."],
  ['pumping', 7, 'For it to be in L we would need p + k = «p/2p», so xy^2z ∉ L.'],
  [
    'states',
    1,
    'Suppose a DFA with k states accepts L. Two of the words «ε/a», aa, …, a^k end in one state.'
  ],
  ['down', 4, 'v is just «0/1»s, say t of them, t >= 1'],
  ['pumping', 1, 'Suppose by absurd that L is regular, with pumping length p«/ = 3».'],
  ['fooling', 5, 'But the word xz «does not belong/belongs to L».'],
  ['pumping', 5, "y only «a/b»'s, say y = a^k (k > 0)"],
  ['pumping', 5, "So y is a bunch of «a/b»'s. Call it y = a^k, where k ≥ 1."],
  ['pumping', 6, "Then xy^2z has p + «k/2k» a's on the left and p b's on the right."],
  ['pumping', 7, "«Different/Equal» exponents, so my pumped string isn't in L. ⇒⇐"],
  ['pumping', 7, "Here no. of a's is «more/less» than no. of b's, so xy^2z ∉ L. [2 marks]"],
  ['fooling', 2, "I'll take x = a^i and y = a^j from F, with i «</≤» j."],
  [
    'intersection',
    2,
    "We'll intersect it with the regular language «a*b*/{a^n b^n}», and the result is regular."
  ],
  ['squares', 4, 'That lies strictly between p^2 and «(p+1)^2/p^2 + p», so xy^2z ∉ L.'],
  [
    'squares',
    4,
    'The length «falls strictly between two consecutive squares/is a square», so xy^2z ∉ L.'
  ],
  [
    'fooling',
    1,
    'Consider the words «a, aa, aaa/b, bb, bbb», …, and let F = {a^n | n ≥ «1/0»} ∩ «a/b»*, which is infinite.'
  ],
  ['fooling', 2, 'Pick distinct x, y ∈ F. Then x = a^i and y = a^j, where WLOG i «</=» j.'],
  ['inverse', 1, 'Let h be the homomorphism that sends a to «00/0» and b to 1.'],
  [
    'inverse',
    1,
    String.raw`Define a morphism by $a \mapsto «00/000»$, $b \mapsto 1$, and call it $h$.`
  ],
  [
    'intersection',
    2,
    'The «intersection of two regular languages/subset of a regular language» is regular.'
  ]
])('%s, line %i: %s', (name, line, wording) => {
  const [right, wrong] = versions(wording);
  expect(withLines(name, line, right)).toBe('proved');
  expect(withLines(name, line, wrong)).not.toBe('proved');
});

test.each([
  'Either y contains the b or it does not. If it does, xz has no b, so xz ∉ L. If not, y = a^k with k ≥ 1, and xz has fewer a’s than c’s, so xz ∉ L.',
  'Either x = ε or x ≠ ε. In the first case xz has no b, so xz ∉ L. In the second case xz has fewer a’s than c’s, so xz ∉ L.',
  'There are two possibilities.\n(i) y contains the b; then xz has no b, so xz ∉ L.\n(ii) y = a^k with k ≥ 1; then xz has fewer a’s than c’s, so xz ∉ L.',
  'y contains b: xz has no b, so xz ∉ L.\ny does not contain b: xz has fewer a’s than c’s, so xz ∉ L.',
  'If y contains the b, then xz has no b, so xz ∉ L. Otherwise xz has fewer a’s than c’s, so xz ∉ L.'
])('cases: %s', (wording) => {
  expect(withLines('cases', 3, wording, 2)).toBe('proved');
});

test('the lemma may be recited first, and the split then left unsaid', () => {
  const recital =
    'By the pumping lemma there is a p such that every w ∈ L with |w| ≥ p can be written w = xyz, with |xy| ≤ p, |y| ≥ 1 and xy^iz ∈ L for all i ≥ 0.';
  const [language, text] = PROOFS.pumping;
  const verdictWith = (opening) =>
    reviewProof(
      readLanguage(language),
      text.split('\n').with(0, opening).toSpliced(3, 1).join('\n')
    ).verdict;
  expect(verdictWith(recital)).toBe('proved');
  expect(verdictWith(recital.replace('|xy| ≤ p', '|yz| ≤ p'))).toBe('bounded');
});

test('a macro from the preamble of a whole document is expanded', () => {
  const body = PROOFS.pumping[1].replace('let p be', String.raw`let $\pl$ be`);
  const document = String.raw`\documentclass{article}\newcommand{\pl}{p}\begin{document}${body}\end{document}`;
  expect(reviewProof(readLanguage('{a^n b^n}'), document).verdict).toBe('proved');
});

test('a new name means the language only in a proof that never calls it L', () => {
  expect(withLines('intersection', 3, 'But K ∩ a*b* = a*.')).toBe('incomplete');
});

test.each([
  // The pronoun may stand for something in the words that were not read.
  [
    'intersection',
    2,
    2,
    'Squash it with a*b*, which is regular. That language is {a^n b^n | n ≥ 0}.'
  ],
  ['pumping', 3, 1, "It's a twin of a^p, so it's in L."],
  // To have a block is not to be one.
  ['pumping', 3, 1, "Then w ∈ L and |w| ≥ p, and w has a block of b's."],
  // The suffix is not one of the pair.
  ['fooling', 2, 4, 'For i < j, use the suffix b^i: a^j b^i ∈ L, but a^i b^i ∉ L.']
])('a true line is not refuted: %s, line %i, %i: %s', (name, line, count, wording) => {
  expect(withLines(name, line, wording, count)).not.toBe('refuted');
});

test('brackets that are symbols may be raised to a power', () => {
  const text = PROOFS.pumping[1]
    .replace("more a's than b's", 'more left parentheses than right parentheses')
    .replaceAll('a^', '(^')
    .replaceAll('b^', ')^');
  const language = readLanguage('{w in {(,)}* | w is balanced}');
  expect(reviewProof(language, text).verdict).toBe('proved');
});

const verdictOf = (language, text) => reviewProof(readLanguage(language), text).verdict;

test.each([
  [
    '{w in {a,b}* | w = w^R}',
    `Suppose L is regular, with pumping length p. Let w = a^p b a^«p/(p+1)», which is a palindrome, and |w| ≥ p.
    Write w = xyz with |xy| ≤ p and |y| ≥ 1. Then y = a^k with k ≥ 1.
    So xz = a^(p-k) b a^p. Since p - k < p, it is not a palindrome. So L is not regular.`
  ],
  [
    '{w in {a,b}* | w is a palindrome}',
    `Let F = a*b, which is infinite. Take x = a^i b and y = a^j b from F, with i ≠ j. Let z = a^«i/j».
    Then xz is a palindrome, but yz is not. So L is not regular.`
  ],
  [
    '{w in {a,b}* | #a(w) = #b(w)}',
    `Suppose L is regular, with pumping length p. Let w = a^p b^«p/(p+1)». Then #a(w) = #b(w) and |w| ≥ p.
    Write w = xyz with |xy| ≤ p and |y| ≥ 1. Then y = a^k with k ≥ 1.
    So xz = a^(p-k) b^p. Since p - k < p, xz ∉ L (cf. Section 2.1). So L is not regular.`
  ],
  [
    '{a^(n!)}',
    String.raw`Q2(a)
    Suppose L is regular, with pumping length p. We may assume p ≥ 2. Let w = a^(p!), so w ∈ L and |w| ≥ p.
    Write w = xyz with |xy| ≤ p and |y| ≥ 1. Then
    \begin{align*}
    p! < |xy^2z| &= p! + |y| \\
    &«\leq/<» p! + p \\
    &< (p+1)!.
    \end{align*}
    So xy^2z ∉ L, and L is not regular.`
  ],
  [
    '{w in {a,b}* | #a(w) != #b(w)}',
    `Suppose L is regular. By closure under complement, K = {w ∈ {a,b}* | #a(w) = #b(w)} is regular.
    So K ∩ a*b* is regular. But K ∩ a*b* = {a^n b^«n/(2n)» | n ≥ 0}, which is not regular (Theorem 3.1). So L is not regular.`
  ]
])('on %s a whole proof is proved, and its false twin is refuted', (language, wording) => {
  expect(versions(wording).map((text) => verdictOf(language, text))).toEqual(['proved', 'refuted']);
});

test.each([
  ['{w in {a,b}* | #a(w) != #b(w)}', 'reversal'],
  ['{w in {a,b}* | #a(w) is even}', 'complement']
])('a rule that does not lead from %s to the language named proves nothing', (language, rule) => {
  const text = `Suppose L is regular. By closure under ${rule}, K = {w ∈ {a,b}* | #a(w) = #b(w)} is regular.
    But K is not regular. So L is not regular.`;
  expect(['incomplete', 'refuted']).toContain(verdictOf(language, text));
});

test('a word that is no palindrome is not thereby outside some other language', () => {
  const text = `Suppose L is regular, with pumping length p. Let w = a^p b a^p, so w ∈ L and |w| ≥ p.
    Write w = xyz with |xy| ≤ p and |y| ≥ 1. Then y = a^k with k ≥ 1.
    So xz = a^(p-k) b a^p, which is not a palindrome.`;
  expect(verdictOf('{w in {a,b}* | w is a palindrome or |w| > 1}', text)).not.toBe('proved');
});

test('what every word of L "does" is left unchecked', () => {
  const line = 'So xy^2z ∉ L, since p + k > p, and every string in L does.';
  expect(withLines('pumping', 7, line)).toBe('bounded');
});

test('a whole argument that ends by affirming what it disproved is refuted there', () => {
  const [language, text] = PROOFS.pumping;
  const argument = text.split('\n').slice(0, 7).join('\n');
  expect(reviewProof(readLanguage(language), `${argument}\nHence L is regular.`)).toMatchObject({
    verdict: 'refuted',
    line: 8
  });
  expect(verdictOf(language, `${argument}\nThen L is regular, a contradiction.`)).not.toBe(
    'refuted'
  );
  expect(verdictOf(language, 'Let w = a^2 b^2. Hence L is regular.')).toBe('incomplete');
});
