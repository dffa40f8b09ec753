// `npm run dist [-- TARGET…]` packages the app for this system.
import { copyFileSync, cpSync, existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGES, RELEASE, testBuild } from './packaging.js';
import { root } from './paths.js';
import { findRuntime } from './runtime.js';
import { runNode, say } from './shell.js';

/** electron-builder downloads a tool to make an archive, unless it is given one. */
const SYSTEM_7ZIP = '/usr/lib/p7zip/7za';

/**
 * Copies the fallback runtime without its link to this project, and gives the copy's folder.
 * @param {string} program
 */
function copyBareRuntime(program) {
  const copy = join(root, '.cache/bare-runtime');
  rmSync(copy, { recursive: true, force: true });
  cpSync(dirname(program), copy, { recursive: true, filter: (path) => !path.endsWith('resources/app') });
  return copy;
}

/** A machine that cannot download Electron cannot download the tools for most targets either. */
function offlineTarget() {
  const target = existsSync(SYSTEM_7ZIP) ? 'tar.gz' : 'dir';
  say(`AppImage and deb need downloads too, so only “${target}” is built (tar.gz needs p7zip-full).`);
  return target;
}

runNode('build/build.js');
process.chdir(root);

// With no target, electron-builder makes those of its configuration.
const targets = process.argv.slice(2);
const { program, isFallback } = findRuntime();
if (isFallback) {
  say('this is a test build on the fallback runtime. Do not hand it out.');
  if (targets.length === 0) targets.push(offlineTarget());
  if (existsSync(SYSTEM_7ZIP)) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= SYSTEM_7ZIP;
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '3';
}

const { build, Platform } = await import('electron-builder');
await build({
  config: isFallback ? testBuild(copyBareRuntime(program)) : RELEASE,
  targets: Platform.current().createTarget(targets),
  publish: 'never',
});
copyFileSync('dist/sturm-lab.html', join(PACKAGES, 'sturm-lab.html'));
