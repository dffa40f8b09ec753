import { defineConfig } from 'vitest/config';
import { kernel } from '../build/kernel.js';

export default defineConfig({
  plugins: [kernel({ isChecked: true })],
  cacheDir: '../.cache/vitest',
  test: {
    root: import.meta.dirname,
    include: ['{core,cli}/**/*.test.ts'],
    setupFiles: ['seed.ts'],
    testTimeout: 60_000,
    isolate: false,
  },
});
