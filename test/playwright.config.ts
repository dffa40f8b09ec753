import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  // This group tests what only Linux has: /proc, prlimit, apt, the deb, the AppImage and the fallback runtime.
  testIgnore: process.platform === 'linux' ? [] : ['**/e2e/linux/**'],
  outputDir: '../.cache/test-results',
  workers: 1,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  // A step that hangs fails by itself, and so is named.
  use: { actionTimeout: 30_000, navigationTimeout: 30_000 },
  reporter: 'list',
});
