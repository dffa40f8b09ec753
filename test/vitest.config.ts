import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '../.cache/vitest',
  test: {
    root: import.meta.dirname,
    include: ['{core,cli}/**/*.test.ts'],
    setupFiles: ['seed.ts'],
    testTimeout: 60_000,
    isolate: false,
  },
});
