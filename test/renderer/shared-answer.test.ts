import { expect, test } from 'vitest';
import { started } from './fake-host';

/** The engine has said that the search is worth sharing out. */
async function withShares() {
  const model = await started();
  const { host, document } = model;
  document.type('x^2 - 2');
  const first = host.last('answer');
  host.send(first, { kind: 'shareable' });
  host.send(first, { kind: 'done' });
  return { ...model, first, shares: host.jobs.filter(({ request }) => request.kind === 'guesses') };
}

test('the answer is asked for again with the guesses of all the shares, and runs throughout', async () => {
  const { host, answer, first, shares } = await withShares();
  const guesses = shares.map((_, i) => ({ mantissa: BigInt(i), exponent: 0 }));
  shares.forEach((share, i) => {
    expect([host.last('answer'), answer.task.isRunning]).toEqual([first, true]);
    host.send(share, { kind: 'guesses', guesses: [guesses[i]] });
    host.send(share, { kind: 'done' });
  });
  const last = host.last('answer');
  expect([last.request.guesses, last.request.mayShare, answer.task.isRunning]).toEqual([guesses, undefined, true]);
  await host.finish(last);
  expect([answer.result.count.distinct, answer.task.isRunning]).toEqual([2, false]);
});

test('the answer comes although a share fails', async () => {
  const { host, answer, shares } = await withShares();
  host.send(shares[0], { kind: 'failed', message: 'lost' });
  expect([shares.at(-1).isCancelled, host.last('answer').request.mayShare]).toEqual([true, undefined]);
  await host.finish(host.last('answer'));
  expect([answer.result.count.distinct, answer.failure]).toEqual([2, undefined]);
});

test('a new question, or cancelling, stops every share', async () => {
  const typed = await withShares();
  typed.document.type('x - 1');
  typed.host.last('answer');
  const cancelled = await withShares();
  cancelled.answer.task.cancel();
  for (const { shares } of [typed, cancelled])
    expect(new Set(shares.map((job) => job.isCancelled))).toEqual(new Set([true]));
});
