import * as D from '../number/dyadic';
import * as Q from '../number/rational';
import type { Range } from './range';
import type { IsolatingInterval } from './real-root';
import type { Magnitudes } from './values/magnitudes';

/** A sum of powers of two that is computed from logarithms is off by far less than this share of itself. */
const MARGIN = 2 ** -16;

/** A term of the other sign than the outermost one: how many powers from it, and log₂ of their coefficients' ratio. */
interface Opponent {
  readonly distance: number;
  readonly logRatio: number;
}

/** Among the terms of p(side·x), seen from the highest one or from the lowest. */
function opponentsOf({ mantissas, logs }: Magnitudes, side: -1 | 1, from: 'highest' | 'lowest'): Opponent[] {
  const signOf = (i: number) => (i % 2 === 0 ? mantissas[i] : side * mantissas[i]);
  const outermost = from === 'highest' ? mantissas.length - 1 : mantissas.findIndex(Boolean);
  const opponents: Opponent[] = [];
  for (let i = 0; i < mantissas.length; i++) {
    if (signOf(i) * signOf(outermost) < 0)
      opponents.push({ distance: Math.abs(outermost - i), logRatio: logs[i] - logs[outermost] });
  }
  return opponents;
}

/**
 * Gives the least e at which the leading term outweighs all its opponents together, at x = 2^e. It does so from there
 * on, so that is a bound on the positive roots (Cauchy). Null where it has no opponent, and so there is no such root.
 */
function cauchyExponent(opponents: readonly Opponent[]): number | null {
  if (opponents.length === 0) return null;
  const weightAt = (e: number) =>
    opponents.reduce((sum, { distance, logRatio }) => sum + 2 ** (logRatio - distance * e), 0);
  // Below this, one opponent is enough. Two more powers of two are always too many for all of them.
  let exponent = Math.floor(
    opponents.reduce((most, { distance, logRatio }) => Math.max(most, logRatio / distance), -Infinity),
  );
  while (weightAt(exponent) > 1 - MARGIN) exponent++;
  return exponent;
}

/** 2^low < x < 2^high for every positive root x. */
export interface RootExponents {
  readonly low: number;
  readonly high: number;
}

/** Gives bounds on the positive roots, or null where there can be none. */
export function positiveRootExponents(magnitudes: Magnitudes): RootExponents | null {
  const high = cauchyExponent(opponentsOf(magnitudes, 1, 'highest'));
  // The roots of the reversed polynomial are the reciprocals.
  const inverse = cauchyExponent(opponentsOf(magnitudes, 1, 'lowest'));
  if (high === null || inverse === null || -inverse >= high) return null;
  return { low: -inverse, high };
}

/** A number above every root of p(side·x) that is not negative. */
function boundOnSide(magnitudes: Magnitudes, side: -1 | 1): D.Dyadic {
  const exponent = cauchyExponent(opponentsOf(magnitudes, side, 'highest'));
  if (exponent !== null) return D.powerOfTwo(exponent);
  return magnitudes.mantissas[0] === 0 ? D.powerOfTwo(0) : D.ZERO;
}

/** The greatest multiple of 2^exponent below x. */
function dyadicBelow(x: Q.Rational, exponent: number): D.Dyadic {
  const units = Q.divide(x, D.toRational(D.powerOfTwo(exponent)));
  return D.dyadic(-Q.floor(Q.negate(units)) - 1n, exponent);
}

/** Gives an open interval with short dyadic ends that holds every root in the range, or null if there can be none. */
export function searchInterval(magnitudes: Magnitudes, range: Range): IsolatingInterval | null {
  const least = D.negate(boundOnSide(magnitudes, -1));
  const most = boundOnSide(magnitudes, 1);
  const from = range.lower ?? D.toRational(least);
  const to = range.upper ?? D.toRational(most);
  const exponent = Q.compare(from, to) < 0 ? Math.floor(Q.log2(Q.subtract(to, from))) - 1 : 0;
  const below = dyadicBelow(from, exponent);
  const above = D.negate(dyadicBelow(Q.negate(to), exponent));
  const lower = D.compare(below, least) > 0 ? below : least;
  const upper = D.compare(above, most) < 0 ? above : most;
  return D.compare(lower, upper) < 0 ? { lower, upper } : null;
}
