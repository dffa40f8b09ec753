import { installPackages } from './install.js';
import { root } from './paths.js';

installPackages();
process.chdir(root);
// These can be imported only once they are installed.
const [{ build }, { buildCli, buildLibrary }, { buildWeb }] = await Promise.all([
  import('electron-vite'),
  import('./cli.js'),
  import('./web.js'),
]);
await buildCli();
await buildLibrary();
await build({ configFile: 'electron.config.ts', logLevel: 'warn' });
await buildWeb();
