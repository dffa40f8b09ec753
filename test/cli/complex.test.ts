import { expect, test } from 'vitest';
import { jsonLines, run } from './run';

test('non-real roots in each format', () => {
  const call = ['roots', '(x^3 - 1)(x^2 + 4)^2', '--complex', '--digits', '4', '--in', '(2,inf)'];
  expect(jsonLines(run([...call, '--format', 'json']))[0].nonreal).toEqual([
    { re: '-0.5000', im: '0.8660', multiplicity: 1 },
    { re: '0', im: '2.000', multiplicity: 2 },
  ]);
  expect(run([...call, '--exact']).stdout).toContain(
    '4 distinct non-real roots, 6 with multiplicity\n  x = -1/2 ± (√3/2)i ≈ -0.5000 ± 0.8660i\n' +
      '  x = ±2i ≈ ±2.000i  multiplicity 2\n',
  );
  expect(run([...call, '--exact', '--format', 'latex']).stdout).toContain('-\\frac{1}{2} \\pm \\frac{\\sqrt{3}}{2}i');
  expect(run(['roots', 'x^3 - 1', '--complex', '--digits', '4', '--format', 'csv']).stdout.split('\r\n')).toEqual([
    'root,lower,upper,multiplicity,decimal,as text,real part,imaginary part',
    '1,1,1,1,1,x = 1,,',
    ',,,1,,x is about -0.5000 +/- 0.8660i,-0.5000,0.8660',
    '',
  ]);
});

test('stability as text and as JSON', () => {
  const call = ['stability', 's^3 + 6s^2 + 11s + 66'];
  expect(run(call).stdout.split('\n').slice(1, 5)).toEqual([
    'Continuous time: marginally stable. 2 roots lie on the imaginary axis, not repeated, and none right of it.',
    '  1 left of the imaginary axis, 2 on it, 0 right of it',
    'Discrete time: unstable. 3 roots lie outside the unit circle.',
    '  0 inside the unit circle, 0 on it, 3 outside it',
  ]);
  expect(jsonLines(run([...call, '--format', 'json']))).toMatchObject([
    { halfPlane: { left: 1, on: 2, right: 0 }, unitCircle: { inside: 0, on: 0, outside: 3 } },
  ]);
});

test('a list of systems, with a line that needs a parameter', () => {
  const { stdout, stderr, status } = run(['stability', '--file', '-', '--format', 'csv'], 'a: 2z - 1\nb: s + K\n');
  expect(stdout.split('\r\n')[1]).toBe('a,p(z) = 2z - 1,unstable,0,0,1,stable,1,0,0,');
  expect(stderr).toMatch(/line 2: [^]*--parameter/);
  expect(status).toBe(1);
});

test.each([
  ['s^3 + 6s^2 + 11s + 6 + K', '-6 < K < 60', 'no K'],
  ['z^2 - z + K', 'no K', '0 < K < 1'],
  ['K s^2 + s + 1', 'K ≥ 0', 'K < -2 or K > 1'],
  ['K s^3 + s + 2', 'K = 0', 'K < -3 or K > (1 + √17)/2, where (1 + √17)/2 ≈ 2.5616'],
  ['s + K^2 + 1', 'every K', 'no K'],
  ['s + K^5 - K - 1', 'K > K₁, where K₁ ≈ 1.1673', '-1 < K < 0 or 1 < K < K₁, where K₁ ≈ 1.2672'],
])('%s is stable for %s, and in discrete time for %s', (text, continuous, discrete) => {
  const verdict = (values) => (values === 'no K' ? 'not stable for any K' : `stable for ${values}`);
  expect(run(['stability', text, '--parameter', 'K']).stdout.split('\n').slice(1, 3)).toEqual([
    `Continuous time: ${verdict(continuous)}`,
    `Discrete time: ${verdict(discrete)}`,
  ]);
});

test('the stable values of a list, with a bad line', () => {
  const call = ['stability', '--parameter', 'K', '--file', '-'];
  const list = 'a: z - K\nb: z + y + K\n';
  const [good, bad] = jsonLines(run([...call, '--format', 'json'], list));
  expect(good.stable.unitCircle).toEqual([
    { lower: { decimal: '-1', exact: '-1' }, upper: { decimal: '1', exact: '1' }, lowerOpen: true, upperOpen: true },
  ]);
  expect(bad).toEqual({ name: 'b', error: expect.stringContaining('letter') });
  expect(run([...call, '--format', 'csv'], list).stdout).toContain(
    'a,p = z - K,stable for K < 0,stable for -1 < K < 1,',
  );
});
