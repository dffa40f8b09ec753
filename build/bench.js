import { runWithApp } from './display.js';
import { kernel } from './kernel.js';
import { root } from './paths.js';
import { run } from './shell.js';

const sections = process.argv.slice(2);

run(process.execPath, ['build/build.js']);
const { build } = await import('vite');
const options = { ssr: 'test/bench/index.ts', outDir: '.cache/bench', target: 'node20' };
await build({ root, configFile: false, logLevel: 'warn', plugins: [kernel()], build: options });
const script = '.cache/bench/index.js';
if (sections.length === 0 || sections.some((name) => ['window', 'edits', 'start'].includes(name)))
  runWithApp(script, sections);
else run(process.execPath, [script, ...sections]);
