import fc from 'fast-check';
import { readXlsx } from 'hucre/xlsx';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { analyse, analyseListed } from '../../../core/analysis/analysis';
import { listedOf } from '../../../core/analysis/listed';
import { rowOfList, tableOfMembers, tableOfRoots } from '../../../core/analysis/tables';
import * as Q from '../../../core/number/rational';
import { readList } from '../../../core/read/file/list';
import { readPolynomial } from '../../../core/read/polynomial-text';
import { REAL_LINE } from '../../../core/roots/range';
import { SEQUENCE_METHODS } from '../../../core/sequence/methods';
import { abbreviate } from '../../../core/write/abbreviate';
import { writeCsv } from '../../../core/write/csv';
import { writeLatex } from '../../../core/write/latex';
import { previewPolynomial, writePolynomial } from '../../../core/write/polynomial';
import { listTable } from '../../../core/write/result-tables';
import { writeXlsx } from '../../../core/write/xlsx';
import { question } from '../engine/ask';
import { check, gappy, integer, range } from '../helpers';

const analysisOf = (text) => analyse(question(text));
function sequenceOf(text, method = 'vvpg', within = REAL_LINE) {
  const analysis = analysisOf(text);
  return tableOfMembers({ ...analysis.problem, range: within }, analysis.members(method));
}
const rootsOf = (text) => tableOfRoots(analysisOf(text), 5);
const listOf = (names) =>
  listTable(
    names.map((name) => rowOfList(name, analysisOf('-x'))),
    false,
  );
const csv = (table, options?) => [...writeCsv(table, options)].join('');
async function xlsx(table) {
  const chunks = [];
  for await (const chunk of writeXlsx(table)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

test('the roots as CSV, with commas and with semicolons', () => {
  expect(csv(rootsOf('(2x - 1)^2 (x^3 + 2)'))).toBe(
    'root,lower,upper,multiplicity,decimal,as text\r\n' +
      '1,-2,-1,1,-1.2599,"x is about -1.2599, between -2 and -1"\r\n' +
      '2,1/2,1/2,2,0.5,x = 1/2\r\n',
  );
  expect(csv(rootsOf('2x - 1'), { semicolon: true })).toContain('1;1/2;1/2;1;0,5;x = 1/2');
});

test('at a repeated root on an end, the signs are those without the common factor', () => {
  const rows = Papa.parse(csv(sequenceOf('(x - 1)^2 (x + 2)', 'vvpg', range('(-2,1]'))).trim()).data;
  expect(rows.map((row) => row.slice(3, 5))).toEqual([
    ['sign at -2', 'sign at 1'],
    ['0', '0'],
    ['1', '1'],
    ['-1', '1'],
  ]);
});

test('a sequence that was exported opens again as the list of its members', () =>
  fc.assert(
    fc.asyncProperty(
      gappy(7, 30),
      fc.constantFrom('vvpg', 'rational'),
      fc.constantFrom(',', ';', 'xlsx'),
      async (p, method, format) => {
        const table = sequenceOf(writePolynomial(p, 't'), method);
        const bytes = format === 'xlsx' ? await xlsx(table) : Buffer.from(csv(table, { semicolon: format === ';' }));
        const { entries } = await readList(bytes);
        expect(entries.map((entry) => analyseListed(listedOf(entry)).posed.reading.coefficients)).toEqual(
          [...SEQUENCE_METHODS[method](p)].map((member) => member.map(Q.from)),
        );
      },
    ),
  ));

test.each([
  ['x^2 - 999999999999999', true],
  ['x - 999999999999999', false],
  ['x - 1000000000000001', true],
])('whether a spreadsheet would change the sequence of %s', (text, expected) => {
  let fragile = false;
  csv(sequenceOf(text), { onFragile: () => (fragile = true) });
  expect(fragile).toBe(expected);
});

test('no name is run as a formula, and each comes back as it was', async () => {
  const names = ['=1+1', '+A1', '-2', '@SUM(A1)', "'=x", 'a "b", c', '#tag'];
  const text = csv(listOf(names));
  expect(
    Papa.parse(text)
      .data.flat()
      .filter((cell) => /^[=+\-@]/.test(cell)),
  ).toEqual([]);
  for (const bytes of [Buffer.from(text), await xlsx(listOf(names.slice(0, 4)))]) {
    const { entries } = await readList(bytes);
    expect(entries.map(({ name }) => name)).toEqual(bytes[0] === 0x50 ? names.slice(0, 4) : names);
  }
});

test('xlsx keeps long integers and fractions as text', async () => {
  const { sheets } = await readXlsx(await xlsx(sequenceOf('3x^2 + x - 12345678901234567', 'rational')));
  expect(sheets[0].rows.slice(1).map((row) => row.slice(5))).toEqual([
    [3, 1, '-12345678901234567'],
    [0, 6, 1],
    [0, 0, '148148146814814805/12'],
  ]);
});

const sheetNameOf = async (title) => (await readXlsx(await xlsx({ ...rootsOf('x - 1'), title }))).sheets[0].name;

test.each([
  ['Real roots', 'Real roots'],
  ['Real roots for a = 1/3', 'Real roots for a = 1∕3'],
  ['Real roots for a = 1.23456789012345', 'Real roots for a = 1.234567890…'],
  ['Real roots in [0, 1]', 'Real roots in ［0, 1］'],
  ["'quoted'", '’quoted’'],
  ['History', 'History table'],
  ['\n', 'Table'],
])('the title %j names the sheet %j', async (title, name) => expect(await sheetNameOf(title)).toBe(name));

test('any title gives a name that Excel takes', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: fc.constantFrom(..."/\\*:?[]' a<&\0\n𝑥"), size: 'medium' }), async (title) => {
      const name = await sheetNameOf(title);
      expect(name).toMatch(/^(?!')[^/\\*:?[\]\p{C}]+(?<!')$/u);
      expect(name.length).toBeLessThanOrEqual(31);
    }),
  ));

