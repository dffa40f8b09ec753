// The entry point of each utility process.
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type {} from 'electron';
import { serve, type Sink } from '../core/engine/serve';
import { InputError } from '../core/errors';
import { causeOf } from './files';

/** The main process has made the file, and will rename or remove it. */
const sink: Sink = (path, chunks) =>
  pipeline(chunks, createWriteStream(path, { flags: 'r+' })).catch((error: unknown) => {
    throw error instanceof Error && 'syscall' in error
      ? new InputError(`It cannot be written: ${causeOf(error)}.`)
      : error;
  });

const receive = serve((message) => process.parentPort.postMessage(message), sink);
process.parentPort.on('message', ({ data }) => receive(data));
// From Electron 37 on, this would only be a warning, and the job would never end.
process.on('unhandledRejection', () => process.exit(1));
