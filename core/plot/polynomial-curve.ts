import { meanOfRoots, recentred } from '../algebraic/centre';
import { signAtRoot } from '../family/sign-at-root';
import * as D from '../number/dyadic';
import { log2, sign } from '../number/integer';
import * as Q from '../number/rational';
import { gcd } from '../polynomial/gcd';
import { coefficientBits, degree, derivative, leading, scaledValue, type Polynomial } from '../polynomial/polynomial';
import { Evaluator, type Values } from '../roots/evaluator';
import { REAL_LINE, type Range } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import { findRoots, type Root } from '../roots/solve';
import { rationalLabel, roundedValue, stationaryValue } from './coordinates';
import { levelKinds, type Curve, type LevelPoint, type Stretch } from './curve';

interface LevelPlace {
  readonly kind: LevelPoint['kind'];
  readonly value: RealRoot;
}

/** At the edge of a curve's body, its leading term is about this many times the rest. */
const LEAD_AT_EDGE = 8;

const isSmall = (p: Polynomial): boolean => degree(p) <= 40 && coefficientBits(p) < 2000;

/** Whether a picture can afford to find more roots than were asked for: those outside the range, and those of p′. */
const isQuickToSolve = (p: Polynomial): boolean => isSmall(p) || (degree(p) <= 100 && coefficientBits(p) < 400);

/** The graph of p / denominator, whose roots in the range are given. */
export function polynomialCurve(
  p: Polynomial,
  denominator: bigint,
  range: Range,
  roots: readonly Root<Values>[],
): Curve {
  const evaluator = new Evaluator(p);
  const isRestricted = range.lower !== null || range.upper !== null;
  const zeros = isRestricted && isQuickToSolve(p) ? findRoots(p, REAL_LINE, 'auto').roots : roots;

  function ordinateAt(x: Q.Rational): string {
    if (!isSmall(p)) return roundedValue(evaluator, denominator, x);
    return rationalLabel(Q.rational(scaledValue(p, x), denominator * x.den ** BigInt(degree(p))));
  }

  const levelPoints = levelPointsOf(p).map(({ kind, value }) => ({
    kind,
    value,
    ordinate: () => (value.exact ? ordinateAt(value.exact) : stationaryValue(evaluator, denominator, value)),
  }));

  return {
    range,
    roots,
    zeros,
    levelPoints,
    ordinateAt,
    valueAt(x, accuracy) {
      const value = evaluator.valueAt(x, accuracy + 1);
      return denominator === 1n ? value : D.divide(value, D.dyadic(denominator), accuracy + 8);
    },
    body: () => bodyOfPolynomial(p, zeros.at(0)),
  };
}

/** A stretch in which the graph of p bends visibly. `zero` is its first root, if it has one. */
export function bodyOfPolynomial(p: Polynomial, zero: Root<Values> | undefined): Stretch {
  return isSmall(p) && degree(p) > 1 ? bodyOf(p) : stretchAround(p, zero);
}

/** The roots of p′ that are not roots of p. */
function levelPointsOf(p: Polynomial): LevelPlace[] {
  if (degree(p) < 2 || !isQuickToSolve(p)) return [];
  const slope = derivative(p);
  // No tab shows the sequence of p′, and with short coefficients subdivision takes half the time.
  const method = isSmall(p) && coefficientBits(p) < 100 ? 'descartes' : 'auto';
  const repeated = gcd(p, slope);
  const isOnAxis = (x: RealRoot) => degree(repeated) > 0 && signAtRoot(repeated, x) === 0;
  const { roots } = findRoots(slope, REAL_LINE, method);
  const kinds = levelKinds(roots, sign(leading(slope)));
  return roots.map(({ value }, i) => ({ kind: kinds[i], value })).filter(({ value }) => !isOnAxis(value));
}

const around = (centre: Q.Rational, reach: Q.Rational): Stretch => [Q.subtract(centre, reach), Q.add(centre, reach)];

/** About the mean of all roots, the non-real ones too, and a little past the point where the leading term takes over. */
function bodyOf(p: Polynomial): Stretch {
  const n = degree(p);
  const centre = meanOfRoots(p);
  const q = recentred(p, centre);
  // The term of degree k is as large as the leading one at this distance from the centre, as a power of two.
  const balances = q.slice(0, n).map((c, k) => (log2(c) - log2(q[n])) / (n - k) - log2(centre.den));
  const furthest = Math.max(...balances);
  // A pure power has no scale of its own.
  const bits = (furthest === -Infinity ? 0 : furthest) + Math.log2(LEAD_AT_EDGE) / n;
  const whole = Math.floor(bits);
  const reach = D.shift(D.fromNumber(Math.fround(2 ** (bits - whole))), whole);
  return around(centre, D.toRational(reach));
}

/** For a line, a constant, or a curve too large to study: about its root, or about 0. */
function stretchAround(p: Polynomial, zero: Root<Values> | undefined): Stretch {
  zero?.value.refineRelative(16);
  const centre = zero?.value.estimate ?? Q.ZERO;
  if (centre.num === 0n) return around(centre, Q.ONE);
  // A high power leaves the picture at once beyond its last root, and a line has its intercept to show.
  const share = degree(p) > 8 ? Q.rational(1n, 3n) : Q.rational(3n, 2n);
  return around(centre, Q.multiply(Q.abs(centre), share));
}
