// Where the search for the roots above the real axis starts.
import * as D from '../../number/dyadic';
import { log2 } from '../../number/integer';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { fromPolar, improveEstimates, startingPoints, type Polar } from './estimates';
import { fromRough, type Point, type RoughPoint } from './point';

/** Coefficients that differ by more bits than this do not fit in doubles together. */
const DOUBLE_RANGE = 900;

/** A guess is kept at least this far from the real axis, against its modulus. */
const LEAST_HEIGHT = 2 ** -45;

function fromAnyPolar({ logModulus, angle }: Polar): RoughPoint {
  const exponent = Math.round(logModulus);
  return { ...fromPolar({ logModulus: logModulus - exponent, angle }), exponent };
}

/** All roots of f with f(0) ≠ 0, as well as doubles can place them. */
function roughRoots(f: Polynomial): RoughPoint[] {
  // With x = 2^exponent · y, the roots in y have a product near 1.
  const exponent = Math.round((log2(f[0]) - log2(f[degree(f)])) / degree(f));
  const logs = f.map((c, k) => log2(c) + k * exponent);
  const top = Math.ceil(Math.max(...logs));
  if (top - Math.min(logs[0], logs[degree(f)]) > DOUBLE_RANGE) return startingPoints(f.map(log2)).map(fromAnyPolar);

  const coefficients = f.map((c, k) => D.toNumber(D.dyadic(c, k * exponent - top)));
  const points = startingPoints(logs).map(fromPolar);
  improveEstimates(coefficients, points);
  return points.map((z) => ({ ...z, exponent }));
}

const height = ({ re, im }: RoughPoint): number => im / Math.hypot(re, im);

/** This many different points above the real axis, for f(0) ≠ 0. */
export function guessesAbove(f: Polynomial, count: number): Point[] {
  const highest = roughRoots(f).sort((a, b) => height(b) - height(a));
  return highest.slice(0, count).map((z, i) => {
    const least = (i + 1) * LEAST_HEIGHT * Math.abs(z.re);
    return fromRough({ ...z, im: Math.max(z.im, least) });
  });
}
