import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pool } from '../../../core/engine/pool';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A pool of processes that do nothing until the test makes them. */
function setUp() {
  const processes = [];
  const pool = new Pool((say, exit) => {
    const process = { say, exit, heard: [], isKilled: false };
    processes.push(process);
    return { post: (message) => process.heard.push(message), kill: () => (process.isKilled = true) };
  }, 2);
  processes[0].say('ready');
  const start = (kind) => {
    const events = [];
    return { events, cancel: pool.start({ kind }, (event) => events.push(event.kind)) };
  };
  return { pool, processes, start };
}

test('a job that stops in time keeps its process', () => {
  const { processes, start } = setUp();
  const job = start('answer');
  job.cancel();
  processes[0].say({ id: 0, event: { kind: 'done' } });
  vi.runAllTimers();
  expect([job.events, processes[0].isKilled]).toEqual([['cancelled'], false]);
});

test('a job that does not stop loses its process, and the next moves to the spare', () => {
  const { processes, start } = setUp();
  start('answer').cancel();
  const next = start('answer');
  vi.runAllTimers();
  expect(processes[0].isKilled).toBe(true);
  expect(processes[1].heard).toMatchObject([{ kind: 'start', id: 1 }]);
  processes[0].say({ id: 1, event: { kind: 'echo' } });
  processes[0].exit();
  processes[1].say({ id: 1, event: { kind: 'done' } });
  expect(next.events).toEqual(['done']);
});

test('a process that dies fails its own jobs only', () => {
  const { processes, start } = setUp();
  const [answer, table] = [start('answer'), start('table')];
  processes[0].exit();
  expect([answer.events, table.events]).toEqual([['failed'], []]);
});

test('a list is shared out, and closing ends every process', () => {
  const { pool, processes, start } = setUp();
  for (let i = 0; i < 4; i++) start('count');
  expect(processes.map(({ heard }) => heard.length)).toEqual([0, 2, 2]);
  pool.close();
  expect(processes.every(({ isKilled }) => isKilled)).toBe(true);
});

test('a job that is cancelled while its process starts has its grace from when that is ready', () => {
  const { processes, start } = setUp();
  start('table').cancel();
  const next = start('table');
  vi.runAllTimers();
  expect(processes[1].isKilled).toBe(false);
  processes[1].say('ready');
  vi.runAllTimers();
  expect(processes[1].isKilled).toBe(true);
  processes[2].say({ id: 1, event: { kind: 'done' } });
  expect(next.events).toEqual(['done']);
});

test('idle processes end, but for those of the answer and the tabs', () => {
  const { processes, start } = setUp();
  for (const [id, kind] of ['answer', 'table', 'export', 'count'].entries()) {
    start(kind);
    processes[id].say({ id, event: { kind: 'done' } });
  }
  vi.runAllTimers();
  expect(processes.map(({ isKilled }) => isKilled)).toEqual([false, false, true, true]);
});
