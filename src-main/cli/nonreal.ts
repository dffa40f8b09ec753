// What `roots --complex` adds to the real roots.
import { unicodeText } from '../../core/algebraic/form/write';
import { bothConjugates } from '../../core/complex/roots/quadratic-pairs';
import { nonrealCountText } from '../../core/write/counted';
import { pairText, type NamedPair } from '../../core/write/nonreal';
import { withHyphens } from '../../core/write/polynomial';

function pairLine(pair: NamedPair, variable: string): string {
  const closed = pair.form ? `= ${withHyphens(unicodeText(bothConjugates(pair.form)))} ` : '';
  const repeated = pair.multiplicity > 1 ? `  multiplicity ${pair.multiplicity}` : '';
  return `  ${variable} ${closed}≈ ${pairText(pair)}${repeated}\n`;
}

/** Their number, and a line for each conjugate pair. */
export function* nonrealLines(pairs: readonly NamedPair[], variable: string): Generator<string, void> {
  const distinct = 2 * pairs.length;
  const all = pairs.reduce((sum, { multiplicity }) => sum + 2 * multiplicity, 0);
  yield all > distinct
    ? `${distinct} distinct non-real roots, ${all} with multiplicity\n`
    : `${nonrealCountText(all)}\n`;
  for (const pair of pairs) yield pairLine(pair, variable);
}
