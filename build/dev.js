// `npm run dev` opens the app with hot reload.
import { installPackages } from './install.js';
import { findRuntime } from './runtime.js';
import { explainSandbox } from './sandbox.js';
import { fail, isRoot, runNode } from './shell.js';
import { hasDisplay, installSystemPackages, missingForApp } from './system.js';

if (!hasDisplay) fail('there is no display to open a window on.');
installPackages();
installSystemPackages(missingForApp());
const { program } = findRuntime();
// electron-vite does not tell how Electron ended, so the advice comes first.
explainSandbox(program);

const command = ['dev', '--watch', '-c', 'electron.config.ts'];
if (isRoot) command.push('--noSandbox');
runNode('node_modules/electron-vite/bin/electron-vite.js', [...command, '--', ...process.argv.slice(2)], {
  env: { ...process.env, ELECTRON_EXEC_PATH: program },
});
