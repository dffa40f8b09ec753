import * as D from '../number/dyadic';
import { log2, type Sign } from '../number/integer';
import { commonFactor } from '../polynomial/gcd';
import type { Polynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';
import { Evaluator } from '../roots/evaluator';
import type { RealRoot } from '../roots/real-root';

const FIRST_BITS = 64;

/** An upper bound on log₂|h′| over a root's interval: its largest term, times their number, and a bit for rounding. */
function logSlope(h: Polynomial, root: RealRoot): number {
  const logReach = Math.max(D.log2(root.lower), D.log2(root.upper));
  let largest = -Infinity;
  for (let i = 1; i < h.length; i++) largest = Math.max(largest, Math.log2(i) + log2(h[i]) + (i - 1) * logReach);
  return largest + Math.log2(h.length) + 1;
}

/** The root is the only one of its square-free polynomial in its interval, so a factor has it if it changes sign. */
function vanishesAt(h: Polynomial, root: RealRoot): boolean {
  const common = new Evaluator(commonFactor(h, root.evaluator.polynomial).gcd);
  return common.signBeside(root.lower, 1) !== common.signBeside(root.upper, -1);
}

/** The exact sign of h at a root of another polynomial. It narrows the root's interval as far as that takes. */
export function signAtRoot(h: Polynomial, root: RealRoot): Sign {
  if (h.length === 0) return 0;
  const evaluator = new Evaluator(h);
  for (let bits = FIRST_BITS; ; bits *= 2) {
    root.refineRelative(bits);
    if (root.exact) return evaluator.signAt(root.exact);
    // The sign at one end holds throughout if the value there is more than h can change across the interval.
    const value = evaluator.valueAt(root.lower, 2);
    if (D.magnitude(value) - 2 > logSlope(h, root) + root.widthExponent) return D.sign(value);
    if (bits === FIRST_BITS && vanishesAt(h, root)) return 0;
  }
}

/** p without the leading terms that vanish at this value of the parameter. */
export function truncatedAt(p: Bivariate, a: RealRoot): Bivariate {
  const highest = p.findLastIndex((c) => signAtRoot(c, a) !== 0);
  return p.slice(0, highest + 1);
}
