import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EXERCISES } from '$lib/course/course';
import { prose } from '$lib/course/prose';
import { readLanguage } from '$lib/engine/language';
import { printLanguage } from '$lib/engine/notation/print/language';
import { symbols } from '$lib/engine/notation/print/typeset';
import { htmlOf } from '$lib/ui/shared/tex';
import { runs } from '../support/brute-force';
import { anyLanguage } from '../support/random-languages';

test.each([
  String.raw`\frac{n(n+1)}{2}`,
  String.raw`f(n) = \begin{cases} 0 & \text{if } n < 2 \\ n^2 & \text{otherwise} \end{cases}`,
  String.raw`\left| xy^{i}z \right| \leq \sum_{k=1}^{n} k`
])('%s is typeset', (tex) => expect(htmlOf(tex)).toContain('class="katex"'));

test.each([
  ['a missing brace', String.raw`\frac{1}{`],
  ['an unknown command', String.raw`\ourmacro{a}`],
  ['a macro definition', String.raw`\def\a{xxxx}\a\a`],
  ['a negative length', String.raw`\raisebox{-900em}{a}`],
  ['deep nesting', '{'.repeat(2900) + '}'.repeat(2900)],
  ['a whole page', 'a+'.repeat(4000)]
])('%s is left to the plain text', (_, tex) => expect(htmlOf(tex)).toBeUndefined());

test('a formula cannot link, load, style or grow without bound', () => {
  const html = htmlOf(
    String.raw`\href{page.html}{a} \includegraphics{a.png} \htmlClass{fixed}{a} \rule{900em}{900em}`
  );
  expect(html).not.toMatch(/<a |<img|fixed|900em/);
});

test('any symbols are typeset, and never become markup', () => {
  fc.assert(
    fc.property(fc.string(), (text) => {
      const html = htmlOf(symbols(`<b>${text}`).tex);
      expect(html.replace(/<\/?span[^<>]*>/g, '')).toMatch(/^&lt;b&gt;[^<>]*$/);
    }),
    runs(500)
  );
});

test('every command that the engine or the course writes is known', () => {
  const documented = [
    ...readFileSync('docs/notation.md', 'utf8').matchAll(/^\| `([^`]+)` +\| `[^|]*\| `/gm)
  ].map(([, text]) => text);
  const rare = [
    '{a^binom(n,2) b^m | m <= sqrt(n), m ≢ ceil(log_2(n)) mod 2, m = k + n for some integer k}',
    '{αβ | α ∉ Σ*a, β = α^R}'
  ];
  const languages = [
    ...documented,
    ...rare,
    ...fc.sample(anyLanguage, runs(100)).map(({ text }) => text)
  ];
  const sentences = EXERCISES.flatMap(({ hints, explanation = '', task }) => [
    ...hints,
    explanation,
    ...(task.lines ?? [])
  ]);
  for (const { tex = '' } of [
    ...languages.map((text) => printLanguage(readLanguage(text).tree)),
    ...sentences.flatMap(prose)
  ]) {
    expect(htmlOf(tex), tex).toBeDefined();
  }
});
