// The Van Vleck–Pell–Gordon method (Akritas, Malaschonok and Vigklas, 2014, §3). Every pair of rows of sylvester2
// repeats the pair above it, so the whole matrix is triangularized by working on one small window after another.
import { membersOf, type Step } from '../matrix/step';
import { sylvester2 } from '../matrix/sylvester';
import { triangularize } from '../matrix/triangularize';
import { INTEGERS } from '../number/domain';
import { paritySign } from '../number/integer';
import { degree, derivative, leading, shift, type Polynomial } from '../polynomial/polynomial';
import { PellGordonSigns } from './pell-gordon';

/** The rows x^δ·g, …, x·g, f, g for δ = deg f − deg g: three, and one more for each degree skipped. */
export function windowOf(f: Polynomial, g: Polynomial): Polynomial[] {
  const drop = degree(f) - degree(g);
  return [...Array.from({ length: drop }, (_, i) => shift(g, drop - i)), f, g];
}

/** The window's last row is weight · rem(f, g). This follows each row's multiple of f through the steps. */
function* reduceWindow(
  start: readonly Polynomial[],
  [from, to]: readonly [number, number],
): Generator<Step<bigint>, { rows: Polynomial[]; weight: bigint }> {
  let rows = start;
  const weights = rows.map((_, i): bigint => (i === to - 2 ? 1n : 0n));
  for (const step of triangularize(start, [from, to])) {
    const { action: a } = step;
    if (a.kind === 'swap') [weights[a.upper], weights[a.lower]] = [weights[a.lower], weights[a.upper]];
    if (a.kind === 'eliminate') weights[a.target] = a.pivot * weights[a.target] - a.entry * weights[a.source];
    rows = step.rows;
    yield step;
  }
  return { rows: [...rows], weight: weights[to - 1] };
}

/**
 * The steps to the members after p and q, for n = deg p ≥ deg q. Their coefficients are, up to sign, the modified
 * subresultants: the bordered minors of sylvester2(p, q) over lc(p)^(n − deg q). The last member is a gcd.
 *
 * The paper evaluates a determinant to scale each row. Here the earlier pivots give it: the subresultant after F and
 * G is (−lc G)^(δ+1) · rem(F, G) / (lc F · h^δ), with h the last principal minor, and the minors of the first 2j rows
 * of sylvester2 differ from it by the sign (−1)^(j(j−1)/2) of sorting those rows.
 */
export function* vvpgSteps(p: Polynomial, q: Polynomial): Generator<Step<bigint>, void> {
  const [n, start] = [degree(p), sylvester2(INTEGERS, p, q)];
  let [f, g, rows] = [p, q, [...start]];
  // The members f and g are ± the subresultants F and G.
  let [signF, signG, leadF, h] = [1n, 1n, 1n, 1n];
  const signs = new PellGordonSigns();
  yield { rows: start, action: { kind: 'start' } };
  for (let index = 2; degree(g) > 0; index++) {
    const [drop, j, power] = [degree(f) - degree(g), n - degree(g) + 1, degree(g) - 1];
    const active = [2 * j - drop - 2, 2 * j] as const;
    // Shifts of f fill the diagonal across a gap.
    const redundant = Array.from({ length: Math.max(0, drop - 1) }, (_, i) => shift(f, degree(f) - 2 - i));
    const laid = [...redundant, ...windowOf(f, g).map((row) => shift(row, power))];
    rows.splice(active[1] - laid.length, laid.length, ...laid);
    yield { rows: [...rows], active, action: { kind: 'window', index, redundant: redundant.length } };
    const reduced = yield* reduceWindow(rows, active);
    const row = reduced.rows[2 * j - 1].slice(power);
    if (row.length === 0) return yield { rows: reduced.rows, active, action: { kind: 'zero' } };

    const [working, leadG, δ] = [signs.next(f, g), signG * leading(g), BigInt(drop)];
    const sign = BigInt(paritySign((j * (j - 1)) / 2) * working.sign);
    const [over, under] = [sign * signF * (-leadG) ** (δ + 1n), reduced.weight * leadF * h ** δ];
    [f, g, rows] = [g, row.map((c) => (c * over) / under), reduced.rows];
    [signF, signG, leadF, h] = [signG, sign, leadG, drop === 0 ? h : leadG ** δ / h ** (δ - 1n)];
    const minors = { index, order: 2 * j, member: g, working };
    yield { rows: start, action: { kind: 'minors', ...minors } };
    rows[2 * j - 1] = shift(g, power);
    const by = { rule: 'scale', from: leading(row), minors } as const;
    yield { rows: [...rows], action: { kind: 'member', row: 2 * j - 1, index, member: g, by } };
  }
}

/** The Sturm sequence of p ≠ 0, or the like sequence that starts with another q of no higher degree. */
export function* vvpgSequence(p: Polynomial, q = derivative(p)): Generator<Polynomial, void> {
  yield p;
  if (q.length === 0) return;
  yield q;
  yield* membersOf(vvpgSteps(p, q));
}
