// The binary of the `electron` package, which that package downloads when it is asked to.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';
import { attempt, say } from './shell.js';

const FOLDER = join(root, 'node_modules/electron');
const DOWNLOAD_LIMIT_MS = 600_000;

/** The program's path, or null if it is not installed. */
export function officialProgram() {
  const record = join(FOLDER, 'path.txt');
  if (!existsSync(record)) return null;
  const program = join(FOLDER, 'dist', readFileSync(record, 'utf8').trim());
  return existsSync(program) ? program : null;
}

/** What usually helps when the installer fails. */
function remedies() {
  const { version } = JSON.parse(readFileSync(join(FOLDER, 'package.json'), 'utf8'));
  const archive = `electron-v${version}-win32-${process.arch}.zip`;
  return `The usual remedies:
  - Behind a proxy, set ELECTRON_GET_USE_PROXY=1, and HTTPS_PROXY to the proxy's address.
    If it inspects traffic, also set NODE_EXTRA_CA_CERTS to the file of its certificate.
  - If github.com is blocked, set ELECTRON_MIRROR to a mirror of Electron's releases.
  - On Windows, Smart App Control can block the installer's unzipper. The error then speaks of a native binding, or of
    an Application Control policy. Unpack ${archive} from Electron's releases into
    node_modules\\electron\\dist yourself, and put the line electron.exe into node_modules\\electron\\path.txt.
  - dist/sturm-lab.html, which \`npm run build\` makes, is the same app in a browser and needs no Electron.`;
}

/** Runs Electron's own installer. If that fails, it prints the installer's error and the remedies. */
export function installOfficial() {
  say('downloading Electron');
  const args = ['--import', new URL('fetch-cause.js', import.meta.url).href, join(FOLDER, 'install.js')];
  const { error, stderr } = attempt(process.execPath, args, {
    stdio: ['ignore', 'inherit', 'pipe'],
    timeout: DOWNLOAD_LIMIT_MS,
  });
  if (officialProgram()) return;
  const lines = `${stderr ?? ''}\n${error?.message ?? ''}`.split(/\r?\n/);
  const withoutStack = lines.filter((line) => line.trim() !== '' && !/^\s+at /.test(line));
  const report = withoutStack.join('\n  ') || '(nothing)';
  say(`Electron could not be installed. Its installer said:\n  ${report}\n${remedies()}`);
}
