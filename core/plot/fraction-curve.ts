// The graph of a function as it was typed: a fraction of polynomials whose coefficients may be irrational.
import { withinEffort } from '../algebraic/field/arithmetic';
import * as B from '../algebraic/field/bounds';
import { boundsOver, isRational } from '../algebraic/field/element';
import type { RealField } from '../algebraic/field/field';
import * as P from '../algebraic/field/polynomials';
import { approximate } from '../algebraic/field/radicals';
import { curveOf, signAt, zerosOf, type Zero } from '../algebraic/field/zeros';
import { cutsOf } from '../algebraic/relation/cells';
import { withoutZerosOf, type Fraction } from '../algebraic/relation/fraction';
import { Ends, outerRange, realRoots, type RealRange } from '../algebraic/relation/real-range';
import { decimalText } from '../number/decimal';
import * as D from '../number/dyadic';
import * as Q from '../number/rational';
import { multiply } from '../polynomial/multiply';
import { clearDenominators, commonDenominator, degree, leading } from '../polynomial/polynomial';
import type { Point, Values } from '../roots/evaluator';
import { REAL_LINE } from '../roots/range';
import type { RealRoot } from '../roots/real-root';
import type { Root } from '../roots/solve';
import { rationalLabel, roundEnclosed, type Enclosure } from './coordinates';
import { levelKinds, type Curve, type Gap, type LevelPoint, type Stretch } from './curve';
import { bodyOfPolynomial } from './polynomial-curve';

/** A function, with every denominator that was typed in it. */
export interface TypedFunction extends Fraction {
  readonly denominators: readonly P.RealPolynomial[];
}

/** Up to this degree of both lines together, a picture can afford the turning points and the roots outside the range. */
const MOST_STUDIED_DEGREE = 24;

/** Returns the function that gives p(x) to some bits. */
function valuesOf(field: RealField, p: P.RealPolynomial): (x: Point, accuracy: number) => D.Dyadic {
  if (p.length === 0) return () => D.ZERO;
  const values = curveOf(field, p);
  const scale = D.dyadic(P.isOverRationals(p) ? commonDenominator(p) : 1n);
  return (x, accuracy) => D.divide(values.valueAt(x, accuracy + 1), scale, accuracy + 8);
}

/** The height at a number where the function is neither zero nor infinite, correctly rounded. */
function roundedHeight({ over, under }: Fraction, boundsOfX: (bits: number) => B.Bounds): string {
  function enclose(bits: number): Enclosure {
    const x = boundsOfX(bits);
    const top = boundsOver(over, x, bits);
    const bottom = boundsOver(under, x, bits);
    if (!B.signOf(bottom)) return enclose(2 * bits);
    const { lower, upper } = B.multiply(top, B.invert(bottom, bits), bits);
    return { centre: D.midpoint(lower, upper), radius: D.subtract(upper, lower) };
  }
  return `≈${decimalText(roundEnclosed(enclose))}`;
}

function heightAtFraction(field: RealField, fraction: Fraction, x: Q.Rational): string {
  field.renew();
  const top = P.valueAt(field, fraction.over, x);
  const bottom = P.valueAt(field, fraction.under, x);
  if (field.isZero(top)) return '0';
  if (isRational(top) && isRational(bottom)) return rationalLabel(Q.divide(top, bottom));
  return roundedHeight(fraction, (bits) => B.ofFraction(x, bits));
}

/** For a root at which the function is neither zero nor infinite. */
function heightAtRoot(field: RealField, fraction: Fraction, root: RealRoot<Values>): string {
  if (root.exact) return heightAtFraction(field, fraction, root.exact);
  return roundedHeight(fraction, (bits) => {
    root.refineRelative(bits);
    return root;
  });
}

/** The zeros of the derivative's numerator at which the function is defined and is not zero. */
function levelPointsOf(field: RealField, typed: TypedFunction): LevelPoint[] {
  const { over, under, denominators } = typed;
  const rising = P.multiply(field, P.derivative(field, over), under);
  const falling = P.multiply(field, over, P.derivative(field, under));
  const slope = P.tidy(field, P.add(field, rising, P.negate(field, falling)));
  if (degree(slope) < 1) return [];
  const { zeros } = zerosOf(field, slope);
  const kinds = levelKinds(zeros, field.sign(leading(slope)));
  return zeros.flatMap((zero, i) => {
    if ([over, ...denominators].some((p) => signAt(field, p, zero) === 0)) return [];
    return { kind: kinds[i], value: zero.value, ordinate: () => heightAtRoot(field, typed, zero.value) };
  });
}

/** A picture does without level points that take too much exact arithmetic. */
function affordableLevelPoints(field: RealField, typed: TypedFunction): LevelPoint[] {
  field.renew(true);
  return withinEffort(() => levelPointsOf(field, typed)) ?? [];
}

function gapAt(field: RealField, typed: TypedFunction, zero: Zero): Gap {
  const { value } = zero;
  if (signAt(field, typed.under, zero) === 0) return { kind: 'pole', value, ordinate: () => 'undefined' };
  const isOnAxis = typed.over.length === 0 || signAt(field, typed.over, zero) === 0;
  return { kind: 'hole', value, ordinate: () => (isOnAxis ? '0' : heightAtRoot(field, typed, value)) };
}

/** Where both lines together bend. A fraction is given more room, to show what it tends to. */
function bodyOf(field: RealField, { over, under }: Fraction, zero: Root<Values> | undefined): Stretch {
  const near = (p: P.RealPolynomial) => clearDenominators(p.map((c) => approximate(field, c, 32)));
  const [lower, upper] = bodyOfPolynomial(multiply(near(over.length > 0 ? over : [Q.ONE]), near(under)), zero);
  const room = degree(under) > 0 ? Q.subtract(upper, lower) : Q.ZERO;
  return [Q.subtract(lower, room), Q.add(upper, room)];
}

/** The graph of a function. `roots` are the answer's roots in the range. */
export function fractionCurve(
  field: RealField,
  typed: TypedFunction,
  range: RealRange,
  roots: readonly Root<Values>[],
): Curve {
  const { over, under, denominators } = typed;
  const isStudied = degree(over) + degree(under) <= MOST_STUDIED_DEGREE;
  const searched = isStudied ? REAL_LINE : range;
  const ownRoots = () => realRoots(field, withoutZerosOf(field, over, denominators), searched).roots;
  field.renew();
  const zeros = over.length > 0 ? ownRoots() : [];
  const { cuts } = cutsOf(field, denominators, new Ends(field, REAL_LINE));
  const gaps = cuts.map(({ zero }) => gapAt(field, typed, zero));
  const top = valuesOf(field, over);
  const bottom = valuesOf(field, under);
  const isExcluded = (x: Q.Rational) => gaps.some(({ value }) => value.exact && Q.equal(value.exact, x));
  return {
    range: { ...outerRange(range), lowerOpen: range.lowerOpen, upperOpen: range.upperOpen },
    roots,
    zeros,
    gaps,
    isBounded: degree(over) <= degree(under),
    levelPoints: isStudied ? affordableLevelPoints(field, typed) : [],
    valueAt(x, accuracy) {
      const divisor = bottom(x, accuracy + 2);
      return D.sign(divisor) === 0 ? D.ZERO : D.divide(top(x, accuracy + 2), divisor, accuracy + 8);
    },
    ordinateAt: (x) => (isExcluded(x) ? 'undefined' : heightAtFraction(field, typed, x)),
    body: () => bodyOf(field, typed, zeros.at(0)),
  };
}
