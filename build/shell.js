import { spawnSync } from 'node:child_process';
import { root } from './paths.js';

export const say = (message) => console.error(`sturm-lab: ${message}`);

export const isRoot = process.getuid?.() === 0;

/** Runs a program in the project's folder. npm is a batch file on Windows, which only a shell starts. */
export const attempt = (program, args, options = {}) =>
  spawnSync(program, args, {
    cwd: root,
    stdio: 'inherit',
    shell: program === 'npm' && process.platform === 'win32',
    ...options,
  });

/** Like `attempt`, but a failure ends this script too. */
export function run(program, args, options) {
  const result = attempt(program, args, options);
  if (result.error) say(`${program} could not be run: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result;
}
