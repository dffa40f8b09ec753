// `npm start [-- POLYNOMIAL | FILE…]` installs, builds and opens the app.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './paths.js';
import { findRuntime } from './runtime.js';
import { explainSandbox } from './sandbox.js';
import { attempt, fail, runNode, say } from './shell.js';
import { hasDisplay, installSystemPackages, missingForApp } from './system.js';

const args = process.argv.slice(2);
/** npm moves to the project's folder, but a file is named from where the user stands. */
const cwd = process.env.INIT_CWD ?? process.cwd();

function openWindow() {
  installSystemPackages(missingForApp());
  const { program, args: runtimeArgs } = findRuntime();
  const { error, status } = attempt(program, [...runtimeArgs, ...args], { cwd });
  if (error) fail(`Electron could not be run: ${error.message}. dist/sturm-lab.html is the same app in a browser.`);
  if (status !== 0) explainSandbox(program);
  process.exitCode = status ?? 1;
}

function printAnswer() {
  say('there is no display to open a window on, so the answer is printed here.');
  const words = args.filter((word) => !word.startsWith('--'));
  const text = words.join(' ') || 'x^3 - 7x + 7';
  const isFile = existsSync(resolve(cwd, text)) || /\.(?:txt|csv|tsv|xlsx)$/i.test(text);
  const input = isFile ? ['--file', text] : [text];
  runNode(join(root, 'dist/cli/sturm-lab.cjs'), ['roots', ...input], { cwd });
}

runNode('build/build.js');
if (hasDisplay) openWindow();
else printAnswer();
