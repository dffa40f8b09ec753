// The host of the single HTML file: Web Workers for the engine, downloads for dialogs, and the browser's storage.

import { exportName } from '../../core/engine/protocol/file-names';
import { documentName, readCopy, UNREADABLE_COPY } from '../../core/document/format';
import { isEnding, type JobEvent } from '../../core/engine/protocol/events';
import type { Action, Command, Host } from '../../core/engine/protocol/host';
import { Pool, type Spawn } from '../../core/engine/pool';
import type { FromEngine } from '../../core/engine/serve';

import type { Exported } from './worker';
import Engine from './worker?worker&inline';

const STORED = 'sturm-lab recovery';

const WITH_CONTROL: Readonly<Record<string, Action>> = { o: 'choose-file', s: 'save', p: 'solution-pdf', Enter: 'add' };
const ALONE: Readonly<Record<string, Action>> = { F1: 'help', F5: 'present' };

const jobs = new Map<number, () => void>();
let send: (id: number, event: JobEvent) => void;
let command: (command: Command) => void;
/** Whether closing the page would lose work. */
let isAtRisk = false;
/** An earlier copy that can neither be read nor set aside is in the place of ours. */
let isPlaceTaken = false;

function download(name: string, file: Blob): { name: string } {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return { name };
}

const spawn: Spawn = (onMessage, onExit) => {
  const worker = new Engine();
  worker.onmessage = ({ data }: MessageEvent<FromEngine | Exported>) =>
    typeof data === 'object' && 'file' in data ? download(data.destination, data.file) : onMessage(data);
  worker.onerror = onExit;
  return { post: (message) => worker.postMessage(message), kill: () => worker.terminate() };
};
const pool = new Pool(spawn, Math.min(4, navigator.hardwareConcurrency));

/** A copy that cannot be read is set aside, and never written over. */
function recover(): Command[] {
  let source: string | null = null;
  try {
    source = localStorage.getItem(STORED);
    return source === null ? [] : [{ kind: 'restore', kept: readCopy(source) }];
  } catch {
    if (source === null) return [];
    isPlaceTaken = !store(`${STORED} ${Date.now()}`, source);
    return [{ kind: 'notice', message: UNREADABLE_COPY, isError: true }];
  }
}

/** Storage may be full, or turned off. */
function store(key: string, text: string): boolean {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

addEventListener('beforeunload', (event) => isAtRisk && event.preventDefault());
addEventListener('keydown', (event) => {
  const hasControl = event.ctrlKey || event.metaKey;
  const kind = (hasControl ? WITH_CONTROL : ALONE)[event.key];
  if (kind) command({ kind });
  else if (hasControl && event.key === 'e') command({ kind: 'export', subject: 'sequence', format: 'csv' });
  else return;
  event.preventDefault();
});

const host: Host = {
  async connect(onEvent, onCommand) {
    [send, command] = [onEvent, onCommand];
    return recover();
  },
  start(id, request) {
    const name = request.kind === 'export' ? exportName(request) : undefined;
    const listener = (event: JobEvent) => {
      if (name && event.kind === 'done') send(id, { kind: 'saved', name });
      if (isEnding(event)) jobs.delete(id);
      send(id, event);
    };
    jobs.set(id, pool.start(request, listener, name));
  },
  cancel: (id) => jobs.get(id)?.(),
  chooseFile() {
    const input = Object.assign(document.createElement('input'), { type: 'file' });
    input.onchange = () => input.files?.[0] && command({ kind: 'read', file: input.files[0] });
    input.click();
  },
  saveDocument: async ({ text, name }) => download(documentName(name), new Blob([text])),
  keep: (kept) => void (isAtRisk = (isPlaceTaken || !store(STORED, JSON.stringify(kept))) && kept.isDirty),
  saveImage: async (png) => download('plot.png', new Blob([png.slice()])),
  savePdf: async () => (print(), null),
};

Object.assign(window, { host });
