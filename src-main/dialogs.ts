// The native dialogs, and the writing that follows them.
import { basename, dirname, extname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { exportName } from '../core/engine/protocol/file-names';
import { FORMAT_DETAILS } from '../core/write/formats';
import { isEnding, type Ending, type JobEvent } from '../core/engine/protocol/events';
import type { Saved } from '../core/engine/protocol/host';
import type { Pool } from '../core/engine/pool';
import type { RequestOf } from '../core/engine/protocol/requests';
import { messageOf } from '../core/errors';
import { writeAtomically, writeFileAtomically } from './atomic-write';
import { causeOf } from './files';

/** From Electron 43 on, a dialog no longer starts where the last one ended. */
let lastFolder: string | undefined;

function chosen(path: string | false | undefined): string | null {
  if (path) lastFolder = dirname(path);
  return path || null;
}

export async function chooseToOpen(window: BrowserWindow): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: lastFolder,
    properties: ['openFile'],
    filters: [
      { name: 'Documents and lists of polynomials', extensions: ['sturm', 'txt', 'csv', 'tsv', 'xlsx'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return chosen(!canceled && filePaths[0]);
}

export async function choosePath(window: BrowserWindow, name: string, label: string): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? '', name),
    filters: [{ name: label, extensions: [extname(name).slice(1)] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return chosen(!canceled && filePath);
}

const notSaved = (path: string, cause: string): string => `“${basename(path)}” was not saved. ${cause}`;
const unwritable = (path: string, error: unknown): string => notSaved(path, `It cannot be written: ${causeOf(error)}.`);

export async function saveTo(
  path: string | null,
  content: () => string | Uint8Array | Promise<Uint8Array>,
): Promise<Saved> {
  if (!path) return null;
  try {
    await writeFileAtomically(path, await content());
    return { name: basename(path) };
  } catch (error) {
    return { error: unwritable(path, error) };
  }
}

export const saveImage = async (window: BrowserWindow, png: Uint8Array): Promise<Saved> =>
  saveTo(await choosePath(window, 'plot.png', 'PNG image'), () => png);

const PAGES = {
  preferCSSPageSize: true,
  displayHeaderFooter: true,
  headerTemplate: '<span></span>',
  footerTemplate:
    '<div class="pageNumber" style="width: 100%; margin-bottom: 12pt; font: 8pt serif; text-align: center"></div>',
};

export const savePdf = async (window: BrowserWindow, name: string): Promise<Saved> =>
  saveTo(await choosePath(window, `${name}.pdf`, 'PDF'), () => window.webContents.printToPDF(PAGES));

/** Asks where to save, then has the engine write there. Like `Pool.start`, it returns the function that cancels. */
export function startExport(
  window: BrowserWindow,
  pool: Pool,
  request: RequestOf<'export'>,
  listener: (event: JobEvent) => void,
): () => void {
  let isCancelled = false;
  let cancel: (() => void) | undefined;
  const write = (draft: string) =>
    new Promise<Ending>((resolve) => {
      if (isCancelled) resolve({ kind: 'cancelled' });
      else cancel = pool.start(request, (event) => (isEnding(event) ? resolve(event) : listener(event)), draft);
    });

  async function run(): Promise<Ending> {
    const path = await choosePath(window, exportName(request), FORMAT_DETAILS[request.format].label);
    let ending = { kind: 'cancelled' } as Ending;
    if (!path) return ending;
    listener({ kind: 'progress', fraction: 0 });
    try {
      if (await writeAtomically(path, async (draft) => (ending = await write(draft)).kind === 'done'))
        listener({ kind: 'saved', name: basename(path) });
    } catch (error) {
      return { kind: 'failed', message: unwritable(path, error) };
    }
    return ending.kind === 'failed' ? { kind: 'failed', message: notSaved(path, ending.message) } : ending;
  }
  run().then(listener, (error: unknown) => listener({ kind: 'failed', message: messageOf(error) }));
  return () => {
    isCancelled = true;
    cancel?.();
  };
}
