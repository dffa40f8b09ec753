import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './paths.js';
import { findRuntime } from './runtime.js';
import { run, say } from './shell.js';
import { hasDisplay, installSystemPackages } from './system.js';

const args = process.argv.slice(2);
const cwd = process.env.INIT_CWD ?? process.cwd();

run(process.execPath, ['build/build.js']);
if (hasDisplay) {
  installSystemPackages();
  const runtime = findRuntime();
  run(runtime.program, [...runtime.args, ...args], { cwd });
} else {
  say('there is no display to open a window on, so the answer is printed here.');
  const text = args.filter((word) => !word.startsWith('--')).join(' ') || 'x^3 - 7x + 7';
  const isFile = existsSync(resolve(cwd, text)) || /\.(?:txt|csv|tsv|xlsx)$/i.test(text);
  run(process.execPath, [join(root, 'dist/cli/sturm-lab.cjs'), 'roots', ...(isFile ? ['--file'] : []), text], { cwd });
}
