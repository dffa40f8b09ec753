// Signs and ranges on a page.
import katex from 'katex';
import { expect, test } from 'vitest';
import { breakable } from '../../../core/write/breakable';
import { latexText } from '../../../core/write/latex-text';
import { ask, question } from '../engine/ask';

const RANGE = { lower: '0', upper: 'sqrt(2)', lowerOpen: false, upperOpen: false };
const latexOf = async (subject) => (await ask({ kind: 'export', subject, format: 'latex' })).file;

test('the signs of typed mathematics are set, and not given as codes', () => {
  expect(latexText('√2 ≤ x₁ ½')).toBe('$\\surd$2 $\\le$ x$_1$ $\\frac{1}{2}$');
  expect(latexText('∛∜≥≠≈±×÷⋅∈∪′°⁻ℝ𝑥')).not.toContain('U+');
});

test('the ranges of a list are mathematics, in a refused row and beside a parameter too', async () => {
  const entries = [
    { name: 'A', question: question('x^2 - 1', { range: RANGE }) },
    { name: 'B', question: question('x^3 + √ +', { range: RANGE }) },
    { name: 'C', question: question('x^2 - a', { range: RANGE, parameter: { name: 'a', value: '-1' } }) },
  ];
  const source = await latexOf({ kind: 'list', entries, digits: 4 });
  expect(source.match(/\[0,\s*(?:\\allowbreak\s*)?\\sqrt\{2\}\]/g)).toHaveLength(3);
  expect(source).not.toMatch(/U\+|sqrt\(/);
});

test.each(['x^2 - 1', 'x^2 > 1'])('the range in the title of %s is mathematics', async (text) =>
  expect(await latexOf({ kind: 'roots', question: question(text, { range: RANGE }), digits: 4 })).toContain(
    ' in $[0, \\sqrt{2}]$}',
  ),
);

const LONG = '7x^8 - 123x^7 + 55x^5 - 31x^2 + 9x - 17';

test('a handout in LaTeX breaks its lines before signs, and never after', async () => {
  const source = await latexOf({
    kind: 'handout',
    source: { kind: 'solution', question: question(LONG), form: 'vvpg' },
  });
  expect(source).toContain('\\binoppenalty=10000');
  expect(source).toContain('\\allowbreak -');
  expect(source).not.toMatch(/[-+]\s*\\(?:allowbreak|penalty)/);
});

test('a printed handout does so too', () => {
  const html = katex.renderToString(breakable('x - 12y + 3'), { output: 'html' });
  const pieces = html.split(/<span class="(?:katex-)?base">/).map((piece) => piece.replace(/<[^>]*>/g, ''));
  expect(pieces.slice(1)).toEqual(['x', '−12y', '+3']);
});
