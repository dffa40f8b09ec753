// The packaged app, outside the checkout, with the sandbox on. Its fuses keep Playwright from launching it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, cpSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium, expect } from '@playwright/test';
import { test } from './app';

const root = fileURLToPath(new URL('../..', import.meta.url));
const NOBODY = 65534;

test('the package holds only the bundles, has its fuses set, and answers for a user who is not root', async ({
  folder,
}) => {
  test.setTimeout(300_000);
  execFileSync(process.execPath, ['build/dist.js', 'dir'], { cwd: root, stdio: 'pipe' });
  const [installed, home] = ['app', 'home'].map((name) => join(folder, name));
  cpSync(join(root, 'dist/packages/linux-unpacked'), installed, { recursive: true });
  const program = join(installed, 'sturm-lab-app');

  const files = listPackage(join(installed, 'resources/app.asar'), { isPack: false });
  expect(files.filter((file) => !/^\/dist(?:$|\/(?:main|preload|renderer)\b)/.test(file))).toEqual(['/package.json']);
  expect(readFileSync(join(installed, 'resources/THIRD-PARTY-LICENSES.md'), 'utf8')).toContain('## chart.js');
  const fuses = await getCurrentFuseWire(program);
  const names = [
    'RunAsNode',
    'EnableNodeOptionsEnvironmentVariable',
    'EnableNodeCliInspectArguments',
    'OnlyLoadAppFromAsar',
  ];
  expect(String.fromCharCode(...names.map((name) => fuses[FuseV1Options[name]]))).toBe('0001');

  mkdirSync(home);
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  const authority = join(home, 'Xauthority');
  if (process.env.XAUTHORITY) cpSync(process.env.XAUTHORITY, authority);
  if (user.uid) {
    chmodSync(folder, 0o755);
    for (const path of process.env.XAUTHORITY ? [home, authority] : [home]) chownSync(path, NOBODY, NOBODY);
    // An installer does this too.
    chmodSync(join(installed, 'chrome-sandbox'), 0o4755);
  }
  const env = { PATH: process.env.PATH, DISPLAY: process.env.DISPLAY, HOME: home, XAUTHORITY: authority };
  const child = spawn(program, ['--remote-debugging-port=0', 'x^3 - 7x + 7'], { cwd: home, env, ...user });
  try {
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    await expect.poll(() => log).toMatch(/ws:\/\/\S+\n/);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true });
    await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
    const [page] = browser.contexts()[0].pages();
    await expect(page.getByRole('status')).toHaveText('3 distinct real roots');
    await page.getByRole('textbox', { name: 'Polynomial' }).fill('2x^5 - 3x^4 - 3');
    await expect(page.getByRole('table')).toContainText('−11459232');

    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const status = readFileSync(`/proc/${processInfo.find(({ type }) => type === 'renderer').id}/status`, 'utf8');
    // The sandbox gives the window a process namespace of its own, and a filter on its system calls.
    expect(status).toMatch(/^Uid:\s+[1-9].*^NSpid:\s+\d+\s+\d+.*^Seccomp:\s+2/ms);
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
});
