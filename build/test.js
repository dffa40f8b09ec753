// `npm test` runs every check. `npm run test:e2e -- ARGS` builds and hands ARGS to Playwright.
import { runWithApp } from './display.js';
import { run } from './shell.js';

const [only, ...args] = process.argv.slice(2);

run(process.execPath, ['build/build.js']);
if (only !== 'e2e') for (const script of ['lint', 'typecheck', 'test:unit']) run('npm', ['run', '--silent', script]);
runWithApp(
  'node_modules/@playwright/test/cli.js',
  ['test', '-c', 'test/playwright.config.ts', ...args],
  process.env.CHROMIUM ? ['git'] : ['git', 'chromium'],
);
