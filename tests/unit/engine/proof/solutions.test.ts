/** Found proofs: each is proved when it is pasted back, and says the step that the exercise is about. */
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { CATALOGUE } from '$lib/course/catalogue';
import { readLanguage } from '$lib/engine/language';
import { asRequest } from '$lib/engine/limits';
import { formatsOf } from '$lib/engine/notation/print';
import { planFor, reviewProof, writeUp } from '$lib/engine/proof';
import { solve, solveEveryWay } from '$lib/engine/proof/solve/solve';
import { STANDARD_LEMMA } from '$lib/engine/pumping/lemma';
import { typedStrategy } from '$lib/engine/pumping/strategy';
import { classify } from '$lib/engine/regularity/classify';
import { checkPlan } from '$lib/engine/regularity/plan-report';
import { runs } from '../../support/brute-force';
import { expectToCompile } from '../../support/latex';
import { linearLanguage } from '../../support/random-languages';

const LEMMA = { ...STANDARD_LEMMA, length: 'p' };
const solved = (text, method) => asRequest(() => solve(readLanguage(text), LEMMA, method));
const textOf = (written) => formatsOf(written.paragraphs).text;

const HOSTILE = String.raw`{"\input{x}$%&_^~<b>é¤あ" a^n "#"^n}`;
const catalogued = CATALOGUE.map(({ text }) => readLanguage(text)).flatMap((language) =>
  language.automaton()
    ? []
    : asRequest(() => solveEveryWay(language, LEMMA)).map((written) => ({ language, written }))
);

test.each([
  ['{a^n b^m | n > m}', 'pumping', 'p + 1 − k ≤ p, since k ≥ 1'],
  ['{1^(n^2)}', 'pumping', 'p² < p² + k < p² + (2p + 1) = (p + 1)²'],
  ['{a^(n(n+1)/2)}', 'pumping', '= (2p + 1)·(2p + 2)/2'],
  ['{a^n | n is prime}', 'pumping', 'k + 1 ≥ 2 and q ≥ 2'],
  ['{w#x | w, x in {0,1}*, w is a substring of x}', 'pumping', 'Then p + k ≤ p.'],
  ['{ww}', 'pumping', 'has the form'],
  ['{w | w is not a palindrome}', 'distinguishing', 'starts with'],
  ['{w w^R x | w, x in {a,b}^+}', 'distinguishing', '#bb(vz) = 1'],
  ['{w t w | w, t in {0,1}^+}', 'distinguishing', 'So w = 0ʲ 1 and s = ε'],
  ['{1^k y | y in {0,1}*, #1(y) <= k, k >= 1}', 'distinguishing', 'k ≤ i and #1(y) ≥ j'],
  ['{u in {0,1}* | for every w: u != ww}', 'distinguishing', 'has the form ww'],
  ['S -> aSS | b', 'distinguishing', '#b(u) = #a(u) + 1'],
  ['{(a^n b)^n | n >= 1}', 'closure', 'h(b) = ε'],
  ['S -> aSb | ε', 'pumping', 'is derived by using S → a S b, p times'],
  ['{w | #a(w) = #b(w)}', 'closure', 'closed under intersection'],
  ['{a^i b^j c^k | if i = 1 then j = k}', 'closure', 'Case 3']
])('%s, by %s, says “%s”', (text, method, step) => {
  const written = solved(text, method);
  expect(textOf(written)).toContain(step);
  expect(written.leaps).toBe(0);
});

test('the simplest i is preferred, and the letters give way to the alphabet', () => {
  expect(textOf(solved('{0^n 1^m | n < 2m}', 'pumping'))).not.toContain('!');
  const written = textOf(solved('{x^n y^n p | n >= 0}', 'pumping'));
  expect(written).not.toMatch(/= xyz|Let p be/);
});

test('every proof for the catalogue is proved when its text, Markdown or LaTeX is pasted back', () => {
  expect(catalogued.length).toBeGreaterThan(25);
  for (const { language, written } of catalogued)
    for (const [format, pasted] of Object.entries(formatsOf(written.paragraphs)))
      expect(asRequest(() => reviewProof(language, pasted)).verdict, `${format}: ${pasted}`).toBe(
        'proved'
      );
});

test('a random language gets a proof only if it is not regular, and most often then', () => {
  const seen = { irregular: 0, written: 0 };
  for (const { text } of fc.sample(linearLanguage, runs(40))) {
    const language = readLanguage(text, 'ab');
    const found = asRequest(() => classify(language));
    if (found.certainty !== 'proved') continue;
    const written = asRequest(() => solve(language, LEMMA, 'distinguishing'));
    if (found.regular) expect(written, text).toBeUndefined();
    else seen.irregular++;
    if (!written) continue;
    seen.written++;
    expect(asRequest(() => reviewProof(language, textOf(written))).verdict, text).toBe('proved');
  }
  expect(seen.written).toBeGreaterThan(0.6 * seen.irregular);
});

test.each(['{w | w is not a palindrome}', '{ww}', '{a^i b^j | i != j}', '{a^n | n is prime}'])(
  'the plan that a hint gives for %s is proved when it is typed in',
  (text) => {
    const language = readLanguage(text);
    const { strategy } = asRequest(() => planFor(language, STANDARD_LEMMA, 'pumping'));
    const typed = typedStrategy(strategy, STANDARD_LEMMA);
    expect(asRequest(() => checkPlan(language, STANDARD_LEMMA, typed)).verdict).toBe('proved');
  }
);

test('a plan of the student’s own is written up as it stands', () => {
  const language = readLanguage('{ww}');
  const check = checkPlan(language, STANDARD_LEMMA, { word: 'b a^n b b a^n b', i: '0' });
  const written = textOf(asRequest(() => writeUp(language, check)));
  expect(written).toContain('xy⁰z');
  expect(asRequest(() => reviewProof(language, written)).verdict).toBe('proved');
});

const paragraphs = catalogued.flatMap(({ written }) => written.paragraphs);

test('every formula is valid for KaTeX', () => {
  for (const part of paragraphs.flatMap(({ body }) => body)) {
    if (typeof part !== 'string')
      expect(() => katex.renderToString(part.tex, { strict: false }), part.tex).not.toThrow();
  }
});

const hostile = () => solved(HOSTILE, 'distinguishing').paragraphs;

test('symbols stay text in Markdown and LaTeX', () => {
  const { markdown, latex } = formatsOf(hostile());
  expect(markdown).not.toContain('<');
  expect(latex).not.toContain('\\input');
});

test.skipIf(spawnSync('pdflatex', ['--version']).error)('the LaTeX compiles', () => {
  expectToCompile(formatsOf([...paragraphs, ...hostile()]).latex);
});
