// The packaged app, outside the checkout. linux/package.spec.ts has its sandbox and its place on a Linux desktop.
import { cpSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { expect } from '@playwright/test';
import { isRoot } from '../../build/shell.js';
import { test } from './app';
import { buildPackage, LAYOUT, withRunning } from './packaged';

const FUSES = [
  'RunAsNode',
  'EnableNodeOptionsEnvironmentVariable',
  'EnableNodeCliInspectArguments',
  'OnlyLoadAppFromAsar',
];

test('the package holds only the bundles, has its fuses set, and answers', async ({ folder }) => {
  test.setTimeout(400_000);
  const installed = join(folder, 'the app');
  cpSync(buildPackage(['dir']), installed, { recursive: true, verbatimSymlinks: true });
  const program = join(installed, LAYOUT.program);
  const resources = join(installed, LAYOUT.resources);

  const files = listPackage(join(resources, 'app.asar'), { isPack: false }).map((file) => file.replaceAll(sep, '/'));
  expect(files.filter((file) => !/^\/dist(?:$|\/(?:main|preload|renderer)\b)/.test(file))).toEqual(['/package.json']);
  expect(readFileSync(join(resources, 'THIRD-PARTY-LICENSES.md'), 'utf8')).toContain('## chart.js');
  const fuses = await getCurrentFuseWire(program);
  expect(String.fromCharCode(...FUSES.map((name) => fuses[FuseV1Options[name]]))).toBe('0001');

  const args = [`--user-data-dir=${join(folder, 'profile')}`, 'x^3 - 7x + 7'];
  if (isRoot) args.push('--no-sandbox');
  await withRunning(program, args, { cwd: folder }, async (page) => {
    await expect(page.getByRole('status')).toHaveText('3 distinct real roots');
    await page.getByRole('textbox', { name: 'Polynomial' }).fill('2x^5 - 3x^4 - 3');
    await expect(page.getByRole('table')).toContainText('−11459232');
  });
});
