import { installPackages } from './install.js';
import { findRuntime } from './runtime.js';
import { isRoot, run, say } from './shell.js';
import { hasDisplay, installSystemPackages } from './system.js';

if (!hasDisplay) {
  say('there is no display to open a window on.');
  process.exit(1);
}
installPackages();
installSystemPackages();
const env = { ...process.env, ELECTRON_EXEC_PATH: findRuntime().program };
const dev = ['dev', '--watch', '-c', 'electron.config.ts', ...(isRoot ? ['--noSandbox'] : [])];
run(process.execPath, ['node_modules/electron-vite/bin/electron-vite.js', ...dev, '--', ...process.argv.slice(2)], {
  env,
});
