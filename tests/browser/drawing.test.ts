import { at, button, expect, field, link, open, saved, test, upload } from './support';

const LANGUAGE = '{w in {a,b}* | w ends with a}';
const state = (page, name) => button(page, new RegExp(`^State ${name}\\b`));
const box = (page, name) => page.getByRole('checkbox', { name, exact: true });

async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const placeOf = (page, name) =>
  state(page, name).evaluate(({ style }) => `${style.left} ${style.top}`);

/** Draws the DFA with one arrow missing, and adds that once its counterexample has been traced. */
async function drawAndCorrect(page, { press, addState, accept, arrow }) {
  await addState();
  await accept('q1');
  await arrow('q0', 'q1', 'a');
  await arrow('q1', 'q0', 'b');
  await arrow('q0', 'q0', 'b');
  await press(button(page, 'Compare with L'));
  await expect(page.getByTestId('result')).toContainText(/differ is\s+aa/);
  await press(button(page, /^Trace/));
  await press(button(page, 'Next'));
  await expect(page.getByTestId('step')).toContainText('in q1');
  await expect(page.getByTestId('canvas').locator('[data-marked]')).toHaveCount(2);
  await press(button(page, 'Next'));
  await expect(page.getByTestId('step')).toContainText('no state is active');
  await arrow('q1', 'q1', 'a');
  await press(button(page, 'Compare with L'));
  await expect(page.getByTestId('result')).toContainText('Proved equal');
}

test('a DFA is drawn by mouse, and its positions survive a link and a JFLAP file', async ({
  page
}) => {
  async function drag(from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(from.x + 30, from.y + 30);
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  }
  await open(page, '/automata/', LANGUAGE);
  await drawAndCorrect(page, {
    press: (target) => target.click(),
    addState: () => page.getByTestId('canvas').dblclick({ position: { x: 300, y: 150 } }),
    accept: () => box(page, 'Accepting').check(),
    async arrow(from, to, symbol) {
      await state(page, from).hover();
      await drag(
        await centreOf(page.locator(`[data-handle=${from}]`)),
        await centreOf(state(page, to))
      );
      await box(page, symbol).check();
    }
  });
  const [before, from] = [await placeOf(page, 'q1'), await centreOf(state(page, 'q1'))];
  await drag(from, { x: from.x + 200, y: from.y + 20 });
  const moved = await placeOf(page, 'q1');
  expect(moved).not.toBe(before);
  await expect(page.getByTestId('result')).toContainText('Proved equal');
  await button(page, 'Undo').click();
  await expect.poll(() => placeOf(page, 'q1')).toBe(before);
  await button(page, 'Redo').click();
  const file = await saved(page, 'JFLAP');
  await page.reload();
  await expect.poll(() => placeOf(page, 'q1')).toBe(moved);
  await button(page, 'Tidy').click();
  await expect.poll(() => placeOf(page, 'q1')).not.toBe(moved);
  await button(page, 'Import a machine…').click();
  await upload(page, 'Choose a file…', file);
  await expect.poll(() => placeOf(page, 'q1')).toBe(moved);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

  test('a DFA is drawn by touch', async ({ page }) => {
    await open(page, '/automata/', LANGUAGE);
    await drawAndCorrect(page, {
      press: (target) => target.tap(),
      addState: () => button(page, 'Add a state').tap(),
      accept: () => box(page, 'Accepting').tap(),
      async arrow(from, to, symbol) {
        for (const target of [
          state(page, from),
          button(page, 'Draw an arrow'),
          state(page, to),
          box(page, symbol)
        ])
          await target.tap();
      }
    });
    const [before, { x, y }] = [await placeOf(page, 'q1'), await centreOf(state(page, 'q1'))];
    const session = await page.context().newCDPSession(page);
    for (const [type, down] of [
      ['touchStart', 0],
      ['touchMove', 30],
      ['touchMove', 70],
      ['touchEnd']
    ])
      await session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: down === undefined ? [] : [{ x, y: y + down }]
      });
    await expect.poll(() => placeOf(page, 'q1')).not.toBe(before);
  });
});

test('a DFA is drawn by keyboard alone', async ({ page }) => {
  async function tabTo(target) {
    await expect(target).toBeVisible();
    for (;;) {
      const order = await target.evaluate((element) =>
        document.activeElement.compareDocumentPosition(element)
      );
      if (!order) return;
      await page.keyboard.press(order & 4 ? 'Tab' : 'Shift+Tab');
    }
  }
  async function press(target) {
    await tabTo(target);
    await page.keyboard.press('Space');
  }
  await open(page, '/automata/', LANGUAGE);
  await drawAndCorrect(page, {
    press,
    addState: () => press(button(page, 'Add a state')),
    accept: () => press(box(page, 'Accepting')),
    async arrow(from, to, symbol) {
      await press(state(page, from));
      await expect(button(page, 'Draw an arrow')).toBeFocused();
      await page.keyboard.press('Enter');
      await press(state(page, to));
      await press(box(page, symbol));
      await page.keyboard.press('Escape');
      await expect(state(page, from)).toBeFocused();
    }
  });
  const before = await placeOf(page, 'q1');
  await tabTo(state(page, 'q1'));
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => placeOf(page, 'q1')).not.toBe(before);
  await page.keyboard.press('Enter');
  await tabTo(field(page, 'Name'));
  await page.keyboard.type('seen\n');
  await expect(button(page, 'Arrow from q0 to seen on a')).toBeVisible();
  await press(state(page, 'seen'));
  await page.keyboard.press('Delete');
  await expect(state(page, 'seen')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(state(page, 'seen')).toBeVisible();
});

test('an exercise names the states that can merge, and keeps the drawing', async ({ page }) => {
  await page.goto(at('/exercises/', 'a', { open: 'machine-ending' }));
  await button(page, 'Import a machine…').click();
  await field(page, /^Paste/).fill('digraph { start -> p; p -> q [label="a"');
  await button(page, 'Import').click();
  await expect(page.getByRole('alert')).toContainText('“[” is not closed');
  await field(page, /^Paste/).fill(',a,b\n->p,q,s\nq,q,r\n*r,q,s\ns,q,p');
  await button(page, 'Import').click();
  await button(page, 'Check').click();
  await expect(page.getByTestId('surplus')).toContainText('p and s accept the same suffixes');
  await state(page, 's').press('ArrowDown');
  const place = await placeOf(page, 's');
  await link(page, 'All exercises').click();
  await link(page, 'Its machine').click();
  await expect.poll(() => placeOf(page, 's')).toBe(place);
});

test('a link to a pasted picture loads its reader', async ({ page }) => {
  await open(
    page,
    '/',
    String.raw`\tikz{\node[state,initial,accepting](p){};\path(p)edge node{a}();}`
  );
  await expect(page.getByTestId('language')).toContainText('an automaton with 1 state');
});

test('Delete takes what has the focus, and an import leaves nothing picked', async ({ page }) => {
  const bringIn = async (text) => {
    await button(page, 'Import a machine…').click();
    await page.getByRole('dialog').getByRole('textbox').fill(text);
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Import/ })
      .click();
  };
  const arrows = page.getByRole('button', { name: /^Arrow from/ });
  await open(page, '/automata/', 'a*b');
  await bringIn('a b\n->p q -\n*q - p');
  await state(page, 'q').click();
  await arrows.first().press('Delete');
  await expect(arrows).toHaveCount(1);
  await arrows.click();
  await bringIn('a b\n->x x -\n*y y -');
  await expect(state(page, 'y')).toBeVisible();
  await expect(arrows).toHaveCount(2);
});
