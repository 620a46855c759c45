import { at, expect, expectAccessible, test } from './support';

const set = {
  format: 'pigeonhole-set',
  version: 1,
  title: 'Week 3',
  items: [{ language: '{w in {a,b}* | #a(w) is even and #b(w) is odd}', task: 'proof' }]
};

/** Each page in a busy state, and something that shows it has finished loading. */
const PAGES = [
  [
    at('/', '{a^n b^m | n > m}', { side: 'challenger', word: 'a^5 b^4', i: '0' }),
    'Every split of this word'
  ],
  [at('/', 'a(ba)*', { side: 'challenger', word: 'ababa', i: '3' }), 'svg circle'],
  [at('/', '{ww}', { side: 'both', n: 20, word: 'a^20 b a^20 b' }), 'Play this split'],
  [at('/', '{w | w has nothing}', {}), 'Third from the end'],
  [
    at('/prove/', '{a^(n^2)}', { pumping: { word: 'a^(n^2)', i: '2' }, solution: true }),
    'Copy as text'
  ],
  [
    at('/prove/', '{a^n b^n}', {
      method: 'distinguishing',
      distinguishing: { family: 'a^n', suffix: 'b' }
    }),
    'a fixed suffix'
  ],
  [
    at('/explore/', '{a^n b^n}', { view: 'table', picked: ['a', 'aa'], verdict: true }),
    'Read the proof'
  ],
  [at('/explore/', '(a+b)*abb', { view: 'machine', verdict: true }), 'svg circle'],
  [at('/explore/', '{a^n b^n}', { view: 'guess' }), 'svg circle'],
  [at('/explore/', 'a*b*', { view: 'set', set: 'ε, a, b' }), 'A suffix for each pair'],
  [
    at('/explore/', '{a^n b^n}', { view: 'game', family: 'a^n', suffix: 'b^i' }),
    'Face another adversary'
  ],
  [at('/', '{a^n b^n}', { game: 'distinguishing', side: 'adversary' }), 'Pick two'],
  [
    at('/', '{a^i b^j | i != j}', {
      word: 'a^4 b^28',
      i: '25',
      plan: { word: 'a^n b^(n+n!)', i: 'n!/|y| + 1' },
      facesHuge: true
    }),
    'Write the proof'
  ],
  [at('/', '{a^n b^n}', { word: 'a^4 b^4', i: '2', plan: { word: 'a^p b^p', i: '1' } }), 'Mistake'],
  [at('/automata/', 'a*b', { compared: true, construction: 'union', step: 4 }), 'td mark'],
  ['/exercises/', 'Where the lemma fails'],
  [at('/exercises/', 'a', { view: 'theory' }), 'svg circle'],
  [at('/exercises/', 'a', { open: 'first-round' }), 'Play this word'],
  [at('/exercises/', 'a', { open: 'flaw-down' }), 'The first faulty line'],
  [at('/exercises/', 'a', { open: 'machine-three' }), 'svg circle'],
  [at('/exercises/', 'a', { set }), '.maths'],
  [at('/exercises/', 'a', { set, view: 'build' }), 'knows no answer'],
  [at('/exercises/', 'a', { set, view: 'grade' }), 'Choose answer files'],
  [at('/', '{w | |w| > 3 and w kicks off with 01}', {}), 'Replace the marked part'],
  [at('/', String.raw`\{w \rv{w}\}`, {}), 'Define it'],
  [
    at('/', `{w | w contains ${'abb'.repeat(20)} or sqrt(|w|) > binom(#a(w), 2)}`, {}),
    'Play this word'
  ]
];

for (const [index, [address, sign]] of PAGES.entries()) {
  test(`${index}: ${address.split('?')[0]} with “${sign}” meets WCAG 2.2 AA in both themes and fits 360 px`, async ({
    page
  }) => {
    await page.goto(address);
    await expect(
      (/^[a-z]+ [a-z]+$|^\./.test(sign) ? page.locator(sign) : page.getByText(sign)).first()
    ).toBeVisible();
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 360]
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width
      );
    }
  });
}
