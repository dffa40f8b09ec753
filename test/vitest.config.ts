import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { kernel } from '../build/kernel.js';

export default defineConfig({
  plugins: [kernel({ isChecked: true })],
  cacheDir: '../.cache/vitest',
  test: {
    root: import.meta.dirname,
    setupFiles: ['seed.ts'],
    testTimeout: 60_000,
    isolate: false,
    projects: [
      { extends: true, test: { name: 'engine', include: ['**/*.test.ts'], exclude: ['renderer/**'] } },
      {
        extends: true,
        plugins: [svelte({ configFile: false })],
        resolve: { conditions: ['browser'] },
        test: { name: 'renderer', include: ['renderer/**/*.test.ts'], environment: './renderer/environment.ts' },
      },
    ],
  },
});
