import type { Domain } from '../number/domain';
import type { Matrix } from './matrix';

/** Strassen's seven products pay from this order and these bits on; `npm run bench -- papers` measures it. */
const STRASSEN_ORDER = 16;
const STRASSEN_BITS = 1000;

export function classicalProduct<T>(domain: Domain<T>, a: Matrix<T>, b: Matrix<T>): Matrix<T> {
  return a.map((row) => {
    const sums = b[0].map(() => domain.zero);
    row.forEach((factor, k) => {
      if (domain.isZero(factor)) return;
      b[k].forEach((c, j) => {
        if (!domain.isZero(c)) sums[j] = domain.add(sums[j], domain.multiply(factor, c));
      });
    });
    return sums;
  });
}

/** The four quarters, row by row, filled out with zeros to one size. */
function quarters<T>({ zero }: Domain<T>, m: Matrix<T>): Matrix<T>[] {
  const [height, width] = [Math.ceil(m.length / 2), Math.ceil(m[0].length / 2)];
  return [0, 1, 2, 3].map((q) =>
    Array.from({ length: height }, (_, i) =>
      Array.from({ length: width }, (_, j) => m[i + (q >> 1) * height]?.[j + (q & 1) * width] ?? zero),
    ),
  );
}

/** One level of Strassen's method (1969), in Winograd's arrangement. */
export function strassenProduct<T>(domain: Domain<T>, a: Matrix<T>, b: Matrix<T>): Matrix<T> {
  const entrywise = (op: (x: T, y: T) => T) => (x: Matrix<T>, y: Matrix<T>) =>
    x.map((row, i) => row.map((c, j) => op(c, y[i][j])));
  const [plus, minus] = [entrywise(domain.add), entrywise(domain.subtract)];
  const times = (x: Matrix<T>, y: Matrix<T>) => product(domain, x, y);
  const [[a11, a12, a21, a22], [b11, b12, b21, b22]] = [quarters(domain, a), quarters(domain, b)];
  const [s1, t1] = [plus(a21, a22), minus(b12, b11)];
  const [s2, t2] = [minus(s1, a11), minus(b22, t1)];
  const [first, fifth] = [times(a11, b11), times(s1, t1)];
  const upper = plus(first, times(s2, t2));
  const lower = plus(upper, times(minus(a11, a21), minus(b22, b12)));
  const beside = (x: Matrix<T>, y: Matrix<T>) => x.map((row, i) => [...row, ...y[i]].slice(0, b[0].length));
  return [
    ...beside(plus(first, times(a12, b21)), plus(plus(upper, fifth), times(minus(a12, s2), b22))),
    ...beside(minus(lower, times(a22, minus(t2, b21))), plus(lower, fifth)),
  ].slice(0, a.length);
}

/** Strassen's sums fill in zeros and lengthen short entries, so it needs nearly all entries long. */
const isFull = <T>(domain: Domain<T>, m: Matrix<T>): boolean =>
  m.every((row) => row.filter((c) => domain.bits(c) >= STRASSEN_BITS).length >= 0.9 * row.length);

export function product<T>(domain: Domain<T>, a: Matrix<T>, b: Matrix<T>): Matrix<T> {
  const pays = Math.min(a.length, b.length, b[0].length) >= STRASSEN_ORDER && isFull(domain, a) && isFull(domain, b);
  return (pays ? strassenProduct : classicalProduct)(domain, a, b);
}
