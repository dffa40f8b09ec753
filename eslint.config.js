import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { documentedExports, ONE_STEP_A_LINE, onlySwaps } from './build/lint/dense.js';
import { layers } from './build/lint/layers.js';
import { noCircles } from './build/lint/no-circles.js';

const local = {
  rules: { layers, 'no-circles': noCircles, 'only-swaps': onlySwaps, 'documented-exports': documentedExports },
};

/** From the top down. A layer imports only from those after it. */
const CORE_LAYERS = [
  'library',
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
  'greek',
  'progress',
  'errors',
];

/** `*` stands for the window's panels. They read the model, and do not import each other. */
const WINDOW_LAYERS = ['web', 'main', 'App', 'shell', '*', 'ui', 'model'];

/**
 * @param {string} folder
 * @param {string[]} order
 * @returns {import('eslint').Linter.Config}
 */
const layered = (folder, order) => ({
  files: [`${folder}/**`],
  rules: { 'local/layers': ['error', { folder, layers: order }] },
});

/**
 * @param {string} folder
 * @param {string} regex
 * @param {string} message
 * @returns {import('eslint').Linter.Config}
 */
const forbidImports = (folder, regex, message) => ({
  files: [`${folder}/**`],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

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
    plugins: { local },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-control-regex': 'off',
      'max-lines': ['error', 300],
      '@typescript-eslint/no-invalid-void-type': 'off',
      'local/no-circles': 'error',
    },
  },
  { ignores: ['test/**'], rules: ONE_STEP_A_LINE },
  { files: ['core/**'], rules: { 'local/documented-exports': 'error' } },
  layered('core', CORE_LAYERS),
  layered('src-renderer', WINDOW_LAYERS),
  forbidImports('core', '^(node:|electron$|svelte)|/src-(main|renderer)/', 'The core runs on every host.'),
  forbidImports('src-main', '/src-renderer/', 'What both sides need belongs in core/.'),
  forbidImports('src-renderer', '^(node:|electron$)|/src-main/', 'The window reaches the system through its host.'),
);
