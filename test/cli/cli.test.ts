import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bin, version } from '../../package.json';

const run = (args, input?) =>
  spawnSync(process.execPath, [bin['sturm-lab'], ...args], {
    cwd: new URL('../..', import.meta.url),
    encoding: 'utf8',
    input,
  });
const jsonLines = ({ stdout }) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('roots as text', () => {
  expect(run(['roots', '(2t - 1)^2 (t^2 - 2)', '--in', '[0,inf)', '--digits', '5']).stdout).toBe(
    'p(t) = 4t^4 - 4t^3 - 7t^2 + 8t - 2\n  read as (2t - 1)^2*(t^2 - 2)\n2 distinct real roots in [0, inf), 3 with multiplicity\n' +
      '  t = 1/2  (0.5)  multiplicity 2\n  t ≈ 1.4142  in (1, 2)\n',
  );
});

test('roots as JSON, for a polynomial that starts with a minus sign', () => {
  expect(jsonLines(run(['--format', 'json', 'roots', '-x^2/2+1', '--digits=3']))).toEqual([
    {
      variable: 'x',
      coefficients: ['-1/2', '0', '1'],
      distinct: 2,
      withMultiplicity: 2,
      method: 'sturm',
      proof: ['vvpg'],
      roots: [
        { lower: '-2', upper: '-1', multiplicity: 1, decimal: '-1.41' },
        { lower: '1', upper: '2', multiplicity: 1, decimal: '1.41' },
      ],
    },
  ]);
});

test('the sequence of rational input starts with its least integer multiple', () => {
  expect(jsonLines(run(['sequence', 'x^2/2 - 1/3', '--format', 'json']))[0].members).toEqual([
    ['3', '0', '-2'],
    ['6', '0'],
    ['72'],
  ]);
});

test('a bad line is reported, and the others are answered and timed', () => {
  const result = run(['count', '--file', '-', '--format', 'json', '--timing'], 'x^2 - 1\n\nx +\nx^2 + 1\n');
  expect(jsonLines(result).map((line) => line.distinct ?? line.error)).toEqual([
    2,
    expect.stringMatching(/expected/),
    0,
  ]);
  expect(result.stderr).toMatch(/^engine: [\d.]+ ms\nerror: line 3: .*\n {2}x \+\n {4}\^\nengine: [\d.]+ ms\n$/);
  expect(result.status).toBe(1);
});

test.each([
  [0, ['--version'], version],
  [0, ['roots', '--help'], '--digits'],
  [
    0,
    ['count', '--file', 'test/fixtures/exercises.csv', '--format', 'csv'],
    'First cubic,p(x) = x^3 - 7x + 7,"in (-inf, inf)",3,3,3',
  ],
  [0, ['sequence', '-x', '--format', 'latex'], '$f_{1} = -1$'],
  [1, ['count', '--file', 'missing.txt'], 'no such file'],
  [2, [], 'Usage'],
  [2, ['count'], 'either one polynomial'],
  [2, ['count', 'x', '-', '1'], 'too many arguments'],
  [2, ['count', 'x', '--method', 'vvpg'], 'Allowed choices'],
  [2, ['count', 'x', '--frob'], 'unknown option'],
  [2, ['roots', 'x', '--digits', '10001'], 'from 1 to 10000'],
  [2, ['roots', 'x', '--in', '(2,1)'], 'Swap'],
])('status %i for %j', (status, args, words) => {
  const result = run(args);
  expect([result.status, status === 0 ? result.stdout : result.stderr]).toEqual([
    status,
    expect.stringContaining(words),
  ]);
});

test('prs over ℤ, with a first polynomial of lower degree', () => {
  expect(jsonLines(run(['prs', '2x^2 - 2', '4x^3 - 4', '--format', 'json']))).toMatchObject([
    {
      members: [
        ['2', '0', '-2'],
        ['4', '0', '0', '-4'],
        ['2', '0', '-2'],
        ['16', '-16'],
      ],
      gcd: ['2', '-2'],
      resultant: '0',
    },
  ]);
});

test('prs over ℤ[y], with a constant, and with zero', () => {
  expect(run(['prs', 'x^2 + y^2 - 1', 'x - y', '--variable', 'x']).stdout).toContain('resultant = 2y^2 - 1\n');
  expect(run(['prs', 'x^3 + 1', '-2']).stdout).toBe('f0 = x^3 + 1\nf1 = -2\ngcd = 1\nresultant = -8\n');
  expect(run(['prs', 'x', '0'])).toMatchObject({ status: 1, stderr: expect.stringContaining('Q: It is zero') });
});

test('family as text and as JSON, and with a third letter', () => {
  const call = ['family', 'x^3 - 3x + a', '--parameter', 'a'];
  expect(run(call).stdout.split('\n').slice(1, 4)).toEqual([
    '3 roots for -2 < a < 2; 2 for a = ±2; otherwise 1',
    '  a < -2: 1',
    '  a = -2: 2',
  ]);
  expect(run(call).stdout).toContain('\nThe count can change only where a^2 - 4 = 0.\n');
  expect(jsonLines(run(['family', 'a x - a', '--parameter', 'a', '--format', 'json']))).toMatchObject([
    { critical: [{ lower: '0', upper: '0', decimal: '0', distinct: null }], counts: [1, 1] },
  ]);
  expect(run(['count', 'x^2 - a']).stderr).toContain('The command “family”');
  expect(run(['family', 'a x + b', '--parameter', 'a'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('“b” is a third letter'),
  });
});
