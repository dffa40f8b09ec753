import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leadingSigns, leadOf } from '../../../core/complex/stability/leading-signs';
import { REGIONS } from '../../../core/complex/stability/regions';
import { countSides, verdictOf } from '../../../core/complex/stability/stability';
import { specialize } from '../../../core/family/specialize';
import { rootPaths } from '../../../core/family/stability/root-paths';
import { findStableValues } from '../../../core/family/stability/stable-values';
import * as Q from '../../../core/number/rational';
import { commonFactor } from '../../../core/polynomial/gcd';
import { multiply } from '../../../core/polynomial/multiply';
import { add, degree, shift } from '../../../core/polynomial/polynomial';
import { unwatched } from '../../../core/progress';
import { vvpgSequence } from '../../../core/sequence/vvpg';
import { check, gappy, poly } from '../helpers';
import { normOf, plantedRoots } from './planted';

function sidesOf(roots, sideOf) {
  const on = (side) => roots.filter((z) => sideOf(z) === side);
  const count = (side) => on(side).reduce((sum, z) => sum + z.multiplicity * (z.im.num === 0n ? 1 : 2), 0);
  return { stable: count(-1), on: count(0), unstable: count(1), isRepeatedOn: on(0).some((z) => z.multiplicity > 1) };
}

test.each([3, 8])('roots on, near and mirrored in each boundary are counted, in up to %i groups', (mostGroups) => {
  check(plantedRoots(mostGroups), ({ roots, p }) => {
    expect(countSides(p)).toMatchObject({
      halfPlane: sidesOf(roots, (z) => Q.compare(z.re, Q.ZERO)),
      unitCircle: sidesOf(roots, (z) => Q.compare(normOf(z), Q.ONE)),
    });
  });
});

test.each([
  ['s^3 + 6s^2 + 11s + 6', 'stable', 'unstable'],
  ['s^3 + 6s^2 + 11s + 66', 'marginal', 'unstable'],
  ['(s^2 + 1)^2 (s + 1/2)', 'unstable', 'unstable'],
  ['s (s + 1)', 'marginal', 'marginal'],
  ['(z + 1)^2', 'stable', 'unstable'],
  ['z^2 - z + 1/2', 'unstable', 'stable'],
  ['z^2', 'unstable', 'stable'],
])('%s is %s in continuous time and %s in discrete time', (text, ...verdicts) => {
  const counts = countSides(poly(text));
  expect(REGIONS.map((region) => verdictOf(counts[region]))).toEqual(verdicts);
});

test('the cases that need an ε or a special row in Routh’s table', () => {
  const sides = (text) => countSides(poly(text)).halfPlane;
  expect(sides('s^5 + 2s^4 + 3s^3 + 6s^2 + 5s + 3')).toMatchObject({ stable: 3, on: 0, unstable: 2, mirrored: 0 });
  expect(sides('(s^4 + 4)(s^2 + 1)(s + 1)')).toMatchObject({ stable: 3, on: 2, unstable: 2, mirrored: 2 });
});

test('signs in balls are those of the exact members, also where the sequence has gaps', () => {
  check(gappy(6), gappy(3), gappy(2), (rest, quotient, next) => {
    const g = add(multiply(shift(next, 1), rest), [1n]);
    const f = add(multiply(shift(quotient, 1), g), rest);
    fc.pre(degree(commonFactor(f, g).gcd) === 0);
    expect(leadingSigns(f, g, unwatched)).toEqual(Array.from(vvpgSequence(f, g), leadOf));
  });
});

test('past its limit it says so', () => {
  expect(() => countSides(poly('x^1001 + 1'))).toThrow('up to degree 1,000, and this has degree 1,001');
});

const families = fc
  .tuple(fc.array(fc.oneof(fc.constant([]), gappy(0, 2), gappy(2, 1)), { maxLength: 4 }), gappy(1, 1))
  .map(([rest, lead]) => [...rest, lead]);
const values = Array.from({ length: 17 }, (_, i) => Q.rational(BigInt(i - 8), 2n));

function has({ lower, upper, lowerOpen, upperOpen }, value) {
  const isAbove = !lower || lower.value.compare(value) < (lowerOpen ? 0 : 1);
  return isAbove && (!upper || upper.value.compare(value) > (upperOpen ? 0 : -1));
}

test('a value is in the stable set exactly where the polynomial at that value is stable', () => {
  const seen = new Set();
  check(families, (p) => {
    for (const region of REGIONS) {
      const { intervals } = findStableValues(p, region);
      for (const value of values) {
        const f = specialize(p, value);
        const isStable = f.length > 0 && countSides(f)[region].stable === degree(f);
        expect(intervals.filter((interval) => has(interval, value))).toHaveLength(Number(isStable));
        seen.add(`${region} ${isStable} ${degree(f) < degree(p)}`);
      }
    }
  });
  expect(seen.size).toBe(8);
});

test('the paths of s² + 2s + K run along the axis, meet at −1, and part upward and downward', () => {
  const paths = rootPaths([[0n, 1n], [2n], [1n]], -3, 5);
  expect(paths).toHaveLength(2);
  const rounded = ({ re, im }) => [re, im].map((part) => Math.round(1000 * part) / 1000 + 0).join();
  expect(paths.map((path) => rounded(path[0])).sort()).toEqual(['-3,0', '1,0']);
  expect(paths.map((path) => rounded(path.at(-1))).sort()).toEqual(['-1,-2', '-1,2']);
  for (const { re, im } of paths.flat()) expect(Math.min(Math.abs(re + 1), Math.abs(im))).toBeLessThan(1e-6);
});

test('a path is cut where its root passes through infinity', () => {
  const paths = rootPaths([[1n], [0n, 1n]], -1, 1.01);
  expect(paths.map((path) => [...new Set(path.map(({ re }) => Math.sign(re)))])).toEqual([[1], [-1]]);
});
