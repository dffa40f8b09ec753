import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heightOf, logarithmicTicks, rootAxisFor } from '../../../core/plot/root-axis';
import { splitRange } from '../../../core/read/range-text';
import { ask } from '../engine/ask';
import { check } from '../helpers';

async function branchesOf(text, range) {
  const request = { kind: 'family', text, options: {}, parameter: 'a', range: range && splitRange(range) };
  return (await ask(request)).branches.branches;
}

test.each([
  ['x^3 - 3x + a', false],
  ['x^2 + a x + a + 3', false],
  ['x^3 - 1000x^2 + a x + 50', false],
  ['(x - 100)(x^2 + 4a^2 - 1)', true],
])('whether %s needs a logarithmic axis: %s', async (text, isLogarithmic) => {
  expect((await branchesOf(text)).axis.knee !== null).toBe(isLogarithmic);
});

test('a far root leaves the others a good part of the picture, and is in it too', async () => {
  const { lines, axis } = await branchesOf('(x - 1000)(x^2 + a^2 - 1)');
  const heights = lines.flatMap(({ points }) => points.map(([, height]) => height));
  const far = heightOf(1000, axis.knee);
  const small = heights.filter((height) => height < 0.9 * far);
  expect(far).toBeLessThan(axis.max);
  expect(Math.max(...small) - Math.min(...small)).toBeGreaterThan((axis.max - axis.min) / 4);
});

test('every point of a line is on the curve', async () => {
  const { lines } = await branchesOf('x^3 - 3x + a');
  expect(lines.map(({ points }) => points.length > 20)).toEqual(Array(5).fill(true));
  for (const [a, x] of lines.flatMap(({ points }) => points)) expect(x ** 3 - 3 * x + a).toBeCloseTo(0, 3);
});

test('an axis takes in its roots, and has a few ticks, at any scale', () => {
  const root = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -300, max: 300 }));
  check(fc.array(root, { minLength: 1 }), (parts) => {
    const roots = parts.map(([digit, power]) => digit * 10 ** power);
    const { knee, min, max } = rootAxisFor([roots.map((x) => [x])], [], [-Infinity, 0]);
    expect(Number.isFinite(max - min) && max > min).toBe(true);
    for (const x of roots) expect(heightOf(x, knee) >= min && heightOf(x, knee) <= max).toBe(true);
    if (knee !== null) expect(logarithmicTicks(knee, min, max).length).toSatisfy((count) => count >= 1 && count <= 9);
  });
});

test('roots outside the range are drawn, and marked as not counted', async () => {
  const { lines, dots, band, axis } = await branchesOf('x^2 + a x + 1', '(0,inf)');
  expect(lines.map(({ isCounted }) => isCounted)).toEqual([true, true, false, false]);
  expect(dots).toEqual([
    { points: [[-2, expect.closeTo(1)]], isCounted: true },
    { points: [[2, expect.closeTo(-1)]], isCounted: false },
  ]);
  expect(band).toEqual([0, axis.max]);
});
