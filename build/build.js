// `npm run build` makes all of dist/ but the packages.
import { installPackages } from './install.js';
import { root } from './paths.js';

installPackages();
process.chdir(root);

// These can be imported only once the packages are installed.
const { build: buildApp } = await import('electron-vite');
const { buildCli, buildLibrary } = await import('./cli.js');
const { gatherLicences } = await import('./licences.js');
const { buildWeb } = await import('./web.js');

await buildCli();
await buildLibrary();
await buildApp({ configFile: 'electron.config.ts', logLevel: 'warn' });
await buildWeb(gatherLicences());
