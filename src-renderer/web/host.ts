// The host of the single HTML file: Web Workers for the engine, downloads for dialogs, and the browser's storage.
import * as v from 'valibot';
import { exportName } from '../../core/engine/choices';
import { documentName, readDocument } from '../../core/engine/document';
import { isEnding, type JobEvent } from '../../core/engine/events';
import type { Action, Command, Host } from '../../core/engine/host';
import { Pool, type Spawn } from '../../core/engine/pool';
import type { FromEngine } from '../../core/engine/serve';
import { messageOf } from '../../core/errors';
import { checkFileSize } from '../../core/read/file/size';
import type { Exported } from './worker';
import Engine from './worker?worker&inline';

const STORED = 'sturm-lab recovery';
const Copy = v.object({ text: v.string(), name: v.string(), isDirty: v.boolean() });
const WITH_CONTROL: Readonly<Record<string, Action>> = { o: 'choose-file', s: 'save', p: 'solution-pdf', Enter: 'add' };
const ALONE: Readonly<Record<string, Action>> = { F1: 'help', F5: 'present' };

const jobs = new Map<number, () => void>();
let send: (id: number, event: JobEvent) => void;
let command: (command: Command) => void;
/** Whether closing the page would lose work. */
let isAtRisk = false;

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
    if (source === null) return [];
    const kept = v.parse(Copy, JSON.parse(source));
    readDocument(kept.text);
    return [{ kind: 'restore', kept }];
  } catch {
    if (source === null || !store(`${STORED} ${Date.now()}`, source)) return [];
    return [
      { kind: 'notice', message: 'The copy of your last work is damaged, or from a newer Sturm Lab.', isError: true },
    ];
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

async function open(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    command({ kind: 'open', name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  } catch (error) {
    command({ kind: 'notice', message: `“${file.name}” was not opened. ${messageOf(error)}`, isError: true });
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
    input.onchange = () => input.files?.[0] && open(input.files[0]);
    input.click();
  },
  saveDocument: async ({ text, name }) => download(documentName(name), new Blob([text])),
  keep: (kept) => void (isAtRisk = !store(STORED, JSON.stringify(kept)) && kept.isDirty),
  saveImage: async (png) => download('plot.png', new Blob([png.slice()])),
  savePdf: async () => (print(), null),
};

Object.assign(window, { host });
