// Launches the real app with its own settings, and a folder for its files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';

export function commandLine(folder, args) {
  if (!process.env.STURM_LAB_RUNTIME) throw new Error('Run this with `npm run test:e2e`, which finds Electron.');
  const runtime = JSON.parse(process.env.STURM_LAB_RUNTIME);
  return { program: runtime.program, args: [...runtime.args, `--user-data-dir=${join(folder, 'profile')}`, ...args] };
}

/** A process that has ended, and only waits for its parent to notice, is not alive. */
export function isAlive(pid) {
  try {
    return (
      process.kill(pid, 0) && (process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8')))
    );
  } catch {
    return false;
  }
}

export async function launch(folder, words = []) {
  const { program, args } = commandLine(folder, words);
  const electron = await _electron.launch({
    executablePath: program,
    args,
    colorScheme: null,
  });
  const page = await electron.firstWindow();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  const [input, status] = [page.getByRole('textbox', { name: 'Polynomial' }), page.getByRole('status')];
  await page.getByRole('heading', { name: 'Sturm Lab' }).waitFor();
  await page.waitForFunction(() => document.activeElement?.tagName === 'TEXTAREA' || document.querySelector('dialog'));

  /** Native dialogs cannot be driven, so the next ones answer with this file. */
  const choose = (name) =>
    electron.evaluate(
      ({ dialog }, path) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: path });
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
      },
      join(folder, name),
    );

  return {
    electron,
    page,
    input,
    status,
    faults,
    choose,
    folder,
    /** The one for the answer. A tab or an export may show its own at the same time. */
    cancel: page.locator('.headline').getByRole('button', { name: 'Cancel' }),
    plot: page.getByRole('img', { name: /^Plot/ }),
    roots: page.getByRole('list', { name: 'Roots' }).getByRole('listitem'),
    button: (name) => page.getByRole('button', { name, exact: true }),
    entries: page.getByRole('list', { name: 'Polynomials' }).getByRole('listitem'),
    /** Types a polynomial, and waits until the graph and the open tab have caught up. */
    async enter(text) {
      await input.fill(text);
      await page.waitForFunction(() => !document.querySelector('.stale, [aria-busy=true]'));
    },
    /** Native message boxes are recorded, and answered with this button. */
    answerBoxes: (response) =>
      electron.evaluate(({ dialog }, response) => {
        globalThis.boxes = [];
        dialog.showMessageBox = async (_, { message }) => (globalThis.boxes.push(message), { response });
      }, response),
    boxes: () => electron.evaluate(() => globalThis.boxes),
    tab: (name) => page.getByRole('tab', { name }).click(),
    async pick(menu, item) {
      await page.getByRole('button', { name: menu, exact: true }).click();
      await page.getByRole('menuitem', { name: item }).first().click();
    },
    resize: (width, height) =>
      electron.evaluate(
        ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size),
        [width, height],
      ),
    /** Windows ends the clipboard's lines with CRLF. */
    clipboard: () => electron.evaluate(async ({ clipboard }) => (await clipboard.readText()).replaceAll('\r\n', '\n')),
    engines: () =>
      electron.evaluate(({ app }) =>
        app
          .getAppMetrics()
          .filter(({ serviceName }) => /node/i.test(serviceName))
          .map(({ pid }) => pid),
      ),
    /** The table as it is shown, one string a row. */
    table: async () => (await page.getByRole('row').allInnerTexts()).map((row) => row.replace(/\s+/g, ' ').trim()),
    async exportAs(group, format, name) {
      await choose(name);
      await page.getByRole('button', { name: 'Export', exact: true }).click();
      await page.getByRole('group', { name: group }).getByRole('menuitem', { name: format, exact: true }).click();
      return join(folder, name);
    },
    menu: (...labels) =>
      electron.evaluate(({ Menu }, path) => {
        const find = (menu, label) => menu.items.find((item) => item.label.replace('&', '').split('  ')[0] === label);
        path.reduce((item, label) => find(item.submenu, label), { submenu: Menu.getApplicationMenu() }).click();
      }, labels),
  };
}

/** A dense polynomial with coefficients of about ten digits. */
export const dense = (degree) =>
  Array.from(
    { length: degree + 1 },
    (_, k) => `(${((k * k * k * 2654435761 + 12345) % 4294967291) - 2 ** 31})x^${k}`,
  ).join('+');

/** Thousands of roots where nearly every digit cancels, which take minutes to separate. */
export const SLOW = `(x^2 - 3)^2500 (x^2 - x - 1)^1500 - 1e-3000 x^7`;
