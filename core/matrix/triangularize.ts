import { leading, scale, subtract, type Polynomial } from '../polynomial/polynomial';

/** A row operation, with the rows as they stand after it. */
export type RowOperation = { readonly rows: readonly Polynomial[] } & (
  | { readonly kind: 'swap'; readonly upper: number; readonly lower: number }
  | {
      /** target ← pivot · target − entry · source */
      readonly kind: 'eliminate';
      readonly source: number;
      readonly target: number;
      readonly pivot: bigint;
      readonly entry: bigint;
    }
);

/**
 * Brings rows to triangular form by cross-multiplication, without dividing. A row is held as the polynomial whose
 * coefficients it lists, so clearing its first entry lowers its degree.
 */
export function* triangularize(start: readonly Polynomial[]): Generator<RowOperation, void> {
  const rows = [...start];
  for (let source = 0; source < rows.length - 1; source++) {
    const longest = rows.reduce((best, row, i) => (i > source && row.length > rows[best].length ? i : best), source);
    if (rows[longest].length === 0) return;
    if (longest !== source) {
      [rows[source], rows[longest]] = [rows[longest], rows[source]];
      yield { kind: 'swap', upper: source, lower: longest, rows: [...rows] };
    }
    const pivot = leading(rows[source]);
    for (let target = source + 1; target < rows.length; target++) {
      if (rows[target].length < rows[source].length) continue;
      const entry = leading(rows[target]);
      rows[target] = subtract(scale(rows[target], pivot), scale(rows[source], entry));
      yield { kind: 'eliminate', source, target, pivot, entry, rows: [...rows] };
    }
  }
}
