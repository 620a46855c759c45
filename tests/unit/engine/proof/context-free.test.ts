import { expect, test } from 'vitest';
import { readLanguage } from '$lib/engine/language';
import { formatsOf, plainText } from '$lib/engine/notation/print';
import {
  contextFreeArgument,
  HOLE,
  reviewProof,
  whyNoContextFreeArgument
} from '$lib/engine/proof';
import { CONTEXT_FREE_LEMMA } from '$lib/engine/pumping/lemma';
import { ABC, COUNTS, GROWING, opening, PROOFS, TWICE } from '../../support/context-free';
import { PROOFS as REGULAR_PROOFS } from '../../support/written-proofs';

const review = (text, proof, alphabet) =>
  reviewProof(readLanguage(text, alphabet), proof, CONTEXT_FREE_LEMMA);
const mistakeIn = ({ sentences }) => sentences.find(({ mistake }) => mistake)?.mistake;
const START = opening('a^p b^p c^p');

test.each(PROOFS)('a proof for %s is proved, whichever lemma is set: %s', (text, proof) => {
  expect(review(text, proof).verdict).toBe('proved');
  expect(reviewProof(readLanguage(text), proof)).toMatchObject({
    verdict: 'proved',
    goal: 'context-free'
  });
});

test.each([
  '{a^m b^n c^n | m, n >= 0}',
  '{a^i b^j c^k | i = j or j = k}',
  '{w in {a,b,c}* | #a(w) = #b(w)}',
  'S -> aSc | T; T -> bT | ε'
])('no proof goes through for %s, which is context-free', (text) => {
  for (const [, proof] of PROOFS) expect(review(text, proof).verdict).not.toBe('proved');
});

test('no proof that a language is not regular passes for one that it is not context-free', () => {
  for (const [language, text] of Object.values(REGULAR_PROOFS))
    expect(
      review(language, text.replace(/\bregular\b(?! (?:lang|expr))/g, 'context-free')).verdict
    ).not.toBe('proved');
});

test.each([
  ["vxy cannot contain both a's and c's", 'proved'],
  ["vxy cannot contain both a's and b's", 'refuted'],
  ['vxy touches at most two blocks', 'proved'],
  ['vxy touches at most one block', 'refuted'],
  ['vxy does not touch all three blocks', 'proved'],
  ['vy does not contain all three letters', 'proved'],
  ['vy contains at most one kind of symbol', 'refuted'],
  ['vxy lies within two adjacent blocks', 'proved'],
  ['vxy lies within one block', 'refuted'],
  ['vxy lies in a^p b^p or in b^p c^p', 'proved'],
  ["vxy lies in the a's and b's", 'refuted'],
  ["vxy straddles the b's and c's", 'refuted'],
  ['vy contains an a, a b or a c', 'proved'],
  ["vy misses the a's or the c's", 'proved'],
  ['the window vxy is too short to contain both a and c, nor all three letters', 'proved'],
  ['the three counts in uxz are not all equal', 'proved'],
  ["the numbers of a's and b's in uxz differ", 'refuted'],
  ["let j, k and l be the numbers of a's, b's and c's in vy, so j + k + l >= 1", 'proved'],
  ["v and y consist only of a's", 'refuted'],
  ['with i = 2 its length is at least 3p + 1', 'proved'],
  ['v or y is nonempty', 'proved'],
  ['neither v nor y is empty', 'refuted'],
  ["both v and y consist only of a's", 'refuted']
])('“%s” is %s', (claim, mark) => {
  expect(review(ABC, `${START}\nThen ${claim}.`).sentences.at(-1).mark).toBe(mark);
});

