// An exact number as a closed form: a sum of products of roots, over one denominator.
import { lcm } from '../../number/gcd';
import * as Q from '../../number/rational';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import * as F from '../form/form';
import { isExtended, isRational, type Element, type PiFraction } from './element';

/** A positive number to a power between 0 and 1. */
interface Radical {
  readonly radicand: Element;
  readonly exponent: Q.Rational;
}

interface Monomial {
  readonly coefficient: Q.Rational;
  /** What π contributes, above and below the line. */
  readonly over: readonly F.Form[];
  readonly under: readonly F.Form[];
  readonly radicals: readonly Radical[];
}

/** The power of a whole number is multiplied out under its root below this: ∛4, not (∛2)². */
const MOST_RADICAND = 10n ** 9n;

const piPower = (k: number): F.Form => F.power(F.PI, k);

function polynomialInPi(p: Polynomial): F.Form {
  return F.sum(p.map((c, k) => F.product([F.integer(c), piPower(k)])).reverse());
}

function monomialsInPi({ over, under }: PiFraction): Monomial[] {
  if (under.slice(0, -1).some((c) => c !== 0n))
    return [{ coefficient: Q.ONE, over: [polynomialInPi(over)], under: [polynomialInPi(under)], radicals: [] }];
  return over.flatMap((c, k) => {
    if (c === 0n) return [];
    const excess = k - degree(under);
    const coefficient = Q.rational(c, leading(under));
    return { coefficient, over: [piPower(Math.max(excess, 0))], under: [piPower(Math.max(-excess, 0))], radicals: [] };
  });
}

/** Null where a generator is no radical. */
function monomialsOf(x: Element): Monomial[] | null {
  if (isRational(x)) return [{ coefficient: x, over: [], under: [], radicals: [] }];
  if (!isExtended(x)) return monomialsInPi(x);
  const { radical } = x.generator;
  const all: Monomial[] = [];
  for (const [k, c] of [...x.terms].sort(([i], [j]) => i - j)) {
    const inner = monomialsOf(c);
    if (!radical || !inner) return null;
    const own = k === 0 ? [] : [{ radicand: radical.radicand, exponent: Q.rational(BigInt(k), BigInt(radical.index)) }];
    all.push(...inner.map((monomial) => ({ ...monomial, radicals: [...monomial.radicals, ...own] })));
  }
  return all;
}

/** Roots of whole numbers with one index share a sign: √2·√3 is √6. */
function radicalForms(radicals: readonly Radical[]): F.Form[] | null {
  const wholeByIndex = new Map<bigint, bigint>();
  const others: F.Form[] = [];
  for (const { radicand, exponent } of radicals) {
    const { num, den } = exponent;
    if (isRational(radicand) && (num === 1n || (num < 32n && radicand.num ** num < MOST_RADICAND))) {
      wholeByIndex.set(den, (wholeByIndex.get(den) ?? 1n) * radicand.num ** num);
      continue;
    }
    const inside = formOf(radicand);
    if (!inside) return null;
    others.push(F.power(F.root(inside, Number(den)), Number(num)));
  }
  return [...Array.from(wholeByIndex, ([index, n]) => F.root(F.integer(n), Number(index))), ...others];
}

/** The closed form of a number, or null where it rests on a root that has none. */
export function formOf(x: Element): F.Form | null {
  const monomials = monomialsOf(x);
  if (!monomials) return null;
  const denominator = monomials.reduce((all, { coefficient }) => lcm(all, coefficient.den), 1n);
  const terms: F.Form[] = [];
  for (const { coefficient, over, under, radicals } of monomials) {
    const roots = radicalForms(radicals);
    if (!roots) return null;
    const top = F.product([F.integer((coefficient.num * denominator) / coefficient.den), ...over, ...roots]);
    if (monomials.length === 1) return F.quotient(top, F.product([F.integer(denominator), ...under]));
    terms.push(F.quotient(top, F.product(under)));
  }
  if (terms.every(({ kind }) => kind === 'negative') && denominator > 1n)
    return F.negative(F.quotient(F.sum(terms.map(F.negative)), F.integer(denominator)));
  return F.quotient(F.sum(terms), F.integer(denominator));
}
