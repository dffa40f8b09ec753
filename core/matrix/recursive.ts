// The dichotomous recursive method (Akritas and Malaschonok, 2000, §3–4). With δᵏ the corner minor of order k, it
// brings rows k … l − 1 to the form (δˡ·I, G): reduce the upper half, clear its columns from the lower half by one
// product of matrices, reduce the lower half, and clear that half's columns from the upper one by another product.
import { withParity, type Domain } from '../number/domain';
import { combine, scaleDown, shift, trim, type Over } from '../polynomial/ring';
import type { Elimination, Reached } from './dodgson';
import { bubbled, toMatrix, type Rows } from './matrix';
import { product } from './product';
import type { Step } from './step';

/** Rows from `from` up to `to` in the form (minor·I, G). `divisor` is the corner minor before them. */
interface Block<T> {
  readonly from: number;
  readonly to: number;
  readonly minor: T;
  readonly divisor: T;
  readonly g: Rows<T>;
}

/** A row of the first matrix. `cleared[k]` is the row with its first k columns cleared, once that is known. */
interface Line<T> {
  readonly origin: number;
  readonly cleared: Over<T>[];
}

class Recursion<T> {
  private lines: Line<T>[];
  /** The matrix as the paper prints it. */
  private shown: Over<T>[];
  swaps = 0;

  constructor(
    private readonly domain: Domain<T>,
    start: Rows<T>,
    private readonly watch?: (reached: Reached<T>) => Iterable<Step<T>>,
  ) {
    this.lines = start.map((row, origin) => ({ origin, cleared: [row] }));
    this.shown = [...start];
  }

  private entry(row: Over<T>, column: number): T {
    return row[this.lines.length - 1 - column] ?? this.domain.zero;
  }

  /** (minor · right part − left part · G) / divisor: the paper's second and fourth steps are both this. */
  private cleared(rows: Rows<T>, { from, to, minor, divisor, g }: Block<T>): Rows<T> {
    const { domain } = this;
    const width = this.lines.length - to;
    const left = rows.map((row) => g.map((_, i) => this.entry(row, from + i)));
    // Sylvester's matrices are banded, so the last columns of G are mostly zero.
    const used = Math.max(0, ...g.map((row) => (row.length ? width - row.findIndex((c) => !domain.isZero(c)) : 0)));
    const right = toMatrix(domain, g, width).map((row) => row.slice(0, used));
    return product(domain, left, right).map((sums, i) => {
      const taken = trim(domain, [...sums].reverse());
      return scaleDown(
        domain,
        combine(domain, minor, rows[i].slice(0, width), domain.one, taken, width - used),
        divisor,
      );
    });
  }

  /** The lines with the columns of all these blocks cleared. */
  private lifted(lines: readonly Line<T>[], blocks: readonly Block<T>[]): Rows<T> {
    for (const block of blocks) {
      const behind = lines.filter(({ cleared }) => !cleared[block.to]);
      if (behind.length === 0) continue;
      const rows = behind.map(({ cleared }) => cleared[block.from]);
      this.cleared(rows, block).forEach((row, i) => (behind[i].cleared[block.to] = row));
    }
    return lines.map(({ cleared }) => cleared[blocks.at(-1)?.to ?? 0]);
  }

  private show({ from, to, minor, g }: Block<T>): Rows<T> {
    const { domain, lines } = this;
    g.forEach((row, i) => {
      const diagonal = shift(domain, [minor], lines.length - 1 - from - i);
      this.shown[from + i] = diagonal.map((c, power) => (power < lines.length - to ? (row[power] ?? c) : c));
    });
    return [...this.shown];
  }

  private *reach(place: number, row: Over<T>): Generator<Step<T>, void> {
    const [rows, origins] = [[...this.shown], this.lines.map(({ origin }) => origin)];
    rows[place] = row;
    if (this.watch) yield* this.watch({ place, row, rows, origins, swaps: this.swaps });
  }

