import fc from 'fast-check';
import * as Q from '../../../core/number/rational';
import { multiplyAll, power } from '../../../core/polynomial/multiply';
import { clearDenominators } from '../../../core/polynomial/polynomial';

const small = fc.tuple(fc.bigInt(-6n, 6n), fc.bigInt(1n, 3n)).map(([num, den]) => Q.rational(num, den));
const hair = fc.tuple(fc.constantFrom(-1n, 1n), fc.constantFrom(3n, 20n, 45n)).map(([s, k]) => Q.rational(s, 10n ** k));

export const normOf = ({ re, im }) => Q.add(Q.power(re, 2), Q.power(im, 2));
const scaled = ({ re, im }, factor) => ({ re: Q.multiply(re, factor), im: Q.multiply(im, factor) });

const anywhere = fc.record({ re: small, im: small });
const onAxis = fc.record({ re: fc.constant(Q.ZERO), im: small });
const onCircle = fc.tuple(small, fc.boolean()).map(([t, isTurned]) => {
  const square = Q.power(t, 2);
  const size = Q.invert(Q.add(Q.ONE, square));
  return scaled({ re: Q.subtract(Q.ONE, square), im: Q.add(t, t) }, isTurned ? Q.negate(size) : size);
});

/** One or two roots: on a boundary, a hair off it, mirrored in it, or a hair apart. */
const group = fc.oneof(
  fc.tuple(anywhere),
  fc.tuple(onAxis),
  fc.tuple(onCircle),
  fc.tuple(fc.record({ re: hair, im: small })),
  fc.tuple(onCircle, hair).map(([z, by]) => [scaled(z, Q.add(Q.ONE, by))]),
  anywhere.map((z) => [z, { ...z, re: Q.negate(z.re) }]),
  anywhere.filter((z) => normOf(z).num > 0n).map((z) => [z, scaled(z, Q.invert(normOf(z)))]),
  fc.tuple(anywhere, hair).map(([z, by]) => [z, { ...z, im: Q.add(z.im, by) }]),
);

const factorOf = (z) =>
  clearDenominators(z.im.num === 0n ? [Q.negate(z.re), Q.ONE] : [normOf(z), Q.multiply(Q.from(-2n), z.re), Q.ONE]);

/** A polynomial, with each of its distinct roots on or above the real axis. */
export const plantedRoots = (mostGroups) =>
  fc
    .tuple(fc.array(fc.tuple(group, fc.constantFrom(1, 1, 2)), { maxLength: mostGroups }), fc.constantFrom(1n, -3n))
    .map(([groups, lead]) => {
      const byPlace = new Map();
      for (const [points, times] of groups) {
        for (const { re, im } of points) {
          const place = `${Q.toText(re)} ${Q.toText(Q.abs(im))}`;
          byPlace.set(place, { re, im: Q.abs(im), multiplicity: times + (byPlace.get(place)?.multiplicity ?? 0) });
        }
      }
      const roots = [...byPlace.values()];
      return { roots, p: multiplyAll([[lead], ...roots.map((z) => power(factorOf(z), z.multiplicity))]) };
    });
