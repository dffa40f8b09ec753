// On Linux, Chromium's sandbox needs user namespaces, or else a helper that runs as root. Ubuntu 24.04 keeps
// namespaces from programs that have no AppArmor profile, and a downloaded helper belongs to the user.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt, isRoot, say } from './shell.js';

const SET_USER_ID = 0o4000;
const PROFILE = '/etc/apparmor.d/sturm-lab-clone';

/** @param {string} path */
const quoted = (path) => `'${path.replaceAll("'", `'\\''`)}'`;

/** @param {string} helper */
function runsAsRoot(helper) {
  const file = statSync(helper, { throwIfNoEntry: false });
  return file?.uid === 0 && (file.mode & SET_USER_ID) !== 0;
}

const hasUserNamespaces = () => attempt('unshare', ['--map-root-user', 'true'], { stdio: 'ignore' }).status === 0;

/** @param {string} program */
const hasProfile = (program) => existsSync(PROFILE) && readFileSync(PROFILE, 'utf8').includes(`"${program}"`);

/** @param {string} helper */
const helperRemedy = (helper) => `Give the sandbox's helper its rights:
  sudo chown root:root ${quoted(helper)}
  sudo chmod 4755 ${quoted(helper)}`;

/** @param {string} program */
function profileRemedy(program) {
  const profile = `abi <abi/4.0>, profile sturm-lab-clone "${program}" flags=(unconfined) { userns, }`;
  return `The sandbox's helper cannot stand in for them, since this folder's path has a space.
Move the clone, or allow this one program its namespaces:
  echo ${quoted(profile)} | sudo tee ${PROFILE}
  sudo apparmor_parser --replace ${PROFILE}`;
}

/**
 * Prints the remedy if this system gives the sandbox neither of the things that it needs.
 * @param {string} program Electron.
 */
export function explainSandbox(program) {
  if (process.platform !== 'linux' || isRoot) return;
  if (hasUserNamespaces() || hasProfile(program)) return;
  const helper = join(dirname(program), 'chrome-sandbox');
  // Chromium splits the helper's path at a space.
  const canUseHelper = !helper.includes(' ');
  if (canUseHelper && runsAsRoot(helper)) return;
  say(`Chromium's sandbox needs user namespaces, which this system restricts, as Ubuntu 24.04 and later do.
${canUseHelper ? helperRemedy(helper) : profileRemedy(program)}
Then start again. Do not switch the sandbox off.`);
}
