// Keeps out everything but the app's own page: requests, navigation, other windows and permissions.
import { app, session } from 'electron';
import { devServer, SCHEME } from './page';

function isOwnRequest(url: string): boolean {
  const { protocol, host } = new URL(url);
  if (!devServer) return protocol === `${SCHEME}:`;
  return host === new URL(devServer).host || protocol === 'devtools:';
}

const isPermitted = (permission: string): boolean => permission === 'clipboard-sanitized-write';

/** Call this before the app is ready. */
export function lockDownApp(): void {
  if (!devServer) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    // Hot reload navigates.
    if (!devServer) contents.on('will-navigate', (event) => event.preventDefault());
  });
  // Chromium would download a dictionary as soon as there is a session. macOS uses its own and ignores the languages.
  app.on('session-created', (created) => {
    created.setSpellCheckerEnabled(false);
    created.setSpellCheckerLanguages([]);
  });
}

/** Call this once the app is ready. */
export function lockDownSession(): void {
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOwnRequest(url) }));
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isPermitted(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => isPermitted(permission));
}
