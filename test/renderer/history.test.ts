import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { OpenDocument } from '../../src-renderer/model/document.svelte';
import { Notices } from '../../src-renderer/model/notices.svelte';
import { started } from './fake-host';

const POSITIVE = { lower: '0', upper: '', lowerOpen: true, upperOpen: true };

function typeKeys(document, keys) {
  for (const key of keys) document.type(document.question.text + key);
}

afterEach(() => vi.useRealTimers());

test('undo after an example brings back the polynomial, with its answer', async () => {
  const { host, document, file, answer } = await started();
  document.type('x^4 - 17x + 3');
  file.tryOut({ text: 'x^2 + 1' });
  file.tryOut({ text: 'x^2 + 2' });
  expect(file.isDirty).toBe(false);
  host.command({ kind: 'undo' });
  host.command({ kind: 'undo' });
  await host.finishAll();
  expect(document.question.text).toBe('x^4 - 17x + 3');
  expect(answer.result.count.distinct).toBe(2);
  expect(file.isDirty).toBe(true);
  host.command({ kind: 'redo' });
  expect(document.question.text).toBe('x^2 + 1');
});

test('keys in a row are one step; a pause or a paste begins another', async () => {
  const { document } = await started({ kind: 'type', text: '' });
  vi.useFakeTimers({ toFake: ['Date'] });
  typeKeys(document, 'x^2');
  vi.setSystemTime(Date.now() + 5000);
  typeKeys(document, '-1');
  document.type('x^5 - x - 1');
  const texts = [];
  while (document.canUndo) {
    document.undo();
    texts.push(document.question.text);
  }
  expect(texts).toEqual(['x^2-1', 'x^2', '']);
});

test('a parameter that was adopted by itself is undone with the typing, and a slide apart from it', async () => {
  const { host, document, family } = await started({ kind: 'type', text: 'x^2' });
  document.type('x^2 - a');
  await host.finishAll();
  family.slideTo('4');
  document.undo();
  expect(document.question.parameter.value).toBe('1');
  document.undo();
  expect(document.question).toMatchObject({ text: 'x^2', parameter: undefined });
  expect(document.canUndo).toBe(false);
});

test('undo goes to the entry that it changes', async () => {
  const { document } = await started();
  document.add({ text: 'x' });
  document.edit({ range: POSITIVE });
  document.choose(0);
  document.undo();
  expect(document.current).toBe(1);
  expect(document.question.range.lower).toBe('');
});

test('undoing back to what was saved leaves nothing unsaved, and going past it does', async () => {
  const { document, file } = await started();
  file.tryOut({ text: 'x^2 + 1' });
  document.edit({ range: POSITIVE });
  await file.save();
  document.type('x');
  document.undo();
  expect(file.isDirty).toBe(false);
  document.undo();
  expect(file.isDirty).toBe(true);
});

test('a new change ends the redo, and another document has no history', async () => {
  const { host, document, file } = await started();
  document.type('x');
  document.undo();
  document.add();
  expect(document.canRedo).toBe(false);
  host.command({ kind: 'new' });
  await file.decide('discard');
  expect(document.canUndo).toBe(false);
});

test('any changes can be undone one by one, and redone', () => {
  const changes = [
    (document, n) => document.edit({ text: `x - ${n}` }),
    (document, n) => document.edit({ range: { ...POSITIVE, lower: String(n) } }),
    (document, n) => document.edit({ parameter: { name: 'a', value: String(n) } }),
    (document, n) => document.add({ text: `x + ${n}` }),
    (document, n) => document.replaceByExample({ text: `x^${n}` }),
    (document, n) => document.editAll('Named all.', () => ({ name: String(n) })),
    (document) => document.remove(),
  ];
  const step = fc.tuple(fc.constantFrom(...changes), fc.nat(99));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      const document = new OpenDocument(new Notices());
      const states = [document.items];
      for (const [change, n] of steps) {
        document.choose(n % document.items.length);
        change(document, n);
        states.push(document.items);
      }
      for (const state of states.toReversed()) {
        expect(document.items).toBe(state);
        document.undo();
      }
      for (const state of states) {
        expect(document.items).toBe(state);
        expect(document.item).toBeDefined();
        document.redo();
      }
    }),
  );
});
