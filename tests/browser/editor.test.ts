import { button, expect, field, open, test } from './support';

const editor = (page) => field(page, 'Language');
const reading = (page) => page.getByTestId('reading');

async function paste(page, text) {
  await page.goto('/');
  await button(page, 'Change language').click();
  await editor(page).fill(text);
}

test('a clause that is not understood is marked, and a near reading replaces only it', async ({
  page
}) => {
  const typed = "{w in {a,b}* | |w| is even and w has way more a's than b's}";
  await open(page, '/', typed);
  await expect(page.locator('mark')).toHaveText("w has way more a's than b's");
  await expect(page.getByTestId('rest')).toContainText('{w ∈ {a, b}* | |w| is even and □}');

  await button(page, 'Use this language').click();
  await expect(editor(page)).toHaveValue(typed);

  await button(page, /^w has more a's than b's In: aa aaaa/).click();
  await expect(editor(page)).toHaveValue(typed.replace('way ', ''));
  await expect(reading(page)).toContainText('#a(w) > #b(w)');
  await button(page, 'Undo the replacement').click();
  await expect(editor(page)).toHaveValue(typed);
});

test('the picker puts a condition into LaTeX', async ({ page }) => {
  await paste(page, String.raw`\{ w \in \{0,1\}^* \mid \text{w is dull and } |w| > 3 \}`);
  await page.getByLabel('Build the condition').selectOption('How many of a symbol');
  await field(page, 'Symbols').fill('1');
  await page.getByLabel('Comparison').selectOption('≥');
  await field(page, 'Number').fill('2');
  await button(page, 'Put it in').click();
  await expect(editor(page)).toHaveValue(
    String.raw`\{ w \in \{0,1\}^* \mid \text{#1(w) ≥ 2 and } |w| > 3 \}`
  );
  await expect(reading(page)).toContainText('#1(w) ≥ 2 and |w| > 3');
});

test('German is repaired in German', async ({ page }) => {
  await paste(page, '{w ∈ {a,b}* | w beginnt mit a und w hat deutlich mehr a als b}');
  await button(page, /^w hat mehr a als b/).click();
  await expect(editor(page)).toHaveValue('{w ∈ {a,b}* | w beginnt mit a und w hat mehr a als b}');
  await button(page, 'Use this language').click();
  await expect(page.getByTestId('language')).toContainText('starts with a and');
});

test('a whole sentence that is not understood still gets offers', async ({ page }) => {
  await paste(page, 'Anything wrapping up with 01');
  await button(page, /^w ends with 01/).click();
  await expect(reading(page)).toContainText('{w | w ends with 01}');
});

test('of two readings neither is taken unasked, and a word separates them', async ({ page }) => {
  await paste(page, "{w in {a,b}* | w contains two a's}");
  await expect(button(page, /“exactly”.*aaa is not in this one/)).toBeVisible();
  await expect(reading(page)).toHaveCount(0);
  await button(page, /“at least”.*aaa is in this one/).click();
  await expect(reading(page)).toContainText('#a(w) ≥ 2');
});

test('one part of an exercise is picked, and then another', async ({ page }) => {
  await paste(page, 'Let Σ = {a,b,c}.\n(a) {a^n b^n | n ≥ 0}\n(b) {ww | w ∈ Σ*}\n(c) a*b*');
  await button(page, /^\(a\)/).click();
  await expect(reading(page)).toContainText('aⁿ bⁿ');
  await button(page, 'Undo the replacement').click();
  await button(page, /^\(b\)/).click();
  await button(page, 'Use this language').click();
  await expect(page.getByText('Σ = {a, b, c}')).toBeVisible();
});

test('a course macro is asked about once, travels in the link, and can be forgotten', async ({
  page
}) => {
  await paste(page, String.raw`\{ w \rv{w} \mid w \in \{a,b\}^* \}`);
  await button(page, /^The reverse/).click();
  await expect(reading(page)).toContainText('w wᴿ');
  expect(await page.evaluate(() => JSON.parse(localStorage['pigeonhole.macros']))).toEqual({
    version: 1,
    answers: [{ command: 'rv', body: '(#1)^R' }]
  });
  await button(page, 'Use this language').click();
  await expect(page).toHaveURL(/newcommand/);

  const second = String.raw`\{ w \mid w = \rv{w} \text{ and w is dull} \}`;
  await paste(page, second);
  await expect(page.getByTestId('rest')).toContainText('wᴿ');
  await expect(page.locator('mark')).toHaveText('w is dull');
  await expect(editor(page)).toHaveValue(second);
  await button(page, String.raw`Forget \rv`).click();
  await expect(page.getByText(String.raw`What does \rv stand for`)).toBeVisible();
});

test('a macro can be explained in writing', async ({ page }) => {
  await paste(page, String.raw`\{ a^n b^{\dbl{n}} \mid n \ge 0 \}`);
  await field(page, 'Or write it').fill('2#1');
  await button(page, 'Define it').click();
  await expect(reading(page)).toContainText('b^(2n)');
});

test('the preview shows the reading, the alphabet and examples while typing', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Change language').click();
  await field(page, 'Language').fill(String.raw`$\{(ab)^2n \mid n `);
  await button(page, '≥').click();
  await page.keyboard.type(String.raw`1\}$`);
  await expect(page.getByText('Read as', { exact: true }).locator('..')).toContainText(
    '{(ab)^(2n) | n ≥ 1}'
  );
  await expect(page.getByText('All of 2n is read as the exponent')).toBeVisible();
  await expect(field(page, 'Alphabet')).toHaveAttribute('placeholder', 'a, b (inferred)');
  await field(page, 'Alphabet').fill('a, b, c');
  await button(page, 'Use this language').click();
  await expect(page).toHaveURL(/alphabet=a%2C%20b%2C%20c/);
  await expect(page.getByText('Σ = {a, b, c}')).toBeVisible();
});

test('the catalogue and the word tester', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Change language').click();
  await button(page, /A longer first block/).click();
  await button(page, 'Test a word…').click();
  await field(page, 'Word to test').fill('a^3 b^4');
  await expect(page.getByText('is not in').locator('..')).toContainText(
    /n = 3.*m = 4.*n > m.*fails/
  );
});

test('markup typed as symbols stays text', async ({ page }) => {
  await open(page, '/', '"<img src=x onerror=alert(1)>" a*');
  await expect(page.getByTestId('language')).toContainText('<img src=x');
  await expect(page.locator('img')).toHaveCount(0);
});
