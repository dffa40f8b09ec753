import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { subset } from 'semver';
import { expect, test } from 'vitest';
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
