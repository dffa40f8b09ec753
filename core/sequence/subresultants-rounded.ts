import { pseudoRemainder } from '../polynomial/division';
import { coefficientBits, degree, leading, scaleDown, trim, type Polynomial } from '../polynomial/polynomial';

/**
 * prem(f, g) / divisor, which is known to be integral, where the degrees differ by one. The three rows' factors are
 * divided once, to s bits after the point. With every coefficient below 2^(s−3), a sum is then off by less than 3/8,
 * and so rounds to the exact result.
 */
function roundedRow(f: Polynomial, g: Polynomial, divisor: bigint): Polynomial {
  const m = degree(g);
  const places = BigInt(Math.max(coefficientBits(f), coefficientBits(g)) + 3);
  const [own, high, low] = [g[m] * g[m], f[m + 1] * g[m], f[m] * g[m] - f[m + 1] * g[m - 1]].map(
    (factor) => (factor << places) / divisor,
  );
  const half = 1n << (places - 1n);
  const row = new Array<bigint>(m);
  for (let j = 0, below = 0n; j < m; below = g[j++]) row[j] = (own * f[j] - high * below - low * g[j] + half) >> places;
  return trim(row);
}

/** Rows shorter than this do not repay three divisions. */
const SHORT_ROW = 4;

/** The subresultants after f and g, by Collins's recurrence with no division of a single coefficient. */
export function* roundedSubresultants(f: Polynomial, g: Polynomial): Generator<Polynomial, void> {
  for (let [leadF, h] = [1n, 1n]; degree(g) > 0;) {
    const [drop, leadG] = [BigInt(degree(f) - degree(g)), leading(g)];
    const divisor = -leadF * (-h) ** drop;
    const next =
      drop === 1n && g.length > SHORT_ROW ? roundedRow(f, g, divisor) : scaleDown(pseudoRemainder(f, g), divisor);
    if (next.length === 0) return;
    yield next;
    [f, g, leadF, h] = [g, next, leadG, drop === 0n ? h : leadG ** drop / h ** (drop - 1n)];
  }
}
