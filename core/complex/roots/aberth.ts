// Aberth's iteration at any precision, for the roots above the real axis. Their mirror images and the real roots take
// part without being searched for. Each step also proves a disc: some root lies within n·|f(z)/f′(z)| of z, because
// f′/f is the sum of 1/(z − root) over the n roots.
import * as D from '../../number/dyadic';
import { abs, bitLength } from '../../number/integer';
import { degree, derivative, type Polynomial } from '../../polynomial/polynomial';
import type { RealRoot } from '../../roots/real-root';
import { over, times, type Estimate } from './estimates';
import { guessesAbove } from './guesses';
import { ComplexHorner, type ComplexBall } from './horner';
import * as P from './point';

/** A closed disc of radius 2^radius, which holds a root. */
export type Disc = ComplexBall;

/** Enough for 19 digits of well-separated roots, so that most searches never raise it. */
const FIRST_PRECISION = 128;

/** A value must be this many bits above its error to steer a step. */
const CLEAR_BITS = 5;

/** Two points whose doubles differ by less than this, against their size, are subtracted exactly. */
const CLOSE = 2 ** -24;

/** A point that repels the others. */
interface Neighbour {
  readonly rough: P.RoughPoint;
  exactly(bits: number): P.Point;
}

/** The search for one root. */
export class Approximation implements Neighbour {
  rough: P.RoughPoint;
  precision = FIRST_PRECISION;
  /** The last disc that was proved. */
  disc: Disc | null = null;

  constructor(public point: P.Point) {
    this.rough = P.toRough(point);
  }

  exactly(): P.Point {
    return this.point;
  }

  /** A point that crosses the real axis changes places with its mirror image. */
  moveTo(point: P.Point): void {
    const { re, im, exponent } = P.withBits(point, this.precision + 8);
    this.point = { re, im: abs(im) || 1n, exponent };
    this.rough = P.toRough(this.point);
  }
}

function mirrorOf(approximation: Approximation): Neighbour {
  return {
    get rough() {
      const { re, im, exponent } = approximation.rough;
      return { re, im: -im, exponent };
    },
    exactly: () => P.conjugate(approximation.point),
  };
}

function neighbourOnAxis(root: RealRoot): Neighbour {
  function exactly(bits: number): P.Point {
    root.refineRelative(bits);
    const { mantissa, exponent } = D.approximate(root.estimate, bits);
    return { re: mantissa, im: 0n, exponent };
  }
  return { rough: P.toRough(exactly(64)), exactly };
}

function difference(z: Approximation, other: Neighbour): P.RoughPoint {
  const a = z.rough;
  const b = other.rough;
  const exponent = Math.max(a.exponent, b.exponent);
  const scaleA = 2 ** (a.exponent - exponent);
  const scaleB = 2 ** (b.exponent - exponent);
  const re = a.re * scaleA - b.re * scaleB;
  const im = a.im * scaleA - b.im * scaleB;
  if (Math.abs(re) + Math.abs(im) > CLOSE) return { re, im, exponent };
  return P.toRough(P.subtract(z.point, other.exactly(z.precision)));
}

const isClear = ({ centre, radius }: ComplexBall): boolean =>
  (centre.re !== 0n || centre.im !== 0n) && P.magnitude(centre) > radius + CLEAR_BITS;

/** The search for all roots above the real axis of a square-free f with f(0) ≠ 0. */
export class AberthSearch {
  readonly approximations: readonly Approximation[];
  private readonly neighbours: readonly Neighbour[];
  private readonly value: ComplexHorner;
  private readonly slope: ComplexHorner;
  private readonly degreeBits: number;

  /** It must be given all the real roots of f. */
  constructor(f: Polynomial, realRoots: readonly RealRoot[]) {
    const guesses = guessesAbove(f, (degree(f) - realRoots.length) / 2);
    this.approximations = guesses.map((point) => new Approximation(point));
    this.neighbours = [...this.approximations, ...this.approximations.map(mirrorOf), ...realRoots.map(neighbourOnAxis)];
    this.value = new ComplexHorner(f);
    this.slope = new ComplexHorner(derivative(f));
    this.degreeBits = bitLength(BigInt(degree(f)));
  }

  /** Proves a disc around the point where it can, and then moves the point or raises its precision. */
  step(z: Approximation): void {
    const value = this.value.valueAt(z.point, z.precision);
    const slope = this.slope.valueAt(z.point, z.precision);
    if (isClear(slope)) {
      const mostValue = Math.max(P.magnitude(value.centre) + 1, value.radius) + 1;
      const leastSlope = P.magnitude(slope.centre) - 2;
      z.disc = { centre: z.point, radius: this.degreeBits + mostValue - leastSlope };
    }
    if (!isClear(slope) || !isClear(value)) {
      z.precision *= 2;
      return;
    }
    const newton = P.divide(value.centre, slope.centre, z.precision);
    const extra = P.multiply(newton, P.fromRough({ ...this.aberthShare(z, P.toRough(newton)), exponent: 0 }));
    z.moveTo(P.subtract(P.subtract(z.point, newton), extra));
  }

  /** Aberth's step is Newton's step N times 1 + t/(1 − t), for t = Σ N/(z − other). This is t/(1 − t). */
  private aberthShare(z: Approximation, newton: P.RoughPoint): Estimate {
    const t = { re: 0, im: 0 };
    for (const other of this.neighbours) {
      if (other === z) continue;
      const gap = difference(z, other);
      const term = times(over(newton, gap), { re: 2 ** (newton.exponent - gap.exponent), im: 0 });
      t.re += term.re;
      t.im += term.im;
    }
    const share = over(t, { re: 1 - t.re, im: -t.im });
    // Two points in one place leave no direction, so this one steps aside.
    return Number.isFinite(share.re + share.im) ? share : { re: 0, im: 0.5 };
  }
}
