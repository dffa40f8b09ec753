// An exact number as a closed form: a sum of products of roots, over one denominator.
import { lcm } from '../../number/gcd';
import * as Q from '../../number/rational';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import * as F from '../form/form';
import { isExtended, isRational, PI, type Element, type PiFraction } from './element';

interface Monomial {
  readonly coefficient: Q.Rational;
  readonly piExponent: Q.Rational;
  /** For each whole number under a root, its exponent. */
  readonly wholes: ReadonlyMap<bigint, Q.Rational>;
  /** Further factors, above and below the line. */
  readonly over: readonly F.Form[];
  readonly under: readonly F.Form[];
}

/** The power of a whole number is multiplied out under its root below this: ∛4, not 2^(2/3). */
const MOST_RADICAND = 10n ** 6n;

const ONE: Monomial = { coefficient: Q.ONE, piExponent: Q.ZERO, wholes: new Map(), over: [], under: [] };

/** πᵏ, or 1 for a negative k, whose power belongs on the other side of the line. */
const piPower = (k: number | bigint): F.Form => F.power(F.PI, Math.max(Number(k), 0));

function polynomialInPi(p: Polynomial): F.Form {
  return F.sum(p.map((c, k) => F.product([F.integer(c), piPower(k)])).reverse());
}

function monomialsInPi({ over, under }: PiFraction): Monomial[] {
  if (under.slice(0, -1).some((c) => c !== 0n))
    return [{ ...ONE, over: [polynomialInPi(over)], under: [polynomialInPi(under)] }];
  const terms = [...over.entries()].filter(([, c]) => c !== 0n);
  return terms.map(([k, c]) => ({
    ...ONE,
    coefficient: Q.rational(c, leading(under)),
    piExponent: Q.from(BigInt(k - degree(under))),
  }));
}

/** Multiplies by the power of a whole number. Where exponents add up to 1, that number leaves the root. */
function timesWhole(monomial: Monomial, n: bigint, exponent: Q.Rational): Monomial {
  const total = Q.add(monomial.wholes.get(n) ?? Q.ZERO, exponent);
  const whole = Q.floor(total);
  const wholes = new Map(monomial.wholes).set(n, Q.subtract(total, Q.from(whole)));
  if (total.den === 1n) wholes.delete(n);
  return { ...monomial, coefficient: Q.multiply(monomial.coefficient, Q.from(n ** whole)), wholes };
}

/** Null where the radicand has no closed form. */
function timesPower(monomial: Monomial, radicand: Element, exponent: Q.Rational): Monomial | null {
  if (radicand === PI) return { ...monomial, piExponent: Q.add(monomial.piExponent, exponent) };
  if (isRational(radicand)) return timesWhole(monomial, radicand.num, exponent);
  const inside = formOf(radicand);
  if (!inside) return null;
  return { ...monomial, over: [...monomial.over, F.power(F.root(inside, Number(exponent.den)), Number(exponent.num))] };
}

/** Null where a generator is no radical. */
function monomialsOf(x: Element): Monomial[] | null {
  if (isRational(x)) return [{ ...ONE, coefficient: x }];
  if (!isExtended(x)) return monomialsInPi(x);
  const { radical } = x.generator;
  if (!radical) return null;
  const all: Monomial[] = [];
  for (const [k, c] of [...x.terms].sort(([i], [j]) => i - j)) {
    const inner = monomialsOf(c);
    if (!inner) return null;
    const exponent = Q.multiply(Q.from(BigInt(k)), radical.exponent);
    for (const monomial of inner) {
      const product = k === 0 ? monomial : timesPower(monomial, radical.radicand, exponent);
      if (!product) return null;
      all.push(product);
    }
  }
  return all;
}

/** Square roots are kept prime by prime, and are written under one sign: √2·√3 is √6. */
function withOneSquareRoot(monomial: Monomial): Monomial {
  const entries = [...monomial.wholes];
  const radicand = entries.reduce((all, [n, { den }]) => (den === 2n ? all * n : all), 1n);
  if (radicand === 1n) return monomial;
  const others = new Map(entries.filter(([, { den }]) => den !== 2n));
  return timesWhole({ ...monomial, wholes: others }, radicand, Q.rational(1n, 2n));
}

/** The roots of whole numbers and of π. Those with one index share a sign, as in √(10/π). */
function rootsOf({ wholes, piExponent }: Monomial): F.Form[] {
  const byIndex = new Map<bigint, bigint>();
  const apart: F.Form[] = [];
  for (const [n, { num, den }] of wholes) {
    const isShort = num === 1n || (num < 20n && n ** num < MOST_RADICAND);
    if (isShort) byIndex.set(den, (byIndex.get(den) ?? 1n) * n ** num);
    else apart.push(F.power(F.root(F.integer(n), Number(den)), Number(num)));
  }
  const ofPi = piExponent.num % piExponent.den;
  if (ofPi !== 0n && !byIndex.has(piExponent.den)) byIndex.set(piExponent.den, 1n);
  const shared = Array.from(byIndex, ([index, n]) => {
    const k = index === piExponent.den ? ofPi : 0n;
    return F.root(F.quotient(F.product([F.integer(n), piPower(k)]), piPower(-k)), Number(index));
  });
  return [...shared, ...apart];
}

/** The closed form of a number, or null where it rests on a root that has none. */
export function formOf(x: Element): F.Form | null {
  const monomials = monomialsOf(x)?.map(withOneSquareRoot);
  if (!monomials) return null;
  const denominator = monomials.reduce((all, { coefficient }) => lcm(all, coefficient.den), 1n);
  const lines = monomials.map((monomial) => {
    const { coefficient, piExponent } = monomial;
    const ofPi = piExponent.num / piExponent.den;
    const whole = F.integer((coefficient.num * denominator) / coefficient.den);
    const over = F.product([whole, piPower(ofPi), ...rootsOf(monomial), ...monomial.over]);
    return { over, under: F.product([piPower(-ofPi), ...monomial.under]) };
  });
  if (lines.length === 1) return F.quotient(lines[0].over, F.product([F.integer(denominator), lines[0].under]));
  const terms = lines.map(({ over, under }) => F.quotient(over, under));
  if (terms.every(({ kind }) => kind === 'negative') && denominator > 1n)
    return F.negative(F.quotient(F.sum(terms.map(F.negative)), F.integer(denominator)));
  return F.quotient(F.sum(terms), F.integer(denominator));
}
