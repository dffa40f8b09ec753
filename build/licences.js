import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

export const LICENCES = 'THIRD-PARTY-LICENSES.md';
export const SEPARATOR = '\n\n<!-- next -->\n\n';

function licenceOf(name) {
  const folder = join(root, 'node_modules', name);
  const { version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  return `## ${name} ${version} (${license})\n\n${readFileSync(join(folder, file), 'utf8').trim()}`;
}

/** A Vite plugin that writes the licences of the packages in a bundle beside it. `more` are those that it cannot see. */
export const licences = (...more) => ({
  name: 'licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
    const names = modules.flatMap(
      (id) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1] ?? [],
    );
    // The kernel has parts of AssemblyScript's standard library.
    if (modules.some((id) => id.endsWith('?wasm'))) names.push('assemblyscript');
    const source = [...new Set([...names, ...more])].sort().map(licenceOf).join(SEPARATOR);
    this.emitFile({ type: 'asset', fileName: LICENCES, source });
  },
});
