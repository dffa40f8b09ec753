// Workbooks in the single HTML file.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { findBrowser } from '../../build/programs.js';
import { test } from './app';

test.use({ launchOptions: { executablePath: findBrowser('CHROMIUM') }, offline: true });

test('it reads a workbook, and shows its layout', async ({ page, folder }) => {
  const path = join(folder, 'app.html');
  copyFileSync(new URL('../../dist/sturm-lab.html', import.meta.url), path);
  const book = fileURLToPath(new URL('../fixtures/files/superscripts.xlsx', import.meta.url));
  page.on('filechooser', (chooser) => chooser.setFiles(book));
  await page.goto(pathToFileURL(path).href);
  await expect(page.getByRole('status')).toHaveText('3 distinct real roots');
  await page.keyboard.press('Control+o');
  const entries = page.getByRole('list', { name: 'Polynomials' }).getByRole('listitem');
  await expect(entries).toHaveText([/3 roots/, /2 roots/, /2 roots/, /3 roots/]);
  await page.getByRole('button', { name: 'How the file is read…' }).click();
  await expect(page.getByRole('combobox', { name: 'Role of column B' })).toHaveValue('polynomial');
});
