import { expect, test } from 'vitest';
import { ask, question } from './ask';

const POSITIVE = { lower: '0', upper: '', lowerOpen: true, upperOpen: true };

const heardFor = (text, more?) => ask({ kind: 'factors', question: question(text, more), effort: 'quick' });

test.each([
  ['2x^3 - 6x', '=2x(x^{2} - 3)', null, ['−√3', undefined, '√3']],
  ['x^2 + 3', '', 'It does not factor over the rationals.', []],
  ['20x^2 - 40', '=20(x^{2} - 2)', null, ['−√2', '√2']],
  ['x^2/2 - 1', '', 'It does not factor over the rationals.', ['−√2', '√2']],
  ['x^2/2 - 1/2', '=\\frac{1}{2}(x + 1)(x - 1)', null, []],
  ['x + 2', '', null, []],
  ['x + 2/x = 3', '(x - 1)(x - 2){}=0', null, []],
  ['x^2 - 2sqrt(3)x + 2', '', null, ['−1 + √3', '1 + √3']],
  ['x^2 > 5', '', 'It does not factor over the rationals.', ['−√5', '√5']],
])('the factors and the forms of %s', async (text, product, remark, forms) => {
  const { view } = (await heardFor(text)).factors;
  expect([view.parts.join(''), view.remark, view.roots.map(({ form }) => form?.text)]).toEqual([
    product,
    remark,
    forms,
  ]);
});

test.each(['(x^2 - 3)(x^2 + 1)', 'x^4 - sqrt(2)', '(x^4 - 1)(x^2 + 2)/(x^2 + 2)'])(
  '%s has two non-real roots, whatever the range',
  async (text) => {
    expect((await heardFor(text, { range: POSITIVE })).nonreal.count).toBe(2);
  },
);

test('a long number in front of the factors is written with a power of ten', async () => {
  const { parts } = (await heardFor('1e300x^2 - 1e-300')).factors.view;
  expect(parts[0]).toContain('10^{-300}');
  expect(parts.join('').length).toBeLessThan(120);
});

test('the plane has the real roots outside the range too, also where an end is irrational', async () => {
  const asked = question('x^4 - 16', { range: { ...POSITIVE, lower: 'sqrt(2)' } });
  const { points } = (await ask({ kind: 'plane', question: asked, digits: 5 })).plane.view;
  expect(points.map(({ x, y }) => `${Math.round(x) + 0} ${Math.round(y)}`)).toEqual(['-2 0', '2 0', '0 2', '0 -2']);
});

test.each([
  ['s^2 + sqrt(2) s + 1', /irrational/],
  ['s^2 + s > 1', /inequality/],
  ['1/(s^2 + s + 1)', /denominator/],
])('stability is refused for %s, with the cause', async (text, cause) => {
  expect((await ask({ kind: 'stability', question: question(text), form: 'vvpg' })).failed.message).toMatch(cause);
});

test.each([
  ['vvpg', 'f_{2} = -360\\omega'],
  ['primitive', 'f_{2} = -\\omega'],
  ['pell-gordon', 'f_{2} = -10\\omega'],
])('the sequence behind a verdict is shown in the form %s', async (form, member) => {
  const { stability } = await ask({ kind: 'stability', question: question('s^3 + 6s^2 + 11s + 6'), form });
  const { rows } = stability.view.halfPlane.working.find(({ kind }) => kind === 'table');
  expect(rows[3][0].replaceAll(' $', '$')).toBe(`$${member}$`);
});