test.each([
  "No c's. Then uxz has p c's.",
  "Only in the a's: uxz has p b's.",
  "Case A: there is no a in vy. With i = 0 we get fewer than p b's or fewer than p c's.",
  "If a is in v or y, then uxz has fewer than p a's.",
  "1. vy has no c. Then uxz has p c's."
])('“%s” is a case, and holds', (text) => {
  const { sentences } = review(ABC, `${START}\n${text}`);
  expect(sentences.filter(({ mark }) => !['proved', 'assumed'].includes(mark))).toEqual([]);
});

test('each case may pump its own way, and one sentence sums them up', () => {
  const cases = `If vy has no c, then uv^2xy^2z has more than p a's or more than p b's, but just p c's.
If vy has a c, then uxz has fewer c's than a's.
Each case gives a word outside L, so L is not context-free.`;
  expect(review('{a^n b^n c^m | n <= m <= 2n}', `${START}\n${cases}`).verdict).toBe('proved');
});

test.each([
  [TWICE, '0^p 1^p 0^p 1^p', 'vxy straddles the midpoint', 'vxy touches the second half', 'proved'],
  [
    TWICE,
    '0^p 1^p 0^p 1^p',
    'vxy straddles the midpoint',
    'vxy does not touch the first half',
    'refuted'
  ],
  [GROWING, 'a^p b^p b c^p cc', "vxy contains only b's", 'vxy lies in the second block', 'proved'],
  [ABC, 'a^p b^p c^p', "vxy lies in the a's", "uxz keeps all the b's", 'unread'],
  [ABC, 'a^p b^p c^p', "vxy lies in the a's", "uxz misses some a's", 'unread'],
  [ABC, 'a^p b^p c^p', "vxy lies in the a's", 'vxy spans the first block', 'unread'],
  [ABC, 'a^p b^p c^p', 'v = a and y = b', "v and y contain a's and b's but no c's", 'unread'],
  [ABC, 'a^p b^p c^p', 'v = ε', 'both v and y cannot be empty', 'proved'],
  [ABC, 'a^p b^p c^p', '|vy| > 1', "vxy cannot reach the a's and touch the c's", 'unread']
])('for %s and %s, if %s then “%s” is %s', (text, word, hypothesis, claim, mark) => {
  const { sentences } = review(text, `${opening(word)}\nCase 1: ${hypothesis}. Then ${claim}.`);
  expect(sentences.at(-1).mark).toBe(mark);
});

test.each([
  ['Regular languages are closed under intersection with context-free languages.', 'unread'],
  ['The intersection of a regular language and a CFL is a CFL.', 'proved']
])('the rule “%s” is %s', (rule, mark) => {
  expect(review(ABC, rule).sentences[0].mark).toBe(mark);
});

test.each(['(cf. the notes)', 'L is context-free.'])(
  '“%s” does not change what a proof is about',
  (aside) => {
    const proof = `Suppose L is regular, with pumping length p. ${aside}\nLet w = a^p b^p.`;
    expect(reviewProof(readLanguage('{a^n b^n}'), proof)).toMatchObject({
      goal: 'regular',
      verdict: 'incomplete'
    });
  }
);

test.each([
  ['{a^n b^n}', opening('a^(2p) b^(2p)'), 'uxz'],
  [
    'a*b*',
    `Let p be a pumping length. Let s = a^(2p) b^(2p) ∈ L, so |s| >= p.\nLet s = xyz with |xy| <= p. Then y = a^r for some r >= 1.`,
    'xz'
  ]
])('what is drawn from an idle supposition is no contradiction for %s', (text, start, pumped) => {
  const proof = `${start}
Then ${pumped} = a^j b^k for some j and k.
Suppose ${pumped} is in {a^(2n+1) b^n | n >= 0}.
Then ${pumped} is not in (aa)*b*.`;
  expect(reviewProof(readLanguage(text), proof).verdict).toBe('incomplete');
});

