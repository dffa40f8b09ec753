import { chmodSync, chownSync, cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { isRoot } from '../../../build/shell.js';

const NOBODY = 65534;

/** The options that start a program as a user who is not root, with a new home in this folder. */
export function asUser(folder) {
  const home = join(folder, 'home');
  mkdirSync(home);
  const env = { PATH: process.env.PATH, DISPLAY: process.env.DISPLAY, HOME: home };
  const owned = [home];
  if (process.env.XAUTHORITY) {
    env.XAUTHORITY = join(home, 'Xauthority');
    cpSync(process.env.XAUTHORITY, env.XAUTHORITY);
    owned.push(env.XAUTHORITY);
  }
  if (!isRoot) return { cwd: home, env };
  chmodSync(folder, 0o755);
  for (const path of owned) chownSync(path, NOBODY, NOBODY);
  return { cwd: home, env, uid: NOBODY, gid: NOBODY };
}
