import { svelte } from '@sveltejs/vite-plugin-svelte';
import { licences } from './licences.js';

/** KaTeX lists each font in three formats, and a browser needs one. */
const onlyWoff2 = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) =>
    /katex[^/]*\.css$/.test(id) ? code.replace(/,\s*url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, '') : null,
};

/** What the app's page and the single HTML file are both built with. */
export const rendererPlugins = () => [onlyWoff2, svelte({ configFile: false }), licences('inter-ui', 'katex')];

/** The target is that of Electron 25, the oldest runtime that the app is run on. */
export const RENDERER_BUILD = {
  target: 'chrome114',
  minify: true,
  cssCodeSplit: false,
  cssMinify: /** @type {const} */ ('lightningcss'),
  chunkSizeWarningLimit: 2000,
};
