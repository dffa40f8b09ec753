import { expect, test } from 'vitest';
import { ticksAcross, ticksUp } from '../../src-renderer/ui/axes';

test('a narrow axis takes a larger round step', () => {
  const span = { min: -1.7, max: 1.7 };
  expect(ticksAcross(span, 900, 1, String)).toEqual([-1.5, -1, -0.5, 0, 0.5, 1, 1.5]);
  expect(ticksAcross(span, 300, 1, String)).toEqual([-1, 0, 1]);
});

test.each([20, 60, 150, 400, 1500])('an axis of %i pixels has a tick at 0', (pixels) => {
  for (const span of [
    { min: -1.7, max: 1.7 },
    { min: -0.01, max: 93 },
    { min: -7e-9, max: 2e-9 },
  ]) {
    expect(ticksAcross(span, pixels, 1, String)).toContain(0);
    expect(ticksUp(span, pixels, 1)).toContain(0);
  }
});
