import { describe, expect, test } from 'vitest';
import { moved, pinchMotion, wheelMotion } from '../../src-renderer/ui/motion';

const POINTER = { x: 10, y: 20 };
const wheel = (fields) =>
  wheelMotion({ deltaX: 0, deltaY: 0, deltaMode: 0, ctrlKey: false, shiftKey: false, ...fields }, POINTER);

describe('a wheel', () => {
  test('zooms by the distance that it turns, in however many events', () => {
    const stroke = wheel({ deltaY: -3 }).zoom ** 35;
    expect(stroke).toBeCloseTo(wheel({ deltaY: -105 }).zoom, 9);
    expect(stroke).toBeGreaterThan(1.1);
    expect(stroke).toBeLessThan(1.3);
  });

  test('is undone by the same turn back', () => {
    expect(wheel({ deltaY: 120 }).zoom * wheel({ deltaY: -120 }).zoom).toBeCloseTo(1, 12);
  });

  test('means the same by a notch in pixels and in lines, and at most doubles by pages or a hard spin', () => {
    expect(wheel({ deltaY: -3, deltaMode: 1 }).zoom).toBeCloseTo(wheel({ deltaY: -100 }).zoom, 9);
    expect(wheel({ deltaY: -1, deltaMode: 2 }).zoom).toBeGreaterThan(1.5);
    expect(wheel({ deltaY: -9, deltaMode: 2 }).zoom).toBe(2);
    expect(wheel({ deltaY: 1e5 }).zoom).toBe(0.5);
  });

  test('pans on a sideways swipe, which is never quite level', () => {
    expect(wheel({ deltaX: 30, deltaY: 2 })).toMatchObject({ zoom: 1, dx: -30, dy: 0 });
    expect(wheel({ deltaX: -3, deltaMode: 1 }).dx).toBeCloseTo(100);
  });

  test('zooms the height with Shift, whichever way the system reports it', () => {
    const expected = { zoom: wheel({ deltaY: -100 }).zoom, dx: 0, isVertical: true };
    expect(wheel({ deltaY: -100, shiftKey: true })).toMatchObject(expected);
    expect(wheel({ deltaX: -100, shiftKey: true })).toMatchObject(expected);
  });
});

describe('a pinch', () => {
  test('on a trackpad zooms by as much as the fingers part', () => {
    const step = wheel({ deltaY: -100 * Math.log(1.05), ctrlKey: true });
    expect(step.zoom).toBeCloseTo(1.05, 9);
    expect(wheel({ deltaY: -120, ctrlKey: true }).zoom).toBeLessThan(1.5);
  });

  test('on a screen keeps the picture under both fingers', () => {
    const { x, zoom, dx, isVertical } = pinchMotion({ x: 20, y: 0 }, { x: 60, y: 0 }, { x: 100, y: 0 });
    // The chart is 100 pixels wide, and shows 0 to 100.
    expect(moved({ min: 0, max: 100 }, zoom, x / 100, dx / 100)).toEqual({
      min: expect.closeTo(10),
      max: expect.closeTo(60),
    });
    expect(isVertical).toBe(false);
  });

  test('with one finger above the other stretches the height', () => {
    expect(pinchMotion({ x: 0, y: 0 }, { x: 0, y: 50 }, { x: 0, y: 100 })).toMatchObject({ zoom: 2, isVertical: true });
  });
});
