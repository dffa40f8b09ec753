// Serves the window's page from the app's own files.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol } from 'electron';

export const SCHEME = 'sturm-lab';

/** `npm run dev` serves the page from this machine, for hot reload. */
export const devServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

const ORIGIN = devServer ?? `${SCHEME}://app`;
export const PAGE_URL = `${ORIGIN}/index.html`;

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

/** Such as `/index.html` or `/assets/index-1a2b.js`. It can lead into no other folder. */
const BUNDLED_PATH = /^\/(?:assets\/)?\w[\w.-]*$/;

const notFound = (): Response => new Response('', { status: 404 });

async function respond({ url }: Request): Promise<Response> {
  const { host, pathname } = new URL(url);
  const type = TYPES[extname(pathname)];
  if (host !== 'app' || !BUNDLED_PATH.test(pathname) || !type) return notFound();
  const body = await readFile(join(__dirname, '../renderer', pathname)).catch(() => null);
  if (!body) return notFound();
  const headers = { 'content-type': type, 'content-security-policy': POLICY, 'x-content-type-options': 'nosniff' };
  return new Response(body, { headers });
}

/** Call this before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Call this once the app is ready. */
export function servePage(): void {
  protocol.handle(SCHEME, respond);
}
