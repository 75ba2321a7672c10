import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // The windows share one display, and with it the keyboard focus and the clipboard.
  workers: 1,
  forbidOnly: true,
  // Installing from a git URL installs every development tool again.
  grepInvert: process.env.TAGWRIGHT_SLOW_TESTS ? undefined : /@slow/,
  reporter: 'list',
});
