import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { app, Menu, nativeTheme } from 'electron';
import * as v from 'valibot';
import type { Command } from '../core/engine/protocol/host';
import { removeDrafts } from './atomic-write';
import { Documents } from './documents';
import { createPool } from './engines';
import { causeOf } from './files';
import { openGateway, Outbox } from './gateway';
import { installMenu } from './menu';
import { lockDown, servePage } from './page';
import { Recovery } from './recovery';
import { Settings } from './settings';
import { createWindow, guardClosing, reloadAfterCrash } from './window';

/** The app takes a file to open, or a polynomial. A second instance hands this to the first. */
const Argument = v.object({ text: v.string(), folder: v.string() });
const argument = {
  text: process.argv
    .slice(1)
    .filter((word) => !word.startsWith('--') && resolve(word) !== app.getAppPath())
    .join(' '),
  folder: process.cwd(),
};

async function start(): Promise<void> {
  const outbox = new Outbox();
  const settings = new Settings((error) =>
    outbox.send({ kind: 'notice', message: `The settings cannot be saved: ${causeOf(error)}.`, isError: true }),
  );
  const documents = new Documents(settings);
  const recovery = new Recovery(documents, outbox.send);

  async function commandFor({ text, folder }: typeof argument): Promise<Command | null> {
    if (text === '') return null;
    const path = resolve(folder, text);
    return existsSync(path) || /\.(?:sturm|txt|csv|tsv|xlsx)$/i.test(text)
      ? documents.open(path)
      : { kind: 'type', text };
  }
  const prepared = recovery
    .load()
    .then(() => commandFor(argument))
    .then(outbox.send);
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void documents.open(path).then(outbox.send);
  });
  app.on('second-instance', (_, __, ___, data) => {
    if (v.is(Argument, data)) void commandFor(data).then(outbox.send);
  });

  // Otherwise Electron builds a menu of its own first.
  Menu.setApplicationMenu(null);
  await app.whenReady();
  nativeTheme.themeSource = settings.values.theme;
  servePage();
  const pool = createPool();

  const window = createWindow();
  openGateway({ window, pool, documents, recovery, outbox, prepared });
  reloadAfterCrash(window, outbox.send);
  guardClosing(window, recovery);
  settings.onchange = () => installMenu(window, settings, documents, outbox.send);
  settings.onchange();

  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => void recovery.flush().then(() => app.quit()));
  app.on('will-quit', () => {
    pool.close();
    removeDrafts();
  });
}

if (app.requestSingleInstanceLock(argument)) {
  lockDown();
  void start();
} else app.quit();
