import { at, button, enter, expect, field, open, playRound, test } from './support';

async function prove(page, language, word, i) {
  await open(page, '/prove/', language);
  await page.getByRole('link', { name: 'Check a plan first' }).click();
  await field(page, 'Your word').fill(word);
  await enter(page, /^[it]$/, i);
  return page.getByTestId('result');
}

test('a proved plan keeps its reasons and write-up until they are asked for', async ({
  page,
  context
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await expect(await prove(page, '{a^n b^m | n > m}', 'w = a^(p+1) b^p', 'i = 0')).toContainText(
    'Proved.'
  );
  await expect(page.getByTestId('claim')).toHaveText([/Proved\s*$/, /Proved\s*$/, /Proved\s*$/]);
  await expect(page.getByTestId('proof')).toHaveCount(0);
  await button(page, 'Show a model solution').click();
  await expect(page.getByTestId('proof')).toContainText(/A model solution.*contradicts the lemma/s);
  await button(page, 'Copy as LaTeX').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('\\begin{document}');
});

test('a set that starts later says so', async ({ page }) => {
  await page.goto(at('/prove/', '{a^n b^n}', { method: 'distinguishing' }));
  await field(page, 'Your family').fill('{a^n | n > 1}');
  await expect(page.getByRole('region', { name: 'Your plan' })).toContainText('2 ≤ i < j');
});

test('a refuted plan names the mistake, and its round can be played', async ({ page }) => {
  await expect(await prove(page, '{a^i b^j | i != j}', 'a^n b^(n+1)', '2')).toContainText(
    'Refuted. Mistake: assuming |y| = 1'
  );
  await expect(page.getByTestId('proof')).toHaveCount(0);
  await page.getByRole('link', { name: 'Play this round' }).click();
  await expect(page.getByTestId('result')).toContainText('The adversary wins');
});

test('a failure for small n is mended by an assumption', async ({ page }) => {
  await expect(await prove(page, '{a^(n!)}', 'a^(n!)', '2')).toContainText(
    'so is every larger number'
  );
  await button(page, /^Assume/).click();
  await expect(page.getByTestId('result')).toContainText('Proved.');
  await button(page, 'Show a model solution').click();
  await expect(page.getByTestId('proof')).toContainText('we may assume');
});

test('a bounded attempt shows its bound and no write-up', async ({ page }) => {
  await expect(
    await prove(page, '{a^n b^m | lcm(n, m) = min(n, m)}', 'a^n b^n', '2')
  ).toContainText(/Bounded.*from 1 to 64/);
  await expect(page.getByTestId('proof')).toHaveCount(0);
});

test('i may depend on the split, and a typing error stays in its field', async ({ page }) => {
  await prove(page, '{(ab)^n a^n}', '(ab)^n c^n', '2');
  await expect(page.getByRole('alert')).toContainText('not in the alphabet');
  await field(page, 'Your word').fill('(ab)^n a^n');
  await page.getByRole('checkbox', { name: 'It depends on the split' }).check();
  await button(page, 'Check for every p').click();
  await expect(page.getByTestId('result')).toContainText('Proved.');
  await expect(page.getByTestId('claim').last()).not.toContainText('Case');
  await button(page, 'Show a model solution').click();
  await expect(page.getByTestId('proof')).toContainText('Case 3');
});

test('a language that can be pumped leads to a distinguishing set', async ({ page }) => {
  await open(page, '/', '{a^i b^j c^k | if i = 1 then j = k}');
  await playRound(page, 'a b^n c^n', '2');
  await expect(page.getByTestId('result')).toContainText('though there may be one');
  await button(page, 'Find a distinguishing set').click();
  await enter(page, 'Your family', 'a b^n');
  await enter(page, 'Your suffix', 'c^i');
  await expect(page.getByTestId('result')).toContainText('You win');
});

test('the verdict waits to be asked for, and links to its proof', async ({ page }) => {
  await open(page, '/explore/', '{a^n b^m c^l | l = 2n + m}');
  await expect(page.getByTestId('verdict')).toContainText('Decide for yourself');
  await button(page, 'Show the verdict').click();
  await expect(page.getByTestId('verdict')).toContainText('Proved: not regular');
  await page.getByRole('link', { name: 'Read the proof' }).click();
  await expect(page.getByTestId('proof')).toContainText('is not regular');
});

test('a language that only looks non-regular', async ({ page }) => {
  await open(page, '/explore/', '{w x w^R | w, x in {a,b}^+}');
  await button(page, 'Show the verdict').click();
  await expect(page.getByTestId('verdict')).toContainText(
    /Proved: regular.*7 states.*minimum pumping length is 4/s
  );
  await page.getByRole('link', { name: 'Play', exact: true }).click();
  await expect(await playRound(page, 'a^n b a^n', '2')).toContainText('The adversary wins');
  await page.getByRole('link', { name: 'Prove', exact: true }).click();
  await button(page, 'Show a model solution').click();
  await expect(page.getByTestId('proof')).toContainText('starts and ends with the same symbol');
  await expect(page.getByRole('img', { name: /The minimal DFA/ })).toBeVisible();
});

test('a model solution is offered by each method that works', async ({ page }) => {
  await page.goto(at('/prove/', '{w | #a(w) = #b(w)}', { solution: true }));
  for (const [method, step] of [
    ['Pumping', 'pumping length'],
    ['Closure', 'closed under intersection'],
    ['Distinguishing set', 'are distinguishable']
  ]) {
    await page.getByRole('radio', { name: method }).check();
    await expect(page.getByTestId('proof')).toContainText(step);
  }
});

test('a check says when the plan has changed since', async ({ page }) => {
  const note = page.getByText('before you changed it');
  await page.goto(at('/prove/', '{a^n b^n}', { pumping: { word: 'a^n b^n', i: '2' } }));
  await expect(page.getByTestId('result')).toContainText('Proved.');
  await field(page, 'i').fill('1');
  await expect(note).toBeVisible();
  await field(page, 'i').press('Enter');
  await expect(page.getByTestId('result')).toContainText('Refuted.');
  await expect(note).toHaveCount(0);
});
