import { at, button, enter, expect, field, open, playRound, test } from './support';

const [REGULAR, IRREGULAR] = ['(0+1)(0+1)1(0+1)*', '{0^n 1^n}'];

async function explore(page, language, tool) {
  await open(page, '/explore/', language);
  if (tool === 'Minimal DFA') await button(page, 'Skip to the end').click();
  else await page.getByRole('radio', { name: tool }).check();
  return page.getByTestId('result');
}

test('the table closes on a regular language', async ({ page }) => {
  await explore(page, REGULAR, 'My own table');
  const finding = page.getByTestId('finding');
  await button(page, '0').click();
  await expect(button(page, '0')).toHaveAttribute('aria-pressed', 'true');
  await button(page, '1').click();
  await expect(finding).toContainText('Proved equivalent');
  await button(page, '1').click();
  for (const classes of [3, 4, 5]) {
    await button(page, 'Find a new class').click();
    await expect(finding).toContainText(`at least ${classes} states`);
  }
  await button(page, 'Find a new class').click();
  await expect(finding).toContainText('there are no more classes');
  await expect(page.getByRole('img', { name: /1, 2, 3, 5, 5, 5/ })).toBeVisible();
});

test('the table is editable, and stays bounded on a non-regular language', async ({ page }) => {
  await explore(page, IRREGULAR, 'My own table');
  await enter(page, 'Words', '0^3, 01, 0011');
  await button(page, '00').click();
  await expect(button(page, '00')).toHaveAttribute('aria-pressed', 'true');
  await button(page, '000').click();
  await button(page, 'Add it as a column').click();
  await expect(page.getByRole('columnheader', { name: '11' })).toBeVisible();
  await button(page, '01').click();
  await expect(button(page, '01')).toHaveAttribute('aria-pressed', 'true');
  await button(page, '0011').click();
  await expect(page.getByTestId('finding')).toContainText('No suffix of up to 10 symbols');
  await field(page, 'Words').fill('0011');
  await button(page, 'Remove').click();
  await expect(button(page, '0011')).toHaveCount(0);
  await expect(page.getByTestId('chart-caption')).toContainText('lower bound');
});

test('a set is checked', async ({ page }) => {
  const result = await explore(page, REGULAR, 'Check my set');
  await enter(page, 'Your set', '{ε, 0, 00, 000, 001}');
  await expect(result).toContainText('at least 5 states');
  await enter(page, 'Your set', '0, 1');
  await expect(result).toContainText('no suffix separates them');
  await explore(page, IRREGULAR, 'Check my set');
  await enter(page, 'Your set', '0, 00, 000');
  await expect(result).toContainText('Every pair is separated');
});

test('the minimal DFA is drawn and run', async ({ page }) => {
  await expect(await explore(page, REGULAR, 'Minimal DFA')).toContainText(
    'Proved: 5 states, counting the dead state'
  );
  const drawing = page.getByRole('img', { name: 'The minimal DFA, with 5 states' });
  const { width } = await drawing.boundingBox();
  await button(page, 'Zoom in').click();
  expect((await drawing.boundingBox()).width).toBeGreaterThan(width);
  await field(page, 'Run a word').fill('011');
  await button(page, 'Next').click();
  await expect(page.getByTestId('step')).toContainText('in q1');
  await button(page, 'To the end').click();
  await expect(page.getByTestId('step')).toContainText('Accepted');
});

test('a learned DFA is labelled bounded, a large one is a table, and there may be none', async ({
  page
}) => {
  await expect(await explore(page, 'S -> SS | ab | ε', 'Minimal DFA')).toContainText(
    'Bounded: 3 states'
  );
  await expect(await explore(page, '(0+1)*1(0+1)^9', 'Minimal DFA')).toContainText('1,024 states');
  await expect(page.getByText('These are the first 64')).toBeVisible();
  await expect(await explore(page, IRREGULAR, 'Minimal DFA')).toContainText('No DFA');
});

test('each further state fails the same way, and leads to the game', async ({ page }) => {
  await open(page, '/explore/', IRREGULAR);
  for (const wrong of ['01', '0011', '000111']) {
    await expect(page.getByTestId('confusion')).toContainText(`It is wrong about ${wrong}`);
    await expect(page.locator('svg [data-marked=x]').first()).toBeVisible();
    await button(page, 'One more state').click();
  }
  await expect(page.getByRole('img', { name: 'in', exact: true })).toHaveCount(6);
  await page.getByRole('link', { name: 'Can you name infinitely many?' }).click();
  await expect(field(page, 'Your family')).toBeVisible();
});

test('on a regular language the same path ends at the minimal DFA', async ({ page }) => {
  await open(page, '/explore/', REGULAR);
  for (const states of [2, 3, 4]) {
    await expect(page.getByText(`These ${states + 1} rows all differ`)).toBeVisible();
    await button(page, 'One more state').click();
  }
  await expect(page.getByTestId('result')).toContainText('Proved: 5 states');
});

test("the pumping adversary's win is shown as a loop on the DFA", async ({ page }) => {
  await open(page, '/', 'a b* a');
  await expect(await playRound(page, 'abbba', '0')).toContainText('The adversary wins');
  for (const part of 'xyz')
    await expect(page.locator(`svg [data-marked=${part}] text`).first()).toContainText(part);
});

test('long work shows progress and can be cancelled', async ({ page, context }) => {
  await context.route(/workers\/chunks\//, async (route) => {
    const response = await route.fetch();
    const body = await response.text();
    // The first drawing never ends.
    await route.fulfill({ response, body: body.includes('rankdir') ? `for (;;);${body}` : body });
  });
  await explore(page, REGULAR, 'Minimal DFA');
  await expect(page.getByRole('progressbar', { name: 'Drawing' })).toBeVisible();
  await context.unrouteAll();
  await page
    .getByRole('progressbar', { name: 'Drawing' })
    .locator('..')
    .getByRole('button', { name: 'Cancel' })
    .click();
  await button(page, 'Try again').click();
  await expect(page.getByRole('img', { name: /The minimal DFA/ })).toBeVisible();
});

test('a drawing larger than its box opens at the start state', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 1400 });
  await page.goto(at('/explore/', '{a^n b^m | n = m or n >= 20}', { view: 'machine' }));
  await expect(page.locator('svg circle').first()).toBeInViewport({ ratio: 1 });
});

test('a family has a parameter to set, and its states grow with it', async ({ page }) => {
  await explore(
    page,
    'L_k = {w in {0,1}* | the k-th symbol from the end of w is 1}',
    'Minimal DFA'
  );
  await expect(page.getByTestId('result')).toContainText('8 states');
  await expect(page.getByTestId('growth')).toContainText('256');
  await button(page, 'Increase k').click();
  await expect(page.getByTestId('result')).toContainText('16 states');
  await page.getByRole('link', { name: 'A distinguishing set for k = 2' }).click();
  await expect(page.getByTestId('result')).toContainText('at least 4 states');
});

test('the minimal DFA says what each state remembers', async ({ page }) => {
  await explore(page, '{w in {0,1}* | val(w) mod 5 = 0}', 'Minimal DFA');
  await expect(page.getByRole('row', { name: /has value 2 mod 5/ })).toBeVisible();
});
