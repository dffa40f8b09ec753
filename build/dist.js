// `npm run dist [-- TARGET…]` packages the app for this system.
import { copyFileSync, cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { config, TARGETS, testBuild } from './packaging.js';
import { root } from './paths.js';
import { findRuntime } from './runtime.js';
import { run, say } from './shell.js';

/** electron-builder downloads a tool to make an archive, unless it is given one. */
const SYSTEM_7ZIP = '/usr/lib/p7zip/7za';

const asked = process.argv.slice(2);
run(process.execPath, ['build/build.js']);
process.chdir(root);

const { program, isFallback } = findRuntime();
let [chosen, targets] = [config, TARGETS[process.platform]];
if (isFallback) {
  say('this is a test build on the fallback runtime. Do not hand it out.');
  const bare = join(root, '.cache/bare-runtime');
  rmSync(bare, { recursive: true, force: true });
  cpSync(dirname(program), bare, { recursive: true, filter: (path) => !path.endsWith('resources/app') });
  chosen = testBuild(bare, JSON.parse(readFileSync('package.json', 'utf8')).version);
  targets = [existsSync(SYSTEM_7ZIP) ? 'tar.gz' : 'dir'];
  if (existsSync(SYSTEM_7ZIP)) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= SYSTEM_7ZIP;
  process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL ??= '3';
  if (asked.length === 0)
    say(`AppImage and deb need downloads too, so only “${targets}” is built (tar.gz needs p7zip-full).`);
}

const { build, Platform } = await import('electron-builder');
await build({
  config: chosen,
  targets: Platform.current().createTarget(asked.length > 0 ? asked : targets),
  publish: 'never',
});
copyFileSync('dist/sturm-lab.html', 'dist/packages/sturm-lab.html');
