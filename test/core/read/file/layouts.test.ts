// Known polynomials are written in random layouts. Each file is read rightly or refused, and never misread.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Q from '../../../../core/number/rational';
import { writePolynomial } from '../../../../core/write/polynomial';
import { workbook } from './books';
import { meaningOf, surveyOf } from './meanings';

/** In eighths, so that some look like thousands: 1.125. Highest power first. */
const coefficient = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -9, max: 9 }),
  fc.integer({ min: -3000, max: 3000 }),
  fc.integer({ min: -80, max: 80 }).map((eighths) => eighths / 8),
);
const polynomial = fc
  .tuple(coefficient.filter(Boolean), fc.array(coefficient, { minLength: 2, maxLength: 5 }))
  .map(([leading, rest]) => [leading, ...rest]);

const exact = (p) => p.toReversed().map((c) => Q.rational(BigInt(8 * c), 8n));
const textOf = (p) => writePolynomial(exact(p), 'x');
const widthOf = (ps) => Math.max(...ps.map(({ length }) => length));
const padded = (p, width) => [...Array(width - p.length).fill(0), ...p];
const down = (width) => Array.from({ length: width }, (_, i) => width - 1 - i);
const NAMES = ['Alpha', 'p2', 'C', 'Ex 4', 'last one'];

const POWERS = [
  (k) => ['1', 'x'][k] ?? `x^${k}`,
  (k) => ['const', 'x'][k] ?? `x${'⁰¹²³⁴⁵'[k]}`,
  (k) => `x**${k}`,
  (k) => ['X1', 'x'][k] ?? `x.${k}`,
  (k) => ['(Intercept)', 'x'][k] ?? `I(x^${k})`,
  (k) => `a${k}`,
  (k) => `beta_${k}`,
];
const PLACES = [(i) => 'abcdef'[i], (i) => `V${i + 1}`, (i) => `Column${i + 1}`, (i) => `p${i + 1}`, (i) => i];
const pick = (list, n) => list[n % list.length];

/** Each gives a header, which may be null, and rows. `n` picks among the spellings. */
const ACROSS = {
  written: (ps, n) => [[pick(['polynomial', 'f(x)', 'Aufgabe', 'equation'], n)], ps.map((p) => [textOf(p)])],
  'written, bare': (ps) => [null, ps.map((p) => [textOf(p)])],
  lists: (ps) => [['coefficients'], ps.map((p) => [`[${p.join(', ')}]`])],
  descending: (ps, n) => [down(widthOf(ps)).map(pick(POWERS, n)), ps.map((p) => padded(p, widthOf(ps)))],
  ascending: (ps, n) => [
    down(widthOf(ps)).map(pick(POWERS, n)).reverse(),
    ps.map((p) => padded(p, widthOf(ps)).reverse()),
  ],
  'with empty zeros': (ps, n) => [
    down(widthOf(ps)).map(pick(POWERS, n)),
    ps.map((p) => padded(p, widthOf(ps)).map((c) => c || '')),
  ],
  places: (ps, n) => [[...Array(widthOf(ps)).keys()].map(pick(PLACES, n)), ps.map((p) => padded(p, widthOf(ps)))],
  short: (ps) => [null, ps],
  padded: (ps) => [null, ps.map((p) => padded(p, widthOf(ps)))],
};
const DOWN = {
  column: ([p], n) => [pick([null, ['coefficient'], ['x']], n), p.map((c) => [c])],
  columns: (ps, n) => [
    [pick(['power', 'exponent', 'degree'], n), ...ps.map((_, i) => NAMES[i])],
    down(widthOf(ps)).map((k, row) => [k, ...ps.map((p) => padded(p, widthOf(ps))[row])]),
  ],
  labelled: (ps, n) => [
    null,
    down(widthOf(ps)).map((k, row) => [pick(POWERS, n)(k), ...ps.map((p) => padded(p, widthOf(ps))[row])]),
  ],
  pairs: (ps) => [
    ['name', 'power', 'coefficient'],
    ps.flatMap((p, i) => p.flatMap((c, j) => (c ? [[NAMES[i], p.length - 1 - j, c]] : []))),
  ],
  'bare pairs': ([p]) => [null, p.map((c, j) => [p.length - 1 - j, c])],
};

