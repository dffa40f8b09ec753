// The licences of the packages that the bundles hold.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

export const LICENCES = 'THIRD-PARTY-LICENSES.md';
const SEPARATOR = '\n\n<!-- next -->\n\n';

/** The innermost package in a path: `…/node_modules/@scope/name` of `…/node_modules/@scope/name/lib/index.js`. */
const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** @param {string} folder A package's. */
function licenceIn(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  const text = readFileSync(join(folder, file), 'utf8').trim();
  return `## ${name} ${version} (${license})\n\n${text}`;
}

/**
 * The folder of the package that a module comes from, if it comes from one.
 * @param {string} id The bundler's, which starts with a null character if a plugin has made the module.
 */
function packageOf(id) {
  // The kernel has parts of AssemblyScript's standard library.
  if (id.endsWith('?wasm')) return join(root, 'node_modules/assemblyscript');
  const path = id.replace(/^\0/, '').replaceAll('\\', '/');
  return PACKAGE_FOLDER.exec(path)?.[0];
}

/**
 * A Vite plugin that writes the licences of the packages in a bundle beside it.
 * @param {...string} more The packages that it cannot see, such as those that give only fonts.
 * @returns {import('vite').Plugin}
 */
export const licences = (...more) => ({
  name: 'licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    const folders = new Set(modules.flatMap((id) => packageOf(id) ?? []));
    for (const name of more) folders.add(join(root, 'node_modules', name));
    const texts = new Set([...folders].map(licenceIn));
    this.emitFile({ type: 'asset', fileName: LICENCES, source: [...texts].sort().join(SEPARATOR) });
  },
});

/** Joins the licences of the built app's bundles into one file in dist/, and gives its text. */
export function gatherLicences() {
  const files = ['main', 'renderer'].map((bundle) => readFileSync(join(root, 'dist', bundle, LICENCES), 'utf8'));
  const texts = new Set(files.flatMap((file) => file.split(SEPARATOR)));
  const gathered = `# Software that Sturm Lab includes\n\n${[...texts].sort().join('\n\n')}\n`;
  writeFileSync(join(root, 'dist', LICENCES), gathered);
  return gathered;
}
