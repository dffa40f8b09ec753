import { afterEach, expect, test, vi } from 'vitest';
import { Connection } from '../../src-renderer/model/connection';
import { question } from '../core/engine/ask';

afterEach(() => vi.useRealTimers());

test('the jobs of an earlier question wait briefly for an answer, and lose no event', () => {
  vi.useFakeTimers();
  const connection = new Connection({ start: vi.fn(), cancel: vi.fn() });
  const heard = [];
  const start = (kind, more) => connection.start({ kind, ...more }, (event) => heard.push(`${kind} ${event.kind}`));
  const table = start('table', { question: question('x') });
  const cancelled = start('factors', { question: question('x') });
  const file = start('open');
  const answer = start('answer', { question: question('x^2') });

  connection.receive(table, { kind: 'rows' });
  for (const id of [table, cancelled, file, answer]) connection.receive(id, { kind: 'done' });
  connection.cancel(cancelled);
  expect(heard).toEqual(['open done', 'answer done']);

  vi.advanceTimersByTime(40);
  start('answer', { question: question('x^3') });
  vi.advanceTimersByTime(10);
  expect(heard.slice(2)).toEqual(['table rows', 'table done']);
});
