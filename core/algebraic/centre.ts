// A polynomial about the mean of its roots, where it has no term of the second highest degree.
import * as Q from '../number/rational';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';

/** The mean of all roots of p, the non-real ones too, for a degree of at least 1. */
export const meanOfRoots = (p: Polynomial): Q.Rational => Q.rational(-p[degree(p) - 1], BigInt(degree(p)) * leading(p));

/** denⁿ · p((x + num) / den), by Horner's rule: p about the centre num/den, magnified den times. */
export function recentred(p: Polynomial, { num, den }: Q.Rational): Polynomial {
  if (num === 0n) return p;
  const result = p.map((c, i) => c * den ** BigInt(degree(p) - i));
  for (let done = 0; done < degree(p); done++) {
    for (let i = degree(p) - 1; i >= done; i--) result[i] += num * result[i + 1];
  }
  return result;
}
