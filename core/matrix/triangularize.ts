import { INTEGERS } from '../number/domain';
import { degree, leading, shift, type Polynomial } from '../polynomial/polynomial';
import { cancelLead } from '../polynomial/ring';
import type { Rows } from './matrix';
import type { Step, Stretch } from './step';

/** Brings the active rows to triangular form by cross-multiplication, without dividing. */
export function* triangularize(
  start: Rows<bigint>,
  active: Stretch = [0, start.length],
): Generator<Step<bigint>, Rows<bigint>> {
  const rows = [...start];
  const [from, to] = active;
  for (let source = from; source < to - 1; source++) {
    let longest = source;
    for (let i = source + 1; i < to; i++) if (rows[i].length > rows[longest].length) longest = i;
    if (rows[longest].length === 0) break;
    if (longest !== source) {
      [rows[source], rows[longest]] = [rows[longest], rows[source]];
      yield { rows: [...rows], active, action: { kind: 'swap', upper: source, lower: longest } };
    }
    const pivot = leading(rows[source]);
    for (let target = source + 1; target < to; target++) {
      if (rows[target].length < rows[source].length) continue;
      const entry = leading(rows[target]);
      rows[target] = cancelLead(INTEGERS, rows[target], rows[source]);
      yield { rows: [...rows], active, action: { kind: 'eliminate', source, target, pivot, entry } };
    }
  }
  return rows;
}

/** A multiple of rem(f, g) as the last row of x^δ·g, …, x·g, g, f (Akritas, Malaschonok and Vigklas, 2014, §2.1). */
export function* remainderSteps(f: Polynomial, g: Polynomial): Generator<Step<bigint>, void> {
  const drop = degree(f) - degree(g);
  const start = [...Array.from({ length: drop + 1 }, (_, i) => shift(g, drop - i)), f];
  yield { rows: start, action: { kind: 'start' } };
  const rows = yield* triangularize(start);
  yield { rows, action: { kind: 'remainder', row: drop + 1, member: leading(rows) } };
}
