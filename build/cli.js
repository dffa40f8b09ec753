import { chmodSync } from 'node:fs';
import { build } from 'vite';
import { kernel } from './kernel.js';
import { root } from './paths.js';

/** Bundles the command line into one file that plain Node runs. */
export async function buildCli() {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [kernel()],
    ssr: { noExternal: true },
    build: {
      ssr: 'src-main/cli/index.ts',
      outDir: 'dist/cli',
      target: 'node18',
      rolldownOptions: {
        checks: { pluginTimings: false },
        output: { format: 'cjs', entryFileNames: 'sturm-lab.cjs', banner: '#!/usr/bin/env node' },
      },
    },
  });
  chmodSync(`${root}/dist/cli/sturm-lab.cjs`, 0o755);
}
