import { expect, test } from 'vitest';
import { freeBox, overlap } from '../../src-renderer/plot/labels';
import { started } from './fake-host';

test('the arrow keys stop at every landmark on their way, and at round numbers between', async () => {
  const { host, trace } = await started();
  trace.to(1);
  const stops = [];
  for (let i = 0; i < 8; i++) {
    await host.finishAll();
    stops.push(trace.point.coordinates.x);
    trace.step(1);
  }
  expect(stops).toEqual(['1', '1.2', '≈1.3569', '1.4', '≈1.5275', '1.6', '≈1.6920', '1.8']);
});

test('keys that repeat faster than the engine answers all count', async () => {
  const { host, trace } = await started();
  trace.to(-1);
  for (let i = 0; i < 3; i++) trace.step(1);
  await host.finishAll();
  expect(trace.point.coordinates.x).toBe('-0.4');
});

test('the view follows a trace that leaves it', async () => {
  const { host, trace, graph } = await started();
  const { max } = graph.plot.view;
  trace.to(max);
  trace.step(1);
  await host.finishAll();
  expect(trace.point.at).toBeGreaterThan(max);
  expect(graph.plot.view.max).toBeGreaterThan(trace.point.at);
});

test('a traced point is not shown on another curve, nor after the pointer has left', async () => {
  const { host, trace, document } = await started();
  trace.jump(1);
  await host.finishAll();
  expect(trace.point.kinds).toEqual(['root']);
  document.type('x^3 - 7x + 1');
  await host.finishAll();
  expect(trace.point).toBeUndefined();
  trace.to(1);
  trace.clear();
  await host.finishAll();
  expect(trace.point).toBeUndefined();
});

test('a chosen height holds while the parameter moves, and goes with the polynomial', async () => {
  const { host, graph, family, document } = await started({ kind: 'type', text: 'x^2 - a' });
  graph.chooseHeight({ min: -30, max: 30 });
  family.slideTo('2');
  await host.finishAll();
  expect(graph.plot.heights).toMatchObject({ min: -30, max: 30 });
  document.type('x^2 - 1');
  await host.finishAll();
  expect(graph.isHeightChosen).toBe(false);
  expect(graph.vertical.max).toBeLessThan(10);
});

test('a label goes where it covers nothing and is whole, or nowhere', () => {
  const area = { left: 0, right: 100, top: 0, bottom: 100 };
  const below = { left: 0, right: 45, top: 10, bottom: 100 };
  const box = freeBox({ x: 50, y: 5 }, { x: 30, y: 14 }, 6, area, [below]);
  expect(box).toEqual({ left: 56, right: 86, top: 11, bottom: 25 });
  expect(overlap(box, below)).toBe(false);
  expect(freeBox({ x: 50, y: 5 }, { x: 120, y: 14 }, 6, area, [])).toBeUndefined();
});