test('xlsx refuses a value that no cell can hold', () =>
  expect(xlsx(sequenceOf('x - 1e40000'))).rejects.toThrow(/Export as CSV/));

test('in LaTeX a name stays text, and the source is ASCII', () => {
  const source = [...writeLatex([listOf(['\\input{a} 100% $&#_ é λ 中'])])].join('');
  expect(source).toContain("\\textbackslash{}input\\{a\\} 100\\% \\$\\&\\#\\_ \\'{e} $\\lambda$ {[U+4E2D]}");
  expect([...writeLatex([sequenceOf('ж^2 - 2'), rootsOf('λ^2 - 2')])].join('') + source).toMatch(/^[\n -~]+$/);
});

test('a polynomial in each style', () => {
  const { coefficients } = readPolynomial('-x^10/2 + x - 3');
  expect(['text', 'latex', 'python'].map((style) => writePolynomial(coefficients, 'λ', style))).toEqual([
    '-(1/2)λ^10 + λ - 3',
    '-\\frac{1}{2}\\lambda^{10} + \\lambda - 3',
    '-Fraction(1, 2)*λ**10 + λ - 3',
  ]);
});

test('the preview keeps typed decimals, and the size of a long number', () => {
  const { coefficients } = readPolynomial('x^3/3 - 1234567.891x^2 + 2e60x + 2e60/3');
  expect(previewPolynomial(coefficients, 'x')).toBe(
    '\\frac{1}{3}x^{3} - 1234567.891x^{2} + 2{\\times}10^{60}x + 6.666666666{\\ldots}{\\times}10^{59}',
  );
});

test('an abbreviation has the true ends and length', () => {
  check(
    fc.oneof(
      integer(40),
      integer(3000),
      fc.tuple(fc.bigInt(1n, 400n), fc.bigInt(-1n, 0n)).map(([k, step]) => 10n ** k + step),
    ),
    (n) => {
      const [sign, digits] = /(-?)(\d+)/.exec(String(n)).slice(1);
      const short = { text: `${sign}${digits.slice(0, 5)}…${digits.slice(-5)}`, digits: String(digits.length) };
      expect(abbreviate(n, 15)).toEqual(digits.length > 15 ? short : { text: String(n) });
    },
  );
});
