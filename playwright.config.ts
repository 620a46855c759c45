import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser/chromium';

const PORT = Number(process.env.TEST_PORT ?? 4179);
/** Slow sweeps, which `npm run test:release` runs. */
const BEFORE_RELEASE = ['accessibility.test.ts', 'hosting.test.ts'];

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  projects: [
    { name: 'journeys', testIgnore: BEFORE_RELEASE },
    { name: 'release', testMatch: BEFORE_RELEASE }
  ],
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    launchOptions,
    serviceWorkers: 'block',
    viewport: { width: 1280, height: 860 }
  },
  webServer: {
    command: `node dist/pigeonhole.js serve --port ${PORT}`,
    port: PORT
  }
});
