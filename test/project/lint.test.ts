// The project's own lint rules, each on a small tree with a fault planted in it.
import { relative, sep } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import config from '../../eslint.config.js';
import { folderWith } from '../folder';

/** Each fault that one of these rules finds, as its file and line. */
async function faults(rule, files) {
  const cwd = folderWith(files);
  const results = await new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config }).lintFiles('.');
  const found = results.flatMap(({ filePath, messages }) => {
    const file = relative(cwd, filePath).replaceAll(sep, '/');
    return messages.filter(({ ruleId }) => rule.test(ruleId)).map(({ line }) => `${file}:${line}`);
  });
  return found.sort();
}

test('a circle is found through types, re-exports and components', async () => {
  const found = await faults(/no-circles/, {
    'src-renderer/ui/a.ts': `import type { B } from './B.svelte';`,
    'src-renderer/ui/B.svelte': `<script lang="ts" generics="T extends Set<1>">import './c.svelte';</script>`,
    'src-renderer/ui/c.svelte.ts': `import './leaf';\nexport * from './a';`,
    'src-renderer/ui/leaf.ts': `// import './a';`,
    'src-renderer/ui/user.ts': `import './a';`,
  });
  expect(found).toEqual(['src-renderer/ui/B.svelte:1', 'src-renderer/ui/a.ts:1', 'src-renderer/ui/c.svelte.ts:2']);
});

test('the core’s layers import downward, and a new folder must be given its place', async () => {
  const found = await faults(/layers|restricted-imports/, {
    'core/roots/solve.ts': `import '../number/deep/gcd';\nimport 'node:fs';`,
    'core/roots/range.ts': '',
    'core/number/deep/gcd.ts': `export type R = import('../../roots/range').Range;`,
    'core/errors.ts': `import './roots/range';`,
    'core/novel/idea.ts': 'export {};',
  });
  expect(found).toEqual([
    'core/errors.ts:1',
    'core/novel/idea.ts:1',
    'core/number/deep/gcd.ts:1',
    'core/roots/solve.ts:2',
  ]);
});

test('panels use the model and the shared controls, and not each other', async () => {
  const found = await faults(/layers/, {
    'src-renderer/shell/panels.ts': `import '../plot/Plot.svelte';`,
    'src-renderer/plot/Plot.svelte': `<script>import '../ui/keys';\nimport '../roots/row';\nimport './axes';</script>`,
    'src-renderer/plot/axes.ts': `import '../model/view';`,
    'src-renderer/roots/row.ts': '',
    'src-renderer/ui/keys.ts': '',
    'src-renderer/model/view.ts': `import '../roots/row';`,
  });
  expect(found).toEqual(['src-renderer/model/view.ts:1', 'src-renderer/plot/Plot.svelte:2']);
});

test('a line does one thing, and an exported function of the core says what', async () => {
  const dense = [
    'const [a, b] = [1, 2];',
    'let c = 1, d = 2;',
    'f((c = 3));',
    'c = d = 4;',
    '[c, d] = [d, c + d];',
    'f(a ? 1 : b ? 2 : 3);',
    'f((a ? b : c) ? 1 : 2);',
    'for (;; c++, d++);',
    'export const g = () => 1;',
    'export function h() {}',
  ];
  const plain = [
    '[c, d] = [d, c];',
    'const [e] = f();',
    'for (c = 0; ; c += 2);',
    '/** One. */ export const k = () => 1;',
  ];
  const rules = /restricted-syntax|one-var|multi-assign|nested-ternary|only-swaps|documented-exports/;
  const found = await faults(rules, { 'core/number/a.ts': [...dense, ...plain].join('\n') });
  expect(new Set(found)).toEqual(new Set(dense.map((_, index) => `core/number/a.ts:${index + 1}`)));
});
