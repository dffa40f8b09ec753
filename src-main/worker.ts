// The entry point of each utility process.
import { open } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type {} from 'electron';
import { serveRehearsed } from '../core/engine/rehearsal';
import type { Sink } from '../core/engine/serve';
import { InputError } from '../core/errors';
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

const receive = serveRehearsed((message) => process.parentPort.postMessage(message), sink);
process.parentPort.on('message', ({ data }) => receive(data));
// From Electron 37 on, this would only be a warning, and the job would never end.
process.on('unhandledRejection', () => process.exit(1));
