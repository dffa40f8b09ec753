// The entry point of each utility process.
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type {} from 'electron';
import { WHOLE_LINE } from '../core/analysis/question';
import { serve, type Sink } from '../core/engine/serve';
import { InputError } from '../core/errors';
import { DEFAULT_DIGITS } from '../core/roots/digits';
import { causeOf } from './files';
import { retryWhileHeld } from './retry';

/** The main process has made the file, and will rename or remove it. */
const sink: Sink = async (path, chunks) => {
  try {
    const file = await retryWhileHeld(() => open(path, 'r+'));
    await pipeline(chunks, file.createWriteStream());
  } catch (error) {
    const isFromSystem = error instanceof Error && 'syscall' in error;
    throw isFromSystem ? new InputError(`It cannot be written: ${causeOf(error)}.`) : error;
  }
};

const receive = serve((message) => process.parentPort.postMessage(message), sink);
// A process is started before it is needed. It spends that time on a small problem, which has its code compiled.
const question = { text: '2x^3 - 5x + 1', options: {}, range: WHOLE_LINE };
const request = { kind: 'answer', question, digits: DEFAULT_DIGITS, plot: { show: 'all', scale: 'auto' } } as const;
const rehearsal = setTimeout(() => serve(() => undefined, sink)({ kind: 'start', id: 0, request }));

process.parentPort.on('message', ({ data }) => {
  clearTimeout(rehearsal);
  receive(data);
});
// From Electron 37 on, this would only be a warning, and the job would never end.
process.on('unhandledRejection', () => process.exit(1));
