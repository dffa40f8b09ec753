import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readDocument, writeDocument } from '../../../core/document/format';

const text = readFileSync(new URL('../../fixtures/version-1.sturm', import.meta.url), 'utf8');

test('a file of version 1 opens whole, and is saved as it was', () => {
  expect(JSON.parse(writeDocument(readDocument(text)))).toEqual(JSON.parse(text));
});

test.each([{ tab: 'Complex' }, { elimination: 'van-vleck-diagonal' }])(
  'a document with %o is version 2, and is version 1 again without it',
  (added) => {
    const old = readDocument(text);
    const changed = { ...old, view: { ...old.view, ...added } };
    const saved = writeDocument(changed);
    expect(JSON.parse(saved).version).toBe(2);
    expect(readDocument(saved)).toEqual(changed);
    expect(JSON.parse(writeDocument({ ...readDocument(saved), view: old.view }))).toEqual(JSON.parse(text));
  },
);

test('surds and inequalities need no new field, and so stay version 1', () => {
  const content = readDocument(text.replace(/"text": "[^"]*"/, '"text": "1/x < sqrt(2)"'));
  expect(JSON.parse(writeDocument(content))).toMatchObject({ version: 1, polynomials: content.polynomials });
});

test('it opens with a byte-order mark, other line ends, or as UTF-16', () => {
  const edited = `\ufeff${text.replaceAll('\n', '\r\n')}`;
  for (const encoding of ['utf8', 'utf16le'])
    expect(readDocument(Buffer.from(edited, encoding))).toEqual(readDocument(text));
});

test('only the texts are required', () => {
  const { polynomials, view } = readDocument('{"format": "sturm-lab", "version": 1, "polynomials": [{"text": "x"}]}');
  expect([polynomials[0].range.lower, view.tab]).toEqual(['', 'Sequence']);
});

test.each([
  [text.slice(0, 300), /not complete JSON/],
  [Buffer.from(text, 'latin1'), /not complete JSON in Unicode/],
  ['[1, 2]', /not a Sturm Lab document/],
  [text.replace('"version": 1', '"version": 3, "extra": 0'), /newer Sturm Lab \(format 3/],
  [text.replace('"version": 1', '"version": 1, "extra": 0'), /damaged at “extra”/],
  [text.replace('"lowerOpen": false', '"lowerOpen": 0'), /damaged at “polynomials.0.range.lowerOpen”/],
  [text.replace('"current": 1', '"current": 9'), /damaged at “current”/],
])('a file that is damaged or newer is refused (%#)', (source, message) => {
  expect(() => readDocument(source)).toThrow(message);
});
