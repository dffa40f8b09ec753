// What goes into the deb and the AppImage, and how it runs for a user who is not root. The two tools that only wrap
// those files up have to be downloaded, so scripts that keep the files stand in for them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { extractFile } from '@electron/asar';
import { expect } from '@playwright/test';
import { isRoot } from '../../../build/shell.js';
import { test } from '../app';
import { buildPackage, withRunning } from '../packaged';
import { asUser } from './user';

/** It lays out each `source=target` argument, and keeps all arguments. */
const FPM = `#!/bin/sh
printf '%s\\n' "$@" > "$KEPT/fpm-arguments"
for word; do
  case "$word" in
    *.deb) : > "$word" ;;
    /*=/*) mkdir -p "$KEPT/deb$(dirname "\${word#*=}")" && cp -aT "\${word%%=*}" "$KEPT/deb\${word#*=}" ;;
  esac
done`;
const MKSQUASHFS = `#!/bin/sh
cp -aT "$1" "$KEPT/appimage" && echo image > "$2"`;

let kept;
const read = (path) => readFileSync(join(kept, path), 'utf8');
const installed = (name) => join(kept, 'deb/opt/sturm-lab', name);

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: 0o755 });
}

test.beforeAll(() => {
  test.setTimeout(400_000);
  kept = mkdtempSync(join(tmpdir(), 'sturm-lab-'));
  chmodSync(kept, 0o755);
  const tools = join(kept, 'tools');
  write(join(tools, 'fpm'), FPM);
  write(join(tools, `linux-${process.arch}/mksquashfs`), MKSQUASHFS);
  for (const name of [`linux-${process.arch}/desktop-file-validate`, `runtime-${process.arch}`, 'lib/x64/none'])
    write(join(tools, name), '');
  buildPackage(['deb', 'AppImage'], { KEPT: kept, CUSTOM_FPM_PATH: join(tools, 'fpm'), APPIMAGE_TOOLS_PATH: tools });
});

test.afterAll(() => rmSync(kept, { recursive: true }));

test('the deb names its libraries, has icons that themes list, and its desktop file has the window’s name', () => {
  expect(read('fpm-arguments').split('\n')).toEqual(expect.arrayContaining(['libasound2t64 | libasound2', 'libgbm1']));
  for (const size of [16, 32, 48, 256, 512]) {
    const icon = readFileSync(join(kept, `deb/usr/share/icons/hicolor/${size}x${size}/apps/sturm-lab-app.png`));
    expect(icon.readUInt32BE(16)).toBe(size);
  }
  const { desktopName, productName } = JSON.parse(extractFile(installed('resources/app.asar'), 'package.json'));
  // The settings' folder is named after the product.
  expect(productName).toBe('Sturm Lab');
  expect(readdirSync(join(kept, 'deb/usr/share/applications'))).toEqual([desktopName]);
  expect(read(`deb/usr/share/applications/${desktopName}`)).toContain(
    '\nName=Sturm Lab\nExec=/opt/sturm-lab/sturm-lab-app %U\n',
  );
});

test('the deb’s app opens the addresses that a desktop hands it, with the sandbox on', async ({ folder }) => {
  const user = asUser(folder);
  // The deb's own script does this where there are no user namespaces.
  if (isRoot) chmodSync(installed('chrome-sandbox'), 0o4755);
  const addresses = Object.entries({ 'Zoë’s cubic.txt': 'x^3 - 7x + 7', 'b.txt': 'x^2 - 2' }).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return pathToFileURL(join(folder, name)).href;
  });
  await withRunning(installed('sturm-lab-app'), addresses, user, async (page, browser) => {
    await expect(page.getByRole('status')).toHaveText('3 distinct real roots');
    const entries = page.getByRole('list', { name: 'Polynomials' }).getByRole('listitem');
    await expect(entries).toHaveText([/^Zoë’s cubic.*3 roots/s, /^b.*2 roots/s]);

    const session = await browser.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const status = readFileSync(`/proc/${processInfo.find(({ type }) => type === 'renderer').id}/status`, 'utf8');
    // The sandbox gives the window a process namespace of its own, and a filter on its system calls.
    expect(status).toMatch(/^Uid:\s+[1-9].*^NSpid:\s+\d+\s+\d+.*^Seccomp:\s+2/ms);
  });
});

test('the AppImage’s entry keeps the sandbox, and where its launcher drops it the app refuses', async ({ folder }) => {
  expect(read('appimage/org.sturmlab.app.desktop')).toMatch(/^Exec=AppRun %U$/m);

  // The launcher asks this program whether there are user namespaces.
  write(join(folder, 'bin/unshare'), '#!/bin/sh\nexit 1');
  const user = asUser(folder);
  user.env.PATH = `${join(folder, 'bin')}:${user.env.PATH}`;
  const child = spawn(join(kept, 'appimage/AppRun'), [], user);
  try {
    let log = '';
    child.stderr.on('data', (text) => (log += text));
    await expect.poll(() => log).toMatch(/cannot use its sandbox.*Install the \.deb/);
  } finally {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }
});
