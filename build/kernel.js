import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

import { root } from './paths.js';

const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--disableWarning', '112'];

async function compile(entry) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([relative('.', entry), ...FLAGS, '--outFile', 'kernel.wasm'], {
    writeFile: (_, bytes) => void (binary = bytes),
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
  return binary;
}

/** A Vite plugin that compiles the AssemblyScript file behind an import that ends in `?wasm`. */
export const kernel = () => ({
  name: 'assemblyscript',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('?wasm')) return null;
    const entry = id.slice(0, -'?wasm'.length);
    const sources = readdirSync(dirname(entry)).map((file) => join(dirname(entry), file));
    const hash = createHash('sha256').update(FLAGS.join());
    for (const file of [...sources, join(root, 'package-lock.json')]) {
      this.addWatchFile(file);
      hash.update(readFileSync(file));
    }
    const cached = join(root, '.cache/kernel', `${hash.digest('hex')}.wasm`);
    mkdirSync(dirname(cached), { recursive: true });
    if (!existsSync(cached)) writeFileSync(cached, await compile(entry));
    return `export default '${readFileSync(cached, 'base64')}';`;
  },
});
