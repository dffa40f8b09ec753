// The project's paths must mean the same on Windows and macOS, whose disks ignore case, as they do on Linux.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { addressesIn, candidatesFor } from '../../build/lint/imports.js';
import { root } from '../../build/paths.js';

const NOT_OURS = ['.git', '.cache', 'dist', 'node_modules'];
const DEVICE_NAME = /^(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]|conin\$|conout\$) *(?:\.|$)/i;
const FORBIDDEN_CHARACTER = /[<>:"\\|?*\x00-\x1f]|[. ]$/;
/** Windows allows 259 characters in all, which leaves 159 for the folder that holds the clone. */
const LONGEST_PATH = 100;

function filesIn(folder) {
  const entries = readdirSync(join(root, folder), { withFileTypes: true });
  const ours = entries.filter(({ name }) => !NOT_OURS.includes(name));
  return ours.flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}${entry.name}/`) : folder + entry.name));
}

/** macOS also takes the two ways to write an accent for one. */
const folded = (path) => path.normalize().toLowerCase();

const foldersAndSelf = (path) => path.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));

function collisions(files) {
  const paths = [...new Set(files.flatMap(foldersAndSelf))];
  const keys = paths.map(folded);
  return paths.filter((_, index) => keys.indexOf(keys[index]) !== index);
}

function isForbiddenOnWindows(path) {
  const isBadName = (name) => DEVICE_NAME.test(name) || FORBIDDEN_CHARACTER.test(name);
  return path.length > LONGEST_PATH || path.split('/').some(isBadName);
}

/** The imports that find another file, or a folder, once case is ignored. */
function ambiguousImports(files, textOf) {
  const paths = files.flatMap(foldersAndSelf);
  const exact = new Set(paths);
  const loose = new Set(paths.map(folded));
  const isAmbiguous = (file, address) => {
    const candidates = candidatesFor(join(root, file), address);
    const tried = candidates.map((path) => relative(root, path).replaceAll(sep, '/'));
    const found = tried.findIndex((path) => files.includes(path));
    const before = found < 0 ? tried : tried.slice(0, found);
    return before.some((path) => loose.has(folded(path)) && !exact.has(path));
  };
  const sources = files.filter((file) => /\.(?:[jt]s|svelte)$/.test(file));
  return sources.flatMap((file) => {
    const ambiguous = addressesIn(file, textOf(file)).filter((address) => isAmbiguous(file, address));
    return ambiguous.map((address) => `${file}: ${address}`);
  });
}

const files = filesIn('');

test('no two paths differ only by case', () => {
  expect(files).toContain('core/library.ts');
  expect(collisions(files)).toEqual([]);
  expect(collisions(['a/b.ts', 'a/B.ts', 'A/c.ts', '\u00e9', 'e\u0301'])).toEqual(['a/B.ts', 'A', 'e\u0301']);
});

test('Windows allows every name', () => {
  expect(files.filter(isForbiddenOnWindows)).toEqual([]);
  const bad = ['core/aux.ts', 'NUL', 'com1.test.ts', 'con/a.ts', 'a:b', 'why?.md', 'dot./a', 'space ', 'x'.repeat(101)];
  expect([...bad, 'auxiliary.ts', 'a.con', 'a b.ts'].filter(isForbiddenOnWindows)).toEqual(bad);
});

test('no import finds another file on a disk that ignores case', () => {
  expect(ambiguousImports(files, (file) => readFileSync(join(root, file), 'utf8'))).toEqual([]);
  const planted = {
    'Practice.svelte': `<script lang="ts">import { state } from './practice.svelte';</script>`,
    'practice.svelte.ts': `import type { A } from './Plot'; import './Practice.svelte'; import './plot/axes';`,
    'plot.ts': '',
    'plot/axes.ts': '',
  };
  expect(ambiguousImports(Object.keys(planted), (file) => planted[file])).toEqual([
    'Practice.svelte: ./practice.svelte',
    'practice.svelte.ts: ./Plot',
  ]);
});

test('text is checked out with LF, whatever Git’s settings are', () => {
  expect(readFileSync(join(root, '.gitattributes'), 'utf8')).toMatch(/^\* text=auto eol=lf$/m);
  const scripts = files.filter((file) => /^\.ci\/|\.(?:[jt]s|svelte|md)$/.test(file));
  expect(scripts.filter((file) => readFileSync(join(root, file), 'utf8').includes('\r'))).toEqual([]);
});
