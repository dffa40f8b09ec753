// `npm test` runs every check. `npm run test:e2e -- ARGS` builds and hands ARGS to Playwright.
import { runWithApp } from './display.js';
import { runNode, runNpm } from './shell.js';
import { installSystemPackages, missingForApp, missingForTests } from './system.js';

const [only, ...args] = process.argv.slice(2);

installSystemPackages([...missingForApp(), ...missingForTests()]);
runNode('build/build.js');
if (only !== 'e2e') {
  runNpm('run --silent lint');
  runNpm('run --silent typecheck');
  runNpm('run --silent test:unit');
}
runWithApp('node_modules/@playwright/test/cli.js', ['test', '-c', 'test/playwright.config.ts', ...args]);
