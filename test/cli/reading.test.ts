import { expect, test } from 'vitest';
import { jsonLines, run } from './run';

test('a note gives the retyped text, which then needs no note', () => {
  const { stderr } = run(['count', '4×2 - 12x + 5']);
  const [note, retyped] = stderr.trim().split(/\r?\n/);
  expect(note).toMatch(/^note: .*×.*type:$/);
  const again = run(['count', retyped.trim(), '--format', 'json']);
  expect(jsonLines(again)[0].coefficients).toEqual(['4', '-12', '5']);
  expect(again.stderr).toBe('');
});

test('text and LaTeX keep decimals, and JSON has fractions', () => {
  expect(run(['count', '0.27x^3 - 9.8x^2']).stdout).toContain('p(x) = 0.27x^3 - 9.8x^2\n');
  expect(run(['roots', '0.27x^3 - 9.8x^2', '--format', 'latex']).stdout).toContain('0.27x^{3} - 9.8x^{2}');
  expect(jsonLines(run(['count', '9.8x - 1', '--format', 'json']))[0].coefficients).toEqual(['49/5', '-1']);
});

test('a range that the text states counts, together with --in and with a parameter', () => {
  const count = (...args) => jsonLines(run(['count', 'Solve[x^3 == x && x >= 0, x]', '--format', 'json', ...args]))[0];
  expect([count().distinct, count('--in', '[-5,1)').distinct]).toEqual([2, 1]);
  const [{ counts }] = jsonLines(run(['family', 'x^2 = a, x > 0', '--parameter', 'a', '--format', 'json']));
  expect(counts).toEqual([0, 1]);
});
