import { gcd } from './gcd';
import { bitLength, sign, type Sign } from './integer';
import { inverseModuloPrime } from './primes';

/** An integral domain. The textbook methods are written once over this, for ℤ, ℤ[y] and the integers modulo a prime. */
export interface Domain<T> {
  readonly zero: T;
  readonly one: T;
  isZero(a: T): boolean;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  multiply(a: T, b: T): T;
  /** Where b is known to divide a. */
  divide(a: T, b: T): T;
  /** The length of the longest integer in a. */
  bits(a: T): number;
}

/** A domain with greatest common divisors, whose only units are 1 and −1. */
export interface GcdDomain<T> extends Domain<T> {
  /** Of sign 1, or 0 if both are zero. */
  gcd(a: T, b: T): T;
  sign(a: T): Sign;
}

/** −a in the domain. */
export const negated = <T>(domain: Domain<T>, a: T): T => domain.subtract(domain.zero, a);

/** (−1)^k · a. */
export const withParity = <T>(domain: Domain<T>, k: number, a: T): T => (k % 2 === 0 ? a : negated(domain, a));

/** a^k for a whole k ≥ 0, by squaring. */
export function raised<T>(domain: Domain<T>, a: T, k: number): T {
  if (k <= 1) return k === 0 ? domain.one : a;
  const half = raised(domain, a, k >> 1);
  const square = domain.multiply(half, half);
  return k % 2 === 0 ? square : domain.multiply(square, a);
}

export const INTEGERS: GcdDomain<bigint> = {
  zero: 0n,
  one: 1n,
  isZero: (a) => a === 0n,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  bits: bitLength,
  gcd,
  sign,
};

/** Residues from 0 to p − 1, for a prime below 2^26, so that a product is exact in a double. */
export function modulo(p: number): Domain<number> {
  // An elimination divides by one pivot many times in a row.
  let divisor = 1;
  let inverse = 1;
  const multiply = (a: number, b: number) => (a * b) % p;
  return {
    zero: 0,
    one: 1,
    isZero: (a) => a === 0,
    add: (a, b) => (a + b) % p,
    subtract: (a, b) => (a < b ? a - b + p : a - b),
    multiply,
    divide(a, b) {
      if (b !== divisor) {
        divisor = b;
        inverse = inverseModuloPrime(b, p);
      }
      return multiply(a, inverse);
    },
    bits: () => Math.ceil(Math.log2(p)),
  };
}
