import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';
import { runNpm, say } from './shell.js';

/** npm writes this list at the end of every install, in the form of a lock file. */
const INSTALLED = 'node_modules/.package-lock.json';

/** @typedef {{ version?: string, integrity?: string, optional?: boolean, peer?: boolean }} Package */

/**
 * The packages that a lock file lists, by their folders.
 * @param {string} file
 * @returns {Record<string, Package>}
 */
const packagesIn = (file) => JSON.parse(readFileSync(join(root, file), 'utf8')).packages;

/** Whether npm has installed the packages of the lock file, for this script or at the user's own command. */
export function arePackagesInstalled() {
  if (!existsSync(join(root, INSTALLED))) return false;
  const installed = packagesIn(INSTALLED);
  // The entry with no folder is the project itself.
  const locked = Object.entries(packagesIn('package-lock.json')).filter(([folder]) => folder !== '');

  // The bundler's binaries are optional, one for each system. So most optional packages are missing, but never all.
  const hasBinaries = locked.some(([folder, { optional }]) => optional && folder in installed);
  const isAsLocked = locked.every(([folder, wanted]) => {
    const found = installed[folder];
    if (!found) return wanted.optional || wanted.peer;
    return found.version === wanted.version && found.integrity === wanted.integrity;
  });
  return hasBinaries && isAsLocked;
}

/** Installs the packages, unless those of the lock file are there. */
export function installPackages() {
  if (arePackagesInstalled()) return;
  say('installing packages');
  runNpm('ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund --loglevel=error');
}
