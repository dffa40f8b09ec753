// The host of the single HTML file: Web Workers for the engine, downloads for dialogs, and the browser's storage.
import { documentName } from '../../core/document/format';
import { Pool, type Spawn } from '../../core/engine/pool';
import { isEnding, type JobEvent } from '../../core/engine/protocol/events';
import { exportName } from '../../core/engine/protocol/file-names';
import type { Command, Host } from '../../core/engine/protocol/host';
import type { FromEngine } from '../../core/engine/serve';
import { download, pickFile } from './files';
import { commandForKey } from './shortcuts';
import { StoredCopy } from './storage';
import type { Exported } from './worker';
import Engine from './worker?worker&inline';

const MOST_SHARED_LANES = 4;

const spawn: Spawn = (onMessage, onExit) => {
  const worker = new Engine();
  worker.onmessage = ({ data }: MessageEvent<FromEngine | Exported>) => {
    if (typeof data === 'object' && 'file' in data) download(data.destination, data.file);
    else onMessage(data);
  };
  worker.onerror = onExit;
  return { post: (message) => worker.postMessage(message), kill: () => worker.terminate() };
};

const pool = new Pool(spawn, Math.min(MOST_SHARED_LANES, navigator.hardwareConcurrency));
const copy = new StoredCopy();
/** The function that cancels each running job, by the job's id. */
const jobs = new Map<number, () => void>();
/** The window's two listeners, once it has connected. */
let sendEvent: (id: number, event: JobEvent) => void = () => undefined;
let sendCommand: (command: Command) => void = () => undefined;

const host: Host = {
  async connect(onEvent, onCommand) {
    sendEvent = onEvent;
    sendCommand = onCommand;
    return copy.recover();
  },
  start(id, request) {
    const name = request.kind === 'export' ? exportName(request) : undefined;
    const listener = (event: JobEvent) => {
      if (name && event.kind === 'done') sendEvent(id, { kind: 'saved', name });
      if (isEnding(event)) jobs.delete(id);
      sendEvent(id, event);
    };
    jobs.set(id, pool.start(request, listener, name));
  },
  cancel: (id) => jobs.get(id)?.(),
  chooseFile: () => pickFile((file) => sendCommand({ kind: 'read', file })),
  saveDocument: async ({ text, name }) => download(documentName(name), new Blob([text])),
  keep: (kept) => copy.keep(kept),
  saveImage: async (png) => download('plot.png', new Blob([png.slice()])),
  async savePdf() {
    // The print dialog does not tell whether a file was made.
    print();
    return null;
  },
};

addEventListener('beforeunload', (event) => {
  if (copy.isAtRisk) event.preventDefault();
});
addEventListener('keydown', (event) => {
  const command = commandForKey(event);
  if (!command) return;
  event.preventDefault();
  sendCommand(command);
});

Object.assign(window, { host });
