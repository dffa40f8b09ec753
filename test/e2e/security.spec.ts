import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './app';
import { launch } from './launch';

test('the page is isolated, and has only the host’s calls', async ({ app }) => {
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
    allowRunningInsecureContent: false,
    experimentalFeatures: false,
  });
  expect(await app.page.evaluate(() => [typeof require, typeof process, ...Object.keys(window.host)])).toEqual([
    ...['undefined', 'undefined'],
    ...['connect', 'start', 'cancel', 'chooseFile', 'saveDocument', 'keep', 'saveImage', 'savePdf'],
  ]);
});

test('no request, navigation, window or inline script gets out', async ({ app }) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  const outcomes = await app.page.evaluate(async (url) => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.hasRun = true' }));
    const fetched = await fetch(url, { mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
    return [fetched, window.open(url), 'hasRun' in window];
  }, url);
  const fromMain = await app.electron.evaluate(
    ({ net }, url) =>
      net.fetch(url).then(
        () => true,
        () => false,
      ),
    url,
  );
  const isStopped = await app.electron.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(url)}`);
    return new Promise((resolve) => webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)));
  }, url);
  server.close();
  expect([...outcomes, fromMain, isStopped, requests]).toEqual([false, null, false, false, true, 0]);
});

test('a malformed request is refused, and no request can name a path', async ({ app }) => {
  const path = join(app.folder, 'named.csv');
  const endings = await app.page.evaluate(async (path) => {
    const question = { text: 'x', options: {}, range: { lower: '', upper: '', lowerOpen: true, upperOpen: true } };
    const requests = [
      { kind: 'answer', question, digits: 5 },
      null,
      { kind: 'answer', question, digits: 1e9 },
      { kind: 'open', name: 'a', bytes: path },
      { kind: 'export', subject: { kind: 'roots', question, digits: 5 }, format: 'csv', destination: path },
    ];
    const endings = [];
    for (const [id, request] of requests.entries()) {
      const ended = new Promise((resolve) => {
        const listen = (heard, { kind }) => heard === id && ['done', 'failed'].includes(kind) && resolve(kind);
        window.host.connect(listen, () => null).then(() => window.host.start(id, request));
      });
      endings.push(await ended);
    }
    return endings;
  }, path);
  expect([...endings, existsSync(path)]).toEqual(['done', 'failed', 'failed', 'failed', 'failed', false]);
});

test('saving takes no path from the page, and a made-up handle leads to the dialog', async ({ app }) => {
  const path = join(app.folder, 'named.sturm');
  await app.electron.evaluate(({ dialog }) => {
    globalThis.offered = [];
    dialog.showSaveDialog = async (_, { defaultPath }) => (globalThis.offered.push(defaultPath), { canceled: true });
  });
  const answers = await app.page.evaluate(
    (path) =>
      Promise.all([
        window.host.saveDocument({ text: '', name: 'a', path }),
        window.host.saveDocument({ text: '', name: 'a', handle: path }),
        window.host.saveDocument({ text: '', name: '../b', handle: '00000000-0000-4000-8000-000000000000' }),
        window.host.savePdf(path),
        window.host.saveImage(path),
      ]),
    path,
  );
  expect([answers, existsSync(path)]).toEqual([Array(5).fill(null), false]);
  expect(await app.electron.evaluate(() => globalThis.offered)).toEqual(['.. b.sturm']);
});

test('no permission is given, no dictionary is wanted, and Chromium logs no request', async ({ folder }) => {
  const log = join(folder, 'net.json');
  const app = await launch(folder, [`--log-net-log=${log}`]);
  await app.input.fill('some wrds');
  expect(await app.page.evaluate(() => Notification.requestPermission())).toBe('denied');
  const spelling = await app.electron.evaluate(({ session: { defaultSession } }) => ({
    isOn: defaultSession.spellCheckerEnabled,
    languages: defaultSession.getSpellCheckerLanguages(),
  }));
  // macOS reports the languages of its own spell checker, for which nothing is downloaded.
  expect(spelling).toMatchObject(process.platform === 'darwin' ? { isOn: false } : { isOn: false, languages: [] });
  await app.enter('x^2 - 2');
  await app.electron.close();
  expect(JSON.parse(readFileSync(log, 'utf8')).events.filter(({ params }) => params?.url ?? params?.host)).toEqual([]);
});

test('a message from another window is ignored', async ({ app }) => {
  const answer = await app.electron.evaluate(async ({ BrowserWindow, dialog, app }) => {
    let dialogs = 0;
    dialog.showOpenDialog = async () => (dialogs++, { canceled: true, filePaths: [] });
    const [own] = BrowserWindow.getAllWindows();
    const other = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${app.getAppPath()}/dist/preload/preload.cjs` },
    });
    await other.loadURL(own.webContents.getURL());
    const counts = [];
    for (const { webContents } of [other, own]) {
      await webContents.executeJavaScript('host.chooseFile(), host.connect(() => {}, () => {})');
      counts.push(dialogs);
    }
    other.destroy();
    return counts;
  });
  expect(answer).toEqual([0, 1]);
});
