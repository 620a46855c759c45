import { readFileSync } from 'node:fs';
import { button, enter, expect, field, link, saved, test, upload } from './support';

test('the guided round survives a reload and leads on', async ({ page }) => {
  await page.goto('/exercises/');
  await link(page, 'Start with a guided round').click();
  await expect(page.getByTestId('guide')).toContainText('visit a state twice');
  await enter(page, 'Your word', 'a^n b^n');
  await expect(page.getByTestId('guide')).toContainText('press + or −');
  await page.reload();
  await button(page, 'Increase i').click();
  await button(page, 'Pump').click();
  await link(page, 'Next exercise').click();
  await expect(page.getByRole('heading', { name: 'Blocks with a condition' })).toBeVisible();
});

test('a unit is completed across a reload, and progress moves to another browser', async ({
  page,
  browser
}) => {
  const answer = async (word) => {
    await enter(page, 'Your word', word);
    await expect(page.getByTestId('mark')).toContainText('Right.');
    await link(page, 'Next exercise').click();
    await expect(page.getByTestId('mark')).toHaveCount(0);
  };
  await page.goto('/exercises/');
  await link(page, 'Blocks with a condition').click();
  await enter(page, 'Your word', 'a^6 b^4');
  await expect(page.getByTestId('mark')).toContainText('Not right.');
  await button(page, 'Hint').click();
  await button(page, 'Show a solution').click();
  await expect(page.getByTestId('solution')).toContainText('a^7 b^3');
  await answer('a^20 b');
  await answer('ababbababb');
  await page.goto('/exercises/');
  await link(page, 'Continue where you left off').click();
  await answer(')()(');
  await answer('1^5 0');
  await link(page, 'All exercises').click();
  await expect(page.getByRole('region', { name: 'Membership' })).toContainText('4/4');

  const file = await saved(page, 'Export progress');
  const other = await browser.newPage();
  await other.goto('/exercises/');
  await upload(other, 'Import progress…', file);
  await expect(other.getByTestId('total')).toContainText('4 of');
});

test('a flaw, a split and a decision are marked', async ({ page }) => {
  const mark = page.getByTestId('mark');
  await page.goto('/exercises/');
  await link(page, 'Even lengths').click();
  await page.getByRole('radio', { name: /^3\./ }).check();
  await page.getByRole('radio', { name: 'It chooses the split.' }).check();
  await button(page, 'Check').click();
  await expect(mark).toContainText('Right.');
  await page.goBack();
  await link(page, 'Four and five').click();
  await button(page, 'Play this split').click();
  await expect(mark).toContainText('i = 2');
  await page.goBack();
  await link(page, 'The same block twice').click();
  await page.getByRole('radio', { name: 'Regular: a machine' }).check();
  await page.getByRole('radio', { name: 'Regular expression' }).check();
  await field(page, 'Expression').fill('ε + a(aa)*a');
  await button(page, 'Check').click();
  await expect(mark).toContainText('Right.');
});

test('progress from a newer version is reported and left alone', async ({ page }) => {
  await page.goto('/exercises/');
  await page.evaluate(() => localStorage.setItem('pigeonhole.progress', '{"version":9}'));
  await page.reload();
  await link(page, 'Counting substrings').click();
  await enter(page, 'Your word', '000111');
  await expect(page.getByText('✓ Solved')).toBeVisible();
  await expect(page.getByText('comes from a newer Pigeonhole')).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem('pigeonhole.progress'))).toBe(
    '{"version":9}'
  );
});

test('an assignment goes from set to CSV', async ({ page, browser }) => {
  await page.goto('/exercises/');
  await link(page, 'Build or grade a set').click();
  await field(page, 'Title').fill('<b>Week 3</b>');
  await button(page, 'Add a language').click();
  await button(page, /Matching blocks/).click();
  await page.getByLabel('Task 1').selectOption('machine');
  await expect(page.getByText('knows no answer to this task')).toBeVisible();
  await page.getByLabel('Task 1').selectOption('pumping');
  await button(page, 'Add a language').click();
  await enter(page, 'Language', 'a*b*');
  await page.getByLabel('Task 2').selectOption('set');
  await button(page, 'Link for students').click();
  const address = await field(page, 'Link').inputValue();
  await button(page, 'Close').click();

  const student = await browser.newPage();
  await student.goto(address);
  await expect(student.getByRole('heading', { name: '<b>Week 3</b>' })).toBeVisible();
  await link(student, 'Plan a proof by pumping').click();
  await field(student, 'Your word').fill('0^n 1^n');
  await enter(student, 'i', '0');
  await link(student, 'Next exercise').click();
  await enter(student, 'Your set', 'a, b');
  await link(student, 'Week 3').click();
  await field(student, 'Your name').fill('=1+1 <i>x</i>');
  const answers = await saved(student, 'Export my answers');

  await button(page, 'Grade answers').click();
  const files = [
    ['broken.json', Buffer.from('{')],
    ['good.json', readFileSync(answers)]
  ];
  await upload(
    page,
    'Choose answer files…',
    files.map(([name, buffer]) => ({ name, buffer, mimeType: 'application/json' }))
  );
  await expect(page.getByRole('row', { name: /broken/ })).toContainText('cut short');
  await upload(
    page,
    'Choose answer files…',
    [files[1], ['late.json', Buffer.from('{')]].map(([name, buffer]) => ({
      name,
      buffer,
      mimeType: 'application/json'
    }))
  );
  await expect(page.getByRole('row', { name: /late/ })).toBeVisible();
  await expect(button(page, '=1+1 <i>x</i>')).toHaveCount(1);
  await button(page, '=1+1 <i>x</i>').click();
  await expect(page.getByRole('dialog')).toContainText('a larger set exists');
  await button(page, 'Close').click();
  expect(readFileSync(await saved(page, 'Download CSV'), 'utf8')).toContain(
    `"'=1+1 <i>x</i>",good.json,1,right,wrong,`
  );
});

test('an unchecked proof is kept, and a mark goes when its answer does', async ({ page }) => {
  const mark = page.getByTestId('mark');
  const route = (name) => page.getByRole('radio', { name }).check();
  await page.goto('/exercises/');
  await link(page, 'Mirror with a marker').click();
  await route('Not regular: pumping');
  await field(page, 'Your word').fill('a^n c a^n');
  await page.reload();
  await enter(page, 'i', '1');
  await expect(mark).toContainText('Not right.');
  await route('Not regular: distinguishing set');
  await expect(mark).toHaveCount(0);
  await field(page, 'Your family').fill('a^n');
  await route('Not regular: pumping');
  await expect(field(page, 'Your word')).toHaveValue('a^n c a^n');

  await link(page, 'All exercises').click();
  await link(page, 'A minority').click();
  await button(page, 'Play this split').click();
  await expect(mark).toContainText('Not right.');
  await button(page, 'Increase length of y').click();
  await expect(mark).toHaveCount(0);
  await page.reload();
  await expect(field(page, 'length of y')).toHaveValue('2');
});
