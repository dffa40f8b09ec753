import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';
import { commandLine, launch } from './launch';

const FIXTURE = new URL('../fixtures/version-1.sturm', import.meta.url);
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('a document of version 1 opens whole, and is saved as it was', async ({ app }) => {
  copyFileSync(FIXTURE, join(app.folder, 'lesson.sturm'));
  await app.choose('lesson.sturm');
  await app.menu('File', 'Open…');
  await expect(app.entries).toHaveText([
    /Zoë’s list\s+1 root/,
    /^<b>Repeated<\/b>\s+3 roots/,
    /2 roots/,
    /Line 7: “two”/,
  ]);
  await expect(app.page.getByRole('tab', { selected: true })).toHaveText('Signs');
  await expect(app.plot).toHaveAccessibleName('Plot from 0.5 to 2, with 2 roots');
  await expect(app.page.locator('b', { hasText: 'Repeated' })).toHaveCount(0);
  await app.choose('copy.sturm');
  await app.menu('File', 'Save As…');
  await expect(app.page).toHaveTitle('copy.sturm – Sturm Lab');
  expect(json(join(app.folder, 'copy.sturm'))).toEqual(json(FIXTURE));
  await app.entries.nth(2).click();
  await expect(app.page.getByLabel('Value of a')).toHaveValue('2');
});

test('New asks before it discards, Save remembers the file, and it is among the recent ones', async ({ app }) => {
  const path = join(app.folder, 'mine.sturm');
  await app.input.fill('x^2 - 5');
  await app.menu('File', 'New');
  await app.page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await expect(app.input).toHaveValue('x^2 - 5');
  await app.choose('mine.sturm');
  await app.menu('File', 'Save');
  await expect(app.page).toHaveTitle('mine.sturm – Sturm Lab');

  await app.choose('never.sturm');
  await app.pick('File', 'Add a polynomial');
  await app.input.fill('x - 1');
  await expect(app.page).toHaveTitle('mine.sturm • – Sturm Lab');
  await app.menu('File', 'New');
  await app.button('Save').click();
  await expect(app.input).toHaveValue('');
  expect(json(path).polynomials.map(({ text }) => text)).toEqual(['x^2 - 5', 'x - 1']);

  await app.menu('File', 'Open Recent', 'mine.sturm');
  await expect(app.entries).toHaveCount(2);
  await app.button('Remove from the list').click();
  await expect(app.input).toHaveValue('x^2 - 5');
  await app.button('Undo').click();
  await expect(app.input).toHaveValue('x - 1');
});

test('an example can be undone, and an entry never shows another’s answer', async ({ app }) => {
  await app.input.fill('x^4 - 17x + 3');
  await app.pick('Examples', 'No real root');
  await app.button('Undo').click();
  await expect(app.input).toHaveValue('x^4 - 17x + 3');
  await expect(app.roots).toHaveCount(2);
  await app.pick('File', 'Add a polynomial');
  await expect(app.status).toHaveText('');
  await expect(app.plot).toHaveCount(0);
  await expect(app.page.getByRole('table')).toHaveCount(0);
  await app.button('Remove from the list').click();
  await app.menu('File', 'New');
  await app.button('Don’t save').click();
  await expect(app.button('Undo')).toHaveCount(0);
});

test('a damaged or newer file gets a message, and is not written to', async ({ app }) => {
  const whole = readFileSync(FIXTURE, 'utf8');
  for (const [text, message] of [
    [whole.slice(0, 200), /It is damaged/],
    [whole.replace('"version": 1', '"version": 3'), /newer Sturm Lab/],
  ]) {
    writeFileSync(join(app.folder, 'bad.sturm'), text);
    await app.choose('bad.sturm');
    await app.menu('File', 'Open…');
    await expect(app.page.getByText(message)).toBeVisible();
    await app.choose('other.sturm');
    await app.menu('File', 'Save');
    await expect(app.page.getByText('Saved “other.sturm”.')).toBeVisible();
    expect(readFileSync(join(app.folder, 'bad.sturm'), 'utf8')).toBe(text);
  }
});

test('unsaved work comes back after a quit, and an argument is added to it', async ({ folder }) => {
  const first = await launch(folder);
  await first.input.fill('x^2 - 11');
  await first.electron.close();
  const second = await launch(folder, ['x^5 - x']);
  await expect(second.entries).toHaveText([/x\^2 - 11/, /x\^5 - x/]);
  await second.electron.close();
});

test('a second instance hands its file to the first, and ends', async ({ app }) => {
  copyFileSync(FIXTURE, join(app.folder, 'handed over.sturm'));
  const { program, args } = commandLine(app.folder, ['handed over.sturm']);
  expect(spawnSync(program, args, { cwd: app.folder, timeout: 30_000, stdio: 'ignore' }).status).toBe(0);
  await expect(app.page).toHaveTitle('handed over.sturm – Sturm Lab');
});

test('the About box names the version', async ({ app }) => {
  await app.answerBoxes(0);
  await app.menu('Help', 'About Sturm Lab');
  expect(await app.boxes()).toEqual([expect.stringMatching(/^Sturm Lab \d+\.\d+\.\d+$/)]);
});
