// A polynomial in x and a parameter a, with a fraction put for one of them.
import type * as Q from '../number/rational';
import { add, degree, scale, scaledValue, trim, type Polynomial } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';

/** The degree of p in the parameter; −1 for the zero polynomial. */
export const parameterDegree = (p: Bivariate): number => Math.max(-1, ...p.map(degree));

/** A positive multiple of p at this value of the parameter. */
export function specialize(p: Bivariate, a: Q.Rational): Polynomial {
  const most = parameterDegree(p);
  return trim(p.map((c) => (c.length === 0 ? 0n : scaledValue(c, a) * a.den ** BigInt(most - degree(c)))));
}

/** A positive multiple of p at this value of x, as a polynomial in the parameter. */
export function atPoint(p: Bivariate, { num, den }: Q.Rational): Polynomial {
  let value: Polynomial = [];
  let power = 1n;
  for (let i = degree(p); i >= 0; i--) {
    value = add(scale(value, num), scale(p[i], power));
    power *= den;
  }
  return value;
}
