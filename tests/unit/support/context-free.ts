/** The context-free lemma by brute force, and plans and proofs for it. */
import { upTo } from './brute-force';

export function splitsAnywhere(length, window) {
  return upTo(length).flatMap((u) =>
    upTo(window).flatMap((v) =>
      upTo(window - v).flatMap((x) =>
        upTo(window - v - x)
          .filter((y) => v + y > 0 && u + v + x + y <= length)
          .map((y) => ({ u, v, x, y }))
      )
    )
  );
}

export function pumpBoth(word, split, i) {
  let at = 0;
  const [u, v, x, y] = [split.u, split.v, split.x, split.y].map((size) =>
    word.slice(at, (at += size))
  );
  return u + v.repeat(i) + x + y.repeat(i) + word.slice(at);
}

export const ABC = '{a^n b^n c^n | n >= 0}';
export const GROWING = '{a^i b^j c^k | i <= j <= k}';
export const TWICE = '{ww | w in {0,1}*}';
export const COUNTS = '{w in {a,b,c}* | #a(w) = #b(w) = #c(w)}';
export const THIRDS = '{w t w^R | w, t in {a,b}*, |w| = |t|}';

/** Language, word, i and verdict. */
export const PLANS = [
  [ABC, 'a^p b^p c^p', '2', 'proved'],
  [ABC, 'a^p b^p c^p', '0', 'proved'],
  [ABC, 'a^p b^p c^p', '1', 'refuted'],
  [GROWING, 'a^p b^p c^p', undefined, 'proved'],
  [GROWING, 'a^p b^p c^p', '0 if vy contains a c, otherwise 2', 'proved'],
  [GROWING, 'a^p b^p c^p', 'if vy has no a then 0 else 2', 'proved'],
  [GROWING, 'a^p b^p c^p', '0 if vy contains b, 2 otherwise', 'refuted'],
  [GROWING, 'a^p b^p c^p', "2 if vy has only a's", 'refuted'],
  [GROWING, 'a^p b^p c^p', '2', 'refuted'],
  [TWICE, '0^p 1^p 0^p 1^p', '0', 'proved'],
  [TWICE, '0^p 1 0^p 1', undefined, 'refuted'],
  [COUNTS, 'a^p b^p c^p', 'p + 1', 'proved'],
  [COUNTS, '(abc)^p', undefined, 'refuted'],
  [THIRDS, 'a^(3p) b^p a^(2p)', undefined, 'proved'],
  [THIRDS, 'a^(3p) b^p a^(2p)', '2', 'refuted'],
  ['{a^n b^m c^n d^m | n, m >= 0}', 'a^p b^p c^p d^p', '2', 'proved'],
  ['{a^n b^m c^m d^n | n, m >= 0}', 'a^p b^p c^p d^p', undefined, 'refuted'],
  ['{a^i b^j c^k | k = i*j}', 'a^p b^p c^(p^2)', '2', 'proved'],
  ['{1^(n^2) | n >= 0}', '1^(p^2)', '2', 'proved'],
  ['{a^n | n is prime}', 'a^q, q prime >= p', 'q + 1', 'proved'],
  ['{a^n | n is not a square}', 'a^(p^2 + 1)', '|vy|', 'refuted'],
  ['{x#y | x, y in {a,b}*, x is a substring of y}', 'a^p b^p # a^p b^p', undefined, 'proved'],
  ['S -> aSb | ε', 'a^p b^p', undefined, 'refuted']
];

export const opening = (word) => `Suppose L is context-free, with pumping length p.
Let s = ${word}, which is in L, and |s| >= p.
Write s = uvxyz with |vxy| <= p and |vy| >= 1.`;

/** Each is proved. */
export const PROOFS = [
  [
    ABC,
    `${opening('a^p b^p c^p')}
vxy cannot hold both a's and c's.
Case 1: vy has no c. Then uxz has p c's but fewer than p a's or fewer than p b's, so uxz is not in L.
Case 2: vy has no a. Then uxz has p a's but has lost some b's or c's, so uxz is not in L.
So L is not context-free.`
  ],
  [
    ABC,
    `${opening('a^p b^p c^p')}
Case 1: v or y contains two different symbols. Then uv^2xy^2z has its letters out of order, so it is not in L.
Case 2: each of v and y contains at most one kind of symbol. Then uv^2xy^2z does not have the same number of a's, b's and c's, so it is not in L.
Both cases contradict the lemma, so L is not a CFL.`
  ],
  [
    GROWING,
    String.raw`Assume $L$ is a CFL with constant $n$, and take $z = a^n b^n c^n \in L$, so $|z| \ge n$.
Let $z = uvwxy$ with $|vwx| \le n$ and $vx \ne \varepsilon$.
(a) $vx$ contains an a. Then it contains no c, so $uv^2wx^2y$ has more a's than c's and is not in $L$.
(b) $vx$ contains no a. Then $uwy$ has fewer b's or c's than a's, so $uwy \notin L$.
Hence $L$ is not context-free.`
  ],
  [
    '{a^n b^n a^n | n >= 0}',
    `${opening('a^p b^p a^p')}
vxy cannot touch both blocks of a's.
If vxy lies in the first two blocks, then uxz = a^(p-j) b^(p-k) a^p for some j and k with j + k >= 1. Then p - j != p or p - k != p, so uxz is not in L.
If vxy lies in the last two blocks, then uxz = a^p b^(p-j) a^(p-k) for some j and k with j + k >= 1. Then p - j != p or p - k != p, so uxz is not in L.
So L is not context-free.`
  ],
  [
    COUNTS,
    `Suppose L is context-free.
Context-free languages are closed under intersection with regular languages, so L ∩ a*b*c* is context-free.
But L ∩ a*b*c* = {a^n b^n c^n | n >= 0}, which is not context-free.
So L is not context-free.`
  ]
];
