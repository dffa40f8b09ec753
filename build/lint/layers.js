// Holds imports to one direction. It judges the file that an import means, so no spelling of a path gets past it.
import { relative, sep } from 'node:path';
import { onEachImport } from './imports.js';

/**
 * @typedef {object} Layering
 * @property {string} folder Such as `core`.
 * @property {string[]} layers Its entries, from the top down. `*` stands for all others, which may not use each other.
 */

/**
 * The name of the entry of `folder` that holds a file, without its extension. Null if the file is elsewhere.
 * @param {string} folder
 * @param {string} file
 */
function entryOf(folder, file) {
  const [entry] = relative(folder, file).split(sep);
  return entry === '..' ? null : entry.split('.')[0];
}

/** @type {import('eslint').Rule.RuleModule} */
export const layers = {
  meta: {
    type: 'problem',
    schema: false,
    messages: {
      unlisted: '“{{from}}” has no place among the layers. Give it one in eslint.config.js.',
      upward: '“{{from}}” may import only from the layers below it, and “{{to}}” is none. See docs/architecture.md.',
    },
  },
  create(context) {
    /** @type {Layering} */
    const layering = context.options[0];
    const folder = `${context.cwd}${sep}${layering.folder}`;
    /** @param {string} entry */
    const depthOf = (entry) => layering.layers.indexOf(layering.layers.includes(entry) ? entry : '*');

    const from = entryOf(folder, context.filename);
    if (from === null) return {};
    if (depthOf(from) < 0)
      return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { from } }) };
    return onEachImport(context, (imported, node) => {
      const to = entryOf(folder, imported);
      if (to === null || to === from) return;
      if (depthOf(to) <= depthOf(from)) context.report({ node, messageId: 'upward', data: { from, to } });
    });
  },
};
