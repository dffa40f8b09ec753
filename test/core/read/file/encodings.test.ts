import { writeXlsx } from 'hucre/xlsx';
import { describe, expect, test } from 'vitest';
import { CUBIC, DECIMALS, DOUBLE, fixture, listOf, meanings, QUINTIC } from './meanings';

const sample = (name) => fixture(name).toString();

const SAMPLES = {
  'exercises.txt': [CUBIC, QUINTIC, DECIMALS, DOUBLE],
  'exercises.csv': [CUBIC, QUINTIC, DECIMALS, DOUBLE],
  'coefficients.csv': [CUBIC, DECIMALS, DOUBLE],
};
const WAYS = {
  'as it is': (text) => text,
  'with a mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'in UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'in Windows-1252': (text) => Buffer.from(text.replaceAll('^2', '²').replaceAll('-', '\x96'), 'latin1'),
  'with semicolons and decimal commas': (text) => text.replaceAll(',', ';').replaceAll('.', ','),
  'with tabs': (text) => text.replaceAll(',', '\t'),
  'with a title, comments and empty rows': (text) =>
    `Homework 3 - polynomials\n\n# due soon\n${text.replaceAll('\n', '\n\n')}`,
};

describe.each(Object.entries(SAMPLES))('%s', (name, expected) => {
  test.each(Object.entries(WAYS))('%s', async (_, save) =>
    expect(await meanings(save(sample(name)))).toEqual(expected),
  );

  test('in capitals', async () => {
    expect(await meanings(sample(name).toUpperCase())).toEqual(expected.map((text) => text.toUpperCase()));
  });

  test('as xlsx', async () => {
    const rows = sample(name)
      .trim()
      .split('\n')
      .map((line) => [null, ...line.split(',').map((cell) => (isNaN(cell) ? cell : Number(cell)))]);
    expect(await meanings(await writeXlsx({ sheets: [{ name: 'Sheet', rows: [[], ...rows] }] }))).toEqual(expected);
  });
});

test('10,000 polynomials are read', async () => expect(await meanings('x - 1\n'.repeat(10_000))).toHaveLength(10_000));

test.each([
  ['too many lines', 'x - 1\n'.repeat(10_001), /limit of 10,000/],
  ['too many rows', '1\n'.repeat(100_001), /100,000 rows/],
  ['too many bytes', Buffer.alloc(50 * 2 ** 20 + 1, 'x'), /limit of 50 MB/],
  ['nothing', '# only a comment\n', /no polynomial/],
  ['only a header', 'name,polynomial\n', /no polynomial/],
  ['binary data', Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 1, 2, 3]), /not a text/],
  ['a damaged workbook', 'PK\x03\x04 and no more', /damaged/],
])('a file with %s is refused', (_, content, cause) => expect(listOf(content)).rejects.toThrow(cause));
