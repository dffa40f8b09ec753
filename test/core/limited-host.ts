// Firefox and WebKit hold a BigInt of 2^20 bits, and Node one of 2^30. This builds the engine so that it meets their
// limit in Node: every operation that can lengthen a number throws Firefox's error where its result is too long.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { build } from 'vite';
import { kernel } from '../../build/kernel.js';

const GROWING = new Set(['*', '*=', '**', '**=', '<<', '<<=', '>>', '>>=']);

const guard = (bits) => `
  const $above = 1n << ${bits}n;
  const $below = -$above;
  function $limited(n) {
    if (typeof n === 'bigint' && (n >= $above || n <= $below)) throw new RangeError('BigInt is too large to allocate');
    return n;
  }
`;

function limitOperations(context) {
  const visit = (node) => {
    const inner = ts.visitEachChild(node, visit, context);
    const canGrow = ts.isBinaryExpression(node) && GROWING.has(ts.tokenToString(node.operatorToken.kind));
    return canGrow
      ? ts.factory.createCallExpression(ts.factory.createIdentifier('$limited'), undefined, [inner])
      : inner;
  };
  return visit;
}

/** The exports of a module, with everything that it imports held to integers of `bits` bits. */
export async function importLimited(entry, bits) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [kernel()],
    ssr: { noExternal: true },
    build: { ssr: entry, write: false, rolldownOptions: { output: { format: 'cjs', codeSplitting: false } } },
  });
  const { outputText } = ts.transpileModule(output[0].code, {
    fileName: 'bundle.js',
    compilerOptions: { target: ts.ScriptTarget.ESNext },
    transformers: { before: [limitOperations] },
  });
  const folder = mkdtempSync(join(tmpdir(), 'sturm-lab-'));
  const file = join(folder, 'limited.cjs');
  try {
    writeFileSync(file, `'use strict';${guard(bits)}${outputText}`);
    return createRequire(import.meta.url)(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
