// The main process: it puts the parts together, and hands the window what the app was started with.
import { resolve } from 'node:path';
import { app, Menu, nativeTheme, type BrowserWindow } from 'electron';
import * as v from 'valibot';
import type { Pool } from '../core/engine/pool';
import type { Command } from '../core/engine/protocol/host';
import { isAppImageWithoutSandbox, refuseToStart } from './appimage';
import { finishWrites, removeDrafts } from './atomic-write';
import { Documents } from './documents';
import { createPool, readList } from './engines';
import { causeOf } from './files';
import { openGateway } from './gateway';
import { lockDownApp, lockDownSession } from './lockdown';
import { installMenu } from './menu';
import { Outbox } from './outbox';
import { registerScheme, servePage } from './page';
import { Recovery } from './recovery';
import { Settings } from './settings';
import { openTogether } from './several-files';
import { readArguments, type Wanted } from './start-arguments';
import { bringForward, createWindow, guardClosing, reloadAfterCrash } from './window';

/** How the app was called. A second instance hands this to the first. */
const Call = v.object({ words: v.array(v.string()), folder: v.string() });

/** The official runtime gets the app's folder as an argument too. */
const isUsersWord = (word: string): boolean => !word.startsWith('--') && resolve(word) !== app.getAppPath();
const ownCall = { words: process.argv.slice(1).filter(isUsersWord), folder: process.cwd() };

/** macOS reports files that are opened together one at a time. Those that come within this time belong together. */
const TOGETHER_MS = 100;

/** Calls back with what is to be opened later: the arguments of a second instance, or files from macOS's Finder. */
function onLaterOpen(listener: (wanted: Wanted | null) => void): void {
  app.on('second-instance', (_event, _argv, _folder, call) => {
    if (v.is(Call, call)) listener(readArguments(call.words, call.folder));
  });
  const paths: string[] = [];
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (paths.length === 0) setTimeout(() => listener({ kind: 'files', paths: paths.splice(0) }), TOGETHER_MS);
    paths.push(path);
  });
}

async function commandsFor(wanted: Wanted | null, documents: Documents, engines: Promise<Pool>): Promise<Command[]> {
  if (!wanted) return [];
  if (wanted.kind === 'text') return [{ kind: 'type', text: wanted.text }];
  if (wanted.paths.length === 1) return [await documents.open(wanted.paths[0])];
  const pool = await engines;
  return openTogether(wanted.paths, (name, bytes) => readList(pool, name, bytes));
}

function quitWithWindow(window: BrowserWindow, recovery: Recovery, pool: Pool): void {
  guardClosing(window, recovery);
  app.on('window-all-closed', async () => {
    await recovery.flush();
    await finishWrites();
    app.quit();
  });
  app.on('will-quit', () => {
    pool.close();
    removeDrafts();
  });
}

async function start(): Promise<void> {
  const outbox = new Outbox();
  const settings = new Settings((error) =>
    outbox.send({ kind: 'notice', message: `The settings cannot be saved: ${causeOf(error)}.`, isError: true }),
  );
  const documents = new Documents(settings);
  const recovery = new Recovery(documents, outbox.send);
  const engines = app.whenReady().then(createPool);

  async function open(wanted: Wanted | null): Promise<void> {
    for (const command of await commandsFor(wanted, documents, engines)) outbox.send(command);
  }
  // The files are read while Electron is still starting.
  const prepared = recovery.load().then(() => open(readArguments(ownCall.words, ownCall.folder)));
  onLaterOpen(open);

  registerScheme();
  lockDownApp();
  // Otherwise Electron builds a menu of its own first.
  Menu.setApplicationMenu(null);
  const pool = await engines;
  nativeTheme.themeSource = settings.values.theme;
  lockDownSession();
  servePage();

  const window = createWindow();
  openGateway({ window, pool, documents, recovery, outbox, prepared });
  reloadAfterCrash(window, outbox.send);
  quitWithWindow(window, recovery, pool);
  app.on('second-instance', () => bringForward(window));
  settings.onchange = () => installMenu({ window, settings, documents, send: outbox.send });
  settings.onchange();
}

if (isAppImageWithoutSandbox()) void refuseToStart();
else if (app.requestSingleInstanceLock(ownCall)) void start();
else app.quit();
