import { ABC, GROWING, PROOFS, TWICE } from '../unit/support/context-free';
import {
  at,
  button,
  enter,
  expect,
  expectAccessible,
  field,
  link,
  playRound,
  test
} from './support';

const under = (route, language, state) => at(route, language, state, 'uvxyz');
const choose = (page, name) => page.getByRole('radio', { name }).check();

test('the lemma is chosen with its other settings, played, and given up again', async ({
  page
}) => {
  await page.goto('/');
  await button(page, 'My course states it differently').click();
  await choose(page, 'Context-free languages');
  await choose(page, 'z = uvwxy');
  await button(page, 'Use these').click();
  await expect(page.getByRole('region', { name: 'The round' })).toContainText('is context-free');
  await expect(await playRound(page, 'a^p b^p c^p', '2')).toContainText('You win');
  await expect(page.getByTestId('groups').getByRole('button')).toHaveCount(5);
  await expectAccessible(page, { bestPractices: true });

  await button(page, 'My course states it differently').click();
  await choose(page, 'Regular languages');
  await button(page, 'Use these').click();
  await expect(await playRound(page, '0^p 1^p', '2')).toContainText('You win');
});

test('a win is made general by cases, and opens as a proof', async ({ page }) => {
  await page.goto(
    under('/', GROWING, { n: 3, word: 'a^n b^n c^n', split: { u: 0, v: 1, x: 0, y: 1 }, i: '2' })
  );
  await button(page, /Face another adversary/).click();
  await expect(page.getByTestId('result')).toContainText('misses a split');
  await enter(page, /^[it]$/, '0 if vy contains c, 2 otherwise');
  await button(page, /Face a huge adversary/).click();
  await link(page, 'Write the proof').click();
  await expect(page.getByTestId('line').first()).toContainText('context-free');
});

test('the adversary finds the split across a marker, and a person can play it', async ({
  page
}) => {
  await page.goto(under('/', TWICE, {}));
  await expect(await playRound(page, '0^n 1 0^n 1', '2')).toContainText('The adversary wins');
  await expect(button(page, /^Blocks 1 and 3: one survives/)).toBeVisible();

  await page.goto(under('/', TWICE, { side: 'adversary', n: 4, word: '0000100001' }));
  for (const [part, size] of Object.entries({ u: 3, v: 1, x: 1, y: 1 }))
    await field(page, `length of ${part}`).fill(`${size}`);
  await button(page, 'Play this split').click();
  await expect(page.getByTestId('result')).toContainText('You win');
});

test('a lecturer slides the window by clicker, and reveals the parse tree', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(under('/', 'S -> aSb | ε', {}));
  await button(page, 'Present').click();
  await enter(page, 'Your word', 'aaabbb');
  const caption = page.getByTestId('caption');
  await expect(caption).toContainText('only the block');
  await page.keyboard.press('PageDown');
  await expect(caption).toContainText(/the blocks (aaa)+ and (bbb)+\./);
  await expect(async () => {
    await page.keyboard.press('PageDown');
    await expect(page.getByTestId('parse-tree')).toBeInViewport({ timeout: 500 });
  }).toPass();
  await expect(page.getByTestId('result')).toContainText('has a grammar');
  await expectAccessible(page, { bestPractices: true });
});

test('a link keeps its lemma from page to page, and a missing case is mended', async ({ page }) => {
  const lines = PROOFS[0][1].split('\n');
  await page.goto(under('/', ABC, {}));
  await link(page, 'Explore').click();
  await link(page, 'Prove').click();
  await expect(page.getByText('is not context-free. Start')).toBeVisible();
  await enter(page, 'Next sentence', lines.slice(0, -2).join('\n'));
  await expect(page.getByTestId('verdict')).toContainText('No case covers');
  await enter(page, 'Next sentence', lines.slice(-2).join('\n'));
  await expect(page.getByTestId('verdict')).toContainText('L is not context-free');

  await page.goto(at('/prove/', ABC, {}));
  await expect(page.getByText('is not regular. Start')).toBeVisible();
});

test('the course unit needs no setting', async ({ page }) => {
  await page.goto(at('/exercises/', 'a', { open: 'cf-split-blocks' }));
  for (const [part, size] of Object.entries({ u: 3, v: 1 }))
    await field(page, `length of ${part}`).fill(`${size}`);
  await button(page, 'Play this split').click();
  await expect(page.getByText('This split stays in')).toBeVisible();
});
