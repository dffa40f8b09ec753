// The whole app as one HTML file, with its fonts and its engine inside.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { kernel } from './kernel.js';
import { root } from './paths.js';
import { QUIET, RENDERER_BUILD, rendererPlugins } from './renderer.js';

const ONE_CHUNK = { codeSplitting: false };

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), 'utf8');

/** Bundles the window and the engine into one script and one style sheet. */
async function bundle() {
  const result = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: rendererPlugins(),
    worker: { plugins: () => [kernel()], rolldownOptions: { output: ONE_CHUNK } },
    build: {
      ...RENDERER_BUILD,
      write: false,
      assetsInlineLimit: Infinity,
      modulePreload: false,
      rolldownOptions: { input: 'src-renderer/web/main.ts', checks: QUIET, output: ONE_CHUNK },
    },
  });
  if (!('output' in result)) throw new Error('The HTML file was expected to be one bundle.');
  const style = result.output.find(({ fileName }) => fileName.endsWith('.css'));
  if (style?.type !== 'asset') throw new Error('The HTML file has no style sheet.');
  return { code: result.output[0].code, style: String(style.source) };
}

/**
 * Escapes what would end a script element, and the two characters that an HTML parser would change.
 * @param {string} code
 */
const escapeScript = (code) =>
  code
    .replace(/<(?=!--|\/?script)/gi, '\\x3c')
    .replaceAll('\r', '\\r')
    .replaceAll('\0', '\\x00');

/**
 * The content security policy, which allows this script and this style sheet, and no connection.
 * @param {string} script
 * @param {string} style
 */
function policyFor(script, style) {
  /** @param {string} text */
  const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const directives = [
    "default-src 'none'",
    `script-src ${hash(script)} 'wasm-unsafe-eval'`,
    `style-src ${hash(style)}`,
    'worker-src blob:',
    'font-src data:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return directives.join('; ');
}

/**
 * Writes dist/sturm-lab.html.
 * @param {string} licences Those of the included software, for a comment at its end.
 */
export async function buildWeb(licences) {
  const { code, style } = await bundle();
  const script = escapeScript(code);
  const icon = `data:image/svg+xml,${encodeURIComponent(read('build/icon.svg'))}`;
  const comment = `${read('LICENSE')}\n${licences}`.replace(/--+!?>/g, '');
  const html = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Sturm Lab</title>
<link rel="icon" href="${icon}">
<style>${style}</style>
<script type="module">${script}</script>
</head>
<body><noscript>Sturm Lab needs JavaScript.</noscript></body>
</html>
<!--
${comment}-->
`;
  writeFileSync(join(root, 'dist/sturm-lab.html'), html);
}
