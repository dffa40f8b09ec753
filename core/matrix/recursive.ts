// The dichotomous recursive method (Akritas and Malaschonok, 2000, §3–4). With δᵏ the corner minor of order k, it
// brings rows k … l − 1 to the form (δˡ·I, G) in four steps: reduce the upper half, clear its columns from the lower
// half by one product of matrices, reduce the lower half, and clear that half's columns from the upper one.
import { withParity, type Domain } from '../number/domain';
import { combine, scaleDown, shift, trim, type Over } from '../polynomial/ring';
import type { Elimination, Watch } from './dodgson';
import { bubbled, toMatrix, type Rows } from './matrix';
import { product } from './product';
import type { Step } from './step';

/** The rows from `from` up to `to`, in the form (minor·I, G). */
interface Block<T> {
  readonly from: number;
  readonly to: number;
  /** The corner minor of order `to`. */
  readonly minor: T;
  /** The corner minor of order `from`. */
  readonly divisor: T;
  readonly g: Rows<T>;
}

/** A row of the first matrix. */
interface Line<T> {
  /** Where it stood at the start. */
  readonly origin: number;
  /** At index k, the row with its first k columns cleared, once that is known. */
  readonly cleared: Over<T>[];
}

/** Yields steps, and returns a reduced block, or null where the matrix turns out singular. */
type Reduction<T> = Generator<Step<T>, Block<T> | null>;

class Recursion<T> {
  /** How many neighbouring rows have changed places. */
  swaps = 0;
  private readonly order: number;
  private lines: Line<T>[];
  /** The matrix as the paper prints it. */
  private readonly shown: Over<T>[];

  constructor(
    private readonly domain: Domain<T>,
    start: Rows<T>,
    private readonly watch?: Watch<T>,
  ) {
    this.order = start.length;
    this.lines = start.map((row, origin) => ({ origin, cleared: [row] }));
    this.shown = [...start];
  }

  /** Reduces the rows from `from` up to `to`. The blocks `above` hold all the rows before them. */
  *reduce(from: number, to: number, above: readonly Block<T>[]): Reduction<T> {
    const divisor = above.at(-1)?.minor ?? this.domain.one;
    if (to - from === 1) return yield* this.reduceLastRow(from, above, divisor);
    if (to - from === 2) return yield* this.reducePair(from, above, divisor);

    // The first step. The upper half has the largest power of two that leaves a row for the lower one.
    const middle = from + 2 ** Math.ceil(Math.log2(to - from) - 1);
    const upper = yield* this.reduce(from, middle, above);
    if (!upper) return null;

    // The second step.
    const aboveLower = [...above, upper];
    this.shown.splice(middle, to - middle, ...this.currentRows(middle, to, aboveLower));
    const clear = { kind: 'clear', by: [from, middle], minor: upper.minor, divisor } as const;
    yield { rows: [...this.shown], active: [middle, to], action: clear };

    // The third step. Nothing lies below the last block, so nothing needs its upper half.
    const lower = yield* this.reduce(middle, to, aboveLower);
    if (!lower || to === this.order) return lower;

    // The fourth step.
    const g = [...this.clearColumns(upper.g, lower), ...lower.g];
    const block = { from, to, minor: lower.minor, divisor, g };
    const merge = { kind: 'merge', minor: lower.minor, divisor: upper.minor } as const;
    yield { rows: this.show(block), active: [from, middle], action: merge };
    return block;
  }

  /** A row is left alone only at the foot of a matrix of odd order. */
  private *reduceLastRow(place: number, above: readonly Block<T>[], divisor: T): Reduction<T> {
    const row = this.currentRow(place, above);
    yield* this.reach(place, row);
    if (row.length === 0) return null;
    return { from: place, to: place + 1, minor: row[0], divisor, g: [[]] };
  }

  /** Two rows, by Cramer's rule. Only their minor has to be a pivot, so a zero on the diagonal alone needs no swap. */
  private *reducePair(from: number, above: readonly Block<T>[], divisor: T): Reduction<T> {
    const { domain } = this;
    /** The 2 × 2 determinants of two rows that have this column in common, over the divisor. */
    const crossed = (column: number, a: Over<T>, b: Over<T>) =>
      scaleDown(domain, combine(domain, this.entry(a, column), b, this.entry(b, column), a), divisor);
    /** The number of columns to the right of the pair's own two. */
    const width = this.order - from - 2;

    const [first, second] = this.currentRows(from, from + 2, above);
    let lower = crossed(from, first, second);
    yield* this.reach(from, first);
    yield* this.reach(from + 1, lower);

    if (lower.length <= width) {
      const hasFirst = yield* this.bubble(from, above, (row) => row.length === width + 2);
      if (!hasFirst) return null;
      const top = this.currentRow(from, above);
      const hasSecond = yield* this.bubble(from + 1, above, (row) => crossed(from, top, row).length > width);
      if (!hasSecond) return null;
      lower = crossed(from, top, this.currentRow(from + 1, above));
    }

    const upper = crossed(from + 1, this.currentRow(from + 1, above), this.currentRow(from, above));
    const g = [upper, lower].map((row) => trim(domain, row.slice(0, width)));
    const minor = lower[width];
    const block = { from, to: from + 2, minor, divisor, g };
    yield { rows: this.show(block), active: [from, from + 2], action: { kind: 'cramer', minor, divisor } };
    return block;
  }

