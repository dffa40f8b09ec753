// The one place where messages from the window arrive. Each has its sender and its payload checked.
import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { isEnding, type JobEvent } from '../core/engine/events';
import type { Command } from '../core/engine/host';
import type { Pool } from '../core/engine/pool';
import { Request } from '../core/engine/requests';
import { CHANNELS } from './channels';
import { chooseFile, saveImage, startExport } from './dialogs';
import { isOwnPage } from './page';

const Id = v.pipe(v.number(), v.safeInteger());
const Png = v.pipe(
  v.instance(Uint8Array),
  v.check((bytes) => bytes.length < 2 ** 28 && Buffer.from(bytes.subarray(0, 4)).toString('latin1') === '\x89PNG'),
);

/** Returns the function that sends the window a command. */
export function openGateway(
  window: BrowserWindow,
  pool: Pool,
  first: Promise<Command | null>,
): (command: Command | null) => void {
  const { webContents } = window;
  const jobs = new Map<number, () => void>();
  const send = (channel: string, ...payload: unknown[]) =>
    webContents.isDestroyed() || webContents.send(channel, ...payload);
  const command = (message: Command | null) => void (message && send(CHANNELS.command, message));

  const isTrusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === webContents && senderFrame?.parent === null && isOwnPage(senderFrame.url);
  function on<T>(channel: string, schema: v.GenericSchema<unknown, T>, handle: (payload: T) => void): void {
    ipcMain.on(channel, (event, payload: unknown) => {
      const checked = v.safeParse(schema, payload);
      if (isTrusted(event) && checked.success) handle(checked.output);
    });
  }

  on(CHANNELS.start, v.strictObject({ id: Id, request: v.unknown() }), ({ id, request: unchecked }) => {
    if (jobs.has(id)) return;
    const listener = (event: JobEvent) => {
      if (isEnding(event)) jobs.delete(id);
      send(CHANNELS.event, id, event);
    };
    const { success, output: request } = v.safeParse(Request, unchecked);
    if (!success) listener({ kind: 'failed', message: 'The request was malformed, and is refused.' });
    else
      jobs.set(
        id,
        request.kind === 'export' ? startExport(window, pool, request, listener) : pool.start(request, listener),
      );
  });
  on(CHANNELS.cancel, Id, (id) => jobs.get(id)?.());
  on(CHANNELS.chooseFile, v.undefined(), () => void chooseFile(window).then(command));
  on(CHANNELS.saveImage, Png, (png) => void saveImage(window, png).then(command));
  ipcMain.handle(CHANNELS.connect, (event) => {
    if (!isTrusted(event)) return null;
    // A page that loads again knows nothing of the jobs of the one before.
    for (const cancel of [...jobs.values()]) cancel();
    return first;
  });
  return command;
}
