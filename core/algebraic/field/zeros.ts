// The real zeros of polynomials with exact real coefficients, and their order.
import * as D from '../../number/dyadic';
import type { Sign } from '../../number/integer';
import * as Q from '../../number/rational';
import { clearDenominators, degree, type Polynomial } from '../../polynomial/polynomial';
import { unwatched, type Progress } from '../../progress';
import { Evaluator, type Values } from '../../roots/evaluator';
import { REAL_LINE, type Range } from '../../roots/range';
import { RealRoot } from '../../roots/real-root';
import type { IsolatedRoot, Proof, RootMethod } from '../../roots/route';
import { findRoots } from '../../roots/solve';
import * as B from './bounds';
import { RealChain } from './chain';
import { boundsOver, isRational, type Element } from './element';
import { RealEvaluator } from './evaluator';
import type { RealField } from './field';
import { denominatorBits } from './height';
import { divide, gcd, isOverRationals, type RealPolynomial } from './polynomials';

/** A real number that is known as a root. It is marked as exact if it is rational. */
export interface Zero {
  readonly value: RealRoot<Values>;
  /** A polynomial of which it is a simple root, and the only root in its interval. */
  readonly simple: RealPolynomial;
  readonly multiplicity: number;
  /** The same value, where it was found as a root of a polynomial over ℤ. */
  readonly overIntegers?: RealRoot;
}

export interface Zeros {
  /** In ascending order. */
  readonly zeros: readonly Zero[];
  readonly proof: readonly Proof[];
}

export interface Search {
  /** Zeros outside it may be left out. */
  readonly range?: Range;
  /** For a polynomial with rational coefficients. */
  readonly method?: RootMethod;
  readonly progress?: Progress;
}

/** Two roots that share this many bits are tested for being equal. */
const CLOSE_BITS = 96;
/** A sign that this many bits of a root leave open is tested for being 0. It is a power of two, from 64 on. */
const SUSPICIOUS_BITS = 128;

/** The values of a positive multiple of p ≠ 0. */
export function curveOf(field: RealField, p: RealPolynomial): Values {
  return isOverRationals(p) ? new Evaluator(clearDenominators(p)) : new RealEvaluator(field, p);
}

/** Two fractions with such denominators differ by 2^(−2·bits) at least, so a narrower interval leaves one candidate. */
function markIfRational(root: RealRoot<Values>, bits: number): void {
  root.refine(-2 * bits - 1);
  if (root.exact) return;
  const candidate = Q.simplestBetween(D.toRational(root.lower), D.toRational(root.upper));
  if (candidate.den <= 1n << BigInt(bits)) root.compare(candidate);
}

/** `bits` bounds the denominators of the rational roots. */
function irrationalZeros(field: RealField, p: RealPolynomial, bits: number): Zeros {
  if (degree(p) < 1) return { zeros: [], proof: [] };
  const chain = new RealChain(field, p);
  const intervals = chain.isolate();
  if (intervals.length === 0) return { zeros: [], proof: [chain.proof] };
  // A root of p of multiplicity m is one of gcd(p, p′) of multiplicity m − 1.
  const common = degree(chain.gcd) > 0 ? field.monic(chain.gcd) : null;
  const repeated = common ? irrationalZeros(field, common, bits) : { zeros: [], proof: [] };
  const simple = common ? divide(field, p, common) : p;
  const evaluator = new RealEvaluator(field, simple);
  const zeros = intervals.map((interval): Zero => {
    const again = repeated.zeros.find(({ value }) => liesWithin(value, interval));
    if (again) return { ...again, multiplicity: again.multiplicity + 1 };
    const value = new RealRoot(evaluator, interval);
    markIfRational(value, bits);
    return { value, simple, multiplicity: 1 };
  });
  return { zeros, proof: [chain.proof, ...repeated.proof] };
}

function liesWithin(root: RealRoot<Values>, { lower, upper }: { lower: D.Dyadic; upper: D.Dyadic }): boolean {
  return root.compare(D.toRational(lower)) > 0 && root.compare(D.toRational(upper)) < 0;
}

