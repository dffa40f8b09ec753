// All roots at once in doubles, by Aberth's iteration. These are guesses and pictures: nothing rests on them.

/** A complex number in doubles. */
export interface Estimate {
  re: number;
  im: number;
}

/** A complex number of any size. */
export interface Polar {
  readonly logModulus: number;
  readonly angle: number;
}

/** Random input needs under 20 sweeps. Past this many, the rest is left to higher precision. */
const MOST_SWEEPS = 80;

/** Turns the starting points off every line of symmetry, on which they could stay for ever. */
const TWIST = 0.7;

/** The upper convex hull of the points (k, logs[k]), as indices. */
function newtonPolygon(logs: readonly number[]): number[] {
  const hull: number[] = [];
  const slope = (from: number, to: number) => (logs[to] - logs[from]) / (to - from);
  const isLastBelow = (next: number) => {
    const [before, last] = hull.slice(-2);
    return slope(before, last) <= slope(last, next);
  };
  logs.forEach((log, k) => {
    if (log === -Infinity) return;
    while (hull.length > 1 && isLastBelow(k)) hull.pop();
    hull.push(k);
  });
  return hull;
}

/**
 * Bini's starting points, from log₂ of each coefficient's size, constant term first. An edge of the Newton polygon
 * stands for as many roots as it is long, at the modulus that its slope gives. Roots at 0 get no point.
 */
export function startingPoints(logs: readonly number[]): Polar[] {
  const hull = newtonPolygon(logs);
  return hull.slice(1).flatMap((to, edge) => {
    const from = hull[edge];
    const count = to - from;
    const logModulus = (logs[from] - logs[to]) / count;
    const angleOf = (i: number) => 2 * Math.PI * (i / count + from / logs.length) + TWIST;
    return Array.from({ length: count }, (_, i) => ({ logModulus, angle: angleOf(i) }));
  });
}

/** The same number in doubles, which may overflow. */
export const fromPolar = ({ logModulus, angle }: Polar): Estimate => ({
  re: 2 ** logModulus * Math.cos(angle),
  im: 2 ** logModulus * Math.sin(angle),
});

/** a · b. */
export const times = (a: Estimate, b: Estimate): Estimate => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

/** a / b. The divisor is scaled first, so that its square cannot overflow. */
export function over(a: Estimate, b: Estimate): Estimate {
  const size = Math.abs(b.re) + Math.abs(b.im);
  const re = b.re / size;
  const im = b.im / size;
  const norm = (re * re + im * im) * size;
  return { re: (a.re * re + a.im * im) / norm, im: (a.im * re - a.re * im) / norm };
}

const ONE: Estimate = { re: 1, im: 0 };

/** p′(z)/p(z) for |z| ≤ 1, with the highest power first. Null where the value is lost in rounding. */
function logarithmicSlope(descending: readonly number[], { re, im }: Estimate): Estimate | null {
  const modulus = Math.sqrt(re * re + im * im);
  let valueRe = 0;
  let valueIm = 0;
  let slopeRe = 0;
  let slopeIm = 0;
  let size = 0;
  for (const c of descending) {
    const nextSlopeRe = slopeRe * re - slopeIm * im + valueRe;
    slopeIm = slopeRe * im + slopeIm * re + valueIm;
    slopeRe = nextSlopeRe;
    const nextValueRe = valueRe * re - valueIm * im + c;
    valueIm = valueRe * im + valueIm * re;
    valueRe = nextValueRe;
    size = size * modulus + Math.abs(c);
  }
  if (Math.abs(valueRe) + Math.abs(valueIm) <= descending.length * Number.EPSILON * size) return null;
  return over({ re: slopeRe, im: slopeIm }, { re: valueRe, im: valueIm });
}

/** Σ 1/(z − other) over all other points. */
function repulsion(z: Estimate, points: readonly Estimate[]): Estimate {
  const sum = { re: 0, im: 0 };
  for (const other of points) {
    const re = z.re - other.re;
    const im = z.im - other.im;
    const norm = re * re + im * im;
    if (norm === 0) continue;
    sum.re += re / norm;
    sum.im -= im / norm;
  }
  return sum;
}

/** Moves the points, one for each root, to the roots of the polynomial with these coefficients, constant term first. */
export function improveEstimates(coefficients: readonly number[], points: readonly Estimate[]): void {
  const descending = [...coefficients].reverse();

  /** Outside the unit circle, powers would overflow. There p′/p is w·(n − w·q′/q) for w = 1/z and the reversed q. */
  function slopeAt(z: Estimate): Estimate | null {
    if (Math.hypot(z.re, z.im) <= 1) return logarithmicSlope(descending, z);
    const w = over(ONE, z);
    const reversed = logarithmicSlope(coefficients, w);
    if (!reversed) return null;
    const inner = times(w, reversed);
    return times(w, { re: coefficients.length - 1 - inner.re, im: -inner.im });
  }

  /** Says whether the point has moved. */
  function step(z: Estimate): boolean {
    const slope = slopeAt(z);
    if (!slope) return false;
    const push = repulsion(z, points);
    const correction = over(ONE, { re: slope.re - push.re, im: slope.im - push.im });
    if (!Number.isFinite(correction.re + correction.im)) return false;
    z.re -= correction.re;
    z.im -= correction.im;
    return true;
  }

  let moving = points;
  for (let sweep = 0; sweep < MOST_SWEEPS && moving.length > 0; sweep++) moving = moving.filter(step);
}
