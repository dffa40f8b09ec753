import { afterEach, expect, test, vi } from 'vitest';
import { rehearse, serveRehearsed } from '../../../core/engine/rehearsal';
import { question } from './ask';

afterEach(() => vi.useRealTimers());

function startedProcess() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const onExample = vi.fn(rehearse);
  const receive = serveRehearsed(vi.fn(), vi.fn(), onExample);
  const start = (request) => receive({ kind: 'start', id: 1, request });
  return { onExample, start };
}

const ANSWER = { kind: 'answer', question: question('x^2 - 2'), digits: 5 };

test('a process that gives answers works through the examples once, and only while it is left alone', async () => {
  const { onExample, start } = startedProcess();
  for (let key = 0; key < 3; key++) {
    start(ANSWER);
    await vi.advanceTimersByTimeAsync(200);
  }
  expect(onExample).not.toHaveBeenCalled();
  await vi.runAllTimersAsync();
  start(ANSWER);
  await vi.runAllTimersAsync();
  expect(onExample).toHaveReturnedTimes(8);
});

test('any other process takes one example, before its first job', async () => {
  const { onExample, start } = startedProcess();
  await vi.runAllTimersAsync();
  start({ kind: 'factors', question: question('x^2 - 2'), effort: 'quick' });
  await vi.runAllTimersAsync();
  expect(onExample).toHaveReturnedTimes(1);
});
