import { at, button, enter, expect, field, open, playRound, test } from './support';

for (const [width, height] of [
  [1280, 720],
  [1024, 768]
]) {
  test(`a lecture is driven by keys alone, with no scrolling at ${width}×${height}`, async ({
    page
  }) => {
    await page.setViewportSize({ width, height });
    await open(page, '/', '{w in {a,b}* | #a(w) > #b(w)}');
    const press = async (key, expected) => {
      await page.keyboard.press(key);
      await expect(expected).toBeVisible();
      const fit = () => [
        document.documentElement.scrollHeight <= innerHeight,
        document.documentElement.scrollWidth <= innerWidth,
        parseFloat(document.documentElement.style.fontSize) >= 20
      ];
      await expect.poll(() => page.evaluate(fit)).toEqual([true, true, true]);
    };
    await expect(field(page, 'Your word')).toBeVisible();
    await press('F2', button(page, 'Stop presenting'));
    await press('?', page.getByRole('dialog', { name: 'Keys for presenting' }));
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await press('s', button(page, 'Play this n'));
    await press('ArrowRight', field(page, 'Your word'));

    // The class suggests a word.
    await page.keyboard.press('Enter');
    await page.keyboard.type('a^5 b^4');
    await press('Enter', button(page, 'Play this split'));
    const caption = (text) => page.getByTestId('caption').filter({ hasText: text });
    await press('PageDown', caption('It starts in state 1'));
    await press('PageDown', caption('in state 2'));
    await press('PageUp', caption('It starts in state 1'));
    for (const text of ['in state 2', 'in state 3', 'two must share', 'how often'])
      await press('PageDown', caption(text));
    await press('PageDown', button(page, 'Reveal the result'));
    await expect(page.getByTestId('result')).toHaveCount(0);
    await press('PageDown', page.getByText('The challenger wins'));
    await press('PageDown', page.getByRole('heading', { name: 'Every split' }));
    await press('PageDown', page.getByRole('heading', { name: 'One plan' }));
    await press(
      'PageUp',
      button(page, 'Reveal the result').and(page.locator('[aria-label="The round"] *'))
    );
    await press('PageDown', page.getByText('The challenger wins'));
    await press('PageDown', page.getByRole('heading', { name: 'Every split' }));
    await press('PageUp', button(page, 'Reveal every split'));
    await press('ArrowLeft', button(page, 'Reveal the result'));
    await press('ArrowLeft', button(page, 'Pump'));
    await press('q', page.getByRole('img', { name: 'QR code' }));
  });
}

test('the clicker steps through a construction', async ({ page }) => {
  await page.goto(at('/automata/', 'a*', { machine: { regex: 'ab*' }, construction: 'nfa' }));
  await expect(page.getByTestId('step')).toContainText('1/4');
  for (const key of ['p', 'PageDown', 'PageDown', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(page.getByTestId('step')).toContainText('2/4');
});

test('a shared link opens the exact position, whatever the reader’s own settings', async ({
  page,
  browser
}) => {
  await open(page, '/', '{ww}');
  await expect(await playRound(page, 'a^n a^n', '3')).toBeVisible();
  await button(page, 'Share').click();
  const reader = await browser.newPage();
  await reader.addInitScript(() =>
    localStorage.setItem(
      'pigeonhole.preferences',
      '{"version":1,"lemma":{"strict":true,"length":"p","parts":"uvw"},"emptyWord":"ε"}'
    )
  );
  await reader.goto(await field(page, 'Link').inputValue());
  await expect(reader.getByTestId('result')).toHaveText(
    await page.getByTestId('result').textContent()
  );
});

test('each new check waits to be revealed, and the clicker reaches the end of a long proof', async ({
  page
}) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(at('/prove/', '{(ab)^n c^n}', { pumping: { word: '(ab)^n c^n', i: '1' } }));
  await expect(page.getByTestId('result')).toBeVisible();
  await page.keyboard.press('F2');
  await button(page, 'Reveal the check').click();
  await enter(page, 'i', '2');
  await expect(button(page, 'Reveal the check')).toBeVisible();
  await expect(page.getByTestId('result')).toHaveCount(0);
  await expect(async () => {
    await page.keyboard.press('PageDown');
    await expect(page.getByText('∎')).toBeInViewport({ timeout: 300 });
  }).toPass();
});

for (const [route, language, ready, last] of [
  ['/prove/', '{a^n b^n}', 'Show a model solution', 'Proof.'],
  ['/explore/', '{ww}', 'One more state', 'Proved: not regular'],
  ['/automata/', 'a*', 'JFLAP', 'Not equal.']
]) {
  test(`the clicker alone reaches the result on ${route}`, async ({ page }) => {
    await open(page, route, language);
    await expect(button(page, ready)).toBeVisible();
    await page.keyboard.press('F2');
    await expect(async () => {
      await page.keyboard.press('PageDown');
      expect(await page.getByText(last).count()).toBeGreaterThan(0);
    }).toPass({ intervals: [200] });
  });
}

test('the clicker runs a typed word before it compares', async ({ page }) => {
  await page.goto(at('/automata/', 'a*', { machine: { regex: 'ab*' } }));
  await field(page, 'Run a word').fill('ab');
  await expect(page.getByTestId('step')).toContainText('At the start');
  for (const key of ['F2', 'PageDown']) await page.keyboard.press(key);
  await expect(page.getByTestId('step')).toContainText('After 1 of 2');
});

test('the clicker plays a move that was typed', async ({ page }) => {
  await page.goto('/');
  await field(page, 'Your word').fill('0^5 1^5');
  for (const key of ['F2', 'PageDown']) await page.keyboard.press(key);
  await expect(page.getByRole('main')).toContainText('w = 0⁵1⁵');
});
