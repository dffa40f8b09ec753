// Polynomials over any domain, constant term first and with no leading zero. `polynomial.ts` is the fast case of ℤ.
import { negated, raised, type Domain, type GcdDomain } from '../number/domain';
import { sign } from '../number/integer';
import { divide } from './division';
import { gcd } from './gcd';
import { multiply as multiplyOverIntegers } from './multiply';
import { add, coefficientBits, degree, leading, subtract, type Polynomial } from './polynomial';

export type Over<T> = readonly T[];

/** A polynomial in a main variable whose coefficients are polynomials in a second one. */
export type Bivariate = Over<Polynomial>;

/** ℤ[y]. The sign of an element is that of its leading coefficient. */
export const POLYNOMIALS: GcdDomain<Polynomial> = {
  zero: [],
  one: [1n],
  isZero: (a) => a.length === 0,
  add,
  subtract,
  multiply: multiplyOverIntegers,
  divide,
  bits: coefficientBits,
  gcd,
  sign: (a) => sign(leading(a) ?? 0n),
};

/** Drops leading zeros, in place. */
export function trim<T>(domain: Domain<T>, p: T[]): Over<T> {
  while (p.length > 0 && domain.isZero(leading(p))) p.pop();
  return p;
}

/** x^power · p. */
export const shift = <T>(domain: Domain<T>, p: Over<T>, power: number): Over<T> =>
  p.length === 0 ? p : [...new Array<T>(power).fill(domain.zero), ...p];

/** −p. */
export const negate = <T>(domain: Domain<T>, p: Over<T>): Over<T> => p.map((c) => negated(domain, c));

/** (−1)^k · p. */
export const signed = <T>(domain: Domain<T>, k: number, p: Over<T>): Over<T> => (k % 2 === 0 ? p : negate(domain, p));

/** factor · p, for a factor that is not zero. */
export const scale = <T>(domain: Domain<T>, p: Over<T>, factor: T): Over<T> =>
  factor === domain.one ? p : p.map((c) => domain.multiply(c, factor));

/** p / divisor, where the divisor divides every coefficient. */
export const scaleDown = <T>(domain: Domain<T>, p: Over<T>, divisor: T): Over<T> =>
  divisor === domain.one ? p : p.map((c) => (domain.isZero(c) ? c : domain.divide(c, divisor)));

/** p·q. */
export function multiply<T>(domain: Domain<T>, p: Over<T>, q: Over<T>): Over<T> {
  if (p.length === 0 || q.length === 0) return [];
  const product = new Array<T>(p.length + q.length - 1).fill(domain.zero);
  for (let i = 0; i < p.length; i++) {
    for (let j = 0; j < q.length; j++) product[i + j] = domain.add(product[i + j], domain.multiply(p[i], q[j]));
  }
  return product;
}

/** a·f − b·xᵏ·g. */
export function combine<T>(domain: Domain<T>, a: T, f: Over<T>, b: T, g: Over<T>, k = 0): Over<T> {
  const result = f.map((c) => (domain.isZero(c) ? c : domain.multiply(a, c)));
  if (!domain.isZero(b)) {
    while (result.length < g.length + k) result.push(domain.zero);
    g.forEach((c, j) => {
      if (!domain.isZero(c)) result[j + k] = domain.subtract(result[j + k], domain.multiply(b, c));
    });
  }
  return trim(domain, result);
}

/** Collins's ρ: lc(g)·f − lc(f)·xᵏ·g, which has a lower degree than f. */
export const cancelLead = <T>(domain: Domain<T>, f: Over<T>, g: Over<T>): Over<T> =>
  combine(domain, leading(g), f, leading(f), g, degree(f) - degree(g));

/** lc(g)^rank · rem(f, g), where the rank is the number of leading terms that had to be cancelled. */
export function euclideanRemainder<T>(domain: Domain<T>, f: Over<T>, g: Over<T>): { rest: Over<T>; rank: number } {
  let rest = f;
  let rank = 0;
  for (; rest.length >= g.length; rank++) rest = cancelLead(domain, rest, g);
  return { rest, rank };
}

/** lc(g)^(deg f − deg g + 1) · rem(f, g). */
export function pseudoRemainder<T>(domain: Domain<T>, f: Over<T>, g: Over<T>): Over<T> {
  const { rest, rank } = euclideanRemainder(domain, f, g);
  return scale(domain, rest, raised(domain, leading(g), degree(f) - degree(g) + 1 - rank));
}

/** The gcd of the coefficients; zero for the zero polynomial. */
export const content = <T>(domain: GcdDomain<T>, p: Over<T>): T =>
  p.reduce((common, c) => domain.gcd(common, c), domain.zero);

/** p over its content, with its sign kept. */
export const primitivePart = <T>(domain: GcdDomain<T>, p: Over<T>): Over<T> => scaleDown(domain, p, content(domain, p));

/** The length of the longest integer in p. */
export const longestBits = <T>(domain: Domain<T>, p: Over<T>): number =>
  p.reduce((most, c) => Math.max(most, domain.bits(c)), 0);
