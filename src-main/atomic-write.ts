import { randomBytes } from 'node:crypto';
import { constants, existsSync, rmSync } from 'node:fs';
import { access, chmod, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const unfinished = new Set<string>();

/**
 * Has `fill` write a new file beside `path`, which takes the place of the old one only once it is whole and on disk.
 * If `fill` throws or answers false, the old file stays as it was.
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
  unfinished.add(draft);
  try {
    if ((await fill(draft)) === false) return false;
    const file = await open(draft, 'r+');
    await file.sync().finally(() => file.close());
    const old = await stat(target).catch(() => null);
    if (old) await chmod(draft, old.mode);
    await rename(draft, target);
    return true;
  } finally {
    // On Windows a file cannot be removed until the process that was writing it has ended.
    await rm(draft, { force: true, maxRetries: 5 });
    unfinished.delete(draft);
  }
}

export const writeFileAtomically = (path: string, content: string | Uint8Array): Promise<boolean> =>
  writeAtomically(path, (draft) => writeFile(draft, content));

/** For quitting in the middle of a write. */
export function removeDrafts(): void {
  for (const draft of unfinished) rmSync(draft, { force: true, maxRetries: 5 });
}
