import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { button, expect, field, link, playRound, test as base } from './support';

const pathOf = (request) => request.url.split('?')[0];

/** How hosts differ: each answers a request itself or passes it to the file server. */
const HOSTS = {
  plain: (request, response, files) => files(request, response),
  'no directory index': (request, response, files) =>
    pathOf(request).endsWith('/') ? response.writeHead(403).end() : files(request, response),
  'index.html redirected': (request, response, files) =>
    pathOf(request).endsWith('/index.html')
      ? response.writeHead(308, { location: request.url.replace('index.html', '') }).end()
      : files(request, response)
};

/** A copy of the site under a sub-path, on a plain file server of its own. */
const test = base.extend({
  kind: ['plain', { option: true }],
  host: async ({ kind }, use) => {
    const root = mkdtempSync(join(tmpdir(), 'pigeonhole-'));
    const folder = join(root, '~course', 'pigeonhole');
    cpSync('build', folder, { recursive: true });
    const files = sirv(root, { dev: true });
    const server = createServer((request, response) => HOSTS[kind](request, response, files));
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    const stop = () => (server.close(), server.closeAllConnections());
    await use({
      folder,
      stop,
      url: `http://127.0.0.1:${server.address().port}/~course/pigeonhole/`
    });
    stop();
    rmSync(root, { recursive: true });
  }
});

test.use({ serviceWorkers: 'allow' });

const controlled = (page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

test('under a sub-path, every page works offline after one visit', async ({ page, host }) => {
  const violations = [];
  page.on(
    'console',
    (message) => /Content Security Policy/i.test(message.text()) && violations.push(message.text())
  );
  await page.goto(host.url);
  await expect(page.locator('meta[http-equiv="content-security-policy"]')).toHaveAttribute(
    'content',
    /default-src 'self'/
  );
  await controlled(page);
  host.stop();

  await page.goto(`${host.url}explore?lang=a*b`);
  await page.getByRole('button', { name: 'Skip to the end' }).click();
  await expect(page.getByRole('img', { name: /The minimal DFA/ })).toBeVisible();
  await link(page, 'Play').click();
  await expect(await playRound(page, 'aab', '2')).toContainText('The adversary wins');
  await link(page, 'Exercises').click();
  await expect(link(page, 'Start with a guided round')).toBeVisible();
  expect([page.url().startsWith(`${host.url}exercises/`), violations]).toEqual([true, []]);
});

test('a new version waits to be asked for, then replaces the old one and keeps the position', async ({
  page,
  host
}) => {
  await page.goto(host.url);
  await controlled(page);
  await expect(await playRound(page, '0^n 1^n', '2')).toBeVisible();
  const edit = (file, change) =>
    writeFileSync(join(host.folder, file), change(readFileSync(join(host.folder, file), 'utf8')));
  const { version } = JSON.parse(readFileSync(join(host.folder, '_app/version.json'), 'utf8'));
  edit('service-worker.js', (text) => text.replace(version, 'next'));
  edit('index.html', (text) => text.replace('<body', '<body data-version="next"'));

  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(button(page, 'Reload to use it')).toBeVisible();
  await expect(page.locator('[data-version]')).toHaveCount(0);
  await button(page, 'Reload to use it').click();
  await expect(page.locator('[data-version]')).toHaveCount(1);
  await expect(page.getByTestId('result')).toContainText('You win');
  expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringMatching(/ next$/)]);
});

const PAGES = [
  ['Prove', 'prove/', 'Write a proof'],
  ['Explore', 'explore/', 'The Myhill–Nerode explorer'],
  ['Automata', 'automata/', 'The automata workbench'],
  ['Exercises', 'exercises/', 'Exercises'],
  ['Play', '', 'The pumping game']
];

const heading = (page) => page.getByRole('heading', { level: 1 });

test.describe('with no directory index and no service worker', () => {
  test.use({ kind: 'no directory index', serviceWorkers: 'block' });

  test('pages link to each other, reload and are shared by file name', async ({ page, host }) => {
    await page.goto(`${host.url}index.html?lang=a*b`);
    for (const [name, folder, title] of PAGES) {
      await page.getByRole('link', { name, exact: true }).click();
      await expect(page).toHaveURL(`${host.url}${folder}index.html?lang=a*b`);
      await page.reload();
      await expect(heading(page)).toHaveText(title);
    }
    await expect(await playRound(page, 'aab', '2')).toBeVisible();
    await button(page, 'Share').click();
    const shared = await field(page, 'Link').inputValue();
    await page.goto('about:blank');
    await page.goto(shared);
    await expect(page.getByTestId('result')).toContainText('The adversary wins');
  });
});

for (const kind of Object.keys(HOSTS)) {
  test.describe(`host: ${kind}`, () => {
    test.use({ kind });

    test('every index.html works offline after one visit', async ({ page, host }) => {
      await page.goto(`${host.url}prove/index.html`);
      await controlled(page);
      host.stop();
      for (const [, folder, title] of PAGES) {
        await page.goto(`${host.url}${folder}index.html`);
        await expect(heading(page)).toHaveText(title);
      }
      await expect(await playRound(page, '0^n 1^n', '2')).toContainText('You win');
    });
  });
}

test('a copy under another copy announces only its own updates', async ({ page, host }) => {
  const inner = join(host.folder, 'spring');
  const publish = (folder) => appendFileSync(join(folder, 'service-worker.js'), '\n// next');
  const update = (scope) =>
    page.evaluate(async (url) => {
      await (await navigator.serviceWorker.getRegistration(url)).update();
    }, scope);
  cpSync('build', inner, { recursive: true });
  await page.goto(host.url);
  await controlled(page);
  publish(host.folder);
  await update(host.url);
  await expect(button(page, 'Reload to use it')).toBeVisible();

  await page.goto(`${host.url}spring/`);
  await page.waitForFunction(() =>
    navigator.serviceWorker.controller.scriptURL.includes('/spring/')
  );
  await controlled(page);
  await expect(await playRound(page, '0^n 1^n', '2')).toBeVisible();
  await expect(button(page, 'Reload to use it')).toHaveCount(0);
  publish(inner);
  await update(`${host.url}spring/`);
  await expect(button(page, 'Reload to use it')).toBeVisible();
});

test('a page opened from disk says what to do, and a hosted one does not', async ({
  page,
  context
}) => {
  const advice = { name: 'Pigeonhole needs a web address' };
  // The modules fail to load there, which the usual page would count as a fault.
  const fromDisk = await context.newPage();
  for (const [, folder] of PAGES) {
    await fromDisk.goto(pathToFileURL(join('build', folder, 'index.html')).href);
    await expect(fromDisk.getByRole('heading', advice)).toBeVisible();
  }
  await page.goto('/');
  await expect(page.getByTestId('language')).toBeVisible();
  await expect(page.getByRole('heading', advice)).toBeHidden();
});
