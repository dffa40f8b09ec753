import { expect, test, vi } from 'vitest';
import { started } from './fake-host';

const SETTLING = { timeout: 5000, interval: 10 };

async function settledOn({ host, document, answer }, fields) {
  document.edit(fields);
  await host.finishAll();
  await vi.waitFor(() => expect(answer.settled).toBe(document.question), SETTLING);
}

test('factors follow a settled answer, stop at the next keystroke, and never stand beside other roots', async () => {
  const app = await started();
  const { host, document, answer, factors } = app;
  await settledOn(app, { text: 'x^3 - 2' });
  expect(answer.result.roots).toHaveLength(1);
  expect([factors.view, factors.nonreal]).toEqual([undefined, 2]);
  await host.finishAll();
  expect(factors.view.roots[0].form.text).toBe('∛2');

  await settledOn(app, { text: 'x^2 - 3' });
  const running = host.last('factors');
  expect(factors.view).toBeUndefined();
  document.edit({ text: 'x^2 - 30' });
  expect(host.last('factors')).toBe(running);
  expect(running.isCancelled).toBe(true);
});

test('real roots outside the range are not taken for non-real ones', async () => {
  const app = await started();
  await settledOn(app, { text: 'x^4 - 2', range: { lower: '0', upper: '', lowerOpen: true, upperOpen: true } });
  expect(app.factors.nonreal).toBeUndefined();
  await app.host.finishAll();
  expect(app.factors.nonreal).toBe(2);
});

test('the slider stops at a rational limit of stability, and passes over an irrational one', async () => {
  const app = await started();
  await settledOn(app, { text: 's^2 + K s + 2 - K^2', parameter: { name: 'K', value: '1' } });
  app.view.show('Complex');
  await app.host.finishAll();
  const { limits, stops } = app.gains.query.value.track;
  expect(limits).toEqual([0, expect.closeTo(Math.SQRT2)]);
  expect(stops.filter(({ isCritical }) => isCritical).map(({ text }) => text)).toEqual(['0']);
});

test('stable values are found only while the Complex tab is open, for the time that the variable suggests', async () => {
  const app = await started();
  const { host, gains, view } = app;
  await settledOn(app, { text: 'z^2 - z + K', parameter: { name: 'K', value: '1' } });
  expect(host.last('gains')).toBeUndefined();
  view.show('Complex');
  await host.finishAll();
  expect(gains.query.value).toMatchObject({
    statement: 'stable for 0 < K < 1',
    track: { limits: [0, 1], isStable: [false, true, false] },
  });
  gains.choose('halfPlane');
  await host.finishAll();
  expect(gains.query.value).toMatchObject({ statement: 'not stable for any K', track: { isStable: [false] } });
});
