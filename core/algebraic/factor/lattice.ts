// The lattice reduction of Lenstra, Lenstra and Lovász. Floating point only chooses the steps: each is an exact integer
// operation on the rows, so the lattice stays the same, and a row is dropped only on an exact proof.
import { OutOfEffort, productCost, type Effort } from './effort';
import { addMultiple } from './residues';

/** Whole numbers, held exactly in doubles. */
export type Row = Float64Array;

/** Lovász's constant: two rows change places if that shortens the first one's square by this ratio. */
const SWAP_RATIO = 0.9;

/** With entries and their multiples below this, a sum of two is exact. */
const LARGEST_ENTRY = 2 ** 52;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Each row's coordinates in the Gram–Schmidt frame, so that row k ends with its distance from the rows before it. */
function triangularForm(rows: readonly Row[]): Float64Array[] {
  const frame: Float64Array[] = [];
  return rows.map((row, k) => {
    const coordinates = new Float64Array(rows.length);
    const rest = row.slice();
    // The second pass takes out what rounding left behind in the first.
    for (let pass = 0; pass < 2; pass++) {
      frame.forEach((axis, i) => {
        const share = dot(rest, axis);
        coordinates[i] += share;
        addMultiple(rest, axis, -share, 0);
      });
    }
    coordinates[k] = Math.sqrt(dot(rest, rest));
    frame.push(rest.map((c) => c / coordinates[k]));
    return coordinates;
  });
}

/** Takes a whole multiple of one row from another. Rather than round, it gives up. */
function subtractExactly(target: Row, source: Row, multiple: number): void {
  for (let i = 0; i < target.length; i++) {
    const term = multiple * source[i];
    target[i] -= term;
    if (!(Math.abs(term) + Math.abs(target[i]) < LARGEST_ENTRY)) throw new OutOfEffort();
  }
}

/** Brings row k as close to the origin as the rows before it allow, and returns the number of steps. */
function sizeReduce(rows: Row[], triangle: Float64Array[], k: number): number {
  const own = triangle[k];
  let steps = 0;
  for (let j = k - 1; j >= 0; j--) {
    const other = triangle[j];
    const multiple = Math.round(own[j] / other[j]);
    if (multiple === 0) continue;
    for (let i = 0; i <= j; i++) own[i] -= multiple * other[i];
    subtractExactly(rows[k], rows[j], multiple);
    steps++;
  }
  return steps;
}

/** Exchanges rows k − 1 and k, and turns the frame so that the coordinates are triangular again. */
function exchange(rows: Row[], triangle: Float64Array[], k: number): void {
  [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
  [triangle[k - 1], triangle[k]] = [triangle[k], triangle[k - 1]];
  const moved = triangle[k - 1];
  const length = Math.sqrt(moved[k - 1] ** 2 + moved[k] ** 2);
  const cosine = moved[k - 1] / length;
  const sine = moved[k] / length;
  for (let i = k - 1; i < rows.length; i++) {
    const coordinates = triangle[i];
    const turned = cosine * coordinates[k - 1] + sine * coordinates[k];
    coordinates[k] = cosine * coordinates[k] - sine * coordinates[k - 1];
    coordinates[k - 1] = turned;
  }
  moved[k] = 0;
}

/** Reduces the rows in place, and returns estimates of their squared Gram–Schmidt lengths. */
function reduce(rows: Row[], effort: Effort): number[] {
  const width = rows[0].length;
  effort.spend(2 * rows.length ** 2 * width);
  const triangle = triangularForm(rows);
  let k = 1;
  while (k < rows.length) {
    const steps = sizeReduce(rows, triangle, k);
    effort.spend(10 * rows.length + 3 * steps * width);
    const ifExchanged = triangle[k][k - 1] ** 2 + triangle[k][k] ** 2;
    if (ifExchanged < SWAP_RATIO * triangle[k - 1][k - 1] ** 2) {
      exchange(rows, triangle, k);
      k = Math.max(1, k - 1);
    } else {
      k++;
    }
  }
  return triangle.map((coordinates, i) => coordinates[i] ** 2);
}

function exactDot(a: Row, b: Row): bigint {
  // If no product or partial sum can pass 2^53, the doubles are exact.
  if (dot(a, a) + dot(b, b) < LARGEST_ENTRY) return BigInt(dot(a, b));
  return a.reduce((sum, c, i) => sum + BigInt(c) * BigInt(b[i]), 0n);
}

/** The Gram determinants of the first 0, 1, 2, … rows, by Bareiss's elimination. */
function gramDeterminants(rows: readonly Row[], effort: Effort): bigint[] {
  effort.spend((rows.length ** 3 / 2) * productCost(12 * rows.length));
  const gram = rows.map((row, i) => rows.slice(0, i + 1).map((other) => exactDot(row, other)));
  const determinants = [1n];
  for (let k = 0; k < rows.length; k++) {
    const pivot = gram[k][k];
    for (let i = k + 1; i < rows.length; i++) {
      for (let j = k + 1; j <= i; j++) gram[i][j] = (pivot * gram[i][j] - gram[i][k] * gram[j][k]) / determinants[k];
    }
    determinants.push(pivot);
  }
  return determinants;
}

/**
 * Independent rows whose lattice still holds every vector of the given lattice with a squared length up to the bound.
 * A vector that uses the last row is at least as long as that row's Gram–Schmidt length, so such a row can go.
 */
export function keepShortVectors(basis: readonly Row[], squaredBound: number, effort: Effort): Row[] {
  const rows = basis.map((row) => row.slice());
  const estimates = reduce(rows, effort);
  if (estimates[rows.length - 1] <= squaredBound) return rows;
  const determinants = gramDeterminants(rows, effort);
  const bound = BigInt(Math.ceil(squaredBound));
  while (determinants[rows.length] > bound * determinants[rows.length - 1]) rows.pop();
  return rows;
}
