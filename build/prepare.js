// npm runs this before it packs, and when it installs from git.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages } from './install.js';
import { root } from './paths.js';

if (!existsSync(join(root, 'node_modules/vite'))) installPackages();
const { buildCli, buildLibrary } = await import('./cli.js');
await buildCli();
await buildLibrary();
