// What the npm package holds: the command line and the library, each one file that plain Node runs.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { kernel } from './kernel.js';
import { licences } from './licences.js';
import { root } from './paths.js';

/**
 * @param {string} entry
 * @param {string} outDir
 * @param {import('vite').Rolldown.OutputOptions} output
 */
const bundle = (entry, outDir, output) =>
  build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [kernel(), licences()],
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      outDir,
      target: 'node18',
      rolldownOptions: { checks: { pluginTimings: false }, output: { ...output, codeSplitting: false } },
    },
  });

export async function buildCli() {
  await bundle('src-main/cli/index.ts', 'dist/cli', {
    format: 'cjs',
    entryFileNames: 'sturm-lab.cjs',
    banner: '#!/usr/bin/env node',
  });
  chmodSync(join(root, 'dist/cli/sturm-lab.cjs'), 0o755);
}

export async function buildLibrary() {
  await bundle('core/library.ts', 'dist/library', { format: 'es', entryFileNames: 'library.js' });
  // The library's types refer to no other file of the core.
  for (const name of ['library', 'errors']) {
    const source = readFileSync(join(root, `core/${name}.ts`), 'utf8');
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, {});
    if (diagnostics.length > 0) throw new Error(`core/${name}.ts: ${diagnostics[0].messageText}`);
    writeFileSync(join(root, `dist/library/${name}.d.ts`), outputText.replace("'./errors'", "'./errors.js'"));
  }
}
