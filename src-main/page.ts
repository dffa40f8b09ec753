// Serves the window's page from the app's own files, and keeps everything else out.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol, session } from 'electron';

const SCHEME = 'sturm-lab';

/** `npm run dev` serves the page from this machine, for hot reload. */
const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_URL = `${devServer ?? `${SCHEME}://app`}/index.html`;

export const isOwnPage = (url: string): boolean => url === PAGE_URL;

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; " +
  "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.woff2': 'font/woff2',
};

async function respond({ url }: Request): Promise<Response> {
  const { host, pathname } = new URL(url);
  const isBundled = host === 'app' && /^\/(?:assets\/)?\w[\w.-]*$/.test(pathname) && extname(pathname) in TYPES;
  const body = isBundled ? await readFile(join(__dirname, '../renderer', pathname)).catch(() => null) : null;
  if (!body) return new Response('', { status: 404 });
  const headers = {
    'content-type': TYPES[extname(pathname)],
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
  };
  return new Response(body, { headers });
}

/** Call this before the app is ready. */
export function lockDown(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  if (!devServer) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => devServer ?? event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
  // Chromium would download a dictionary as soon as there is a session.
  app.on('session-created', (created) => {
    created.setSpellCheckerEnabled(false);
    created.setSpellCheckerLanguages([]);
  });
}

/** Call this once the app is ready. */
export function servePage(): void {
  protocol.handle(SCHEME, respond);
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => {
    const { protocol, host } = new URL(url);
    answer({
      cancel: !(devServer ? host === new URL(devServer).host || protocol === 'devtools:' : protocol === `${SCHEME}:`),
    });
  });
  const isAllowed = (permission: string) => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
}
