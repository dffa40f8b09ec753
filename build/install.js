import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';
import { runNpm, say } from './shell.js';

/** Installs the packages, unless those of this lock file are there. */
export function installPackages() {
  const stamp = join(root, 'node_modules/.lock-hash');
  const lock = readFileSync(join(root, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  say('installing packages');
  runNpm('ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error');
  writeFileSync(stamp, hash);
}
