import { readFileSync } from 'node:fs';
import { at, button, enter, expect, field, link, open, test } from './support';

async function withRegex(page, language, regex) {
  await open(page, '/automata/', language);
  await page.getByRole('radio', { name: 'Regular expression' }).check();
  await field(page, 'Expression').fill(regex);
}

test('a machine is built in its table, corrected from its counterexample, and run', async ({
  page
}) => {
  await open(page, '/automata/', '{w | w ends with ab}');
  await button(page, 'Show the table').click();
  await enter(page, 'From q0 on a', 'q0, q1');
  await enter(page, 'From q1 on b', 'q2');
  await page.getByRole('checkbox', { name: 'q2 accepts' }).check();
  await expect(page.getByRole('img', { name: 'Your machine, with 3 states' })).toBeVisible();
  await button(page, 'Compare with L').click();
  await expect(page.getByTestId('result')).toContainText(
    /shortest word on which they differ is\s+bab/
  );

  await field(page, 'From q0 on b').fill('q0');
  await button(page, 'Compare with L').click();
  await expect(page.getByTestId('result')).toContainText('Proved equal');
  await page.reload();
  await field(page, 'Run a word').fill('aab');
  await button(page, 'To the end').click();
  await expect(page.getByTestId('step')).toContainText(/in \{q0, q2\}.*Accepted/s);
});

test('against a non-regular language the confused prefixes are shown', async ({ page }) => {
  await withRegex(page, '{a^n b^n}', 'a*b*');
  await button(page, 'Compare with L').click();
  await expect(page.getByTestId('result')).toContainText('No machine can be right');
  await expect(page.getByTestId('confusion')).toContainText('both lead to');
});

test('each construction steps forward and back to its end', async ({ page }) => {
  await withRegex(page, 'a*b', 'a*b');
  const step = page.getByTestId('step');
  for (const [name, first, last] of [
    ['Regex to NFA', 'For a, one move', 'For a*b'],
    ['Subset construction', 'ε-moves extend', 'No new sets'],
    ['Minimise by groups', 'subset construction', 'so merge'],
    ['Minimise by pairs', 'subset construction', 'unmarked pairs are equivalent'],
    ['Union', 'Machine A', 'either of its states'],
    ['Intersection', 'Machine A', 'both of its states'],
    ['Difference', 'Machine A', 'its second does not'],
    ['Complement', 'deterministic', 'swap accepting'],
    ['Concatenation', 'the first machine', 'For AB'],
    ['Star', 'Start with the machine', 'For A*'],
    ['State elimination', 'Add a new start', 'regular expression: a*b']
  ]) {
    await page.getByRole('radio', { name, exact: true }).check();
    await expect(page.getByRole('img', { name: new RegExp(`^${name}, with`) })).toBeVisible();
    await expect(step).toContainText(new RegExp(`^\\s*1/.*${first}`, 's'));
    await button(page, 'Next').click();
    await expect(step).toContainText('2/');
    await button(page, 'Back').click();
    await button(page, 'To the end').click();
    await expect(step).toContainText(last);
  }
  await button(page, 'Make this my machine').click();
  await button(page, 'Compare with L').click();
  await expect(page.getByTestId('result')).toContainText('Proved equal');
});

test('an exported machine opens again as the language, on every page', async ({ page }) => {
  await withRegex(page, 'a*', '(ab)*');
  const files = {};
  for (const format of ['JFLAP', 'SVG', 'TikZ', 'DOT']) {
    await expect(page.getByText('An NFA with 5 states')).toBeVisible();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, format).click()
    ]);
    files[format] = await download.path();
  }
  expect(Object.values(files).map((path) => readFileSync(path, 'utf8').slice(0, 4))).toEqual([
    '<?xm',
    '<svg',
    '% Ne',
    'digr'
  ]);

  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Open a file…').click()
  ]);
  await chooser.setFiles(files.JFLAP);
  await button(page, 'Use this language').click();
  await expect(page.getByTestId('language')).toContainText('an automaton with 5 states');
  await page.getByRole('link', { name: 'Explore' }).click();
  await button(page, 'Show the verdict').click();
  await expect(page.getByTestId('verdict')).toContainText('3 states');
});

test('a dropped table opens, and a dropped pushdown automaton is refused', async ({ page }) => {
  await page.goto('/automata/');
  const drop = async (text) => {
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], 'dropped'));
      return transfer;
    }, text);
    await page.dispatchEvent('main', 'drop', { dataTransfer });
  };
  await expect(page.getByTestId('language')).toBeVisible();
  await drop('<structure><type>pda</type></structure>');
  await expect(page.getByRole('alert')).toContainText('pushdown automaton');
  await drop(';x;y\n->*even;odd;even\nodd;even;odd\n');
  await expect(field(page, 'Language')).toHaveValue(/even/);
  await button(page, 'Use this language').click();
  await button(page, /own definition/).click();
  await expect(button(page, 'Arrow from odd to even on x')).toBeVisible();
});

test('a machine is still there after a look at another page', async ({ page }) => {
  await page.goto(at('/automata/', 'a*', { machine: { regex: 'aa*' } }));
  await link(page, 'Explore').click();
  await expect(button(page, 'One more state')).toBeVisible();
  await link(page, 'Automata').click();
  await expect(field(page, 'Expression')).toHaveValue('aa*');
});

test('the machine outlives a change of language', async ({ page }) => {
  await withRegex(page, 'a*', '(ab)*');
  await expect(page).toHaveURL(/\(ab\)/);
  await button(page, 'Change language').click();
  await button(page, /Palindromes/).click();
  await expect(page.getByTestId('language')).toContainText('palindrome');
  await expect(field(page, 'Expression')).toHaveValue('(ab)*');
});

test('a drawing that L’s definition has replaced comes back by Undo', async ({ page }) => {
  await open(page, '/automata/', '(a|b)*abb');
  await expect(page.getByRole('radio', { name: /Minimis/ })).toHaveCount(0);
  await field(page, 'Symbols').fill('a b c');
  await field(page, 'Symbols').press('Enter');
  await expect(page.getByRole('radio', { name: /Minimis/ }).first()).toBeAttached();
  await button(page, 'Start from L’s own definition').click();
  await expect(field(page, 'Expression')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(field(page, 'Symbols')).toHaveValue(/c/);
});
