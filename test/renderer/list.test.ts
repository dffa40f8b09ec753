import { flushSync } from 'svelte';
import { expect, test } from 'vitest';
import { started } from './fake-host';

async function withList() {
  const app = await started({ kind: 'type', text: 'x^2 + 1' });
  app.document.add({ name: 'Item 10', text: 'x^3 - x' });
  app.document.add({ name: 'Item 9', text: 'x +* 1' });
  app.document.add({ name: 'Ellipse', text: 'X^2-3' });
  await app.host.finishAll();
  return { ...app, shown: () => app.listFilter.rows.map(({ index }) => index) };
}

test('a search looks in names and texts, and minds no case, space or kind of minus', async () => {
  const { listFilter, shown } = await withList();
  listFilter.search = 'item';
  expect(shown()).toEqual([1, 2]);
  listFilter.search = 'x^2 − 3';
  expect(shown()).toEqual([3]);
});

test('the list is filtered by count or by error', async () => {
  const { listFilter, shown } = await withList();
  expect(listFilter.counts).toEqual([0, 2, 3]);
  listFilter.shown = 0;
  expect(shown()).toEqual([0]);
  listFilter.shown = 'errors';
  expect(shown()).toEqual([2]);
});

test.each([
  ['name', [3, 2, 1, 0]],
  ['most', [1, 3, 0, 2]],
  ['fewest', [0, 3, 1, 2]],
  ['errors', [2, 0, 1, 3]],
])('sorting by %s leaves the document’s own order', async (order, indices) => {
  const { listFilter, shown, document } = await withList();
  const { items } = document;
  listFilter.order = order;
  expect(shown()).toEqual(indices);
  expect(document.items).toBe(items);
});

test('a new entry is never hidden by the search', async () => {
  const { listFilter, shown, document } = await withList();
  listFilter.search = 'item';
  document.add();
  flushSync();
  expect(shown()).toContain(4);
});

test('a row that its file spoilt is a bad row until it is typed, and an empty entry is none', async () => {
  const { listFilter, shown, document, host } = await withList();
  document.add({ text: ' ' });
  document.add({ text: '', error: 'The cell C5 is not a plain number.' });
  await host.finishAll();
  listFilter.shown = 'errors';
  expect(shown()).toEqual([2, 5]);
  document.type('x');
  await host.finishAll();
  expect(shown()).toEqual([2]);
});
