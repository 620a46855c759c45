import { existsSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { expect, test } from 'vitest';
import { withServer } from './server';

const executablePath =
  process.env.FIREFOX_PATH ?? ['/usr/bin/firefox-esr', '/usr/bin/firefox'].find(existsSync);

test('a round is played in Firefox, down to its diagram', async () => {
  if (!executablePath) throw new Error('This test needs Firefox. Install it, or set FIREFOX_PATH.');
  await withServer(
    process.execPath,
    ['dist/pigeonhole.js', 'serve', '--port', '0'],
    async (url) => {
      const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
      try {
        const page = await browser.newPage();
        await page.goto(`${url}?lang=ab*a`);
        await (await page.waitForSelector('input[placeholder*="exponent"]')).type('abbba\n');
        await page.waitForSelector('[aria-label="Increase i"]');
        await page.type('form input', '2\n');
        const result = await page.waitForSelector('[data-testid=result]');
        expect(await result.evaluate((element) => element.textContent)).toContain(
          'The adversary wins'
        );
        await page.waitForSelector('[data-testid=token]');
        await page.waitForSelector('svg [data-marked=y]');
      } finally {
        await browser.close();
      }
    }
  );
});
