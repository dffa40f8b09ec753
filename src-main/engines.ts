import { cpus } from 'node:os';
import { join } from 'node:path';
import { utilityProcess } from 'electron';
import { Pool, type Spawn } from '../core/engine/pool';

const spawn: Spawn = (onMessage, onExit) => {
  const child = utilityProcess.fork(join(__dirname, 'worker.cjs'), [], { serviceName: 'Sturm Lab engine' });
  child.on('message', onMessage).once('exit', onExit);
  return {
    post: (message) => child.postMessage(message),
    // A process that is still starting cannot be ended yet.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  };
};

export const createPool = (): Pool => new Pool(spawn, Math.max(1, Math.min(4, cpus().length)));
