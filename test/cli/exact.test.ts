import { expect, test } from 'vitest';
import { jsonLines, run } from './run';

test('factors as text, with a word for what does not factor', () => {
  expect(run(['factor', '--file', '-'], 'a: x^6/2 - x^2/2\nb: t^3 - 7t + 7\n').stdout).toBe(
    'a: p(x) = (1/2)x^6 - (1/2)x^2\n  read as x^6/2 - x^2/2\np(x) = (1/2)x^2(x + 1)(x - 1)(x^2 + 1)\n' +
      'b: p(t) = t^3 - 7t + 7\nIt does not factor over the rationals.\n',
  );
});

test('factors as JSON, where one may split further', () => {
  const [{ content, factors }] = jsonLines(run(['factor', '-(2x + 4)^2 (x^5000 + x + 3)/3', '--format', 'json']));
  expect(content).toBe('-4/3');
  expect(factors).toMatchObject([
    { coefficients: ['1', '2'], multiplicity: 2, irreducible: true },
    { multiplicity: 1, irreducible: null },
  ]);
});

test('the factors of a file as CSV, with a bad line', () => {
  const { stdout, status } = run(['factor', '--file', '-', '--format', 'csv'], 'a: x^2 - 1\nb: x +\n');
  expect(status).toBe(1);
  expect(stdout.split('\r\n').slice(0, 3)).toEqual([
    'name,polynomial,factors,error',
    'a,p(x) = x^2 - 1,p(x) = (x + 1)(x - 1),',
    expect.stringMatching(/^b,x \+,,.+/),
  ]);
});

test('exact roots in each format', () => {
  const call = ['roots', '(x^2 - x - 1)(x^3 - x - 7)(2x - 1)', '--in', '(0,inf)', '--exact', '--digits', '4'];
  const [{ roots }] = jsonLines(run([...call, '--format', 'json']));
  expect(roots.map(({ minimal, exact }) => [minimal.join(' '), exact])).toEqual([
    ['2 -1', '1/2'],
    ['1 -1 -1', '(1 + sqrt(5))/2'],
    ['1 0 -1 -7', '((63 + sqrt(3957))/18)^(1/3) + ((63 - sqrt(3957))/18)^(1/3)'],
  ]);
  expect(run(call).stdout).toMatch(/x = \(1 \+ √5\)\/2 ≈ 1\.618 {2}in \(.+\) {2}root of x\^2 - x - 1\n/);
  expect(run([...call, '--format', 'csv']).stdout).toContain(',x = (1 + sqrt(5))/2,root of x^2 - x - 1\r\n');
  expect(run([...call, '--format', 'latex']).stdout).toContain('$\\frac{1 + \\sqrt{5}}{2}$');
});
