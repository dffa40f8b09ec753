import { expect, test } from 'vitest';
import * as library from '../../core/library';

const { countRoots, findRoots, sturmSequence, InputError } = library;

test('it exports these and no more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'InputError',
    'checkStability',
    'countRoots',
    'findFactors',
    'findRoots',
    'findStableValues',
    'solve',
    'sturmSequence',
  ]);
});

test('the results are plain data', () => {
  expect(findRoots('(2t - 1)^2 (t^2 - 2)', { range: '[0,inf)', digits: 5 })).toEqual({
    coefficients: ['4', '-4', '-7', '8', '-2'],
    notes: [],
    distinct: 2,
    withMultiplicity: 3,
    method: 'sturm',
    proof: ['vvpg'],
    roots: [
      { lower: '1/2', upper: '1/2', multiplicity: 2, decimal: '0.5' },
      { lower: '1', upper: '2', multiplicity: 1, decimal: '1.4142' },
    ],
  });
  expect(sturmSequence('2x^5 - 3x^4 - 3').slice(3)).toEqual([[2160n, -2592n], [-11459232n]]);
});

test('factors and closed forms', () => {
  expect(library.findFactors('1 - x^2/2')).toMatchObject({
    content: '-1/2',
    factors: [{ coefficients: ['1', '0', '-2'], multiplicity: 1, irreducible: true }],
  });
  expect(findRoots('x^3 + 2', { exact: true }).roots).toMatchObject([
    { minimal: ['1', '0', '0', '2'], exact: '-2^(1/3)' },
  ]);
});

test('non-real roots and stability', () => {
  expect(findRoots('x^3 - 1', { complex: true, exact: true, digits: 4 }).nonreal).toEqual([
    { re: '-0.5000', im: '0.8660', multiplicity: 1, exact: { re: '-1/2', im: 'sqrt(3)/2' } },
  ]);
  expect(library.checkStability([1, 0, 4, 0])).toMatchObject({
    halfPlane: { left: 0, on: 3, right: 0 },
    unitCircle: { inside: 1, on: 0, outside: 2 },
    verdict: { continuous: 'marginal', discrete: 'unstable' },
  });
  expect(library.findStableValues('s^2 + s + K^2 - 2', 'K', { digits: 3 }).stable.halfPlane).toEqual([
    { lower: null, upper: { decimal: '-1.41', exact: '-sqrt(2)' }, lowerOpen: true, upperOpen: true },
    { lower: { decimal: '1.41', exact: 'sqrt(2)' }, upper: null, lowerOpen: true, upperOpen: true },
  ]);
});

test('an array is exact, in either order', () => {
  expect(countRoots([0, 0.1, -1e21, 2n, '-1/3']).coefficients).toEqual([
    '1/10',
    '-1000000000000000000000',
    '2',
    '-1/3',
  ]);
  expect(countRoots([1, 2], { order: 'ascending' }).coefficients).toEqual(['2', '1']);
});

test('bad input throws an InputError, and a wrong call another kind', () => {
  for (const polynomial of ['x +', [], [1, NaN], [1, 'x'], [0, 0]])
    expect(() => countRoots(polynomial)).toThrow(InputError);
  expect(() => countRoots('x + y')).toThrow(
    expect.objectContaining({ name: 'InputError', span: { start: 4, end: 5 } }),
  );
  for (const options of [{ digits: 0 }, { method: 'newton' }, { order: 'up' }])
    expect(() => findRoots('x', options)).toThrow(RangeError);
});
