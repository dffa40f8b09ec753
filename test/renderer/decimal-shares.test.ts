import { afterEach, expect, test, vi } from 'vitest';
import { ask, question } from '../core/engine/ask';
import { started } from './fake-host';

afterEach(() => vi.useRealTimers());

/** Six roots are known and the first decimal has come, but the others are slow. */
async function withSlowDecimals() {
  const model = await started();
  const { host, document } = model;
  const text = '(x^2 - 2)(x^2 - 3)(x^2 - 5)';
  const { echo, roots, decimals } = await ask({ kind: 'answer', question: question(text), digits: model.view.digits });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  document.type(text);
  const job = host.last('answer');
  for (const event of [echo, roots, { kind: 'decimals', from: 0, decimals: decimals.decimals.slice(0, 1) }])
    host.send(job, event);
  vi.advanceTimersByTime(1000);
  vi.useRealTimers();
  return {
    ...model,
    job,
    all: decimals.decimals,
    helpers: host.jobs.filter(({ request }) => request.kind === 'decimals'),
  };
}

test('slow decimals are shared out, and the answer ends once all the shares are in', async () => {
  const { host, answer, job, all, helpers } = await withSlowDecimals();
  expect(helpers.at(-1).request.to).toBe(6);
  for (const helper of helpers) await host.finish(helper);
  expect([answer.decimals, answer.task.isRunning]).toEqual([all.slice(0, 1), true]);
  host.send(job, { kind: 'decimals', from: 1, decimals: all.slice(1, helpers[0].request.from) });
  expect([answer.decimals, answer.task.isRunning, job.isCancelled]).toEqual([all, false, true]);
});

test('the answer is whole although a helper fails', async () => {
  const { host, answer, job, all, helpers } = await withSlowDecimals();
  host.send(helpers[0], { kind: 'failed', message: 'lost' });
  await host.finish(job);
  expect([answer.decimals, answer.failure]).toEqual([all, undefined]);
});

test('a new question, or cancelling, stops the helpers', async () => {
  const typed = await withSlowDecimals();
  typed.document.type('x - 1');
  typed.host.last('answer');
  const cancelled = await withSlowDecimals();
  cancelled.answer.task.cancel();
  cancelled.host.send(cancelled.helpers[0], { kind: 'progress', fraction: 0.5 });
  expect(
    [typed, cancelled].map(({ helpers }) => helpers.length > 0 && helpers.every((job) => job.isCancelled)),
  ).toEqual([true, true]);
});
