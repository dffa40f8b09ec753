// Products of matrices over any domain.
import type { Domain } from '../number/domain';
import type { Matrix } from './matrix';

/** Strassen's seven products pay from this order and these bits on; `npm run bench -- papers` measures it. */
const STRASSEN_ORDER = 16;
const STRASSEN_BITS = 1000;
/** Strassen's sums fill in zeros and lengthen short entries, so this share of each row has to be long already. */
const LONG_SHARE = 0.9;

/** Gives a·b, row by column. It passes over zeros. Both matrices have at least one row. */
export function classicalProduct<T>(domain: Domain<T>, a: Matrix<T>, b: Matrix<T>): Matrix<T> {
  return a.map((row) => {
    const sums = b[0].map(() => domain.zero);
    row.forEach((factor, k) => {
      if (domain.isZero(factor)) return;
      b[k].forEach((entry, j) => {
        if (!domain.isZero(entry)) sums[j] = domain.add(sums[j], domain.multiply(factor, entry));
      });
    });
    return sums;
  });
}

/** The four quarters, row by row, filled out with zeros to one size. */
function quarters<T>({ zero }: Domain<T>, matrix: Matrix<T>): Matrix<T>[] {
  const height = Math.ceil(matrix.length / 2);
  const width = Math.ceil(matrix[0].length / 2);
  const quarter = (top: number, left: number) =>
    Array.from({ length: height }, (_, i) =>
      Array.from({ length: width }, (_, j) => matrix[top + i]?.[left + j] ?? zero),
    );
  return [quarter(0, 0), quarter(0, width), quarter(height, 0), quarter(height, width)];
}

/** Gives a·b by one level of Strassen's method (1969), in Winograd's arrangement: seven products of quarters. */
export function strassenProduct<T>(domain: Domain<T>, a: Matrix<T>, b: Matrix<T>): Matrix<T> {
  const entrywise = (operation: (x: T, y: T) => T) => (x: Matrix<T>, y: Matrix<T>) =>
    x.map((row, i) => row.map((entry, j) => operation(entry, y[i][j])));
  const plus = entrywise(domain.add);
  const minus = entrywise(domain.subtract);
  const times = (x: Matrix<T>, y: Matrix<T>) => product(domain, x, y);

  const [a11, a12, a21, a22] = quarters(domain, a);
  const [b11, b12, b21, b22] = quarters(domain, b);
  const s1 = plus(a21, a22);
  const s2 = minus(s1, a11);
  const t1 = minus(b12, b11);
  const t2 = minus(b22, t1);

  const p1 = times(a11, b11);
  const p2 = times(a12, b21);
  const p3 = times(minus(a12, s2), b22);
  const p4 = times(a22, minus(t2, b21));
  const p5 = times(s1, t1);
  const p6 = times(s2, t2);
  const p7 = times(minus(a11, a21), minus(b22, b12));

  const upperSum = plus(p1, p6);
  const lowerSum = plus(upperSum, p7);
  const beside = (left: Matrix<T>, right: Matrix<T>) =>
    left.map((row, i) => [...row, ...right[i]].slice(0, b[0].length));
  const upperHalf = beside(plus(p1, p2), plus(plus(upperSum, p5), p3));
  const lowerHalf = beside(minus(lowerSum, p4), plus(lowerSum, p5));
  return [...upperHalf, ...lowerHalf].slice(0, a.length);
}

function hasLongEntries<T>(domain: Domain<T>, matrix: Matrix<T>): boolean {
  const isLong = (entry: T) => domain.bits(entry) >= STRASSEN_BITS;
  return matrix.every((row) => row.filter(isLong).length >= LONG_SHARE * row.length);
}

/** Gives a·b, by whichever of the two methods is faster for these matrices. */
export function product<T>(domain: Domain<T>, a: Matrix<T>, b: Matrix<T>): Matrix<T> {
  const isLarge = Math.min(a.length, b.length, b[0].length) >= STRASSEN_ORDER;
  if (isLarge && hasLongEntries(domain, a) && hasLongEntries(domain, b)) return strassenProduct(domain, a, b);
  return classicalProduct(domain, a, b);
}
