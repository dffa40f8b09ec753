// The one place where messages from the window arrive. Each has its sender and its payload checked.
import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { namesOf } from '../core/lesson/methods';
import { isEnding, type JobEvent } from '../core/engine/protocol/events';
import type { Command } from '../core/engine/protocol/host';
import { HANDOUT_NAMES } from '../core/engine/protocol/file-names';
import type { Pool } from '../core/engine/pool';
import { Request } from '../core/engine/protocol/requests';
import { CHANNELS } from './channels';
import type { Documents } from './documents';
import type { Outbox } from './outbox';
import { isOwnPage } from './page';
import type { Recovery } from './recovery';
import { saveImage, savePdf, startExport } from './saving';

const Id = v.pipe(v.number(), v.safeInteger());
const hasPngSignature = (bytes: Uint8Array) => Buffer.from(bytes.subarray(0, 4)).toString('latin1') === '\x89PNG';
const Png = v.pipe(
  v.instance(Uint8Array),
  v.check((bytes) => bytes.length < 2 ** 28 && hasPngSignature(bytes)),
);
const Document = { text: v.string(), name: v.string(), handle: v.optional(v.pipe(v.string(), v.uuid())) };

interface Parts {
  readonly window: BrowserWindow;
  readonly pool: Pool;
  readonly documents: Documents;
  readonly recovery: Recovery;
  readonly outbox: Outbox;
  /** Settles once the last document and the app's argument have been read. */
  readonly prepared: Promise<void>;
}

export function openGateway({ window, pool, documents, recovery, outbox, prepared }: Parts): void {
  const { webContents } = window;
  const jobs = new Map<number, () => void>();
  let isListening = false;

  function send(channel: string, ...payload: unknown[]): void {
    if (isListening && !webContents.isDestroyed()) webContents.send(channel, ...payload);
  }

  const isTrusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === webContents && senderFrame?.parent === null && isOwnPage(senderFrame.url);

  /** For a message with an answer, and for one without. */
  function on<T>(channel: string, schema: v.GenericSchema<unknown, T>, handle: (payload: T) => unknown): void {
    const receive = (event: IpcMainEvent | IpcMainInvokeEvent, payload: unknown) => {
      const checked = v.safeParse(schema, payload);
      return isTrusted(event) && checked.success ? handle(checked.output) : null;
    };
    ipcMain.on(channel, receive).handle(channel, receive);
  }

  /** A page that loads again knows nothing of the jobs of the one before. */
  function disconnect(): void {
    isListening = false;
    outbox.disconnect();
    for (const cancel of [...jobs.values()]) cancel();
  }
  webContents.on('render-process-gone', disconnect);

  on(CHANNELS.connect, v.undefined(), async (): Promise<Command[]> => {
    disconnect();
    await prepared;
    isListening = true;
    const waiting = outbox.connect((command) => send(CHANNELS.command, command));
    return recovery.kept ? [{ kind: 'restore', kept: recovery.kept }, ...waiting] : waiting;
  });
  on(CHANNELS.start, v.strictObject({ id: Id, request: v.unknown() }), ({ id, request: unchecked }) => {
    if (jobs.has(id)) return;
    const listener = (event: JobEvent) => {
      if (isEnding(event)) jobs.delete(id);
      send(CHANNELS.event, id, event);
    };
    const { success, output: request } = v.safeParse(Request, unchecked);
    if (!success) return listener({ kind: 'failed', message: 'The request was malformed, and is refused.' });
    const cancel =
      request.kind === 'export' ? startExport(window, pool, request, listener) : pool.start(request, listener);
    jobs.set(id, cancel);
  });
  on(CHANNELS.cancel, Id, (id) => jobs.get(id)?.());
  on(CHANNELS.chooseFile, v.undefined(), async () => {
    const command = await documents.choose(window);
    if (command) outbox.send(command);
  });
  on(CHANNELS.saveDocument, v.strictObject(Document), (document) => documents.save(window, document));
  on(CHANNELS.keep, v.strictObject({ ...Document, isDirty: v.boolean() }), (kept) => recovery.keep(kept));
  on(CHANNELS.saveImage, Png, (png) => saveImage(window, png));
  on(CHANNELS.savePdf, v.picklist(namesOf(HANDOUT_NAMES)), (handout) => savePdf(window, HANDOUT_NAMES[handout]));
}
