import { readFileSync } from 'node:fs';
import { writeXlsx } from 'hucre/xlsx';
import { describe, expect, test } from 'vitest';
import { analyseListed } from '../../../core/analysis/analysis';
import { listedOf } from '../../../core/analysis/listed';
import { readList } from '../../../core/read/file/list';
import { writePolynomial } from '../../../core/write/polynomial';

const sample = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8');

async function meanings(name, content) {
  const { entries } = await readList(name, Buffer.from(content));
  return entries.map((entry) => {
    try {
      const { coefficients, variable } = analyseListed(listedOf(entry)).posed.reading;
      return writePolynomial(coefficients, variable);
    } catch (error) {
      return `line ${entry.line}: ${error.message}`;
    }
  });
}

const [CUBIC, QUINTIC, DECIMALS, DOUBLE] = ['x^3 - 7x + 7', '2x^5 - 3x^4 - 3', '(1/2)x^2 - 5/4', 'x^3 - 3x + 2'];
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
    expect(await meanings(name, save(sample(name)))).toEqual(expected),
  );

  test('in capitals', async () => {
    expect(await meanings(name.toUpperCase(), sample(name).toUpperCase())).toEqual(
      expected.map((text) => text.toUpperCase()),
    );
  });

  test('as xlsx', async () => {
    const rows = sample(name)
      .trim()
      .split('\n')
      .map((line) => [null, ...line.split(',').map((cell) => (isNaN(cell) ? cell : Number(cell)))]);
    expect(await meanings('book.xlsx', await writeXlsx({ sheets: [{ name: 'Sheet', rows: [[], ...rows] }] }))).toEqual(
      expected,
    );
  });
});

test.each([
  ['a.txt', '1. x^3 - 7x + 7\n2. -3 + 2x^5 - 3x^4\n// done', [CUBIC, QUINTIC]],
  ['a.txt', '(1) x^3 - 7x + 7\n(2) 2x^5 - 3x^4 - 3', [CUBIC, QUINTIC]],
  ['a.txt', 'a) x^3 - 7x + 7\nExercise 2. 2x^5 - 3x^4 - 3\nLast one: [1, 0, -3, 2]', [CUBIC, QUINTIC, DOUBLE]],
  ['a.txt', '2. x^2 - 4. x\n3. x - 1.', ['2x^2 - 4x', '3x - 1']],
  ['a.txt', '1, 0, -7, 7\n1 0 -3 2', [CUBIC, DOUBLE]],
  ['a.csv', 'sep=|\nName|Polynomial\nA|x^3 - 7x + 7', [CUBIC]],
  ['a.csv', '1,x,x²,x³\n7,-7,,1\n,,,\n-5/4,,0.5,', [CUBIC, DECIMALS]],
  ['a.txt', '1.x^3 - 7x + 7\nPart B\n2.x^3 - 3x + 2\n2. x - 1\n3. x\nQ4 x + 1', [CUBIC, DOUBLE, 'x - 1', 'x', 'x + 1']],
  ['a.csv', 'Question,Answer\nx^3-7x+7,3', [CUBIC]],
  ['a.csv', 'Nr;Aufgabe;Punkte\n2;x^3-7x+7;4', [CUBIC]],
  ['a.csv', 'name,x^2 coefficient,linear,constant term\nq,0.5,0,-1.25', [DECIMALS]],
  ['a.csv', '"","V1","V2","V3"\n"1",0.5,0,-1.25', [DECIMALS]],
  ['a.csv', ',0,1,2\n0,0.5,0,-1.25', [DECIMALS]],
  ['a.csv', 'Q,a,b,c,points\nq,1,-3,,5', ['x^2 - 3x']],
  ['a.csv', 'a0,a1,a2,a3\n7,-7,0,1', [CUBIC]],
  ['a.csv', 'id,t^2,const\n1,1,-2', ['t^2 - 2']],
  ['a.csv', '1,,-7,7\n1,0,-3,2', [CUBIC, DOUBLE]],
  ['a.csv', 'First,1,0,-7,7\nSecond,0.5,0,-1.25', [CUBIC, DECIMALS]],
  ['a.csv', 'a,b,c\n0.5,0,-1.25', [DECIMALS]],
  ['a.csv', '1,x^3 - 7x + 7\n2,2x^5 - 3x^4 - 3', [CUBIC, QUINTIC]],
  ['a.csv', 'polynomial\n0,5x^2 - 1,25', [DECIMALS]],
  ['a.csv', '0,5x^2 - 1,25\nx^2 - 1,25', [DECIMALS, 'x^2 - 5/4']],
  ['a.csv', 'name;x;1\nA;1,250;-1', ['(5/4)x - 1']],
])('%s with %j', async (name, content, expected) => expect(await meanings(name, content)).toEqual(expected));

test('a bad row is marked with its line and cause, and the rest are read', async () => {
  expect(await meanings('a.csv', 'name,x,1\n"two\nlines",1,2\nB,"1,000",2\nC,Jan-02,1\nD,1,2,3\nE,,\nF,1,-1')).toEqual([
    'x + 2',
    expect.stringMatching(/^line 4: .*thousands/),
    expect.stringMatching(/^line 5: .*not a plain number/),
    expect.stringMatching(/^line 6: .*more cells/),
    expect.stringMatching(/^line 7: .*no polynomial/),
    'x - 1',
  ]);
});

test.each([
  ['1 x^2 - 2\n2 x^3 - 7', /count upward/],
  ['- x^2 - 2\n- x^3', /minus sign/],
  ['x^5 - 3x^4\n  + 7x^2 - 1', /Line 2 starts with a sign/],
  ['name,x,1,points\nq,1,2,5', /“points” is not read/],
])('a doubt about %j is said', async (content, note) =>
  expect((await readList('a.txt', Buffer.from(content))).notes).toEqual([expect.stringMatching(note)]),
);

test('10,000 polynomials are read', async () =>
  expect(await meanings('a.txt', 'x - 1\n'.repeat(10_000))).toHaveLength(10_000));

test.each([
  ['too many lines', 'x - 1\n'.repeat(10_001), /limit of 10,000/],
  ['too many bytes', Buffer.alloc(50 * 2 ** 20 + 1, 'x'), /limit of 50 MB/],
  ['an unknown heading where a power is missing', 'name,x^2,x,Absolutglied\nA,1,0,-2', /“Absolutglied” may hold/],
  ['nothing', '# only a comment\n', /no polynomial/],
  ['binary data', Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 1, 2, 3]), /not a text/],
  ['a damaged workbook', 'PK\x03\x04 and no more', /damaged/],
])('a file with %s is refused', (_, content, cause) =>
  expect(readList('a.txt', Buffer.from(content))).rejects.toThrow(cause),
);
