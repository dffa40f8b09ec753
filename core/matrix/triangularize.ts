// Triangular form by cross-multiplication alone, as in Akritas, Malaschonok and Vigklas (2014, §2.1).
import { INTEGERS, type Domain } from '../number/domain';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { cancelLead } from '../polynomial/ring';
import { withRow, type Rows } from './matrix';
import type { Step } from './step';
import { shifts } from './sylvester';

/** Gives the step that clears the first entry of row `target` with row `source`, which starts in the same column. */
export function eliminate<T>(domain: Domain<T>, before: Rows<T>, source: number, target: number): Step<T> {
  const pivot = leading(before[source]);
  const entry = leading(before[target]);
  const rows = withRow(before, target, cancelLead(domain, before[target], before[source]));
  return { rows, action: { kind: 'eliminate', source, target, pivot, entry } };
}

function swap<T>(before: Rows<T>, upper: number, lower: number): Step<T> {
  const rows = [...before];
  [rows[upper], rows[lower]] = [rows[lower], rows[upper]];
  return { rows, action: { kind: 'swap', upper, lower } };
}

/** Of the rows from `from` on, the first that starts furthest to the left. */
function leftmostRow<T>(rows: Rows<T>, from: number): number {
  let leftmost = from;
  for (let i = from + 1; i < rows.length; i++) {
    if (rows[i].length > rows[leftmost].length) leftmost = i;
  }
  return leftmost;
}

/** Gives the steps that bring rows to triangular form. The last step has that form; triangular rows need no step. */
export function triangularize<T>(domain: Domain<T>, start: Rows<T>): Step<T>[] {
  const steps: Step<T>[] = [];
  let rows = start;
  const take = (step: Step<T>) => {
    steps.push(step);
    rows = step.rows;
  };
  for (let source = 0; source < rows.length - 1; source++) {
    const leftmost = leftmostRow(rows, source);
    if (rows[leftmost].length === 0) break;
    if (leftmost !== source) take(swap(rows, source, leftmost));
    for (let target = source + 1; target < rows.length; target++) {
      if (rows[target].length === rows[source].length) take(eliminate(domain, rows, source, target));
    }
  }
  return steps;
}

/** Follows row `origin` of `count` rows through the steps of `triangularize`, and gives its multiple in the last row. */
export function multipleInLastRow<T>(domain: Domain<T>, steps: readonly Step<T>[], origin: number, count: number): T {
  const multiples = Array.from({ length: count }, (_, i) => (i === origin ? domain.one : domain.zero));
  for (const { action } of steps) {
    if (action.kind === 'swap') {
      const { upper, lower } = action;
      [multiples[upper], multiples[lower]] = [multiples[lower], multiples[upper]];
    }
    if (action.kind === 'eliminate') {
      const kept = domain.multiply(action.pivot, multiples[action.target]);
      const taken = domain.multiply(action.entry, multiples[action.source]);
      multiples[action.target] = domain.subtract(kept, taken);
    }
  }
  return leading(multiples);
}

/** Gives the steps to a multiple of rem(f, g), as the last row of x^δ·g, …, x·g, g, f, for δ = deg f − deg g ≥ 0. */
export function remainderSteps(f: Polynomial, g: Polynomial): Step<bigint>[] {
  const start = [...shifts(INTEGERS, g, degree(f) - degree(g) + 1), f];
  const steps: Step<bigint>[] = [{ rows: start, action: { kind: 'start' } }, ...triangularize(INTEGERS, start)];
  const { rows } = leading(steps);
  return [...steps, { rows, action: { kind: 'remainder', row: rows.length - 1, member: leading(rows) } }];
}
