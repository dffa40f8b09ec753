// Every file that the app writes is first a draft beside its place, so that a failure never leaves half a file.
import { randomBytes } from 'node:crypto';
import { constants, existsSync, rmSync } from 'node:fs';
import { access, chmod, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { retryWhileHeld } from './retry';

const drafts = new Set<string>();
/** For each path, what settles when the last write to it has ended. */
const lastWrites = new Map<string, Promise<unknown>>();

async function flushToDisk(path: string): Promise<void> {
  const file = await open(path, 'r+');
  try {
    await file.sync();
  } finally {
    await file.close();
  }
}

async function putInPlace(draft: string, target: string): Promise<void> {
  await retryWhileHeld(() => flushToDisk(draft));
  const old = await stat(target).catch(() => null);
  if (old) await chmod(draft, old.mode);
  await retryWhileHeld(() => rename(draft, target));
}

/** Never throws, which would hide how the write ended. What stays is tried again on quitting. */
async function discard(draft: string): Promise<void> {
  try {
    await retryWhileHeld(() => rm(draft, { force: true }));
    drafts.delete(draft);
  } catch {
    // It stays among the drafts.
  }
}

/**
 * Has `fill` write a new file beside `path`, which takes the place of the old one only once it is whole and on disk.
 * If `fill` throws or answers false, the old file stays as it was. The result tells whether it was replaced.
 */
export async function writeAtomically(
  path: string,
  fill: (draft: string) => Promise<boolean | void>,
): Promise<boolean> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.sturm-lab-${randomBytes(6).toString('hex')}.part`);
  // Renaming would get past a file that is marked read-only.
  if (existsSync(target)) await access(target, constants.W_OK);
  await writeFile(draft, '', { flag: 'wx' });
  drafts.add(draft);
  try {
    if ((await fill(draft)) === false) return false;
    await putInPlace(draft, target);
    return true;
  } finally {
    await discard(draft);
  }
}

/** Writes to one path take turns. Otherwise one that had to wait for its file could land on top of a later one. */
export async function writeFileAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const fill = (draft: string) => retryWhileHeld(() => writeFile(draft, content));
  const earlier = lastWrites.get(path) ?? Promise.resolve();
  const write = earlier.then(() => writeAtomically(path, fill));
  const ended = write.catch(() => null);
  lastWrites.set(path, ended);
  await write;
}

/** Settles when every `writeFileAtomically` so far has ended, well or badly. */
export async function finishWrites(): Promise<void> {
  await Promise.all(lastWrites.values());
}

/** For quitting in the middle of an export. On Windows its engine must end before the draft can go. */
export function removeDrafts(): void {
  for (const draft of drafts) {
    try {
      // Node retries only a recursive removal.
      rmSync(draft, { force: true, recursive: true, maxRetries: 5 });
    } catch {
      // A stray draft does less harm than an app that will not quit.
    }
  }
}
