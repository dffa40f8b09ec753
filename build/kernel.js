import { readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** A Vite plugin that compiles the AssemblyScript file behind an import that ends in `?wasm`. */
export const kernel = () => ({
  name: 'assemblyscript',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('?wasm')) return null;
    const entry = id.slice(0, -'?wasm'.length);
    for (const file of readdirSync(dirname(entry))) this.addWatchFile(join(dirname(entry), file));
    const { default: asc } = await import('assemblyscript/asc');
    let binary;
    const flags = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--outFile', 'kernel.wasm'];
    const { error, stderr } = await asc.main([relative('.', entry), ...flags], {
      writeFile: (_, bytes) => void (binary = bytes),
    });
    if (error) this.error(`The kernel does not compile:\n${stderr}`);
    return `export default '${Buffer.from(binary).toString('base64')}';`;
  },
});
