import { join } from 'node:path';
import { defineConfig } from 'electron-vite';

import { kernel } from './build/kernel.js';
import { licences } from './build/licences.js';
import { root } from './build/paths.js';
import { QUIET, RENDERER_BUILD, rendererPlugins } from './build/renderer.js';

/** The targets are those of Electron 25, the oldest runtime that the app is run on. */
const nodeBuild = (outDir: string, input: Record<string, string>) => ({
  plugins: [kernel(), licences()],
  build: {
    outDir,
    target: 'node18',
    externalizeDeps: false,
    minify: true,
    rollupOptions: {
      input,
      checks: QUIET,
      output: { format: 'cjs' as const, entryFileNames: '[name].cjs', chunkFileNames: '[name].cjs' },
    },
  },
});

export default defineConfig({
  main: nodeBuild('dist/main', { index: 'src-main/index.ts', worker: 'src-main/worker.ts' }),
  preload: nodeBuild('dist/preload', { preload: 'src-main/preload.ts' }),
  renderer: {
    root: 'src-renderer',
    plugins: rendererPlugins(),
    build: {
      ...RENDERER_BUILD,
      outDir: 'dist/renderer',
      // The content security policy allows no data: address.
      assetsInlineLimit: 0,
      rollupOptions: { input: join(root, 'src-renderer/index.html'), checks: QUIET },
    },
  },
});
