import { signAtRoot } from '../family/sign-at-root';
import * as D from '../number/dyadic';
import { log2 } from '../number/integer';
import * as Q from '../number/rational';
import { gcd } from '../polynomial/gcd';
import {
  add,
  coefficientBits,
  degree,
  derivative,
  leading,
  scaledValue,
  shift,
  scale,
  type Polynomial,
} from '../polynomial/polynomial';
import { Evaluator, type Values } from '../roots/evaluator';
import { REAL_LINE, type Range } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import { findRoots, type Root } from '../roots/solve';
import { rationalLabel, roundedValue, stationaryValue } from './coordinates';
import type { Curve, LevelPoint, Stretch } from './curve';

interface LevelPlace {
  readonly kind: LevelPoint['kind'];
  readonly value: RealRoot;
}

/** At the edge of a curve's body, its leading term is about this many times the rest. */
const LEAD_AT_EDGE = 8;

const isSmall = (p: Polynomial): boolean => degree(p) <= 40 && coefficientBits(p) < 2000;

/** Whether a picture can afford to find more roots than were asked for: those outside the range, and those of p′. */
export const isQuickToSolve = (p: Polynomial): boolean => isSmall(p) || (degree(p) <= 100 && coefficientBits(p) < 400);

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
  const found: LevelPlace[] = [];
  // Coming down from +∞, the slope changes sign at each of its roots of odd multiplicity.
  let risesAfter = leading(p) > 0n;
  for (const { value, multiplicity } of findRoots(slope, REAL_LINE, method).roots.toReversed()) {
    const isTurn = multiplicity % 2 === 1;
    const turn = risesAfter ? 'minimum' : 'maximum';
    const isOnAxis = degree(repeated) > 0 && signAtRoot(repeated, value) === 0;
    if (!isOnAxis) found.push({ kind: isTurn ? turn : 'terrace', value });
    if (isTurn) risesAfter = !risesAfter;
  }
  return found.reverse();
}

const around = (centre: Q.Rational, reach: Q.Rational): Stretch => [Q.subtract(centre, reach), Q.add(centre, reach)];

/** denⁿ · p((x + num) / den), by Horner's rule: p about the centre num/den, magnified den times. */
function recentred(p: Polynomial, { num, den }: Q.Rational): Polynomial {
  let result: Polynomial = [];
  let weight = 1n;
  for (const coefficient of p.toReversed()) {
    const timesLinear = add(shift(result, 1), scale(result, num));
    result = add(timesLinear, [coefficient * weight]);
    weight *= den;
  }
  return result;
}

/** About the mean of all roots, the non-real ones too, and a little past the point where the leading term takes over. */
function bodyOf(p: Polynomial): Stretch {
  const n = degree(p);
  const centre = Q.rational(-p[n - 1], BigInt(n) * p[n]);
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
