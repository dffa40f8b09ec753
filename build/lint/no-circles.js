// Forbids files that import each other in a circle. The usual plugin lets a circle pass if it runs through a type.
import { relative } from 'node:path';
import { importsOf, onEachImport } from './imports.js';

/**
 * The shortest chain of imports that leads from one file to another, with both ends.
 * @param {string} start
 * @param {string} goal
 */
function chainBetween(start, goal) {
  // A map's iterator also visits what is added on the way, which makes this a search by breadth.
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return null;
}

/** @type {import('eslint').Rule.RuleModule} */
export const noCircles = {
  meta: { type: 'problem', messages: { circle: 'This import closes a circle: {{chain}}.' } },
  create: (context) =>
    onEachImport(context, (imported, node) => {
      const chain = chainBetween(imported, context.filename);
      if (!chain) return;
      const names = chain.map((file) => relative(context.cwd, file));
      context.report({ node, messageId: 'circle', data: { chain: names.join(' → ') } });
    }),
};
