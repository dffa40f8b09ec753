import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { subset } from 'semver';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { noKernel } from '../../build/no-kernel.js';
import { root } from '../../build/paths.js';
import { folderWith } from '../folder';

const read = (path) => readFileSync(join(root, path), 'utf8');

test('every package takes the versions of Node that we name, but for those that the docs list', () => {
  const ours = JSON.parse(read('package.json')).engines.node;
  const packages = Object.entries(JSON.parse(read('package-lock.json')).packages);
  const refusing = (range) => packages.filter(([, { engines }]) => !subset(range, engines?.node ?? '*'));
  const names = refusing(ours).map(([path]) => path.split('node_modules/').at(-1));
  expect(names.filter((name) => !read('docs/building.md').includes(`\`${name}\``))).toEqual([]);
  expect(refusing(ours.replace(/\^20\.\S+ \|\| /, ''))).toEqual([]);
});

/** What the scripts print when Electron's installer is this script. */
function outputWith(installer) {
  const folder = folderWith({
    'package.json': '{"type": "module"}',
    'node_modules/electron/package.json': '{"version": "45.0.1"}',
    'node_modules/electron/install.js': `(${installer})().catch((error) => console.error(error.stack));`,
  });
  cpSync(join(root, 'build'), join(folder, 'build'), { recursive: true });
  const script = `import('./build/official-runtime.js').then((runtime) => runtime.installOfficial())`;
  return spawnSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' }).stderr;
}

test('when Electron cannot be installed, its own error is shown with the remedies', () => {
  const output = outputWith(`async () => { throw new Error('An Application Control policy has blocked this file.'); }`);
  expect(output).toContain('said:\n  Error: An Application Control policy has blocked this file.\nThe usual');
  expect(output).toMatch(/ELECTRON_GET_USE_PROXY.*Smart App Control.*electron-v45\.0\.1-win32/s);
});

test('a download that fails is shown with its cause', () => {
  expect(outputWith(`() => fetch('nowhere:electron.zip')`)).toContain('fetch failed: unknown scheme');
});

const VITE = { version: '8.0.0', integrity: 'sha512-vite' };
const BINARY = { version: '1.0.0', integrity: 'sha512-linux', optional: true };
const LOCKED = { '': {}, vite: VITE, linux: BINARY, windows: { ...BINARY, integrity: 'sha512-windows' } };

test.each([
  ['those of the lock file, without the binaries of other systems', { vite: VITE, linux: BINARY }, true],
  ['those and one more', { vite: VITE, linux: BINARY, extra: VITE }, true],
  ['none', null, false],
  ['too few', { linux: BINARY }, false],
  ['no binaries', { vite: VITE }, false],
  ['another version', { vite: { ...VITE, version: '7.0.0' }, linux: BINARY }, false],
  ['other contents', { vite: VITE, linux: { ...BINARY, integrity: 'sha512-other' } }, false],
])('the scripts can tell whether to install, where the installed packages are %s', (_, packages, expected) => {
  const folder = folderWith({
    'package.json': '{"type": "module"}',
    'package-lock.json': JSON.stringify({ packages: LOCKED }),
    ...(packages && { 'node_modules/.package-lock.json': JSON.stringify({ packages }) }),
  });
  cpSync(join(root, 'build'), join(folder, 'build'), { recursive: true });
  const script = `import('./build/install.js').then((install) => console.log(String(install.arePackagesInstalled())))`;
  expect(spawnSync(process.execPath, ['-e', script], { cwd: folder, encoding: 'utf8' }).stdout).toBe(`${expected}\n`);
});

test('a window that reaches the kernel fails the build, which names the file and the way there', async () => {
  const solve = JSON.stringify(join(root, 'core/roots/solve.ts'));
  const folder = folderWith({ 'main.js': `import './panel.js';`, 'panel.js': `export * from ${solve};` });
  const options = { write: false, rolldownOptions: { input: join(folder, 'main.js') } };
  const building = build({ root, configFile: false, logLevel: 'silent', plugins: [noKernel()], build: options });
  await expect(building).rejects.toThrow(
    /panel\.js reaches the WebAssembly kernel.*\n +→ core\/roots\/solve\.ts\n.*\?wasm/s,
  );
});
