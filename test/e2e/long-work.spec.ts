import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';
import { dense, SLOW } from './launch';

test('long work shows progress and can be cancelled', async ({ app }) => {
  await app.input.fill(SLOW);
  await expect(app.page.getByRole('progressbar', { name: 'Finding roots' })).toBeVisible();
  const before = await app.engines();
  await app.cancel.click();
  await expect(app.page.getByText('Cancelled.')).toBeVisible();
  await expect.poll(app.engines).not.toEqual(expect.arrayContaining(before));
  await app.input.fill('x^2 - 1');
  await expect(app.status).toHaveText('2 distinct real roots');
});

test('a newer text overtakes a slow one', async ({ app }) => {
  await app.input.fill(SLOW);
  await expect(app.page.getByRole('progressbar', { name: 'Finding roots' })).toBeVisible();
  await app.input.fill('x^4 - 5x^2 + 4');
  await expect(app.status).toHaveText('4 distinct real roots');
});

test('a search that is shared out over the processes ends with every root', async ({ app }) => {
  await app.input.fill('T_2000(x)');
  await expect(app.status).toHaveText('2000 distinct real roots', { timeout: 50_000 });
  // The least root is −cos(π/4000).
  await expect(app.roots.first()).toContainText('−0.99999969');
});

test('a process that is killed gives a message and is replaced', async ({ app }) => {
  await app.input.fill(SLOW);
  await expect(app.page.getByRole('progressbar', { name: 'Finding roots' })).toBeVisible();
  for (const pid of await app.engines()) process.kill(pid, 'SIGKILL');
  await expect(app.input).toHaveAccessibleDescription(/engine stopped unexpectedly/);
  await app.input.fill('x^2 - 1');
  await expect(app.status).toHaveText('2 distinct real roots');
  await expect.poll(app.table).toContain('Sign changes 2 0');
});

test('a large table is offered with its size, and only the cells in sight are drawn', async ({ app }) => {
  await app.input.fill(dense(160));
  await expect(app.page.getByText(/up to about [\d.]+ MB/)).toBeVisible();
  await app.button('Build the table').click();
  await expect(app.page.getByRole('rowheader', { name: 'Sign changes' })).toBeVisible();
  await app.page.getByRole('table').evaluate((table) => table.scrollTo(1e6, 1e6));
  await expect.poll(async () => (await app.table()).at(-2)).toMatch(/^f160 degree 0 −?\d{5}…\d{5} \d{4} digits/);
  expect(await app.page.getByRole('cell').count()).toBeLessThan(400);
});

test('a table that would not fit in memory is refused, and a cancelled export leaves the old file', async ({ app }) => {
  const path = join(app.folder, 'old.csv');
  writeFileSync(path, 'earlier');
  await app.input.fill(dense(900));
  await expect(app.page.getByText(/too much to hold in memory/)).toBeVisible();
  await app.choose('old.csv');
  await app.button('Export as CSV…').click();
  const drafts = () => readdirSync(app.folder).filter((name) => name.endsWith('.part'));
  await expect.poll(() => drafts().map((name) => statSync(join(app.folder, name)).size > 0)).toEqual([true]);
  await app.page.locator('.toasts').getByRole('button', { name: 'Cancel' }).click();
  await expect.poll(drafts).toEqual([]);
  expect(readFileSync(path, 'utf8')).toBe('earlier');
});
