// On Windows a file cannot be replaced or removed while a virus scanner, an indexer or a sync client has it open.
// Those let go within moments, so it pays to try again.
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './files';

/** Long enough for a scan of a large export, and short enough to wait for a refusal that is final. */
const PATIENCE_MS = 5000;
const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 250;

/** Elsewhere EACCES means only that permission is denied. The other two can come from a Windows share on any system. */
const HELD = process.platform === 'win32' ? ['EPERM', 'EBUSY', 'EACCES'] : ['EPERM', 'EBUSY'];

/** Repeats an operation while its file seems held. Any other error is thrown at once, and that one when time is up. */
export async function retryWhileHeld<T>(operation: () => Promise<T>, patienceMs = PATIENCE_MS): Promise<T> {
  const deadline = performance.now() + patienceMs;
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return await operation();
    } catch (error) {
      if (!HELD.includes(codeOf(error)) || performance.now() > deadline) throw error;
    }
    await sleep(pause);
  }
}
