import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { kernel } from './build/kernel.js';

/** The targets are those of Electron 25, the oldest runtime that the app is run on. */
const nodeBuild = (outDir: string, input: Record<string, string>) => ({
  plugins: [kernel()],
  build: {
    outDir,
    target: 'node18',
    externalizeDeps: false,
    rollupOptions: {
      input,
      output: { format: 'cjs' as const, entryFileNames: '[name].cjs', chunkFileNames: '[name].cjs' },
    },
  },
});

/** KaTeX lists each font in three formats, and Chromium needs one. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) =>
    /katex[^/]*\.css$/.test(id) ? code.replace(/,\s*url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, '') : null,
};

export default defineConfig({
  main: nodeBuild('dist/main', { index: 'src-main/index.ts', worker: 'src-main/worker.ts' }),
  preload: nodeBuild('dist/preload', { preload: 'src-main/preload.ts' }),
  renderer: {
    root: 'src-renderer',
    plugins: [onlyWoff2, svelte({ configFile: false })],
    build: {
      outDir: 'dist/renderer',
      target: 'chrome114',
      minify: true,
      cssMinify: 'lightningcss',
      // The content security policy allows no data: address.
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1000,
      rollupOptions: { input: 'src-renderer/index.html' },
    },
  },
});
