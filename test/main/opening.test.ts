import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { defaultView, isDocument, itemOf, readDocument, writeDocument } from '../../core/document/format';
import { readList } from '../../core/read/file/list';
import { LIMITS } from '../../core/read/limits';
import { openTogether } from '../../src-main/several-files';
import { readArguments } from '../../src-main/start-arguments';
import { folderWith } from '../folder';

describe('the words after the program’s name', () => {
  const ODD = 'Zoë’s #1 at 100%.sturm';

  test.each([[['x^2 - 2']], [['x^2', '/', '2', '-', '1']], [['-x^2', '+', '.5']]])('%j is a polynomial', (words) => {
    expect(readArguments(words, folderWith())).toEqual({ kind: 'text', text: words.join(' ') });
  });

  test('no word asks for nothing', () => {
    expect(readArguments([], folderWith())).toBeNull();
  });

  test('paths and addresses name files, each once', () => {
    const folder = folderWith({ [ODD]: '', list: '', 'my work.txt': '' });
    const address = (name) => pathToFileURL(join(folder, name)).href;
    for (const [words, names] of [
      [[address(ODD)], [ODD]],
      [[address(ODD).replace('file://', 'FILE://localhost')], [ODD]],
      [['my', 'work.txt'], ['my work.txt']],
      [['gone.pol'], ['gone.pol']],
      [['no', 'such.csv'], ['no such.csv']],
      [[address('gone')], ['gone']],
      [
        [address(ODD), 'list', join(folder, 'gone.csv'), ODD],
        [ODD, 'list', 'gone.csv'],
      ],
    ])
      expect(readArguments(words, folder)).toEqual({ kind: 'files', paths: names.map((name) => join(folder, name)) });
  });

  test('a broken address is kept for the message', () => {
    expect(readArguments(['file:///a%2Fb'], folderWith())).toEqual({ kind: 'files', paths: ['file:///a%2Fb'] });
  });
});

describe('several files', () => {
  const documentOf = (...items) => writeDocument({ polynomials: items.map(itemOf), current: 0, view: defaultView() });
  function open(contents) {
    const folder = folderWith(contents);
    const paths = Object.keys(contents).map((name) => join(folder, name));
    return openTogether(paths, (_, bytes) => readList(bytes));
  }

  test('become one list that is tied to no file', async () => {
    const range = { lower: '0', upper: '1', lowerOpen: false, upperOpen: true };
    const [opening, notice] = await open({
      'a.sturm': documentOf({ name: 'Mine', text: 'x - 1', range }),
      'b.txt': 'x^2 - 2\nx^3 - 3\n',
      'c.sturm': documentOf({ text: 'x^4 - 4' }),
    });
    expect(opening.handle).toBeUndefined();
    expect(isDocument(opening.name, opening.bytes)).toBe(true);
    expect(readDocument(opening.bytes).polynomials).toMatchObject([
      { name: 'a: Mine', text: 'x - 1', range },
      { name: 'b: Line 1', text: 'x^2 - 2' },
      { name: 'b: Line 2', text: 'x^3 - 3' },
      { name: 'c', text: 'x^4 - 4' },
    ]);
    expect(notice).toMatchObject({ message: 'The polynomials of 3 files make one new list.', isError: false });
  });

  test('one that is damaged or no longer fits is named, and the rest open', async () => {
    const [opening, notice] = await open({
      'a.txt': 'x - 1',
      'bad.sturm': '{',
      'full.sturm': documentOf(...Array(LIMITS.polynomials).fill({ text: 'x' })),
      'b.txt': 'x - 2',
    });
    expect(readDocument(opening.bytes).polynomials.map(({ text }) => text)).toEqual(['x - 1', 'x - 2']);
    expect(notice.message).toMatch(/2 of the 4 files.*“bad.sturm”: Not opened.*“full.sturm”: Not opened. A list/);
    expect(notice.isError).toBe(true);
  });

  test('if none can be read, the open document stays', async () => {
    expect(await open({ 'a.sturm': '', 'b.sturm': '' })).toMatchObject([
      { kind: 'notice', isError: true, message: expect.stringMatching(/^“a.sturm”, “b.sturm”: Not opened/) },
    ]);
  });
});
