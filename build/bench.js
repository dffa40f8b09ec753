// `npm run bench [-- SECTION…]` takes the measurements of docs/performance.md.
import { runWithApp } from './display.js';
import { kernel } from './kernel.js';
import { root } from './paths.js';
import { runNode } from './shell.js';

const SECTIONS_WITH_WINDOW = ['window', 'edits', 'start'];
const SCRIPT = '.cache/bench/index.js';

runNode('build/build.js');
const { build } = await import('vite');
const options = { ssr: 'test/bench/index.ts', outDir: '.cache/bench', target: 'node20' };
await build({ root, configFile: false, logLevel: 'warn', plugins: [kernel()], build: options });

const sections = process.argv.slice(2);
const needsWindow = sections.length === 0 || sections.some((name) => SECTIONS_WITH_WINDOW.includes(name));
if (needsWindow) runWithApp(SCRIPT, sections);
else runNode(SCRIPT, sections);
