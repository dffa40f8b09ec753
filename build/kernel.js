import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';

import { withAccessChecks } from './kernel-checks.js';
import { root } from './paths.js';

const FLAGS = ['--runtime', 'stub', '--enable', 'simd', '--noAssert', '--disableWarning', '112'];
/** Besides its sources, these decide what the kernel is compiled to. */
const TOOLS = ['package-lock.json', 'build/kernel.js', 'build/kernel-checks.js'].map((file) => join(root, file));

/**
 * Runs the compiler and returns the one file that it writes.
 * @param {string} entry
 * @param {string[]} flags
 * @param {import('assemblyscript/asc').APIOptions} [hooks]
 */
async function compile(entry, flags, hooks) {
  const { default: asc } = await import('assemblyscript/asc');
  /** @type {(string | Uint8Array)[]} */
  const written = [];
  const { error, stderr } = await asc.main([relative('.', entry), ...FLAGS, ...flags], {
    ...hooks,
    writeFile: (_, contents) => void written.push(contents),
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
  return written[0];
}

/** @param {string} entry */
const compileFast = (entry) => compile(entry, ['-O3', '--outFile', 'kernel.wasm']);

/**
 * The build that checks every access against its work area.
 * @param {string} entry
 */
async function compileChecked(entry) {
  /** @type {(name: string, folder: string) => string | null} */
  const readFile = (name, folder) => {
    const path = basename(name) === 'memory.ts' ? join(dirname(entry), 'checked-memory.ts') : resolve(folder, name);
    return existsSync(path) ? readFileSync(path, 'utf8') : null;
  };
  // The extension asks for nested expressions.
  const text = await compile(entry, ['--debug', '--textFile', 'kernel.wast'], { readFile });
  return withAccessChecks(String(text));
}

/**
 * A Vite plugin that compiles the AssemblyScript file behind an import that ends in `?wasm`.
 * @returns {import('vite').Plugin}
 */
export const kernel = ({ isChecked = false } = {}) => ({
  name: 'assemblyscript',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('?wasm')) return null;
    const entry = id.slice(0, -'?wasm'.length);
    const sources = readdirSync(dirname(entry)).map((file) => join(dirname(entry), file));
    const hash = createHash('sha256');
    for (const file of [...sources, ...TOOLS]) {
      this.addWatchFile(file);
      hash.update(readFileSync(file));
    }
    const cached = join(root, '.cache/kernel', `${hash.digest('hex')}${isChecked ? '-checked' : ''}.wasm`);
    if (!existsSync(cached)) {
      mkdirSync(dirname(cached), { recursive: true });
      writeFileSync(cached, await (isChecked ? compileChecked(entry) : compileFast(entry)));
    }
    return `export default '${readFileSync(cached, 'base64')}';`;
  },
});
