import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { launch } from './launch';

export const test = base.extend({
  // Playwright reads a fixture's needs from this pattern.
  // eslint-disable-next-line no-empty-pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'sturm-lab-'));
    await use(folder);
    // The app's last processes may still write to its profile. Unlike `rmSync`, `rm` lists the folder anew on each try.
    await rm(folder, { recursive: true, force: true, maxRetries: 10, retryDelay: 200 });
  },
  app: async ({ folder }, use) => {
    const app = await launch(folder);
    await use(app);
    await app.electron.close();
    expect(app.faults).toEqual([]);
  },
});
