import * as D from '../number/dyadic';
import { bitLength, type Sign } from '../number/integer';
import { commonFactor } from '../polynomial/gcd';
import { coefficientBits, degree, type Polynomial } from '../polynomial/polynomial';
import { Evaluator } from '../roots/evaluator';
import type { RealRoot } from '../roots/real-root';

/** The exact sign of h at a root of another polynomial. */
export function signAtRoot(h: Polynomial, root: RealRoot): Sign {
  if (h.length === 0) return 0;
  const evaluator = new Evaluator(h);
  if (root.exact) return evaluator.signAt(root.exact);

  // The root is the only one of its square-free polynomial in its interval, so a factor has it if it changes sign.
  const common = new Evaluator(commonFactor(h, root.evaluator.polynomial).gcd);
  if (common.signBeside(root.lower, 1) !== common.signBeside(root.upper, -1)) return 0;

  // For |x| < 2^reach, |h′(x)| < n² · max|hᵢ| · 2^(n·reach), which bounds how much h changes across the interval.
  const [n, reach] = [degree(h), Math.max(0, D.magnitude(root.lower), D.magnitude(root.upper))];
  const slope = 2 * bitLength(BigInt(n)) + coefficientBits(h) + n * reach;
  for (let bits = 64; ; bits *= 2) {
    root.refine(-bits);
    if (root.exact) return evaluator.signAt(root.exact);
    const value = evaluator.valueAt(root.lower, 2);
    if (D.magnitude(value) - 2 >= slope + root.widthExponent) return D.sign(value);
  }
}
