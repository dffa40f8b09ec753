// What the list says of the file that it came from.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';

const GOOD_ROWS = ['A', 'B', 'C', 'D', 'E'].map((name) => `Beam ${name},1,-6,11,-6,0,2.5`);
const BEAMS = ['name,a3,a2,a1,a0,from,to', ...GOOD_ROWS, 'Pump,1,n/a,3,1,,'].join('\n');
const CAUSE = 'The cell C7, “n/a”, is not a plain number.';

async function openBeams(app) {
  writeFileSync(join(app.folder, 'beams.csv'), BEAMS);
  await app.choose('beams.csv');
  await app.pick('File', 'Open…');
  await expect(app.entries.first()).toContainText('Beam A');
}

test('a bad row shows its cause everywhere, is found by the filter, and is mended by typing', async ({ app }) => {
  const { page } = app;
  await openBeams(app);
  await expect(page.getByText('5 polynomials.')).toBeVisible();
  await app.button('How the file is read…').click();
  await expect(page.getByRole('list', { name: 'As they would be read' })).toContainText(CAUSE);
  await app.button('Cancel').click();

  await app.button('Filter and sort').click();
  await page.getByLabel('Show').selectOption('Bad rows');
  await page.keyboard.press('Escape');
  await expect(app.entries).toHaveText([/^Pump\s+bad row\s+Line 7: The cell C7/]);
  await app.entries.click();
  await expect(page.locator('#reading')).toContainText(CAUSE);

  await app.button('Show all').click();
  await app.enter('x^2 - 2');
  await expect(page.getByText('6 polynomials.')).toBeVisible();
  await expect(page.getByText(CAUSE)).toHaveCount(0);
});

test('the file’s notes fold away in a small window and on request, and can still be read', async ({ app }) => {
  const { page } = app;
  const open = page.getByRole('region', { name: 'Notes' });
  await app.resize(1280, 760);
  await openBeams(app);
  await expect(open).toContainText('are read as the ends of a range');

  await app.resize(910, 512);
  await expect(open).toHaveCount(0);
  await expect(app.entries.nth(2)).toBeInViewport({ ratio: 1 });

  await app.resize(1280, 760);
  await app.button('Put the notes away').click();
  await expect(app.button('2 notes')).toBeFocused();
  await app.button('2 notes').click();
  await expect(page.getByRole('dialog', { name: '2 notes' })).toContainText('are read as the ends of a range');
});
