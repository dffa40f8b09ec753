import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { formula, STYLE, styled, workbook } from './books';
import { CUBIC, fixture, listOf, meanings, SQUARE, surveyOf } from './meanings';

const HEADER = ['x^2', 'x', 1];
const sheetOf = (rows, rest = {}) => ({ name: 'Sheet', rows, ...rest });
const underHeader = (rows, calculation?) => workbook([sheetOf([HEADER, ...rows])], calculation);
const matching = (expected) => expected.map((e) => (e instanceof RegExp ? expect.stringMatching(e) : e));

test.each([
  ['a saved value', formula('-1-1', -2), '', SQUARE],
  ['no saved value', formula('-1-1'), '', /C2 holds a formula with no saved value/],
  ['a value that awaits calculation', formula('-1-1', 0), 'fullCalcOnLoad="1"', /C2 holds a formula whose/],
  ['a value that may be stale', formula('A2', 5), 'calcMode="manual" calcOnSave="0"', /formula/],
  ['a false zero', formula('A2-3', 0), '', /formula whose saved value, 0/],
  ['a true zero', formula('A2-1', 0), '', 'x^2'],
  ['a zero with no support', formula('SUM(A2:B2)', 0), '', /formula whose saved value, 0/],
  ['a fraction', formula('-1/3', -0.333333333333333), '', 'x^2 - 1/3'],
])('a formula with %s', async (_, cell, calculation, expected) =>
  expect(await meanings(underHeader([[1, 0, cell]], calculation))).toEqual(matching([expected])),
);

test('an error, a date and a truth value spoil their rows, with a header or without', async () => {
  const rows = [
    [{ xml: '<c t="e"><v>#DIV/0!</v></c>' }, 0, -1],
    [1, 0, styled(45293, STYLE.date)],
    [styled(45293, STYLE.date), 0, 1],
    [1, { xml: '<c t="b"><v>1</v></c>' }, 0],
    [1, 0, styled(-2, STYLE.metres)],
  ];
  const expected = matching([/error #DIV/, /date/, /date/, /TRUE/, SQUARE]);
  expect(await meanings(underHeader(rows))).toEqual(expected);
  expect(await meanings(workbook([sheetOf(rows)]))).toEqual(expected);
});

test('a cell that is shown as a fraction is that fraction, or gets a note', async () => {
  const book = fixture('files/fraction-format.xlsx');
  expect(await meanings(book)).toEqual(['x^2 - (2/3)x + 1/9', 'x^2 + (3/2)x - 9/4', 'x^2 - 123/1000']);
  expect((await listOf(book)).notes).toEqual([expect.stringMatching(/D4 is shown as a fraction.*-0.123/)]);
  expect(
    (await listOf(underHeader([[1, styled(0.25, STYLE.eighths), styled(1 / 7, STYLE.fraction)]]))).entries,
  ).toMatchObject([{ text: 'x^2 + (1/4)x + 1/7' }]);
});

test('superscripts are powers', async () =>
  expect(await meanings(fixture('files/superscripts.xlsx'))).toEqual([
    CUBIC,
    'x^2 - 10000',
    'x^3 - 3x + 2',
    'x^3 + 3x^2 - 5x + 1',
  ]));

test('the zeros of XlsxWriter are refused, also after LibreOffice has saved them again', async () => {
  expect(await meanings(fixture('files/formula-stored-as-zero.xlsx'))).toEqual(matching([/formula/]));
  expect(await meanings(fixture('files/resaved-by-libreoffice.xlsx'))).toEqual(
    matching([SQUARE, /date/, 'x^2 - 7/13', /formula/, /TRUE/, /formula/, 'x^2 + (1/3)x + 9/8']),
  );
});

test('a stored number has a decimal point, whatever the typed ones have', async () =>
  expect(await meanings(underHeader([[1.125, 0, '-0,5']]))).toEqual(['(9/8)x^2 - 1/2']));

test('a merged cell holds for its rows, and for no other column', async () => {
  const after = '<mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="B4:C4"/></mergeCells>';
  const rows = [HEADER, [1, 0, -2], [null, 0, -3], [1, 5, null]];
  expect(await meanings(workbook([sheetOf(rows, { after })]))).toEqual(matching([SQUARE, 'x^2 - 3', /merged/]));
});

test('a formatted blank in the last cell of the sheet is not part of the table', async () => {
  const more = '<row r="1048576"><c r="XFD1048576" s="1"/></row>';
  const { excerpt } = await surveyOf(workbook([sheetOf([HEADER, [1, 0, -2]], { more })]));
  expect(excerpt).toMatchObject({ columns: ['A', 'B', 'C'], rowCount: 2 });
});

test('a hidden column among bare coefficients is a doubt', () => {
  const before = '<cols><col min="4" max="4" hidden="1"/></cols>';
  return expect(listOf(workbook([sheetOf([[1, 0, -2, 9]], { before })]))).rejects.toThrow(/hidden column D/);
});

const SHEETS = [
  { name: 'Chart', type: 'chartsheet' },
  { name: 'Old', state: 'hidden', rows: [['x^2 - 1']] },
  { name: 'Cover', rows: [['Exercises for the week'], ['Year', 2024]] },
  { name: 'Data', rows: [['x^2 - 2']] },
];

test('charts, hidden sheets and covers are passed over', async () => {
  expect(await meanings(workbook(SHEETS))).toEqual([SQUARE]);
  expect(await meanings(workbook(SHEETS), { sheet: 'old' })).toEqual(['x^2 - 1']);
});

test('two sheets of polynomials are a doubt, which a name or a number settles', async () => {
  const book = workbook([...SHEETS, { name: 'More', rows: [[1, 0, -7, 7]] }]);
  await expect(listOf(book)).rejects.toThrow(/Several sheets.*“Data”, “More”/);
  expect(await meanings(book, { sheet: 'More' })).toEqual([CUBIC]);
  expect(await meanings(book, { sheet: '2' })).toEqual([SQUARE]);
  await expect(listOf(book, { sheet: 'Less' })).rejects.toThrow(/no sheet “Less”/);
});

const compoundFile = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(1016), Buffer.from(stream, 'utf16le')]);

function withChangedDigit() {
  const bytes = Buffer.from(underHeader([[1, 0, -77]]));
  bytes.write('-78', bytes.indexOf('-77'));
  return bytes;
}

test.each([
  ['a password', compoundFile('EncryptedPackage'), /password/],
  ['the old format', compoundFile('Workbook'), /xls\b/],
  ['LibreOffice’s format', zipSync({ 'META-INF/manifest.xml': strToU8('<manifest/>') }), /ods/],
  ['other files', zipSync({ 'a.txt': strToU8('x') }), /not an xlsx/],
  ['a changed digit', withChangedDigit(), /damaged/],
  ['its end cut off', underHeader([[1, 0, -2]]).slice(0, 600), /damaged/],
  ['only a hidden sheet', workbook(SHEETS.slice(0, 2)), /Hidden sheets are passed over: “Old”/],
])('a file with %s is refused by name', (_, bytes, cause) => expect(listOf(bytes)).rejects.toThrow(cause));
