import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { jsonLines, run } from './run';

const count = (flags, content) => run(['count', '--format', 'json', '--file', '-', ...flags], content);
const coefficients = (result) => jsonLines(result).map((line) => line.coefficients.join(' '));

describe('a file in doubt', () => {
  const content = 'name,x^2,x,1,a,b\nA,1,0,-2,0,2\n';

  test('is refused with the flags that settle it', () => {
    const { status, stdout, stderr } = count([], content);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('error: The columns “a” and “b” may be the ends of a range');
    expect(stderr).toContain('The ends of a range: --columns "name,x^2,x,1,lower,upper"');
  });

  test.each([
    [['--columns', 'name,x^2,x,1,lower,upper'], 1],
    [['--columns', 'name,x^2,x,1,-,-'], 2],
    [['--columns', 'name,x^2,x,1,lower,upper', '--in', '[5,6]'], 0],
  ])('is answered with %j', (flags, distinct) =>
    expect(jsonLines(count(flags, content))).toMatchObject([{ distinct }]),
  );
});

test.each([
  [['--order', 'ascending'], '0,1,2\n-2,0,1', ['1 0 -2']],
  [['--header-rows', '1'], '3,2,1,0\n1,0,-7,7', ['1 0 -7 7']],
  [['--decimal', 'point'], 'x,1\n1,"-1,250"', ['1 -1250']],
  [['--direction', 'columns'], '1,2\n0,0\n-2,-3', ['1 0 -2', '2 0 -3']],
  [['--separator', 'none'], 'x-1,5\nx-2,5', ['1 -3/2', '1 -5/2']],
  [['--line-starts', 'layout'], '- x - 1\n- x + 1', ['1 -1', '1 1']],
])('%j settles %j', (flags, content, expected) => expect(coefficients(count(flags, content))).toEqual(expected));

test.each(['coefficients.csv', 'exercises.txt', 'version-1.sturm'])(
  '%s on standard input gives what its path gives',
  (name) => {
    const path = `test/fixtures/${name}`;
    const byPath = run(['count', '--format', 'json', '--file', path]);
    expect(jsonLines(byPath).length).toBeGreaterThan(0);
    expect(count([], readFileSync(new URL(`../../${path}`, import.meta.url))).stdout).toBe(byPath.stdout);
  },
);

test('a document is answered with its names, ranges, orders and parameters', () => {
  const polynomials = [
    { name: 'Half', text: 'x^2 - 2', range: { lower: '0', upper: '', lowerOpen: true, upperOpen: true } },
    { text: '' },
    { text: '[-3, 0, 1]', options: { order: 'ascending' } },
    { text: 'x^2 + a', parameter: { name: 'a', value: '4' } },
  ];
  const result = count([], JSON.stringify({ format: 'sturm-lab', version: 1, polynomials }));
  expect(jsonLines(result)).toMatchObject([
    { name: 'Half', distinct: 1 },
    { name: 'No. 3', coefficients: ['1', '0', '-3'] },
    { name: 'No. 4', coefficients: ['1', '0', '4'] },
  ]);
});

test.each([
  ['homework.csv', 1],
  ['LICENSE', 0],
])('the polynomial %s suggests --file', (name, status) => {
  const result = run(['count', name]);
  expect(result.stderr).toContain(`--file "${name}"`);
  expect(result.status).toBe(status);
});

test('count -h names the flags for files, which are a wrong call without one', () => {
  expect(run(['count', '-h']).stdout).toMatch(/--sheet[^]*--columns/);
  expect(run(['count', 'x', '--sheet', '2']).status).toBe(2);
  expect(count(['--columns', 'name,nonsense'], 'x').status).toBe(2);
});
