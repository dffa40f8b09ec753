// What Electron and the tests need from a Linux system. A need is written as in a deb's Depends field.
import { existsSync } from 'node:fs';
import { findBrowser, findProgram } from './programs.js';
import { attempt, fail, isRoot, run, say } from './shell.js';

/**
 * The libraries that Electron links to, and that bring in the others. Ubuntu 24.04 and Debian 13 have added `t64` to
 * some names. The new name comes first, since there the old one also stands for a mere imitation of ALSA.
 */
export const LIBRARIES = {
  'libgtk-3.so.0': 'libgtk-3-0t64 | libgtk-3-0',
  'libnss3.so': 'libnss3',
  'libasound.so.2': 'libasound2t64 | libasound2',
  'libgbm.so.1': 'libgbm1',
};

export const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** A system that cannot list its libraries is taken to have them. */
function missingLibraries() {
  const env = { PATH: `${process.env.PATH}:/sbin:/usr/sbin` };
  const listing = attempt('ldconfig', ['-p'], { env, stdio: 'pipe' }).stdout;
  if (!listing) return [];
  const missing = Object.entries(LIBRARIES).filter(([library]) => !listing.includes(library));
  return missing.map(([, need]) => need);
}

/** What is missing for the app to open a window, on a virtual display if there is no other. */
export function missingForApp() {
  if (process.platform !== 'linux') return [];
  const missing = missingLibraries();
  if (!existsSync('/usr/share/fonts')) missing.push('fonts-dejavu-core');
  if (!hasDisplay && !findProgram('xvfb-run')) missing.push('xvfb');
  if (!hasDisplay && !findProgram('xauth')) missing.push('xauth');
  return missing;
}

/** What the end-to-end tests need beyond that, and is missing. */
export function missingForTests() {
  if (process.platform !== 'linux') return [];
  const missing = [];
  if (!findProgram('git')) missing.push('git');
  if (!findBrowser('CHROMIUM')) missing.push('chromium | chromium-browser');
  if (!findBrowser('FIREFOX')) missing.push('firefox-esr | firefox');
  return missing;
}

/**
 * Installs packages when run as root on Debian or Ubuntu. Otherwise it prints the command and ends the script.
 * @param {string[]} needs
 */
export function installSystemPackages(needs) {
  if (needs.length === 0) return;
  const list = needs.join(', ');
  if (!isRoot || !existsSync('/etc/debian_version'))
    fail(`system packages are missing. On Debian or Ubuntu, install them with:
  sudo apt-get satisfy --no-install-recommends '${list}'`);

  say(`installing system packages: ${list}`);
  /** @type {import('./shell.js').Options} */
  const quietly = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  };
  run('apt-get', ['update', '-qq'], quietly);
  run('apt-get', ['satisfy', '-qq', '--no-install-recommends', list], quietly);
}
