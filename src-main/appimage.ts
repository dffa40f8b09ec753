// Where a system restricts user namespaces, the launcher inside an AppImage adds --no-sandbox without a word.
// The app does not run that way for a user.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app, dialog } from 'electron';

const TITLE = 'Sturm Lab cannot use its sandbox';
const ADVICE =
  'An AppImage needs user namespaces for the sandbox, and this system restricts them, as Ubuntu 24.04 and later do. ' +
  'Install the .deb package instead, or open sturm-lab.html in a browser.';

export function isAppImageWithoutSandbox(): boolean {
  const isRoot = process.getuid?.() === 0;
  if (isRoot || !app.commandLine.hasSwitch('no-sandbox')) return false;
  return existsSync(join(dirname(process.execPath), 'AppRun'));
}

/** Says why the app will not start, in the terminal and on the screen, and ends it. */
export async function refuseToStart(): Promise<void> {
  console.error(`${TITLE}. ${ADVICE}`);
  await app.whenReady();
  dialog.showErrorBox(TITLE, ADVICE);
  app.exit(1);
}