/** The distinct real zeros of p ≠ 0. Throws an `EffortError` where exact arithmetic reaches its limit. */
export function zerosOf(field: RealField, p: RealPolynomial, search: Search = {}): Zeros {
  if (!isOverRationals(p)) return irrationalZeros(field, p, denominatorBits(p));
  const { range = REAL_LINE, method = 'auto', progress = unwatched } = search;
  const { roots, proof } = findRoots(clearDenominators(p), range, method, progress);
  return { zeros: roots.map(zeroOf), proof };
}

/** Many roots share one polynomial. */
const asFractions = new WeakMap<Polynomial, RealPolynomial>();

/** A root of a polynomial over ℤ as a zero. */
function zeroOf({ value, multiplicity }: IsolatedRoot): Zero {
  const { polynomial } = value.evaluator;
  const shared = asFractions.get(polynomial) ?? polynomial.map(Q.from);
  asFractions.set(polynomial, shared);
  const simple = value.exact ? [Q.negate(value.exact), Q.ONE] : shared;
  return { value, simple, multiplicity, overIntegers: value };
}

/** A number as the zero of x − a. */
export function zeroAt(field: RealField, a: Element): Zero {
  const simple = [field.negate(a), field.one];
  if (isRational(a)) return { value: RealRoot.exactly(a), simple, multiplicity: 1 };
  return zerosOf(field, simple).zeros[0];
}

/** Whether p ≠ 0 vanishes at a zero. Their gcd has no other root in the zero's interval, so one sign change tells. */
function vanishesAt(field: RealField, p: RealPolynomial, { value, simple }: Zero): boolean {
  if (value.exact) return curveOf(field, p).signAt(value.exact) === 0;
  const common = curveOf(field, gcd(field, simple, p));
  return common.signBeside(value.lower, 1) !== common.signBeside(value.upper, -1);
}

/** The sign of p ≠ 0 at a zero. Unless it is 0, bounds on p over the zero's interval show it once that is narrow. */
export function signAt(field: RealField, p: RealPolynomial, zero: Zero): Sign {
  const { value } = zero;
  for (let bits = 64; ; bits *= 2) {
    value.refineRelative(bits);
    if (value.exact) return curveOf(field, p).signAt(value.exact);
    const sign = B.signOf(boundsOver(p, value, 2 * bits));
    if (sign) return sign;
    if (bits === SUSPICIOUS_BITS && vanishesAt(field, p, zero)) return 0;
  }
}

function areEqual(field: RealField, a: Zero, b: Zero): boolean {
  for (const bits of [8, CLOSE_BITS]) {
    a.value.refineRelative(bits);
    b.value.refineRelative(bits);
    if (D.compare(a.value.upper, b.value.lower) <= 0 || D.compare(b.value.upper, a.value.lower) <= 0) return false;
  }
  return liesWithin(a.value, b.value) && vanishesAt(field, b.simple, a);
}

/** The sign of a − b. */
export function compareZeros(field: RealField, a: Zero, b: Zero): Sign {
  if (a.value === b.value) return 0;
  const areIrrational = !a.value.exact && !b.value.exact;
  return areIrrational && areEqual(field, a, b) ? 0 : RealRoot.order(a.value, b.value);
}

/** A short fraction strictly between two different zeros. Without one of them, it lies anywhere beyond the other. */
export function pointBetween(before: Zero | undefined, after: Zero | undefined): Q.Rational {
  const isAbove = (x: Q.Rational) => !before || before.value.compare(x) < 0;
  const isBelow = (x: Q.Rational) => !after || after.value.compare(x) > 0;
  const isInside = (x: Q.Rational) => isAbove(x) && isBelow(x);
  if (isInside(Q.ZERO)) return Q.ZERO;
  // The gap is on one side of 0, so it has an end that faces 0.
  const nearer = isAbove(Q.ZERO) ? after : before;
  if (!nearer) return Q.ZERO;
  for (let places = 0; ; places += 1 + (places >> 2)) {
    for (const step of [Q.powerOfTen(-places), Q.divide(Q.powerOfTen(-places), Q.from(2n))]) {
      const below = nearer.value.floor(step);
      const candidates = [below + 1n, below, below - 1n].map((k) => Q.multiply(Q.from(k), step));
      const found = candidates.find(isInside);
      if (found) return found;
    }
  }
}
