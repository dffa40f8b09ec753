// `npm run bench -- [SECTION…]` prints Markdown tables. SEED draws other random inputs, and ONLY picks families by name.
import { cpus } from 'node:os';
import { complex, factoring } from './algebraic';
import { cliffs } from './cliffs';
import { families, growth, mixed, races, reading } from './engine';
import { irrational } from './irrational';
import { papers } from './papers';
import { parameter, squareFree } from './parameter';
import { start } from './start';
import { thresholds } from './thresholds';
import { edits, window } from './window';
import { rewind } from './workloads';

const SECTIONS = {
  races,
  mixed,
  cliffs,
  families,
  growth,
  thresholds,
  reading,
  papers,
  parameter,
  squareFree,
  factoring,
  complex,
  irrational,
  window,
  edits,
  start,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);

if (!names.every((name) => name in SECTIONS)) throw new Error(`The sections are ${Object.keys(SECTIONS).join(', ')}.`);
console.log(`${cpus().length} × ${cpus()[0].model}, Node.js ${process.versions.node}`);
for (const name of names) {
  rewind();
  await SECTIONS[name]();
}
