// Takes roots as a teacher does: powers come out, denominators are rationalised, and nested square roots are opened.
import * as Q from '../../number/rational';
import { exactRoot, primeDivisors, splitPower } from '../powers';
import { sideOf } from './enclosure';
import { add, constant, contentOf, negate, rationalValue, scale, type RadicalSum, type Term } from './radical-sum';

/** A higher root has its denominator rationalised only if that leaves less than this under it: ∛4/2, but ⁷√(1/5). */
const SHORT_RADICAND = 1000n;

/** Under a nested square root, a larger denominator stays: √(10 + 2√5)/4, but √((15 + 2√30)/35). */
const SMALL_DENOMINATOR = 5n;

/** x = outside^index · inside. */
interface Split {
  readonly outside: Q.Rational;
  readonly inside: Q.Rational;
}

function splitFraction(x: Q.Rational, index: number): Split {
  const over = splitPower(x.num, index);
  const under = splitPower(x.den, index);
  return { outside: Q.rational(over.outside, under.outside), inside: Q.rational(over.inside, under.inside) };
}

/** The same product with a whole number inside. */
function rationalised({ outside, inside }: Split, index: number): Split {
  const moved = index === 2 ? { outside: 1n, inside: inside.den } : splitPower(inside.den ** BigInt(index - 1), index);
  return {
    outside: Q.multiply(outside, Q.rational(moved.outside, inside.den)),
    inside: Q.from(inside.num * moved.inside),
  };
}

function fractionRoot({ num, den }: Q.Rational, index: number): Q.Rational | null {
  const over = num < 0n ? null : exactRoot(num, index);
  const under = exactRoot(den, index);
  return over === null || under === null ? null : { num: over, den: under };
}

/** The root of a fraction x ≥ 0, in simplest form: √12 is 2√3, and ∜4 is √2. */
export function rootOfFraction(x: Q.Rational, index: number): RadicalSum {
  if (index === 1 || x.num === 0n) return constant(x);
  for (const prime of primeDivisors(index)) {
    const lower = fractionRoot(x, prime);
    if (lower) return rootOfFraction(lower, index / prime);
  }
  let split = splitFraction(x, index);
  if (index === 2 || split.inside.den < SHORT_RADICAND) {
    const whole = rationalised(split, index);
    if (index === 2 || whole.inside.num < SHORT_RADICAND) split = whole;
  }
  return [{ coefficient: split.outside, radical: { index, of: constant(split.inside) } }];
}

/** The square of a term that is a fraction times the square root of a fraction; otherwise null. */
function squareOf({ coefficient, radical }: Term): Q.Rational | null {
  const under = radical?.index === 2 ? rationalValue(radical.of) : null;
  return under && Q.multiply(Q.power(coefficient, 2), under);
}

const half = (x: Q.Rational): Q.Rational => Q.divide(x, Q.from(2n));

/** √x with the sign of the term. */
function signedRoot(x: Q.Rational, { coefficient }: Term): RadicalSum {
  const root = rootOfFraction(x, 2);
  return coefficient.num < 0n ? negate(root) : root;
}

/** (√u ± √v)² = a ± √b, where u and v are (a ± √(a² − b))/2. */
function denestOne(a: Q.Rational, term: Term, b: Q.Rational): RadicalSum | null {
  const difference = fractionRoot(Q.subtract(Q.power(a, 2), b), 2);
  if (!difference) return null;
  return add(rootOfFraction(half(Q.add(a, difference)), 2), signedRoot(half(Q.subtract(a, difference)), term));
}

/** (√u ± √v ± √w)² = a ± √(4vw) ± √(4uw) ± √(4uv), where the three signs have a positive product. */
function denestThree(a: Q.Rational, terms: readonly Term[], squares: readonly Q.Rational[]): RadicalSum | null {
  const product = fractionRoot(squares.reduce(Q.multiply), 2);
  const negatives = terms.filter(({ coefficient }) => coefficient.num < 0n);
  if (!product || negatives.length % 2 === 1) return null;
  const parts = squares.map((square) => half(Q.divide(product, square)));
  if (!Q.equal(parts.reduce(Q.add), a)) return null;
  const root = add(...parts.map((part, i) => signedRoot(part, terms[i])));
  return sideOf(root) < 0 ? negate(root) : root;
}

/** √x without a root inside a root, where x > 0 is the square of a sum of two or three square roots. */
function denest([first, ...terms]: RadicalSum): RadicalSum | null {
  const squares = terms.flatMap((term) => squareOf(term) ?? []);
  if (first.radical || squares.length < terms.length) return null;
  if (terms.length === 1) return denestOne(first.coefficient, terms[0], squares[0]);
  return terms.length === 3 ? denestThree(first.coefficient, terms, squares) : null;
}

/** The positive root of x > 0. */
function positiveRoot(x: RadicalSum, index: number): RadicalSum {
  const value = rationalValue(x);
  if (value) return rootOfFraction(value, index);
  const denested = index === 2 ? denest(x) : null;
  if (denested) return denested;
  const split = splitFraction(contentOf(x), index);
  const isRationalised = index === 2 && split.inside.den <= SMALL_DENOMINATOR;
  const { outside } = isRationalised ? rationalised(split, index) : split;
  return [{ coefficient: outside, radical: { index, of: scale(x, Q.power(outside, -index)) } }];
}

/** Every real y with y^index = x, for x ≠ 0. */
export function realRootsOf(x: RadicalSum, index: number): RadicalSum[] {
  const isNegative = sideOf(x) < 0;
  if (index % 2 === 1) return [isNegative ? negate(positiveRoot(negate(x), index)) : positiveRoot(x, index)];
  if (isNegative) return [];
  const root = positiveRoot(x, index);
  return [negate(root), root];
}
