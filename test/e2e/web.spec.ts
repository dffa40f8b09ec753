// The single HTML file, from a file:// address outside the checkout.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { findBrowser } from '../../build/programs.js';
import { test } from './app';
import { SLOW } from './launch';

test.use({
  launchOptions: { executablePath: findBrowser('CHROMIUM') },
  offline: true,
  viewport: { width: 1366, height: 660 },
});

test('it answers, cancels, downloads, opens and remembers, with no request', async ({ page, folder }) => {
  const path = join(folder, 'from a stick.html');
  copyFileSync(new URL('../../dist/sturm-lab.html', import.meta.url), path);

  const [faults, requests] = [[], new Set()];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => /^(?:blob|data):/.test(request.url()) || requests.add(request.url()));
  // The browser is told to hand over file choosers only once there is a listener, and a key press can overtake that
  // message on a busy page. So the listener is there before the page is.
  page.on('filechooser', (chooser) => chooser.setFiles(join(folder, 'Untitled.sturm')));
  const [input, status] = [page.getByRole('textbox', { name: 'Polynomial' }), page.getByRole('status')];
  const download = async (keys) => {
    const [file] = await Promise.all([page.waitForEvent('download'), page.keyboard.press(keys)]);
    await file.saveAs(join(folder, file.suggestedFilename()));
    return file.suggestedFilename();
  };

  await page.goto(pathToFileURL(path).href);
  await expect(status).toHaveText('3 distinct real roots');
  await expect(page.getByRole('img', { name: /^Plot/ })).toHaveAccessibleName(/with 3 roots$/);
  expect(readFileSync(join(folder, await download('Control+e')), 'utf8')).toContain('f2,1,f2 = 42x - 63');
  expect(await download('Control+s')).toBe('Untitled.sturm');

  await input.fill(SLOW);
  await page.getByRole('banner').getByRole('button', { name: 'Cancel' }).click();
  await input.fill('x^60 - 3x^7 + 1');
  await expect(status).toHaveText('2 distinct real roots');
  await page.getByRole('tab', { name: 'Signs' }).click();
  await page.reload();
  await expect(input).toHaveValue('x^60 - 3x^7 + 1');
  await expect(page.getByRole('table', { name: 'Signs' })).toBeVisible();

  await page.evaluate(() => (window.print = () => (document.title = 'printed')));
  await page.keyboard.press('Control+o');
  await page.getByRole('button', { name: 'Don’t save' }).click();
  await expect(status).toHaveText('3 distinct real roots');
  await page.keyboard.press('Control+p');
  await expect(page).toHaveTitle('printed');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(['Sturm’s theorem: a worked solution']);

  expect([faults, [...requests]]).toEqual([[], [pathToFileURL(path).href]]);
});