/** Other columns, as a heading and a cell for each row. */
const BEFORE = [null, ['name', (i) => NAMES[i]], ['', (i) => i], ['No.', (i) => i + 1], ['id', (i) => 101 + i]];
const AFTER = [
  null,
  ['points', (i) => 2.5 + i],
  ['comment', () => 'from the book'],
  ['Datum', () => '2024-01-02'],
  ['Zeit', (i) => 7 * i],
];

function tableOf({ shape, ps, spelling, before, after }) {
  const [header, rows] = (ACROSS[shape] ?? DOWN[shape])(ps, spelling);
  if (shape in DOWN) return header ? [header, ...rows] : rows;
  // With no header, a column of numbers can be told from coefficients only by counting over enough rows.
  const isTellable = header || before?.[0] === 'name' || ps.length > 2;
  const left = isTellable ? before : null;
  const right = header || (after?.[0] === 'comment' && shape !== 'short') ? after : null;
  const widened = (cells, first, last) => [...(left ? [first] : []), ...cells, ...(right ? [last] : [])];
  const body = rows.map((cells, i) => widened(cells, left?.[1](i), right?.[1](i)));
  return header ? [widened(header, left?.[0], right?.[0]), ...body] : body;
}

function delimited(rows, separator, number, quotesText = false) {
  const field = (cell) => {
    const text = typeof cell === 'number' ? number(cell) : cell;
    return text.includes(separator) || (quotesText && typeof cell === 'string') ? `"${text}"` : text;
  };
  return rows.map((cells) => cells.map(field).join(separator)).join('\r\n');
}

const withComma = (n) => String(n).replace('.', ',');
const SAVERS = {
  csv: (rows) => delimited(rows, ',', String),
  quoted: (rows) => delimited(rows, ',', String, true),
  'thousands in quotes': (rows) => delimited(rows, ',', (n) => n.toLocaleString('en-US')),
  semicolons: (rows) => delimited(rows, ';', withComma),
  tabs: (rows) => delimited(rows, '\t', String),
  'tabs and decimal commas': (rows) => delimited(rows, '\t', withComma),
  xlsx: (rows) => workbook([{ name: 'Sheet', rows: rows.map((cells) => [null, ...cells]) }]),
};

const layout = fc.record({
  ps: fc.array(polynomial, { minLength: 1, maxLength: 5 }),
  shape: fc.constantFrom(...Object.keys(ACROSS), ...Object.keys(DOWN)),
  spelling: fc.nat(139),
  before: fc.constantFrom(...BEFORE),
  after: fc.constantFrom(...AFTER),
  title: fc.constantFrom([], [['Homework for Friday']], [['Polynomials'], []], [['# made by hand']]),
  saver: fc.constantFrom(...Object.keys(SAVERS)),
});

test('a random layout is read rightly or refused, and most are read', async () => {
  let runs = 0;
  let read = 0;
  const property = fc.asyncProperty(layout, async (drawn) => {
    const { ps, shape, title, saver } = drawn;
    const rows = [...title, ...tableOf(drawn)];
    const { entries, doubts } = await surveyOf(SAVERS[saver](rows));
    runs++;
    if (doubts.length > 0) return;
    const meant = (shape === 'column' || shape === 'bare pairs' ? ps.slice(0, 1) : ps).map(textOf);
    const found = entries.map(meaningOf);
    const isRefused = (meaning) => meaning.startsWith('line ');
    expect(found, JSON.stringify(rows)).toEqual(meant.map((text, i) => (isRefused(found[i] ?? '') ? found[i] : text)));
    if (!found.some(isRefused)) read++;
  });
  await fc.assert(property, { numRuns: 600 });
  expect(read / runs).toBeGreaterThan(0.7);
});
