// On Linux, Chromium's sandbox needs user namespaces, or else a helper that runs as root. Ubuntu 24.04 keeps
// namespaces from programs that have no AppArmor profile, and a downloaded helper belongs to the user.
import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt, isRoot, say } from './shell.js';

const SET_USER_ID = 0o4000;

/** @param {string} path */
const quoted = (path) => `'${path.replaceAll("'", `'\\''`)}'`;

/** @param {string} helper */
function runsAsRoot(helper) {
  const file = statSync(helper, { throwIfNoEntry: false });
  return file?.uid === 0 && (file.mode & SET_USER_ID) !== 0;
}

const hasUserNamespaces = () => attempt('unshare', ['--map-root-user', 'true'], { stdio: 'ignore' }).status === 0;

/**
 * Prints the remedy if this system gives the sandbox neither of the things that it needs.
 * @param {string} program Electron.
 */
export function explainSandbox(program) {
  if (process.platform !== 'linux' || isRoot) return;
  const helper = join(dirname(program), 'chrome-sandbox');
  if (runsAsRoot(helper) || hasUserNamespaces()) return;
  say(`Chromium's sandbox needs user namespaces, which this system restricts, as Ubuntu 24.04 and later do.
Give the sandbox's helper its rights, then start again:
  sudo chown root:root ${quoted(helper)}
  sudo chmod 4755 ${quoted(helper)}
Do not switch the sandbox off. docs/building.md has another remedy.`);
}
