import { expect, test } from 'vitest';
import { withRole } from '../../src-renderer/model/file-layout.svelte';
import { started } from './fake-host';

const opening = (text) => ({ kind: 'open', name: 'a.csv', bytes: new TextEncoder().encode(text) });
const texts = (document) => document.items.map(({ text }) => text);

test('a file in doubt changes nothing until it is accepted, and keeps its choices for later', async () => {
  const { host, file, document } = await started();
  const before = document.items;
  host.command(opening('0,1,2\n-2,0,1'));
  await host.finishAll();
  expect(document.items).toBe(before);

  file.layout.choose({ order: 'ascending' });
  file.layout.accept();
  expect(document.items, 'the survey of the choice is still running').toBe(before);
  await host.finishAll();
  file.layout.accept();
  expect(document.items).toMatchObject([{ text: '[-2, 0, 1]', options: { order: 'ascending' } }]);
  expect(file.source.choices).toEqual({ order: 'ascending' });
});

test('a choice that cannot be followed is said, and can be taken back', async () => {
  const { host, file, document } = await started(opening('x^2,x,1\n1,0,-2'));
  file.reviewLayout();
  await host.finishAll();
  file.layout.choose({ headerRows: 2 });
  await host.finishAll();
  expect([file.layout.failure, file.layout.canOpen]).toEqual(['The file holds no polynomial.', false]);
  file.layout.choose({ headerRows: 1 });
  await host.finishAll();
  file.layout.accept();
  expect(texts(document)).toEqual(['x^2 - 2']);
});

test.each([
  [['name', 'coefficient', 'coefficient', 'ignore'], 3, 5, ['name', 1, 0, 5]],
  [['name', 2, 1, 0], 0, 'coefficient', Array(4).fill('coefficient')],
  [['name', 2, 1, 0], 3, 'upper', ['name', 2, 1, 'upper']],
])('of the roles %j, column %i becomes %s', (columns, column, role, expected) =>
  expect(withRole({ columns, order: 'descending' }, column, role)).toEqual(expected),
);
