import { at, button, enter, expect, field, link, open, playRound, test } from './support';

test('a concrete win is made general by its player, and opens as their proof', async ({ page }) => {
  await page.goto(at('/', '{0^n 1^m | n < 2m}', { side: 'challenger' }));
  const result = await playRound(page, '00001111', '6');
  await expect(result).toContainText('You win');
  await button(page, /Face another adversary/).click();
  await expect(result).toContainText('Mistake: a fixed word');
  await expect(field(page, 'Your word')).toHaveValue('00001111');
  await expect(field(page, 'i')).toHaveValue('6');

  await enter(page, 'Your word', '0^p 1^p');
  await expect(result).toContainText('misses a split');
  await enter(page, 'i', 'p +');
  await expect(page.getByRole('alert')).toBeVisible();
  await enter(page, 'i', 'p + 1');
  await button(page, /Face a huge adversary/).click();
  await expect(page.getByTestId('rungs')).toContainText('p = 1000');
  await button(page, 'Back to the round').click();
  await button(page, /Face another adversary/).click();
  await button(page, /Face a huge adversary/).click();
  await expect(link(page, 'Write the proof')).toBeVisible();
  await page.reload();
  await link(page, 'Write the proof').click();
  await expect(page.getByTestId('line')).toHaveText([
    /length p/,
    /w = 0ᵖ 1ᵖ/,
    /any split/,
    /i = p \+ 1/
  ]);

  for (const sentence of [
    'Then w ∈ L and |w| = 2p ≥ p.',
    'Since |xy| ≤ p, y = 0^k for some k ≥ 1.',
    'So xy^iz = 0^(p+pk) 1^p.',
    'Since p + pk ≥ 2p, xy^iz ∉ L.'
  ]) {
    await page.getByRole('textbox').fill(sentence);
    await button(page, 'Add').click();
  }
  await expect(page.getByTestId('verdict')).toContainText('Proved');
});

test('so is a win in the distinguishing-set game', async ({ page }) => {
  await open(page, '/', '{a^i b^j | i != j}');
  await page.getByRole('radio', { name: 'Distinguishing set' }).check();
  await enter(page, 'Your family', 'a^n');
  await button(page, 'Skip').click();
  await expect(page.getByTestId('caption')).toContainText('the same answer');
  const [, size] = /r = (\d)/.exec(await page.getByRole('main').innerText());
  await enter(page, 'Your suffix', `b^${size}`);
  const result = page.getByTestId('result');
  await expect(result).toContainText('You win');
  await button(page, /Face another adversary/).click();
  await expect(result).toContainText('Mistake: a fixed suffix');
  await enter(page, 'Your suffix', 'b^r');
  await button(page, /Face a huge adversary/).click();
  await link(page, 'Write the proof').click();
  await expect(page.getByTestId('line')).toHaveText([/Let F/, /with r < t/, /Let z = bʳ/]);

  for (const sentence of ['F is infinite.', 'Then xz = a^r b^r ∉ L, but yz = a^t b^r ∈ L.']) {
    await page.getByRole('textbox').fill(sentence);
    await button(page, 'Add').click();
  }
  await expect(page.getByTestId('verdict')).toContainText('Proved');
});

test('as the adversary, one picks the pair, and wins on a regular language', async ({ page }) => {
  const round = { game: 'distinguishing', side: 'adversary' };
  for (const [language, headline] of [
    ['{a^n b^n}', 'The computer wins'],
    ['(aa)*', 'You win']
  ]) {
    await page.goto(at('/', language, round));
    await button(page, 'a').click();
    await button(page, 'aaa').click();
    await expect(page.getByTestId('result')).toContainText(headline);
  }
  await expect(page.getByTestId('result')).toContainText('no other family would do better');
});

test('the picture plays by itself, can be skipped, and runs the loop', async ({ page }) => {
  await page.goto(at('/', '{0^n 1^n}', { side: 'challenger', n: 200 }));
  await enter(page, 'Your word', '0^p 1^p');
  await expect(page.getByTestId('collision')).toBeVisible();
  await button(page, 'Replay').click();
  await button(page, 'Skip').click();
  await expect(page.getByTestId('caption')).toContainText('200 symbols have 201 prefixes');
  await expect(page.getByTestId('picture')).toContainText('only the adversary’s claim');
  await enter(page, 'i', '3');
  await expect(page.getByTestId('picture')).toContainText('3 times');
  await expect(page.getByTestId('token')).toBeVisible();
});

for (const [width, height] of [
  [360, 640],
  [1366, 768]
]) {
  test(`each move and result comes into view at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto('/');
    await enter(page, 'Your word', '0^p 1^p');
    await expect(button(page, 'Pump')).toBeInViewport({ ratio: 1 });
    await enter(page, 'i', '2');
    await expect(page.getByTestId('result')).toBeInViewport({ ratio: 1 });
    await button(page, /Face another adversary/).click();
    await expect(button(page, /Face a huge adversary/)).toBeInViewport({ ratio: 1 });
    await expect(page.getByTestId('result')).toBeInViewport({ ratio: 1 });
  });
}
