// The window computes nothing that can be slow, so its bundle must not hold the WebAssembly kernel.
import { relative } from 'node:path';
import { root } from './paths.js';

/** @param {string} id The bundler's name for a module. */
const pathOf = (id) => relative(root, id).replaceAll('\\', '/');

/**
 * The shortest chain of imports that leads from a file outside core/ to a module inside it.
 * @param {string} target
 * @param {(id: string) => readonly string[]} importersOf
 */
function chainInto(target, importersOf) {
  // A map's iterator also visits what is added on the way, which makes this a search by breadth.
  const chains = new Map([[target, [target]]]);
  for (const [id, chain] of chains) {
    if (!pathOf(id).startsWith('core/')) return chain;
    for (const importer of importersOf(id)) {
      if (!chains.has(importer)) chains.set(importer, [importer, ...chain]);
    }
  }
  return [target];
}

/**
 * A Vite plugin that fails a build which reaches the kernel, and names the imports that lead there.
 * @returns {import('vite').Plugin}
 */
export const noKernel = () => ({
  name: 'no-kernel',
  apply: 'build',
  enforce: 'pre',
  // A stand-in lets the build go on until every import is known.
  load: (id) => (id.endsWith('?wasm') ? "export default '';" : null),
  buildEnd() {
    const kernel = [...this.getModuleIds()].find((id) => id.endsWith('?wasm'));
    if (!kernel) return;
    const chain = chainInto(kernel, (id) => {
      const module = this.getModuleInfo(id);
      return module ? [...module.importers, ...module.dynamicImporters] : [];
    });
    const [importer, ...imported] = chain.map(pathOf);
    this.error(
      `${importer} reaches the WebAssembly kernel, which the window must not hold:\n` +
        imported.map((path) => `  → ${path}\n`).join('') +
        'Import only a type, move what is needed to a file that does not reach the kernel, or ask the engine for it.',
    );
  },
});
