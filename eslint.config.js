import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** From the top down. A layer imports only from those after it. */
const LAYERS = [
  'engine',
  'document',
  'lesson',
  'analysis',
  'write',
  'read',
  'plot',
  'family',
  'complex',
  'algebraic',
  'roots',
  'sequence',
  'matrix',
  'polynomial',
  'number',
];

const forbid = (files, ...regexes) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: regexes.map((regex) => ({ regex, message: 'Imports point down; see docs/architecture.md.' })) },
    ],
  },
});
const PLATFORM = '^(node:|electron$|svelte)|/src-(main|renderer)/';

export default defineConfig(
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser }, globals: globals.browser },
  },
  { files: ['build/**', 'test/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-control-regex': 'off',
      'max-lines': ['error', 300],
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
  forbid(['core/**'], PLATFORM),
  LAYERS.slice(1).map((layer, i) =>
    forbid([`core/${layer}/**`], PLATFORM, `\\.\\./(${LAYERS.slice(0, i + 1).join('|')})/`),
  ),
  forbid(['src-main/**'], '/src-renderer/'),
  forbid(['src-renderer/**'], '^(node:|electron$)|/src-main/'),
);
