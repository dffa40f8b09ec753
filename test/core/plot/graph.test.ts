import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { WHOLE_LINE } from '../../../core/analysis/question';
import { decimalText, roundToDigits } from '../../../core/number/decimal';
import * as D from '../../../core/number/dyadic';
import { sign } from '../../../core/number/integer';
import * as Q from '../../../core/number/rational';
import { roundEnclosed } from '../../../core/plot/coordinates';
import { signPatternOf, signStrip } from '../../../core/plot/overlay';
import { polynomialCurve } from '../../../core/plot/polynomial-curve';
import { pointAt } from '../../../core/plot/view';
import { degree, scaledValue } from '../../../core/polynomial/polynomial';
import { REAL_LINE } from '../../../core/roots/range';
import { findRoots } from '../../../core/roots/solve';
import { ask, question } from '../engine/ask';
import { check, gappy, polynomial } from '../helpers';

async function plotOf(text, lower = '', upper = '', more = {}) {
  const asked = question(text, { range: { ...WHOLE_LINE, lower, upper } });
  const { plot, failed } = await ask({ kind: 'plot', question: asked, show: 'all', scale: 'auto', ...more });
  expect(failed).toBeUndefined();
  return plot.plot;
}

const labelsOf = ({ landmarks }) =>
  landmarks.map(({ kinds, coordinates }) => `${kinds.join('+')} ${coordinates.x} ${coordinates.y}`);

/** The share of the frame's width in which the curve is in sight. */
function shareInSight({ heights }) {
  return heights.values.filter((y) => y >= heights.min && y <= heights.max).length / heights.values.length;
}

describe('landmarks', () => {
  test.each([
    [
      'x^3 - 7x + 7',
      [
        'root ≈-3.0489 0',
        'maximum ≈-1.5275 ≈14.128',
        'intercept 0 7',
        'root ≈1.3569 0',
        'minimum ≈1.5275 ≈-0.12845',
        'root ≈1.6920 0',
      ],
    ],
    ['x^4 - 4x^2', ['root -2 0', 'minimum ≈-1.4142 -4', 'root+intercept 0 0', 'minimum ≈1.4142 -4', 'root 2 0']],
    ['x(x - 1)^2', ['root+intercept 0 0', 'maximum 1/3 4/27', 'root 1 0']],
    ['x^2/3 + 1/2', ['minimum+intercept 0 0.5']],
    ['(x - 1)^3 + 1', ['root+intercept 0 0']],
    ['-(x^2 - 2)^2', ['root ≈-1.4142 0', 'minimum+intercept 0 -4', 'root ≈1.4142 0']],
  ])('of %s', async (text, labels) => {
    expect(labelsOf(await plotOf(text))).toEqual(labels);
  });

  test('a turn between two roots 10⁻³³ apart has its true height, and digits that tell the three apart', async () => {
    const { landmarks } = await plotOf('x^20 - 2(1000x - 1)^2', '', '', { show: [1, 2] });
    expect(landmarks.map(({ coordinates }) => coordinates.y)).toEqual(['0', '≈1.0000e-60', '0']);
    expect(new Set(landmarks.map(({ coordinates }) => coordinates.x)).size).toBe(3);
  });

  test('a height that lies exactly between two roundings is written whole', async () => {
    expect(labelsOf(await plotOf('x^4 - 4x^2 + 5.00005'))).toContain('minimum ≈1.4142 1.00005');
    const onTheFence = (bits) => ({ centre: D.dyadic(24691n, -1), radius: D.powerOfTwo(-bits) });
    expect(decimalText(roundEnclosed(onTheFence))).toBe('12345.5');
  });

  test('each turn is a true extremum, with the height that a far finer look gives', () => {
    check(fc.oneof(gappy(7), polynomial(5, 40)), (p) => {
      const curve = polynomialCurve(p, 7n, REAL_LINE, findRoots(p, REAL_LINE, 'auto').roots);
      const heightAt = (x) => Q.rational(scaledValue(p, x), 7n * x.den ** BigInt(degree(p)));
      for (const { kind, value, ordinate } of curve.levelPoints) {
        const label = ordinate();
        value.refine(-600);
        const height = heightAt(value.estimate);
        const beside = [-1n, 1n].map((side) => heightAt(Q.add(value.estimate, Q.rational(side, 2n ** 200n))));
        const rises = beside.map((other) => Q.compare(other, height));
        expect({ 2: 'minimum', 0: 'terrace', '-2': 'maximum' }[rises[0] + rises[1]]).toBe(kind);
        if (/^≈-?\d\.\d{4}$/.test(label))
          expect(Number(label.slice(1))).toBe(Number(decimalText(roundToDigits(height, 5))));
        const number = label.includes('/') ? Q.toNumber(Q.fromText(label)) : Number(label.replace('≈', ''));
        expect(number / Q.toNumber(height)).toBeCloseTo(1, 4);
      }
    });
  });
});

