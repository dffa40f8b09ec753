import { findRuntime } from './runtime.js';
import { run } from './shell.js';
import { hasDisplay, installSystemPackages } from './system.js';

/** Runs a Node script that launches the app, under Xvfb where there is no display. */
export function runWithApp(script, args, programs) {
  installSystemPackages(programs);
  const env = { ...process.env, STURM_LAB_RUNTIME: JSON.stringify(findRuntime()) };
  if (hasDisplay) run(process.execPath, [script, ...args], { env });
  else run('xvfb-run', ['-a', '-s', '-screen 0 1600x1000x24', process.execPath, script, ...args], { env });
}
