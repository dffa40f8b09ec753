// Which of the project's files a file imports. Imports of types count, and so do those of a Svelte component.
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/** What an import may leave off, in the order in which the bundler tries them. */
const ENDINGS = ['', '.js', '.ts', '/index.js', '/index.ts'];
const SCRIPT_ELEMENT = /<script\b(?:"[^"]*"|[^">])*>(.*?)<\/script>/gs;

/**
 * The addresses that a source file imports, as they are written.
 * @param {string} file
 * @param {string} text
 */
export function addressesIn(file, text) {
  const scripts = file.endsWith('.svelte') ? [...text.matchAll(SCRIPT_ELEMENT)].map((match) => match[1]) : [text];
  return scripts.flatMap((script) => ts.preProcessFile(script).importedFiles.map(({ fileName }) => fileName));
}

/**
 * The paths that an import may mean, in the order in which they are tried. A package has none.
 * @param {string} importer
 * @param {string} address
 */
export function candidatesFor(importer, address) {
  if (!address.startsWith('.')) return [];
  const [withoutQuery] = address.split('?');
  return ENDINGS.map((ending) => resolve(dirname(importer), withoutQuery + ending));
}

/** @param {string} path */
function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The file that an import means, if it is one of the project's.
 * @param {string} importer
 * @param {string} address
 */
const resolveImport = (importer, address) => candidatesFor(importer, address).find(isFile);

/** @type {Map<string, { modified: number, imports: string[] }>} */
const known = new Map();

/**
 * The project's files that this one imports. It is read again only after it has changed.
 * @param {string} file
 */
export function importsOf(file) {
  if (!/\.(?:[jt]s|svelte)$/.test(file)) return [];
  const modified = statSync(file).mtimeMs;
  const entry = known.get(file);
  if (entry?.modified === modified) return entry.imports;
  const addresses = addressesIn(file, readFileSync(file, 'utf8'));
  const imports = addresses.flatMap((address) => resolveImport(file, address) ?? []);
  known.set(file, { modified, imports });
  return imports;
}

/**
 * The listeners with which a rule visits each import of one of the project's files.
 * @param {import('eslint').Rule.RuleContext} context
 * @param {(imported: string, node: import('estree').Node) => void} visit
 * @returns {import('eslint').Rule.RuleListener}
 */
export function onEachImport(context, visit) {
  /** @param {{ source?: import('estree').Node | null }} statement */
  function listener({ source }) {
    if (source?.type !== 'Literal' || typeof source.value !== 'string') return;
    const imported = resolveImport(context.filename, source.value);
    if (imported) visit(imported, source);
  }
  return {
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': listener,
  };
}
