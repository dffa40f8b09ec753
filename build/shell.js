// Runs other programs. Like all that `npm start` loads before the install, this uses Node's own modules only.
import { spawnSync } from 'node:child_process';
import { root } from './paths.js';

/** @typedef {Omit<import('node:child_process').SpawnSyncOptions, 'encoding'>} Options */

export const isRoot = process.getuid?.() === 0;

/** @param {string} message */
export function say(message) {
  process.stderr.write(`sturm-lab: ${message}\n`);
}

/**
 * Says what is wrong, and ends this script.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  say(message);
  process.exit(1);
}

/**
 * Runs a program in the project's folder, and tells how it ended.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export const attempt = (program, args, options) =>
  spawnSync(program, args, { cwd: root, stdio: 'inherit', encoding: 'utf8', ...options });

/**
 * Like `attempt`, but a failure ends this script too.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function run(program, args, options) {
  const result = attempt(program, args, options);
  if (result.error) fail(`${program} could not be run: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result;
}

/**
 * Runs a script with the Node that runs this one.
 * @param {string} script
 * @param {string[]} [args]
 * @param {Options} [options]
 */
export const runNode = (script, args = [], options) => run(process.execPath, [script, ...args], options);

/**
 * Runs npm, which on Windows is a batch file that only a shell starts. A shell takes one line, not a list of words.
 * @param {string} line Words that need no quoting.
 * @param {Options} [options]
 */
export const runNpm = (line, options) => run(`npm ${line}`, [], { shell: true, ...options });