test('a missing case is shown by a split that none covers', () => {
  const cases = [...'abc'].map(
    (s) => `Case: vxy is inside the ${s}'s. Then uxz has fewer than p ${s}'s, so it is not in L.`
  );
  const { verdict, missingCase } = review(
    ABC,
    [START, ...cases, 'So L is not context-free.'].join('\n')
  );
  expect(verdict).toBe('incomplete');
  expect(plainText(missingCase)).toBe('No case covers p = 2, u = a, v = ε, x = ε and y = ab.');
});

test.each([
  [GROWING, `${START}\nThen uv^2xy^2z is not in L.`, 4, 'A pumped word that stays in L'],
  [ABC, `${START}\nLet v = a and y = b.`, 4, 'Choosing the split for the adversary'],
  [ABC, START.replace('uvxyz with |vxy|', 'xyz with |xy|'), 3, 'Arguing about regular languages'],
  [ABC, opening('0^p 1^p'), 2, 'A symbol from another alphabet'],
  [ABC, 'Suppose L is regular.', 1, 'Arguing about regular languages'],
  [
    ABC,
    'Suppose L is context-free.\nThen the complement of L is context-free.',
    2,
    'A closure property that does not hold'
  ],
  [
    ABC,
    'Context-free languages are closed under complement.',
    1,
    'A closure property that does not hold'
  ],
  [
    COUNTS,
    'Suppose L is a CFL.\nThen L ∩ {a^n b^n c^m} is a CFL.',
    2,
    'A closure property that does not hold'
  ],
  [
    'S -> aSb | ε',
    'Suppose L is context-free.\nLet s = ab.\nSo L is not context-free.',
    3,
    'Citing a context-free language'
  ]
])('for %s, %s is refuted at line %i: %s', (text, proof, line, name) => {
  const marked = review(text, proof);
  expect([marked.line, mistakeIn(marked)?.name]).toEqual([line, name]);
});

test('a counterexample is a round of the game', () => {
  expect(
    mistakeIn(review(TWICE, `${opening('0^p 1 0^p 1')}\nThen uv^2xy^2z ∉ L.`)).round
  ).toMatchObject({
    n: 3,
    split: { u: 2, v: 1, x: 1, y: 1 },
    i: '2'
  });
});

test('offered sentences alone make a proof', () => {
  const steps = [
    ['with pumping length'],
    ['Let w', 'a^p b^p c^p'],
    ['∈ L'],
    ['Also |w|', '3p'],
    ['Take any split'],
    ...['ca', 'ac'].flatMap(([missed, other]) => [
      ['contains no', missed],
      ['Take i', '0'],
      ['has □.', `p ${missed}'s but fewer than p ${other}'s or fewer than p b's`],
      ['∉ L']
    ]),
    ['So L is not']
  ];
  const proof = steps.reduce((text, [name, ...fills]) => {
    const offer = review(ABC, text).templates.find((each) => each.text.includes(name));
    return `${text}\n${offer.text.replaceAll(HOLE, () => fills.shift())}`;
  }, '');
  expect(review(ABC, proof).verdict).toBe('proved');
});

test.each([
  [ABC, 2],
  [GROWING, 3],
  [COUNTS, 2],
  [TWICE, 4],
  ['{1^(n^2)}', 0],
  ['{a^n | n is prime}', 0]
])(
  'the solution for %s has %i cases, each with its reason, and passes the checker',
  (text, cases) => {
    const { paragraphs, hasLeap } = contextFreeArgument(readLanguage(text), CONTEXT_FREE_LEMMA);
    expect([paragraphs.filter(({ lead }) => lead?.startsWith('Case')).length, hasLeap]).toEqual([
      cases,
      false
    ]);
    expect(review(text, formatsOf(paragraphs).text).verdict).toBe('proved');
  }
);

test('where no solution is found, no more is claimed than is known', () => {
  const why = (text) => plainText(whyNoContextFreeArgument(readLanguage(text), CONTEXT_FREE_LEMMA));
  expect(why('{a^n b^n}')).toContain('does not show that L is context-free');
  expect(why('S -> aSb | ε')).toContain('has a grammar');
});
