import { at, button, enter, expect, field, link, open, test } from './support';

const L = '{a^n b^n}';
const choose = (page, name) => page.getByRole('radio', { name }).check();
const tab = (page, name) => page.getByRole('navigation', { name: 'Pages' }).getByText(name);

async function switchTo(page, name) {
  await tab(page, name).click();
  await expect(tab(page, name)).toHaveAttribute('aria-current', 'page');
}

async function expectFields(page, typed) {
  for (const [name, text] of Object.entries(typed))
    await expect(field(page, name)).toHaveValue(text);
}

const CASES = [
  ['Play', at('/', L, {}), { 'Your word': 'a^n b' }],
  ['Play', at('/', L, { side: 'challenger', word: 'a^n b^n' }), { i: 'n + k' }],
  ['Play', at('/', L, { side: 'adversary' }), { p: '7' }],
  ['Play', at('/', L, { side: 'adversary', n: 4 }), { 'length of x': '1', 'length of y': '2' }],
  ['Play', at('/', L, {}), { 'Word to test': 'ab' }, 'Test a word…'],
  ['Play', at('/', L, {}), { Language: '{a^n b^', Alphabet: 'abc' }, 'Change language'],
  ['Prove', at('/prove/', L, {}), { 'Next sentence': 'Let w =' }],
  ['Prove', at('/prove/', L, {}), { 'The whole proof': 'Let w =' }, 'Edit as text'],
  ['Prove', at('/prove/', L, { method: 'pumping' }), { 'Your word': 'a^n', i: '2k' }],
  ['Prove', at('/prove/', L, { pumping: { word: 'a^n b^n', i: '1' } }), { i: '' }],
  [
    'Prove',
    at('/prove/', L, { method: 'distinguishing' }),
    { 'Your family': 'a^', 'Your suffix': 'b' }
  ],
  ['Explore', at('/explore/', L, { view: 'table' }), { Words: 'aab' }],
  ['Explore', at('/explore/', L, { view: 'set', set: 'a' }), { 'Your set': 'a, b' }],
  ['Explore', at('/explore/', 'a*b', { view: 'machine' }), { 'Run a word': 'ab' }],
  ['Play', at('/', L, { game: 'distinguishing' }), { 'Your family': 'b^n' }],
  ['Play', at('/', L, { game: 'distinguishing', family: 'a^n' }), { 'Your suffix': 'b' }],
  [
    'Play',
    at('/', L, { word: 'aaaabbbb', i: '2', plan: { word: 'aaaabbbb', i: '2' } }),
    { 'Your word': 'a^p' }
  ],
  [
    'Automata',
    at('/automata/', L, {}),
    { 'Run a word': 'ab', 'From q0 on a': 'q0' },
    'Show the table'
  ],
  ['Automata', at('/automata/', L, {}), { 'Name of state 1': 'even' }, 'Show the table'],
  ['Automata', at('/automata/', L, {}), { Symbols: 'a b c' }],
  ['Automata', at('/automata/', L, { machine: { regex: 'a' } }), { Expression: 'a*(' }],
  ['Exercises', at('/exercises/', L, { open: 'first-round' }), { 'Your word': 'a^n' }],
  ['Exercises', at('/exercises/', L, { view: 'build' }), { Title: 'Week 1' }],
  ['Exercises', at('/exercises/', L, { view: 'build' }), { Language: '{a^' }, 'Add a language']
];

for (const [index, [name, address, typed, opener]] of CASES.entries()) {
  test(`${name} keeps unsubmitted text in ${Object.keys(typed)} (${index})`, async ({ page }) => {
    await page.goto(address);
    if (opener) await button(page, opener).click();
    for (const [label, text] of Object.entries(typed)) await field(page, label).fill(text);
    await page.reload();
    await expectFields(page, typed);
    await switchTo(page, name === 'Prove' ? 'Play' : 'Prove');
    await page.reload();
    await switchTo(page, name);
    await expectFields(page, typed);
  });
}

