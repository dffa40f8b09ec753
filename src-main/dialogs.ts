// Everything that touches the user's files. Paths come from native dialogs or from the app's own arguments.
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { FORMAT_DETAILS } from '../core/engine/choices';
import { isEnding, type Ending, type JobEvent } from '../core/engine/events';
import type { Command } from '../core/engine/host';
import type { Pool } from '../core/engine/pool';
import type { RequestOf } from '../core/engine/requests';
import { messageOf } from '../core/errors';
import { writeAtomically } from './atomic-write';
import { causeOf, loadFile } from './files';

const FILE_NAMES = { roots: 'roots', sequence: 'sturm-sequence', list: 'root-counts', methods: 'methods' };

export async function openPath(path: string): Promise<Command> {
  try {
    return { kind: 'open', name: basename(path), bytes: await loadFile(path) };
  } catch (error) {
    return { kind: 'notice', message: messageOf(error), isError: true };
  }
}

export async function chooseFile(window: BrowserWindow): Promise<Command | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    properties: ['openFile'],
    filters: [
      { name: 'Lists of polynomials', extensions: ['txt', 'csv', 'tsv', 'xlsx'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return canceled || filePaths.length === 0 ? null : openPath(filePaths[0]);
}

async function choosePath(
  window: BrowserWindow,
  name: string,
  label: string,
  extension: string,
): Promise<string | null> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: `${name}.${extension}`,
    filters: [{ name: label, extensions: [extension] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled || !filePath ? null : filePath;
}

const notSaved = (path: string, cause: string): string => `“${basename(path)}” was not saved. ${cause}`;
const unwritable = (path: string, error: unknown): string => notSaved(path, `It cannot be written: ${causeOf(error)}.`);

export async function saveImage(window: BrowserWindow, png: Uint8Array): Promise<Command | null> {
  const path = await choosePath(window, 'plot', 'PNG image', 'png');
  if (!path) return null;
  try {
    await writeAtomically(path, (draft) => writeFile(draft, png));
    return { kind: 'notice', message: `Saved “${basename(path)}”.`, isError: false };
  } catch (error) {
    return { kind: 'notice', message: unwritable(path, error), isError: true };
  }
}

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
    const { label, extension } = FORMAT_DETAILS[request.format];
    const path = await choosePath(window, FILE_NAMES[request.subject.kind], label, extension);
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
