// The scripts behind `npm start`, in a copy of build/ with stand-ins for Electron and for the system's programs.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { root } from '../../../build/paths.js';
import { test } from '../app';
import { asUser } from './user';

const script = (line) => `#!/bin/sh\n${line}\n`;
const ALL_LIBRARIES = 'libgtk-3.so.0 libnss3.so libasound.so.2 libgbm.so.1';

/** Lays out a clone, and gives the functions that add files to it and that start it. */
function clone(folder) {
  function add(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text, { mode: 0o755 });
    }
  }
  function start({ env = { PATH: process.env.PATH, DISPLAY: process.env.DISPLAY }, ...user } = {}) {
    const options = { ...user, encoding: 'utf8', env: { ...env, PATH: `${join(folder, 'bin')}:${env.PATH}` } };
    return spawnSync(join(folder, 'bin/node'), [join(folder, 'build/start.js')], options);
  }
  cpSync(join(root, 'build'), join(folder, 'build'), { recursive: true });
  // Another user may not be allowed into the folder that holds this Node.
  cpSync(process.execPath, join(folder, 'bin/node'));
  add({
    'package.json': '{"type": "module"}',
    'build/build.js': '',
    'bin/ldconfig': script(`echo ${ALL_LIBRARIES}`),
    'node_modules/electron/package.json': '{"version": "45.0.1"}',
  });
  return { add, start };
}

const official = (line) => ({
  'node_modules/electron/path.txt': 'electron',
  'node_modules/electron/dist/electron': script(line),
});

test('a machine that took the fallback tries the official runtime again on a later day', ({ folder }) => {
  const { add, start } = clone(folder);
  add({
    '.cache/runtime/electron': script('echo fallback'),
    'node_modules/electron/install.js': `console.error('no route'); process.exit(1);`,
  });
  expect(start()).toMatchObject({ stdout: 'fallback\n', stderr: expect.stringContaining('no route') });
  const env = { PATH: process.env.PATH, DISPLAY: process.env.DISPLAY, STURM_LAB_OFFICIAL_ONLY: '1' };
  expect(start({ env })).toMatchObject({ status: 1, stdout: '' });

  add({
    'node_modules/electron/dist/electron': script('echo official'),
    'node_modules/electron/install.js': `require('node:fs').writeFileSync(__dirname + '/path.txt', 'electron');`,
  });
  expect(start().stdout).toBe('fallback\n');
  add({ '.cache/electron-failed': new Date(Date.now() - 2 * 86_400_000).toDateString() });
  expect(start().stdout).toBe('official\n');
});

test('a user whose start aborts for want of a sandbox gets the remedy, and never --no-sandbox', ({ folder }) => {
  const { add, start } = clone(folder);
  const user = asUser(folder);
  add({ ...official('echo "$@"; exit 133'), 'bin/unshare': script('exit 1') });
  const { status, stdout, stderr } = start(user);
  expect([status, stdout.includes('sandbox')]).toEqual([133, false]);
  expect(stderr).toMatch(/sudo chmod 4755 '\S+\/dist\/chrome-sandbox'/);

  add({ 'bin/unshare': script('exit 0') });
  expect(start(user).stderr).toBe('');
});

test('in a folder whose name has a space, where the helper cannot work, the remedy is a profile', ({ folder }) => {
  const { add, start } = clone(join(folder, 'my clone'));
  add({ ...official('exit 133'), 'bin/unshare': script('exit 1') });
  const { stderr } = start(asUser(folder));
  expect(stderr).toMatch(/my clone\/node_modules\/electron\/dist\/electron" flags.*sudo apparmor_parser/s);
  expect(stderr).not.toContain('chmod');
});

test('a missing library is asked for by both of its names', ({ folder }) => {
  const { add, start } = clone(folder);
  add({ ...official('exit 0'), 'bin/ldconfig': script(`echo ${ALL_LIBRARIES.replace('libasound.so.2', '')}`) });
  const { status, stderr } = start(asUser(folder));
  expect(stderr).toContain(`sudo apt-get satisfy --no-install-recommends 'libasound2t64 | libasound2'`);
  expect(status).toBe(1);
});
