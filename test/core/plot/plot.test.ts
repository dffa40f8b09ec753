import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sign } from '../../../core/number/integer';
import { scaledValue } from '../../../core/polynomial/polynomial';
import { frameAll, frameRoot } from '../../../core/plot/frame';
import { fitted, heightOf } from '../../../core/plot/heights';
import { polynomialCurve } from '../../../core/plot/polynomial-curve';
import { samplePlot } from '../../../core/plot/samples';
import { pointAt } from '../../../core/plot/view';
import { REAL_LINE } from '../../../core/roots/range';
import { findRoots } from '../../../core/roots/solve';
import { check, gappy, poly, polynomial } from '../helpers';

function plotOf(p, root?) {
  const { roots } = findRoots(p, REAL_LINE, 'auto');
  const curve = polynomialCurve(p, 1n, REAL_LINE, roots);
  const view = root === undefined ? frameAll(curve) : frameRoot(roots, root);
  return {
    count: roots.length,
    ...samplePlot(curve, view, 'auto'),
  };
}
const signRuns = ({ heights }) => heights.values.map(sign).filter((s, i, all) => s !== all[i - 1]);

test('Wilkinson’s polynomial swings once between each two roots, on the logarithmic scale', () => {
  const plot = plotOf(poly(Array.from({ length: 20 }, (_, i) => `(x-${i + 1})`).join('')));
  const { values, scale } = plot.heights;
  expect(scale).toBe('log');
  expect(values.filter((y, i) => (y - values[i - 1]) * (values[i + 1] - y) < 0)).toHaveLength(19);
});

test('no long stretch of a huge curve is drawn on the axis', () => {
  const values = Array.from({ length: 101 }, (_, i) => ({ sign: 1, log: 30 * Math.log10(i + 1) }));
  const frame = fitted(values, 'auto');
  const { max } = frame;
  const drawn = values.map((value) => heightOf(frame, value));
  expect(drawn.filter((height) => height < max / 100).length).toBeLessThan(12);
});

test.each(['x^2 - x + 1000', '-x^4 + 2x^2 - 1e9'])('%s, far from the axis, is not drawn flat', (text) => {
  const sizes = plotOf(poly(text)).heights.values.map(Math.abs);
  expect(Math.max(...sizes) / Math.min(...sizes)).toBeGreaterThan(1.15);
});

test('a steep crossing is drawn, and a double root touches', () => {
  expect(signRuns(plotOf(poly('(x-4)^3 x^2 (x+5)')))).toEqual([1, 0, -1, 0, -1, 0, 1]);
});

test('zooming to one of two roots that doubles cannot tell apart shows both', () => {
  const plot = plotOf(poly('x^20 - 2(1000x - 1)^2'), 1);
  expect([plot.origin, signRuns(plot)]).toEqual(['0.001', [-1, 0, 1, 0, -1]]);
});

test('the first view shows every root, and each sample has the sign of p', () => {
  check(fc.oneof(gappy(8), polynomial(5, 300)), (p) => {
    const { view, places, heights, roots, count } = plotOf(p);
    expect(roots.filter(({ at }) => at > view.min && at < view.max)).toHaveLength(count);
    expect([heights.min, heights.max, ...heights.values].every(Number.isFinite) && heights.min < heights.max).toBe(
      true,
    );
    for (let i = 0; i < places.length; i += 37)
      if (heights.values[i] !== 0) expect(sign(heights.values[i])).toBe(sign(scaledValue(p, pointAt(view, places[i]))));
  });
});
