import { join } from 'node:path';
import { app, BrowserWindow, dialog, nativeTheme, screen } from 'electron';
import type { Command } from '../core/engine/protocol/host';
import { PAGE_URL } from './page';
import type { Recovery } from './recovery';

/** A page that crashes this often within a minute is not loaded again. */
const MOST_CRASHES = 3;
const MINUTE_MS = 60_000;

export function createWindow(): BrowserWindow {
  // A laptop of 1366 × 768 pixels at 150% has room for only 911 × 472.
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    width: Math.min(1280, room.width),
    height: Math.min(860, room.height),
    minWidth: 360,
    minHeight: 400,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15181d' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  void window.loadURL(PAGE_URL);
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}

/** `send` holds its command back until the page has loaded again. */
export function reloadAfterCrash(window: BrowserWindow, send: (command: Command) => void): void {
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    const now = Date.now();
    crashes = crashes.filter((time) => time > now - MINUTE_MS);
    crashes.push(now);
    if (crashes.length > MOST_CRASHES) {
      dialog.showErrorBox('Sturm Lab keeps stopping', 'It will close now. Your work is kept for the next start.');
      return window.close();
    }
    send({
      kind: 'notice',
      message: 'The window stopped unexpectedly and was loaded again, with your work.',
      isError: true,
    });
    // Chromium must be done with the old process first.
    setTimeout(() => {
      if (!window.isDestroyed()) void window.loadURL(PAGE_URL);
    });
  });
}

async function agreesToDiscard(window: BrowserWindow, failure: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Close without your unsaved work?',
    detail: `It cannot be kept for next time: ${failure}. Cancel, and use Save As to put it in another place.`,
    buttons: ['Cancel', 'Close and Discard'],
    cancelId: 0,
  });
  return response === 1;
}

/** Closing asks nothing while unsaved work is sure to come back. */
export function guardClosing(window: BrowserWindow, recovery: Recovery): void {
  let mayClose = false;
  async function decide(): Promise<void> {
    const failure = await recovery.flush();
    mayClose = !failure || (await agreesToDiscard(window, failure));
    if (mayClose && !window.isDestroyed()) window.close();
  }
  window.on('close', (event) => {
    if (mayClose) return;
    event.preventDefault();
    void decide();
  });
}
