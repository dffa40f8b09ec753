// The Van Vleck–Pell–Gordon method (Akritas, Malaschonok and Vigklas, 2014, §3). Every pair of rows of sylvester2
// repeats the pair above it, so the whole matrix is triangularized by working on one small window after another.
import { triangularize } from '../matrix/triangularize';
import { paritySign } from '../number/integer';
import { degree, derivative, leading, shift, type Polynomial } from '../polynomial/polynomial';
import { PellGordonSigns } from './pell-gordon';

/** The rows x^δ·g, …, x·g, f, g for δ = deg f − deg g: three, and one more for each degree skipped. */
export function windowOf(f: Polynomial, g: Polynomial): Polynomial[] {
  const drop = degree(f) - degree(g);
  return [...Array.from({ length: drop }, (_, i) => shift(g, drop - i)), f, g];
}

/** The last row of the triangularized window, which is weight · rem(f, g). */
function lastRow(f: Polynomial, g: Polynomial): { row: Polynomial; weight: bigint } {
  let rows: readonly Polynomial[] = windowOf(f, g);
  // Each row is weight · f plus a multiple of g.
  const weights = rows.map((_, i): bigint => (i === rows.length - 2 ? 1n : 0n));
  for (const step of triangularize(rows)) {
    rows = step.rows;
    if (step.kind === 'swap') [weights[step.upper], weights[step.lower]] = [weights[step.lower], weights[step.upper]];
    else weights[step.target] = step.pivot * weights[step.target] - step.entry * weights[step.source];
  }
  return { row: leading(rows), weight: leading(weights) };
}

/**
 * The Sturm sequence of p ≠ 0 whose coefficients are, up to sign, the modified subresultants: the bordered minors of
 * sylvester2(p, p′) over lc(p). With repeated roots it ends at a multiple of gcd(p, p′).
 *
 * The paper evaluates a determinant to scale each row. Here the earlier pivots give it: the subresultant after F and
 * G is (−lc G)^(δ+1) · rem(F, G) / (lc F · h^δ), with h the last principal minor, and the minors of the first 2j rows
 * of sylvester2 differ from it by the sign (−1)^(j(j−1)/2) of sorting those rows.
 */
export function* vvpgSequence(p: Polynomial): Generator<Polynomial, void> {
  let [f, g] = [p, derivative(p)];
  yield f;
  // The members f and g are ± the subresultants F and G.
  let [signF, signG, leadF, h] = [1n, 1n, 1n, 1n];
  const signs = new PellGordonSigns();
  while (g.length > 0) {
    yield g;
    if (degree(g) === 0) return;
    const drop = BigInt(degree(f) - degree(g));
    const leadG = signG * leading(g);
    const { row, weight } = lastRow(f, g);

    const j = degree(p) - degree(g) + 1;
    const sign = BigInt(paritySign((j * (j - 1)) / 2) * signs.next(f, g));
    const [over, under] = [sign * signF * (-leadG) ** (drop + 1n), weight * leadF * h ** drop];
    [f, g] = [g, row.map((c) => (c * over) / under)];
    [signF, signG, leadF, h] = [signG, sign, leadG, leadG ** drop / h ** (drop - 1n)];
  }
}
