/** The fixtures are as release 0.1.0 wrote them. A change of format needs a migration, never new fixtures. */
import { readFileSync } from 'node:fs';
import { button, expect, field, link, open, saved, test, upload } from './support';

const path = (name) => `tests/fixtures/0.1.0/${name}`;
const text = (name) => readFileSync(path(name), 'utf8');
const LINKS = JSON.parse(text('links.json'));

/** What each link shows: text on the page, and the contents of fields. */
const SHOWN = {
  language: { texts: ['ab#ab', 'Σ = {#, a, b}'] },
  round: { texts: ['You win', 'i = 2'] },
  'other lemma': { texts: ['You win', 'fewer than', 'uvw', 'i = 0'] },
  pumping: { texts: ['Proved'], fields: { 'Your word': 'a^n b^(n+n!)', t: 'n!/k + 1' } },
  distinguishing: { texts: ['Refuted'], fields: { 'Your family': 'a^n', 'Your suffix': 'a^i' } },
  table: { texts: ['bab', 'There are 3 different rows'] },
  set: { texts: ['at least 3 states'], fields: { 'Your set': 'ε, a, ab' } },
  game: { texts: ['You win', 'i = 3', 'z = bbb'], leadsTo: /\d\/\?lang=/ },
  machine: {
    texts: ['Proved equal'],
    fields: { 'From q0 on b': 'q0, q1' },
    opener: 'Show the table'
  },
  construction: { texts: ['3/3'], fields: { Expression: 'a + b' } },
  exercise: { texts: ['Blocks with a condition', 'Your word'] },
  builder: { texts: ['Build a set'], fields: { Title: 'Week 3: a+b & #' } },
  assignment: { texts: ['Week 3: a+b & #', 'A largest distinguishing set', 'Hand in'] }
};

for (const [name, address] of Object.entries(LINKS)) {
  test(`a released link opens as it did: ${name}`, async ({ page }) => {
    const { texts, fields = {}, leadsTo = address, opener } = SHOWN[name];
    await page.goto(address);
    for (const shown of texts) await expect(page.getByRole('main')).toContainText(shown);
    if (opener) await button(page, opener).click();
    for (const [label, value] of Object.entries(fields))
      await expect(field(page, label)).toHaveValue(value);
    await expect(page.getByText('This link')).toHaveCount(0);
    await expect(page).toHaveURL(leadsTo);
  });
}

test('released storage keeps its progress, drafts and preferences', async ({ page }) => {
  await page.goto('/');
  await page.evaluate(
    (stored) => void Object.assign(localStorage, stored),
    JSON.parse(text('storage.json'))
  );
  await open(page, '/', '{a^k b^k}');
  await expect(page.getByRole('region', { name: 'The round' })).toContainText(/fewer than\s+p =/);
  await expect(page.getByText('In:', { exact: true }).locator('..')).toContainText('λ');
  await link(page, 'Exercises').click();
  await expect(page.getByTestId('total')).toContainText(/^\s*4 of/);
  await link(page, 'Mirror with a marker').click();
  await expect(field(page, 'Your word')).toHaveValue('a^n c a^n');
  await page.goto(LINKS.assignment);
  const answers = readFileSync(await saved(page, 'Export my answers'), 'utf8');
  expect(JSON.parse(answers)).toMatchObject({ ...JSON.parse(text('answers.json')), version: 2 });
});

test('released files open, and the answers get the same grades', async ({ page }) => {
  await page.goto('/exercises/');
  await upload(page, 'Import progress…', path('progress.json'));
  await expect(page.getByTestId('total')).toContainText(/^\s*4 of/);
  await link(page, 'Build or grade a set').click();
  await expect(field(page, 'Title')).toBeVisible();
  await upload(page, 'Open a set…', path('set.json'));
  await button(page, 'Grade answers').click();
  await upload(page, 'Choose answer files…', path('answers.json'));
  await expect(button(page, 'Zoë O’Neil')).toBeVisible();
  expect(readFileSync(await saved(page, 'Download CSV'), 'utf8')).toBe(text('grades.csv'));
});