describe('the trace', () => {
  const view = { origin: '0', exponent: 0, min: -4, max: 4 };
  const traced = async (text, at, isLandmark = false) =>
    (await ask({ kind: 'trace', question: question(text), view, at, isLandmark })).trace.point.coordinates;

  test('stops at round numbers, where the height is exact if that is short', async () => {
    expect(await traced('x^3 - 7x + 7', 0.5031)).toEqual({ x: '0.5', y: '3.625' });
    expect(await traced('x^7 / 3', 1.0199)).toEqual({ x: '1.02', y: '≈0.38290' });
  });

  test('is correctly rounded at a high degree too', async () => {
    expect(await traced('x^1000 - 2', 1.5)).toEqual({ x: '1.5', y: '≈1.2338e176' });
    expect(await traced('x^1000 - 1', 1)).toEqual({ x: '1', y: '0' });
  });

  test('labels a landmark among too many to label at once', async () => {
    const text = Array.from({ length: 17 }, (_, k) => `(4x - ${k} + 8)`).join('');
    expect(await traced(text, 0.26, true)).toEqual({ x: '0.25', y: '0' });
  });
});

describe('the first frame', () => {
  test('of 2x⁵ − 3x⁴ − 3 shows the curve fall away to the left of its maximum', async () => {
    const { view, heights } = await plotOf('2x^5 - 3x^4 - 3');
    expect(view.min).toBeLessThan(-0.8);
    expect(heights.values[0]).toBeLessThan(-6);
  });

  test.each([
    ['x^2 - x - 1', '1', '1234.5678'],
    ['x^2 - x - 1', '-1e9', '0'],
    ['x^3 - 7x + 7', '1.5', ''],
    ['x^5 - 2', '', ''],
    ['x^3 + x + 1', '', ''],
    ['x^3 - x + 1000', '', ''],
    ['(x - 1000)^2', '', ''],
    ['x^2 + 1e-12', '', ''],
    ['x^2 - 2', '1000', '1001'],
    ['2x + 1', '', ''],
  ])('of %s on (%s, %s) is neither a vertical line nor a flat one', async (text, lower, upper) => {
    const plot = await plotOf(text, lower, upper);
    const { min, max, values } = plot.heights;
    expect(shareInSight(plot)).toBeGreaterThan(0.6);
    for (const { at } of plot.roots) expect(at > plot.view.min && at < plot.view.max).toBe(true);
    // The one exception is a range that the user asked for, far from every root.
    if (lower !== '1000') expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan((max - min) / 2);
  });

  test('is the range, where that is narrow', async () => {
    const { view } = await plotOf('x^2 - 2', '1.41', '1.42');
    expect([view.min, view.max]).toEqual([expect.closeTo(1.409, 3), expect.closeTo(1.421, 3)]);
  });
});

test('a stretch of the y axis that the user chose is kept, and is sampled finely enough', async () => {
  const vertical = { scale: 'linear', exponent: 0, min: 1e6, max: 1e6 + 1 };
  const show = { origin: '0', exponent: 0, min: -1, max: 1 };
  const { heights, places } = await plotOf('x^2 + 1000000', '', '', { show, vertical });
  expect(heights).toMatchObject(vertical);
  for (const [i, x] of places.entries()) expect(heights.values[i] - 1e6).toBeCloseTo(x * x, 3);
});

test('a strip covers the view, and has its member’s sign in each cell', () => {
  const view = { origin: '0', exponent: 0, min: -3, max: 2.5 };
  check(gappy(7), (member) => {
    const cells = signStrip(signPatternOf(member), view);
    expect([view.min, ...cells.map(({ to }) => to)]).toEqual([...cells.map(({ from }) => from), view.max]);
    for (const cell of cells) {
      expect(cell.sign).toBe(sign(scaledValue(member, pointAt(view, (cell.from + cell.to) / 2))));
    }
  });
});
