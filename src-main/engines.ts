import { cpus } from 'node:os';
import { join } from 'node:path';
import { utilityProcess } from 'electron';
import { Pool, type Spawn } from '../core/engine/pool';
import { isEnding } from '../core/engine/protocol/events';
import { InputError } from '../core/errors';
import type { PolynomialList } from '../core/read/file/entry';

const MOST_SHARED_LANES = 4;

const spawn: Spawn = (onMessage, onExit) => {
  const child = utilityProcess.fork(join(__dirname, 'worker.cjs'), [], { serviceName: 'Sturm Lab engine' });
  child.on('message', onMessage).once('exit', onExit);
  return {
    post: (message) => child.postMessage(message),
    kill() {
      const hasEnded = child.kill();
      // A process that is still starting cannot be ended yet.
      if (!hasEnded) child.once('spawn', () => child.kill());
    },
  };
};

export function createPool(): Pool {
  const cores = Math.max(1, cpus().length);
  return new Pool(spawn, Math.min(MOST_SHARED_LANES, cores));
}

/** Has an engine read a list of polynomials. A file that is none rejects with the engine's message. */
export function readList(pool: Pool, name: string, bytes: Uint8Array): Promise<PolynomialList> {
  return new Promise((resolve, reject) => {
    pool.start({ kind: 'open', name, bytes }, (event) => {
      if (event.kind === 'list') resolve(event.list);
      if (event.kind === 'failed') reject(new InputError(event.message));
      // The first outcome stands. This one keeps a start from waiting for a list that never comes.
      if (isEnding(event)) reject(new InputError('Open it by itself.'));
    });
  });
}
