// The paths that the roots take as a parameter moves: the root locus. It is a picture in doubles, and proves nothing.
import { fromPolar, improveEstimates, startingPoints, times, type Estimate } from '../../complex/roots/estimates';
import * as D from '../../number/dyadic';
import { coefficientBits, degree } from '../../polynomial/polynomial';
import type { Bivariate } from '../../polynomial/ring';

/** Even steps across the range. Each may be halved this often, where the roots move fast. */
const STEPS = 120;
const MOST_HALVINGS = 9;
/** Halving stops for good after this many multiplications, about a second's worth. */
const MOST_OPERATIONS = 5e8;

/** A step is smooth if no root moves by more than this share of its size, or of the typical size. */
const SMOOTH = 0.03;
/** Past this share, a root has jumped, as it does through infinity, and its path is cut. */
const JUMP = 0.5;

/** Turns each root a little before the next step. Otherwise two real roots that meet could never leave the axis. */
const NUDGE: Estimate = { re: 1, im: 1e-3 };

const modulus = ({ re, im }: Estimate): number => Math.hypot(re, im);

class Tracer {
  readonly paths: Estimate[][] = [];
  private readonly coefficients: readonly (readonly number[])[];
  /** The path that each root is on now. */
  private open: Estimate[][] = [];
  private typicalSize = 0;
  private operations = 0;

  constructor(p: Bivariate) {
    const scale = -Math.max(...p.map(coefficientBits));
    this.coefficients = p.map((c) => c.map((n) => D.toNumber(D.dyadic(n, scale))));
  }

  /** Takes the size against which the moves of small roots are measured from the roots at this value. */
  measureAt(value: number): void {
    const sizes = (this.rootsAt(value) ?? []).map(modulus).sort((a, b) => a - b);
    this.typicalSize = sizes[sizes.length >> 1] ?? 0;
  }

  /** Extends all paths, which end at the value `from`, to the value `to`. */
  advance(from: number, to: number, halvings = 0): void {
    const before = this.open.map((path) => path[path.length - 1]);
    const after = this.rootsAt(to, before);
    if (!after) return;
    const moves = after.map((z, i) => (before[i] ? this.moveBetween(before[i], z) : Infinity));
    const mayHalve = before.length > 0 && halvings < MOST_HALVINGS && this.operations < MOST_OPERATIONS;
    if (mayHalve && Math.max(...moves) > SMOOTH) {
      const middle = (from + to) / 2;
      this.advance(from, middle, halvings + 1);
      this.advance(middle, to, halvings + 1);
      return;
    }
    this.open = after.map((z, i) => {
      const path = moves[i] < JUMP ? this.open[i] : [];
      if (path.length === 0) this.paths.push(path);
      path.push(z);
      return path;
    });
  }

  private moveBetween(a: Estimate, b: Estimate): number {
    return Math.hypot(a.re - b.re, a.im - b.im) / Math.max(Math.min(modulus(a), modulus(b)), this.typicalSize);
  }

  /** Null where the degree drops or doubles do not reach. */
  private rootsAt(value: number, near: readonly Estimate[] = []): Estimate[] | null {
    const f = this.coefficients.map((c) => c.reduceRight((sum, n) => sum * value + n, 0));
    if (f[degree(f)] === 0 || !f.every(Number.isFinite)) return null;
    const fresh = () => startingPoints(f.map((c) => Math.log2(Math.abs(c)))).map(fromPolar);
    const points = near.length > 0 ? near.map((z) => times(z, NUDGE)) : fresh();
    if (points.length < degree(f)) return null;
    this.operations += 100 * f.length ** 2;
    improveEstimates(f, points);
    return points.every((z) => Number.isFinite(modulus(z))) ? points : null;
  }
}

/** Lines through the places of the roots of p ≠ 0, as the parameter goes from one value to another. */
export function rootPaths(p: Bivariate, from: number, to: number): Estimate[][] {
  // A root that stays at 0 has no path.
  const tracer = new Tracer(p.slice(p.findIndex((c) => c.length > 0)));
  const valueAt = (step: number) => from + ((to - from) * step) / STEPS;
  tracer.measureAt(valueAt(STEPS / Math.SQRT2));
  for (let step = 0; step <= STEPS; step++) tracer.advance(valueAt(step - 1), valueAt(step));
  return tracer.paths.filter((path) => path.length > 1);
}
