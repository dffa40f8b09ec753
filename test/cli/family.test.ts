import { expect, test } from 'vitest';
import { jsonLines, run } from './run';

const POSITIVE = ['family', 'x^2 + k x + k + 3', '--parameter', 'k', '--in', '(0,inf)'];

test('family counts the roots in a range', () => {
  expect(run(POSITIVE).stdout).toContain(
    '\n2 roots in (0, inf) for -3 < k < -2; 1 for k ≤ -3 or k = -2; otherwise 0\n',
  );
  const [{ critical, counts }] = jsonLines(run([...POSITIVE, '--format', 'json']));
  expect(critical.map(({ decimal, distinct }) => `${decimal}: ${distinct}`)).toEqual(['-3: 1', '-2: 1', '6: 0']);
  expect(counts).toEqual([1, 2, 0, 0]);
});

test('family refuses a range that it cannot count in', () => {
  for (const range of ['(0,pi)', '(2,1)']) {
    const { status, stdout, stderr } = run(['family', 'x - k', '--parameter', 'k', '--in', range]);
    expect([status > 0, stdout, stderr]).toEqual([true, '', expect.stringContaining('range')]);
  }
});