test('an edit is kept when the page is left before it reaches the address', async ({ page }) => {
  await page.clock.install();
  await page.goto(at('/automata/', L, { machine: { regex: 'a' } }));
  await expect(field(page, 'Expression')).toBeVisible();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await field(page, 'Expression').fill('bbb');
  await page.goto(at('/prove/', L, {}));
  await page.clock.resume();
  await switchTo(page, 'Automata');
  await expect(field(page, 'Expression')).toHaveValue('bbb');
  await expect(page).toHaveURL(/bbb/);
});

test('Back, another link and another language show their own text', async ({ page }) => {
  await page.goto(at('/prove/', L, { method: 'pumping' }));
  await field(page, 'Your word').fill('a^n b^n');
  await enter(page, 'i', '1');
  await expect(page.getByRole('main')).toContainText('Refuted');
  await enter(page, 'i', '2');
  await expect(page.getByRole('main')).toContainText('Proved');
  await page.goBack();
  await expect(field(page, 'i')).toHaveValue('1');
  await page.goBack();
  await expect(field(page, 'Your word')).toHaveValue('');
  await field(page, 'Your word').fill('mine');
  await page.goto(at('/prove/', L, { pumping: { word: 'ab', i: '0' } }));
  await expect(field(page, 'Your word')).toHaveValue('ab');
  await page.goto(at('/prove/', '{b^n a^n}', { method: 'pumping' }));
  await expect(field(page, 'Your word')).toHaveValue('');
});

test('the editor’s text follows to another page, and is spent once used', async ({ page }) => {
  await open(page, '/', L);
  await button(page, 'Change language').click();
  await field(page, 'Language').fill('(ba)*');
  await switchTo(page, 'Explore');
  await button(page, 'Change language').click();
  await button(page, 'Use this language').click();
  await expect(page.getByTestId('language')).toContainText('(ba)*');
  await page.goBack();
  await button(page, 'Change language').click();
  await expect(field(page, 'Language')).toHaveValue(L);
});

test('an i that is hidden is kept', async ({ page }) => {
  const depends = page.getByRole('checkbox', { name: 'It depends on the split' });
  await page.goto(at('/prove/', L, { method: 'pumping' }));
  await field(page, 'i').fill('k + 1');
  await depends.check();
  await page.reload();
  await depends.uncheck();
  await expect(field(page, 'i')).toHaveValue('k + 1');
});

test('text out of sight is kept too: other routes and forms', async ({ page }) => {
  await page.goto(at('/exercises/', L, { open: 'decide-marked' }));
  await choose(page, 'Not regular: pumping');
  await field(page, 'i').fill('k + 1');
  await choose(page, 'Regular: a machine');
  await choose(page, 'Regular expression');
  await field(page, 'Expression').fill('a*c');
  await choose(page, 'DFA or NFA');
  await page.reload();
  await choose(page, 'Regular expression');
  await expect(field(page, 'Expression')).toHaveValue('a*c');
  await choose(page, 'Not regular: pumping');
  await expect(field(page, 'i')).toHaveValue('k + 1');
  await page.goto(at('/exercises/', L, { open: 'decide-same-block' }));
  await choose(page, 'Regular: a machine');
  await choose(page, 'Regular expression');
  await expect(field(page, 'Expression')).toHaveValue('');
});

test('drafts that cannot be read are left alone, and typing still works', async ({ page }) => {
  await page.addInitScript(() => sessionStorage.setItem('pigeonhole.drafts', '{"version":9}'));
  await open(page, '/', L);
  await field(page, 'Your word').fill('a^n');
  await switchTo(page, 'Prove');
  await link(page, 'Play').click();
  await expect(tab(page, 'Play')).toHaveAttribute('aria-current', 'page');
  await expect(field(page, 'Your word')).toHaveValue('a^n');
  expect(await page.evaluate(() => sessionStorage['pigeonhole.drafts'])).toBe('{"version":9}');
});