  /** Brings the first row that will serve as a pivot up to place `to`. It returns false if there is none. */
  private *bubble(
    to: number,
    above: readonly Block<T>[],
    serves: (row: Over<T>) => boolean,
  ): Generator<Step<T>, boolean> {
    const from = this.lines.findIndex((_, i) => i >= to && serves(this.currentRow(i, above)));
    if (from < 0) return false;
    if (from === to) return true;
    this.lines = bubbled(this.lines, from, to);
    this.swaps += from - to;
    this.shown.splice(to, from + 1 - to, ...this.currentRows(to, from + 1, above));
    yield { rows: [...this.shown], active: [to, from + 1], action: { kind: 'bubble', from, to } };
    return true;
  }

  /** (minor · right part − left part · G) / divisor: the identity of the paper's second step, and of its fourth. */
  private clearColumns(rows: Rows<T>, { from, to, minor, divisor, g }: Block<T>): Rows<T> {
    const { domain } = this;
    const width = this.order - to;
    const leftParts = rows.map((row) => g.map((_, i) => this.entry(row, from + i)));

    // Sylvester's matrices are banded, so the last columns of G are mostly zero, and are left out of the product.
    const zerosAtEnd = (row: Over<T>) => (row.length === 0 ? width : row.findIndex((c) => !domain.isZero(c)));
    const unused = Math.min(width, ...g.map(zerosAtEnd));
    const usedOfG = toMatrix(domain, g, width).map((row) => row.slice(0, width - unused));

    return product(domain, leftParts, usedOfG).map((entries, i) => {
      const rightPart = rows[i].slice(0, width);
      const taken = trim(domain, [...entries].reverse());
      const difference = combine(domain, minor, rightPart, domain.one, taken, unused);
      return scaleDown(domain, difference, divisor);
    });
  }

  /** The rows from `from` up to `to` with the columns of all these blocks cleared. No row is cleared twice. */
  private currentRows(from: number, to: number, blocks: readonly Block<T>[]): Rows<T> {
    const lines = this.lines.slice(from, to);
    for (const block of blocks) {
      const behind = lines.filter(({ cleared }) => !cleared[block.to]);
      if (behind.length === 0) continue;
      const before = behind.map(({ cleared }) => cleared[block.from]);
      for (const [i, row] of this.clearColumns(before, block).entries()) behind[i].cleared[block.to] = row;
    }
    const columns = blocks.at(-1)?.to ?? 0;
    return lines.map(({ cleared }) => cleared[columns]);
  }

  private currentRow(place: number, blocks: readonly Block<T>[]): Over<T> {
    return this.currentRows(place, place + 1, blocks)[0];
  }

  private entry(row: Over<T>, column: number): T {
    return row[this.order - 1 - column] ?? this.domain.zero;
  }

  /** Writes a reduced block into the printed matrix, and gives a copy of that. */
  private show({ from, to, minor, g }: Block<T>): Rows<T> {
    const width = this.order - to;
    g.forEach((row, i) => {
      const diagonal = shift(this.domain, [minor], this.order - 1 - from - i);
      this.shown[from + i] = diagonal.map((entry, power) => (power < width ? (row[power] ?? entry) : entry));
    });
    return [...this.shown];
  }

  /** Tells the watcher of a row of Dodgson's matrix; by Theorem 3 the recursion meets them all. */
  private *reach(place: number, row: Over<T>): Generator<Step<T>, void> {
    if (!this.watch) return;
    const rows = [...this.shown];
    rows[place] = row;
    const origins = this.lines.map(({ origin }) => origin);
    yield* this.watch({ place, row, rows, origins, swaps: this.swaps });
  }
}

/** Eliminates by halving into blocks. It reaches the same rows as Dodgson's method, and stops at a singular block. */
export const recursive: Elimination = function* (domain, start, watch) {
  const recursion = new Recursion(domain, start, watch);
  const block = yield* recursion.reduce(0, start.length, []);
  return block ? withParity(domain, recursion.swaps, block.minor) : domain.zero;
};
