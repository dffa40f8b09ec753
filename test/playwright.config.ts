import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  outputDir: '../.cache/test-results',
  workers: 1,
  forbidOnly: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  // A step that hangs fails by itself, and so is named.
  use: { actionTimeout: 30_000, navigationTimeout: 30_000 },
  reporter: 'list',
});
