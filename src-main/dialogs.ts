// The native dialogs that choose a file. Each gives null if it is cancelled.
import { dirname, extname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { EXTENSIONS } from './files';

/** From Electron 43 on, a dialog no longer starts where the last one ended. */
let lastFolder: string | undefined;

function chosen(path: string | undefined): string | null {
  if (!path) return null;
  lastFolder = dirname(path);
  return path;
}

export async function chooseToOpen(window: BrowserWindow): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder,
    properties: ['openFile'],
    filters: [
      { name: 'Documents and lists of polynomials', extensions: EXTENSIONS },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return canceled ? null : chosen(filePaths[0]);
}

export async function choosePath(window: BrowserWindow, name: string, label: string): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? '', name),
    filters: [{ name: label, extensions: [extname(name).slice(1)] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? null : chosen(filePath);
}
