import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';
import { dense, isAlive, launch, SLOW } from './launch';

/** From now on the main process writes half of each file that matches, and then fails with this code or is killed. */
const spoilWrites = (app, pattern, code) =>
  app.electron.evaluate(
    (_, [pattern, code]) => {
      const files = process.getBuiltinModule?.('node:fs/promises') ?? process.mainModule.require('node:fs/promises');
      const write = (globalThis.write ??= files.writeFile);
      files.writeFile = async (path, content, options) => {
        if (!new RegExp(pattern).test(content)) return write(path, content, options);
        await write(path, content.slice(0, content.length / 2));
        if (code === 'kill') process.kill(process.pid, 'SIGKILL');
        throw Object.assign(new Error(code), { code });
      };
    },
    [pattern, code],
  );

async function saveFirstVersion(app) {
  await app.choose('work.sturm');
  await app.menu('File', 'Save');
  await expect(app.page).toHaveTitle('work.sturm – Sturm Lab');
  return readFileSync(join(app.folder, 'work.sturm'), 'utf8');
}

test('a save, an export, the settings and the recovery copy outlast a scanner that holds them', async ({ app }) => {
  await app.electron.evaluate(() => {
    const files = process.getBuiltinModule?.('node:fs/promises') ?? process.mainModule.require('node:fs/promises');
    const { rename } = files;
    globalThis.refusals = {};
    files.rename = async (from, to) => {
      const name = to.split(/[\\/]/).at(-1);
      globalThis.refusals[name] ??= 0;
      if (globalThis.refusals[name] === 4) return rename(from, to);
      globalThis.refusals[name]++;
      throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
    };
  });
  await app.enter('x^2 - 77');
  await saveFirstVersion(app);
  await app.choose('table.csv');
  await app.menu('File', 'Export Sequence', 'CSV…');
  const written = {
    'work.sturm': '77',
    'table.csv': '77',
    'profile/settings.json': 'work',
    'profile/recovery.json': '77',
  };
  for (const [name, text] of Object.entries(written))
    await expect(() => expect(readFileSync(join(app.folder, name), 'utf8')).toContain(text)).toPass({
      timeout: 20_000,
    });
  expect(Object.values(await app.electron.evaluate(() => globalThis.refusals))).toEqual([4, 4, 4, 4]);
});

test('a window that crashes comes back with its work', async ({ folder }) => {
  const app = await launch(folder);
  await app.enter('x^4 - 5x^2 + 4');
  await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve()));
  });
  // Playwright lets go of a page that has crashed, so the new one is read through the main process.
  const shown = () =>
    app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    );
  await expect.poll(shown).toMatch(/4 distinct real roots.*was loaded again/s);
  await app.electron.close();
});

test('killed during a save: the file is whole, the work comes back, and no process is left', async ({ folder }) => {
  const app = await launch(folder);
  const before = await saveFirstVersion(app);
  await app.input.fill(SLOW);
  await expect(app.page.getByRole('progressbar', { name: 'Finding roots' })).toBeVisible();
  await expect.poll(() => readFileSync(join(folder, 'profile/recovery.json'), 'utf8')).toContain('2500');
  const processes = await app.electron.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
  await spoilWrites(app, '^\\{\\n', 'kill');
  await app.menu('File', 'Save').catch(() => null);
  await expect.poll(() => processes.filter(isAlive)).toEqual([]);
  expect(readFileSync(join(folder, 'work.sturm'), 'utf8')).toBe(before);

  const again = await launch(folder);
  await expect(again.input).toHaveValue(SLOW);
  await expect(again.page).toHaveTitle('work.sturm • – Sturm Lab');
  await expect(again.page.getByRole('progressbar', { name: 'Finding roots' })).toBeVisible();
  const others = await again.electron.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
  await again.electron.close();
  await expect.poll(() => others.filter(isAlive)).toEqual([]);
});

for (const [code, cause] of [
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
])
  test(`when ${cause}, saving says so and closing asks`, async ({ app }) => {
    const before = await saveFirstVersion(app);
    await spoilWrites(app, 'x - 77', code);
    await app.input.fill('x - 77');
    await expect(app.page.getByText(`Unsaved work cannot be kept for next time: ${cause}.`)).toBeVisible();
    await app.menu('File', 'Save');
    await expect(app.page.getByText(`“work.sturm” was not saved. It cannot be written: ${cause}.`)).toBeVisible();
    expect([readFileSync(join(app.folder, 'work.sturm'), 'utf8'), readdirSync(app.folder).sort()]).toEqual([
      before,
      ['profile', 'work.sturm'],
    ]);

    await app.answerBoxes(0);
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
    await expect.poll(app.boxes).toEqual(['Close without your unsaved work?']);
    await expect(app.input).toHaveValue('x - 77');
    await app.answerBoxes(1);
  });

test('damaged settings get their defaults, and a damaged copy of the last work is set aside', async ({ folder }) => {
  const profile = join(folder, 'profile');
  mkdirSync(profile);
  writeFileSync(join(profile, 'settings.json'), '{"theme": 7, "rec');
  writeFileSync(join(profile, 'recovery.json'), '{"text": "{');
  const app = await launch(folder);
  await expect(app.status).toHaveText('3 distinct real roots');
  await expect(app.page.getByText(/The copy of your last work is damaged/)).toBeVisible();
  await app.electron.close();
  const aside = readdirSync(profile).filter((name) => /^recovery-\d+/.test(name));
  expect(aside.map((name) => readFileSync(join(profile, name), 'utf8'))).toEqual(['{"text": "{']);
});

test('a copy of the last work that the system will not read is set aside too', async ({ folder }) => {
  // Permissions do not stop root, but nobody can read a folder as a file.
  const profile = join(folder, 'profile');
  mkdirSync(join(profile, 'recovery.json/inside'), { recursive: true });
  const app = await launch(folder);
  await expect(app.page.getByText(/The copy of your last work cannot be read/)).toBeVisible();
  await app.enter('x - 77');
  await app.electron.close();
  const aside = readdirSync(profile).filter((name) => /^recovery-\d+/.test(name));
  expect(aside.map((name) => readdirSync(join(profile, name)))).toEqual([['inside']]);
  expect(readFileSync(join(profile, 'recovery.json'), 'utf8')).toContain('x - 77');
});

test('after a hundred quick edits only the last answer shows', async ({ app }) => {
  const texts = Array.from({ length: 99 }, (_, i) => (i % 25 === 24 ? SLOW : `${dense(2 + ((7 * i) % 90))} + ${i}`));
  await app.input.evaluate(
    async (input, texts) => {
      for (const [i, text] of texts.entries()) {
        await new Promise((resolve) => setTimeout(resolve, i % 12));
        input.value = text;
        input.dispatchEvent(new Event('input', { bubbles: true }));
      }
      const status = document.querySelector('[role=status]');
      window.shown = new Set();
      await null;
      new MutationObserver(() => window.shown.add(status.textContent)).observe(status, {
        characterData: true,
        subtree: true,
      });
    },
    [...texts, 'x(x^2 - 1)(x^2 - 4)(x^2 - 9)(x^2 - 16)(x^2 - 25)'],
  );
  await expect.poll(app.table).toContain('Sign changes 11 0');
  await expect(app.plot).toHaveAccessibleName(/with 11 roots$/);
  expect(await app.page.evaluate(() => [...window.shown])).toEqual(['11 distinct real roots']);
});
