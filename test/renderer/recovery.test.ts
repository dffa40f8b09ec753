import { flushSync } from 'svelte';
import { expect, test } from 'vitest';
import { started } from './fake-host';

const bytesOf = (text) => new TextEncoder().encode(text);

test('what the host keeps brings the work back: the list, the entry, the tab and the frame', async () => {
  const first = await started();
  first.document.add({ text: 'x^2 - 11' });
  first.view.show('Signs');
  await first.host.finishAll();
  first.graph.moveTo(3, 4);
  await first.host.finishAll();

  const { document, file, view, graph } = await started({ kind: 'restore', kept: first.host.kept.at(-1) });
  expect(document.items).toEqual(first.document.items);
  expect(document.question.text).toBe('x^2 - 11');
  expect(view.settings.tab).toBe('Signs');
  expect(graph.plot.view).toMatchObject({ min: 3, max: 4 });
  expect(file.isDirty).toBe(true);
});

test('nothing is handed to the host before the kept work is back, and an argument is added to it', async () => {
  const first = await started();
  first.document.type('x^2 - 11');
  flushSync();
  const kept = first.host.kept.at(-1);
  const { host, document } = await started({ kind: 'restore', kept }, { kind: 'type', text: 'x^5 - x' });
  expect(document.items.map(({ text }) => text)).toEqual(['x^2 - 11', 'x^5 - x']);
  expect(host.kept[0].text).toContain('x^2 - 11');
});

test('a large document is kept after a delay, and at once when the window closes', async () => {
  const { host, document, autosave } = await started();
  document.edit({ name: 'long '.repeat(20_000) });
  flushSync();
  document.type('x - 12345');
  flushSync();
  expect(host.kept.at(-1).text).not.toContain('x - 12345');
  autosave.flush();
  expect(host.kept.at(-1).text).toContain('x - 12345');
});

test('unsaved work is discarded only once the user agrees, and not when its save fails', async () => {
  const { host, document, file, notices } = await started();
  document.type('x^2 - 5');
  host.command({ kind: 'new' });
  await file.decide('cancel');
  host.command({ kind: 'new' });
  host.saveResult = { error: 'The disk is full.' };
  await file.decide('save');
  expect(notices.current).toEqual({ message: 'The disk is full.', isError: true });
  expect(document.question.text).toBe('x^2 - 5');

  host.command({ kind: 'new' });
  host.saveResult = { name: 'mine.sturm', handle: 'handle' };
  await file.decide('save');
  expect(host.saved.at(-1).text).toContain('x^2 - 5');
  expect(document.question.text).toBe('');
});

test('a save that ends after another document was opened does not rename that one', async () => {
  const { file } = await started();
  const saving = file.save();
  file.startWith('x');
  await saving;
  expect([file.name, file.handle]).toEqual(['Untitled', undefined]);
});

test('a damaged file changes nothing', async () => {
  const { host, document, notices } = await started();
  const { items } = document;
  host.command({ kind: 'open', name: 'bad.sturm', bytes: bytesOf('{"format": "stu') });
  expect(notices.current.message).toMatch(/“bad.sturm” was not opened. It is damaged/);
  expect(document.items).toBe(items);
});

test('an engine that dies leaves the question, which can be asked again', async () => {
  const { host, document, answer } = await started();
  document.type('x^2 - 2');
  const job = host.last('answer');
  job.isFinished = true;
  host.send(job, { kind: 'failed', message: 'The engine stopped.', isFault: true });
  expect(answer.failure.isFault).toBe(true);
  answer.ask();
  await host.finishAll();
  expect(answer.result.count.distinct).toBe(2);
});
