import { findRuntime } from './runtime.js';
import { run, runNode } from './shell.js';
import { hasDisplay, installSystemPackages, missingForApp } from './system.js';

/**
 * Runs a Node script that launches the app, under Xvfb where there is no display.
 * @param {string} script
 * @param {string[]} args
 */
export function runWithApp(script, args) {
  installSystemPackages(missingForApp());
  const env = { ...process.env, STURM_LAB_RUNTIME: JSON.stringify(findRuntime()) };
  if (hasDisplay) runNode(script, args, { env });
  else run('xvfb-run', ['-a', '-s', '-screen 0 1600x1000x24', process.execPath, script, ...args], { env });
}
