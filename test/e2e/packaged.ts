// Builds and starts the packaged app. Its fuses keep Playwright from launching it, so the tests attach to it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { root } from '../../build/paths.js';

const PACKAGES = join(root, '.cache/test-packages');
const suffix = process.arch === 'x64' ? '' : `-${process.arch}`;

/** Where electron-builder puts the app on this system, and the places inside it. */
export const LAYOUT = {
  linux: { folder: `linux${suffix}-unpacked`, program: 'sturm-lab-app', resources: 'resources' },
  win32: { folder: `win${suffix}-unpacked`, program: 'Sturm Lab.exe', resources: 'resources' },
  darwin: {
    folder: `mac${suffix}`,
    program: 'Sturm Lab.app/Contents/MacOS/Sturm Lab',
    resources: 'Sturm Lab.app/Contents/Resources',
  },
}[process.platform];

/** Runs `npm run dist` for these targets, and gives the folder of the unpacked app. */
export function buildPackage(targets, env = {}) {
  const options = { cwd: root, stdio: 'pipe', env: { ...process.env, ...env, STURM_LAB_PACKAGES: PACKAGES } };
  execFileSync(process.execPath, ['build/dist.js', ...targets], options);
  return join(PACKAGES, LAYOUT.folder);
}

/** Starts a program, and hands its page and its browser to `use`. Then it ends the program. */
export async function withRunning(program, args, options, use) {
  const child = spawn(program, ['--remote-debugging-port=0', ...args], options);
  try {
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    await expect.poll(() => log).toMatch(/ws:\/\/\S+\s/);
    const browser = await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true });
    await expect.poll(() => browser.contexts()[0].pages().length).toBe(1);
    await use(browser.contexts()[0].pages()[0], browser);
  } finally {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }
}
