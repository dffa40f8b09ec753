// Writes what the user saves, and puts a failure into words.
import { basename } from 'node:path';
import type { BrowserWindow } from 'electron';
import { isEnding, type Ending, type JobEvent } from '../core/engine/protocol/events';
import { exportName } from '../core/engine/protocol/file-names';
import type { Saved } from '../core/engine/protocol/host';
import type { RequestOf } from '../core/engine/protocol/requests';
import type { Pool } from '../core/engine/pool';
import { messageOf } from '../core/errors';
import { FORMAT_DETAILS } from '../core/write/formats';
import { writeAtomically, writeFileAtomically } from './atomic-write';
import { choosePath } from './dialogs';
import { causeOf } from './files';

const notSaved = (path: string, cause: string): string => `“${basename(path)}” was not saved. ${cause}`;
const unwritable = (path: string, error: unknown): string => notSaved(path, `It cannot be written: ${causeOf(error)}.`);

/** A null path is that of a dialog that was cancelled. */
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

export async function saveImage(window: BrowserWindow, png: Uint8Array): Promise<Saved> {
  const path = await choosePath(window, 'plot.png', 'PNG image');
  return saveTo(path, () => png);
}

const PAGES = {
  preferCSSPageSize: true,
  displayHeaderFooter: true,
  headerTemplate: '<span></span>',
  footerTemplate:
    '<div class="pageNumber" style="width: 100%; margin-bottom: 12pt; font: 8pt serif; text-align: center"></div>',
};

export async function savePdf(window: BrowserWindow, name: string): Promise<Saved> {
  const path = await choosePath(window, `${name}.pdf`, 'PDF');
  return saveTo(path, () => window.webContents.printToPDF(PAGES));
}

/** Asks where to save, then has the engine write there. Like `Pool.start`, it returns the function that cancels. */
export function startExport(
  window: BrowserWindow,
  pool: Pool,
  request: RequestOf<'export'>,
  listener: (event: JobEvent) => void,
): () => void {
  let ending: Ending = { kind: 'cancelled' };
  let isCancelled = false;
  let cancelJob: (() => void) | undefined;

  /** Tells whether the draft is whole. */
  async function fill(draft: string): Promise<boolean> {
    if (isCancelled) return false;
    ending = await new Promise<Ending>((resolve) => {
      cancelJob = pool.start(request, (event) => (isEnding(event) ? resolve(event) : listener(event)), draft);
    });
    return ending.kind === 'done';
  }

  async function run(): Promise<Ending> {
    const path = await choosePath(window, exportName(request), FORMAT_DETAILS[request.format].label);
    if (!path) return { kind: 'cancelled' };
    listener({ kind: 'progress', fraction: 0 });
    try {
      const isWritten = await writeAtomically(path, fill);
      if (isWritten) listener({ kind: 'saved', name: basename(path) });
    } catch (error) {
      return { kind: 'failed', message: unwritable(path, error) };
    }
    return ending.kind === 'failed' ? { kind: 'failed', message: notSaved(path, ending.message) } : ending;
  }

  run().then(listener, (error: unknown) => listener({ kind: 'failed', message: messageOf(error) }));
  return () => {
    isCancelled = true;
    cancelJob?.();
  };
}
