import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app, BrowserWindow, nativeTheme } from 'electron';
import type { Command } from '../core/engine/host';
import { removeDrafts } from './atomic-write';
import { openPath } from './dialogs';
import { createPool } from './engines';
import { openGateway } from './gateway';
import { installMenu } from './menu';
import { lockDown, PAGE_URL, servePage } from './page';
import { loadSettings } from './settings';

/** The app takes a file to open, or a polynomial. */
async function firstCommand(): Promise<Command | null> {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('--') && resolve(word) !== app.getAppPath());
  if (words.length === 0) return null;
  const text = words.join(' ');
  const path = resolve(process.env.INIT_CWD ?? '', text);
  return existsSync(path) || /\.(?:txt|csv|tsv|xlsx)$/i.test(text) ? openPath(path) : { kind: 'type', text };
}

function start(): void {
  nativeTheme.themeSource = loadSettings().theme;
  servePage();
  const pool = createPool();
  const window = new BrowserWindow({
    width: 1280,
    height: 820,
    minWidth: 900,
    minHeight: 660,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15181d' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  installMenu(window, openGateway(window, pool, firstCommand()));
  app.on('will-quit', () => {
    pool.close();
    removeDrafts();
  });
  void window.loadURL(PAGE_URL);
}

lockDown();
app.on('window-all-closed', () => app.quit());
void app.whenReady().then(start);
