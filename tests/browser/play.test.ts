import { at, button, enter, expect, field, link, open, playRound, test } from './support';

test('a typed language is played to a win, and any split can be replayed', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Change language').click();
  await enter(page, 'Language', '{a^n b^m | n > m}');
  await expect(page.getByTestId('language')).toContainText('aⁿ bᵐ | n > m');

  const result = await playRound(page, 'a^(n+1) b^n', '0');
  await expect(result).toContainText('You win this round.');
  await expect(result).toContainText('not a proof');
  await expect(button(page, /beaten by i = 0/)).not.toHaveCount(0);

  await button(page, /\|x\| = 0, \|y\| = 3/).click();
  await expect(page.getByRole('img', { name: /^x = ε, y = aaa, z/ }).first()).toBeVisible();
  await field(page, 'i').fill('');
  await button(page, 'Increase i').click();
  await expect(page.getByRole('img', { name: /y = aaa taken 2 times/ })).toBeVisible();
});

test('a loss says whether the word or i was at fault, and can be undone', async ({ page }) => {
  await page.goto(at('/', '{w | #a(w) < #b(w)}', { side: 'challenger' }));
  await expect(await playRound(page, 'ababababb', '2')).toContainText('This word cannot win');
  await expect(button(page, /survives every i/).first()).toBeVisible();

  await button(page, 'Undo').click();
  await expect(field(page, 'i')).toHaveValue('2');
  await button(page, 'Undo').click();
  await expect(field(page, 'Your word')).toHaveValue('ababababb');
  const result = await playRound(page, 'a4b5', '0');
  await expect(result).toContainText('was at fault: another value beats this split');
  await expect(result).toContainText('never shows that');
});

test('an illegal word is explained and can be retyped', async ({ page }) => {
  await page.goto('/');
  for (const [word, message] of [
    ['0^4 1^5', 'is not in'],
    ['01', 'too short'],
    ['0a1', 'not in the alphabet']
  ]) {
    await enter(page, 'Your word', word);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(field(page, 'Your word')).toHaveValue(word);
  }
  await expect(await playRound(page, '0^n 1^n', '2')).toContainText('You win');
});

test('with roles swapped the computer finds w and i', async ({ page }) => {
  await open(page, '/', '{a^i b^j | i != j}');
  await page.getByRole('radio', { name: 'Adversary' }).check();
  await button(page, 'Play this n').click();
  await button(page, 'Increase length of y').click();
  await button(page, 'Play this split').click();
  await expect(page.getByTestId('result')).toContainText('The computer wins with t = 13');
});

test('hints go from a nudge to the answer', async ({ page }) => {
  await page.goto(at('/', '{0^n 1^n}', { side: 'challenger' }));
  await button(page, 'Hint').click();
  await expect(page.getByText(/lies within the first 4 symbols.*the form 0ⁿ 1ⁿ.*\?/)).toBeVisible();
  await button(page, 'Another hint').click();
  await button(page, 'Show the answer').click();
  await expect(page.getByRole('listitem').filter({ hasText: /^Play/ })).toContainText('w = 0⁴1⁴');
});

test('a finite language explains why there is no word', async ({ page }) => {
  await open(page, '/', '{a^n b^n | n < 3}');
  await expect(page.getByTestId('result')).toContainText('its longest word has 4 symbols');
});

test("the course's own form of the lemma is used and remembered", async ({ page }) => {
  await page.goto('/');
  await button(page, 'My course states it differently').click();
  for (const name of [/\|w\| > n/, /^p$/, /z = uvw/, /^λ$/])
    await page.getByRole('radio', { name }).check();
  await button(page, 'Use these').click();
  await page.reload();
  await expect(page.getByText('Choose a word in')).toContainText('|z| > p');
  await expect(page.getByText('λ', { exact: true })).toBeVisible();
  await expect(await playRound(page, '0^p 1^p', '2')).toContainText('You win');
  await expect(button(page, /^\|u\| = \d, \|v\| = \d/)).toHaveCount(6);
});

test('reload and Back keep the position', async ({ page }) => {
  await page.goto('/');
  await expect(await playRound(page, '0^n 1^n', '2')).toBeVisible();
  await page.reload();
  await expect(page.getByTestId('result')).toContainText('You win');
  await page.goBack();
  await expect(field(page, 'i')).toBeVisible();
  await expect(page.getByTestId('announcer')).toContainText('Choose i');
});

test('focus follows the round, and is not dropped by a button that has done its work', async ({
  page
}) => {
  await open(page, '/', '{a^n b^n}');
  await button(page, 'Change language').click();
  await button(page, 'Cancel').click();
  await expect(button(page, 'Change language')).toBeFocused();
  await enter(page, 'Your word', 'a^n b^n');
  await button(page, 'Decrease i').press('Enter');
  await expect(button(page, 'Decrease i')).toBeFocused();
  await button(page, 'Pump').press('Enter');
  await expect(page.getByTestId('result')).toBeFocused();
  await button(page, 'Swap roles').press('Enter');
  await expect(button(page, 'Play this p')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(page, 'Play this split')).toBeFocused();
});

test('a newcomer can start typing, or take the guided round, which is then not offered again', async ({
  page
}) => {
  await page.goto('/');
  await expect(page.getByTestId('language')).toContainText('0ⁿ 1ⁿ');
  await expect(field(page, 'Your word')).toBeFocused();
  await page.keyboard.type('0^p 1^p\n');
  await expect(field(page, 'i')).toBeFocused();
  await expect(field(page, 'i')).toHaveValue('');
  await page.goBack();
  await link(page, 'Play the guided round').click();
  await expect(page.getByTestId('guide')).toBeVisible();
  await page.getByRole('link', { name: 'Play', exact: true }).click();
  await expect(field(page, 'Your word')).toBeVisible();
  await expect(link(page, 'Play the guided round')).toHaveCount(0);
});

test('each new round has another pumping length', async ({ page }) => {
  await page.goto('/');
  const claim = page.getByText('My machine has');
  for (const length of [3, 6, 4, 5]) {
    await expect(claim).toContainText(`p = ${length}`);
    await playRound(page, '0^p 1^p', '2');
    await button(page, 'Play again').click();
  }
});

test('on a regular language the word is not blamed', async ({ page }) => {
  await open(page, '/', '(aa)*');
  await expect(await playRound(page, 'aaaa', '2')).toContainText('You were not at fault');
});

test('a split that is not allowed is not played as another', async ({ page }) => {
  await page.goto(at('/', '{a^n b^n}', { side: 'adversary', n: 4 }));
  await enter(page, 'length of y', '9');
  await button(page, 'Play this split').click();
  await expect(field(page, 'length of y')).toHaveAttribute('title', /from 1 to 4/);
  await enter(page, 'length of y', '3');
  await expect(page.getByRole('img', { name: /^x = ε, y = aaa, z/ })).toBeVisible();
});
