// The whole app as one HTML file, with its fonts and its engine inside.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { kernel } from './kernel.js';
import { LICENCES, SEPARATOR } from './licences.js';
import { root } from './paths.js';
import { RENDERER_BUILD, rendererPlugins } from './renderer.js';

const WHOLE = { codeSplitting: false };
const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const read = (path) => readFileSync(join(root, path), 'utf8');

/** Call it once the app is built, whose licences it shares. */
export async function buildWeb() {
  const parts = ['main', 'renderer'].flatMap((bundle) => read(`dist/${bundle}/${LICENCES}`).split(SEPARATOR));
  const licences = `# Software that Sturm Lab includes\n\n${[...new Set(parts)].sort().join('\n\n')}\n`;
  writeFileSync(join(root, 'dist', LICENCES), licences);

  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: rendererPlugins(),
    worker: { plugins: () => [kernel()], rolldownOptions: { output: WHOLE } },
    build: {
      ...RENDERER_BUILD,
      write: false,
      assetsInlineLimit: Infinity,

      modulePreload: false,
      rolldownOptions: { input: 'src-renderer/web/main.ts', checks: { pluginTimings: false }, output: WHOLE },
    },
  });
  // These three would end or derail a script element.
  const script = output[0].code
    .replace(/<(?=!--|\/?script)/gi, '\\x3c')
    .replace(/[\0\r]/g, (c) => (c === '\r' ? '\\r' : '\\x00'));
  const style = output.find(({ fileName }) => fileName.endsWith('.css')).source;
  const icon = `data:image/svg+xml,${encodeURIComponent(read('build/icon.svg'))}`;
  const policy = `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; style-src ${hash(style)}; worker-src blob:; font-src data:; img-src data:; base-uri 'none'; form-action 'none'`;
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=900">
<title>Sturm Lab</title>
<link rel="icon" href="${icon}">
<style>${style}</style>
<script type="module">${script}</script>
</head>
<body><noscript>Sturm Lab needs JavaScript.</noscript></body>
</html>
<!--
${`${read('LICENSE')}\n${licences}`.replace(/--+!?>/g, '')}-->
`;
  writeFileSync(join(root, 'dist/sturm-lab.html'), html);
}
