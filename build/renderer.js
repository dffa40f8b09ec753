// What the app's page and the single HTML file are both built with.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { licences } from './licences.js';
import { noKernel } from './no-kernel.js';

/** Such as `, url(fonts/KaTeX_Main.ttf) format("truetype")`. */
const OLDER_FONT_FORMAT = /,\s*url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g;

/**
 * Bits UI exports hundreds of components from one file. With this, only those that are used are compiled.
 * @type {import('vite').Plugin}
 */
const onlyUsedExports = {
  name: 'only-used-exports',
  options: (options) => ({ ...options, experimental: { ...options.experimental, lazyBarrel: true } }),
};

/**
 * KaTeX lists each font in three formats, and a browser needs one.
 * @type {import('vite').Plugin}
 */
const onlyWoff2 = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) => (/katex[^/]*\.css$/.test(id) ? code.replace(OLDER_FONT_FORMAT, '') : null),
};

export const rendererPlugins = () => [
  noKernel(),
  onlyWoff2,
  onlyUsedExports,
  svelte({ configFile: false }),
  licences('inter-ui', 'katex'),
];

/** The target is that of Electron 25, the oldest runtime that the app is run on. */
export const RENDERER_BUILD = /** @type {const} */ ({
  target: 'chrome114',
  minify: true,
  cssCodeSplit: false,
  cssMinify: 'lightningcss',
  chunkSizeWarningLimit: 2000,
});

/** Otherwise the bundler reports on every build that compiling Svelte takes time. */
export const QUIET = { pluginTimings: false };