  /** Brings the first row that will serve as a pivot up to `to`. False if there is none. */
  private *bubble(
    to: number,
    above: readonly Block<T>[],
    serves: (row: Over<T>) => boolean,
  ): Generator<Step<T>, boolean> {
    const from = this.lines.findIndex((line, i) => i >= to && serves(this.lifted([line], above)[0]));
    if (from <= to) return from === to;
    this.lines = bubbled(this.lines, from, to);
    this.swaps += from - to;
    this.shown.splice(to, from + 1 - to, ...this.lifted(this.lines.slice(to, from + 1), above));
    yield { rows: [...this.shown], active: [to, from + 1], action: { kind: 'bubble', from, to } };
    return true;
  }

  /** Two rows, by Cramer's rule. Only their minor has to be a pivot, so a zero on the diagonal alone needs no swap. */
  private *pair(from: number, above: readonly Block<T>[], divisor: T): Generator<Step<T>, Block<T> | null> {
    const { domain } = this;
    const both = () => this.lifted(this.lines.slice(from, from + 2), above);
    const without = (column: number, a: Over<T>, b: Over<T>) =>
      scaleDown(domain, combine(domain, this.entry(a, column), b, this.entry(b, column), a), divisor);
    const width = this.lines.length - from - 2;
    const [first, second] = both();
    let lower = without(from, first, second);
    yield* this.reach(from, first);
    yield* this.reach(from + 1, lower);
    if (lower.length <= width) {
      if (!(yield* this.bubble(from, above, (row) => row.length === width + 2))) return null;
      const [top] = both();
      if (!(yield* this.bubble(from + 1, above, (row) => without(from, top, row).length > width))) return null;
      lower = without(from, top, both()[1]);
    }
    const [a, b] = both();
    const g = [without(from + 1, b, a), lower].map((row) => trim(domain, row.slice(0, width)));
    const block = { from, to: from + 2, minor: lower[width], divisor, g };
    yield { rows: this.show(block), active: [from, from + 2], action: { kind: 'cramer', minor: block.minor, divisor } };
    return block;
  }

  /** Null for a singular matrix. */
  *reduce(from: number, to: number, above: readonly Block<T>[]): Generator<Step<T>, Block<T> | null> {
    const divisor = above.at(-1)?.minor ?? this.domain.one;
    if (to - from === 2) return yield* this.pair(from, above, divisor);
    if (to - from === 1) {
      // A row is left alone only at the foot of a matrix of odd order.
      const [row] = this.lifted([this.lines[from]], above);
      yield* this.reach(from, row);
      return row.length === 0 ? null : { from, to, minor: row[0], divisor, g: [[]] };
    }
    const middle = from + 2 ** Math.ceil(Math.log2(to - from) - 1);
    const upper = yield* this.reduce(from, middle, above);
    if (!upper) return null;
    const rest = this.lines.slice(middle, to);
    this.shown.splice(middle, to - middle, ...this.lifted(rest, [...above, upper]));
    const clear = { kind: 'clear', by: [from, middle], minor: upper.minor, divisor } as const;
    yield { rows: [...this.shown], active: [middle, to], action: clear };
    const lower = yield* this.reduce(middle, to, [...above, upper]);
    // Nothing lies below the last block, so nothing needs its upper half.
    if (!lower || to === this.lines.length) return lower;
    const block = { from, to, minor: lower.minor, divisor, g: [...this.cleared(upper.g, lower), ...lower.g] };
    const merge = { kind: 'merge', minor: lower.minor, divisor: upper.minor } as const;
    yield { rows: this.show(block), active: [from, middle], action: merge };
    return block;
  }
}

export const recursive: Elimination = function* (domain, start, watch) {
  const recursion = new Recursion(domain, start, watch);
  const block = yield* recursion.reduce(0, start.length, []);
  return block ? withParity(domain, recursion.swaps, block.minor) : domain.zero;
};
