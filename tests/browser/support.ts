import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

/** Every test also fails on an uncaught error, a missing file or a request to another origin. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url())
    );
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    await use(page);
    expect(faults).toEqual([]);
  }
});

export { expect };

export const open = (page, route, language) =>
  page.goto(`${route}?lang=${encodeURIComponent(language)}`);
export const button = (page, name) =>
  page.getByRole('button', { name, exact: typeof name === 'string' });
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });

export async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

export async function playRound(page, word, i) {
  await enter(page, 'Your word', word);
  await enter(page, /^[it]$/, i);
  return page.getByTestId('result');
}

export const link = (page, name) => page.getByRole('link', { name });

/** The path of the file that a button saves. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return download.path();
}

export async function upload(page, name, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, name).click()
  ]);
  await chooser.setFiles(files);
}

/** The address of a page in a given state. */
export const at = (route, language, state, parts = 'xyz') =>
  `${route}?lang=${encodeURIComponent(language)}&at=${encodeURIComponent(JSON.stringify({ version: 1, lemma: { strict: false, length: 'n', parts }, state }))}`;

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Holds the page to WCAG 2.2 AA, or to all of axe's default rules, which include its best practices. */
export async function expectAccessible(page, { bestPractices = false } = {}) {
  // No page has frames, so axe need not open another to join their results.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (bestPractices ? axe : axe.withTags(WCAG_AA)).analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`))
  ).toEqual([]);
}
