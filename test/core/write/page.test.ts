import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeLatex } from '../../../core/write/latex';
import { columnWidths, GUTTER, LINE } from '../../../core/write/page/columns';
import { breakableMath } from '../../../core/write/page/math';
import { breakableText } from '../../../core/write/page/text';

const digits = (count) => '1234567890'.repeat(count / 10);
const columns = [
  { heading: 'name', share: 0.2 },
  { heading: 'value', share: 0.6 },
  { heading: 'error', share: 0.2 },
];
const sourceOf = (rows) => [...writeLatex([{ title: 'Table', isAscii: true, columns, rows }])].join('');
const withoutBreaks = (latex) => latex.replace(/\\penalty50 |\\allowbreak ?|%?\n/g, '');

test('a row that is too tall for a page leaves the table, which goes on after it', () => {
  const source = sourceOf([
    ['a', { number: '1' }, null],
    ['b', { number: `-${digits(5000)}` }, null],
    ['c', { number: '2' }, null],
  ]);
  expect(source.match(/(?<=\\begin\{)(?:longtable|record)/g)).toEqual(['longtable', 'record', 'longtable']);
  expect(withoutBreaks(source)).toContain(`$-${digits(5000)}$`);
  expect(Math.max(...source.split('\n').map(({ length }) => length))).toBeLessThan(200);
});

test('a column is left off only where it is known to be empty', () => {
  const row = ['a', 1, null];
  expect(sourceOf([row])).not.toContain('error');
  expect(sourceOf([...Array(600).fill(row), ['b', null, 'late']])).toMatch(/error[^]*late/);
});

test.each([
  ['x^{3} - 7x + 7', 40, 'x^{3} - 7x + 7'],
  ['-x^{3} - 7x + 7', 10, '-x^{3} \\allowbreak - 7x \\allowbreak + 7'],
  [`\\frac{1 + \\sqrt{${digits(20)}}}{2}`, 14, `((1 + \\,(${digits(20)})^{1/2})/2)`],
  [`\\sqrt[3]{${digits(20)}}`, 14, `\\,(${digits(20)})^{1/3}`],
  [`\\left(x - ${digits(20)}\\right)^{2}`, 14, `(x - ${digits(20)})^{2}`],
])('%s on lines of %i digits', (math, room, expected) => {
  const result = breakableMath(math, room);
  expect(expected.includes('allowbreak') ? result : withoutBreaks(result)).toBe(expected);
  expect(result).not.toMatch(/\d{13}/);
});

test('no place to break follows a sign, and no digit is lost', () =>
  fc.assert(
    fc.property(fc.array(fc.bigInt(1n, 10n ** 40n), { minLength: 3 }), (sizes) => {
      const math = sizes.map((size, k) => ` - ${size}x^{${k}}`).join('');
      const result = breakableMath(math, 14);
      expect(result).not.toMatch(/-\s*\\(?:allowbreak|penalty)/);
      expect(withoutBreaks(result)).toBe(math);
    }),
  ));

test('in text, a sign is a minus sign and stays with its number', () =>
  expect(breakableText('A-1 in (-2, 1e-3), x - 1', 40)).toBe('A-1 in ($-$2, 1e$-$3), x -~1'));

test('the columns never take more than the line', () =>
  fc.assert(
    fc.property(
      fc.array(fc.record({ heading: fc.nat(12), widest: fc.nat(3000), share: fc.integer({ min: 1, max: 9 }) }), {
        minLength: 1,
        maxLength: 5,
      }),
      (demands) => {
        const widths = columnWidths(demands);
        expect(widths.reduce((sum, width) => sum + width + GUTTER, 0)).toBeCloseTo(LINE);
        widths.forEach((width, i) => expect(width).toBeGreaterThanOrEqual(demands[i].heading));
      },
    ),
  ));
