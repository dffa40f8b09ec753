import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countRoots, findRoots, sturmSequence } from '../../../core/library';
import { ask, question } from '../engine/ask';

const exactRoots = (text, range?) =>
  findRoots(text, { exact: true, range }).roots.map(({ exact, multiplicity }) => `${exact} ×${multiplicity}`);

test.each([
  ['√3x² + 10x + 7√3', ['-7*sqrt(3)/3 ×1', '-sqrt(3) ×1']],
  ['x^2 - 2√3x + 3', ['sqrt(3) ×2']],
  ['x^2 - 2 sqrt(5 + 2 sqrt(6)) x + (sqrt(2) + sqrt(3))^2', ['sqrt(2) + sqrt(3) ×2']],
  ['(sqrt(8) - 2 sqrt(2)) x^2 + x - 1', ['1 ×1']],
  ['(sqrt(3 + 2 sqrt(2)) - sqrt(2) - 1) x^3 + 2x - 1', ['1/2 ×1']],
  ['x^2 - 2 pi x + pi^2', ['pi ×2']],
  ['pi x^2 = 10', ['-sqrt(10/pi) ×1', 'sqrt(10/pi) ×1']],
  ['(x - 10^(-4.745))^2 (x + 1)', ['-1 ×1', '10^(51/200)/100000 ×2']],
  ['(3x - 1)(x - 2^(1/3))', ['1/3 ×1', '2^(1/3) ×1']],
  ['sqrt(2) x^3', ['0 ×3']],
  ['x (x + sqrt(2)/1000)(x - pi/1000)', ['-sqrt(2)/1000 ×1', '0 ×1', 'pi/1000 ×1']],
])('%s has its roots and their multiplicities exactly', (text, roots) => {
  expect(exactRoots(text)).toEqual(roots);
});

test('planted roots with √2, √3 and π are found with their multiplicities', () => {
  const small = fc.integer({ min: -2, max: 2 });
  const root = fc.record({ a: small, b: small, c: small, multiplicity: fc.integer({ min: 1, max: 3 }) });
  const roots = fc.uniqueArray(root, { selector: ({ a, b, c }) => [a, b, c].join(), minLength: 1, maxLength: 3 });
  const third = fc.constantFrom(['sqrt(3)', Math.sqrt(3)], ['pi', Math.PI], ['2^(1/3)', Math.cbrt(2)]);
  const property = fc.property(roots, third, (planted, [name, size]) => {
    const factors = planted.map(
      ({ a, b, c, multiplicity }) => `(x - (${a}/3 + (${b}) sqrt(2) + (${c})*${name}))^${multiplicity}`,
    );
    const expected = planted
      .map((one) => ({ ...one, near: one.a / 3 + one.b * Math.SQRT2 + one.c * size }))
      .sort((one, other) => one.near - other.near);
    const found = findRoots(`(x^2 + sqrt(2)) ${factors.join(' ')}`).roots;
    expect(found.map(({ multiplicity }) => multiplicity)).toEqual(expected.map(({ multiplicity }) => multiplicity));
    for (const [i, { b, c, near }] of expected.entries()) {
      expect(Number(found[i].decimal)).toBeCloseTo(near, 12);
      expect(found[i].lower === found[i].upper).toBe(b === 0 && c === 0);
    }
  });
  fc.assert(property, { numRuns: 25 });
});

test('roots that are 10^-60 apart are told from a double one', () => {
  expect(countRoots('(x - sqrt(2))^2 - 10^-120')).toMatchObject({ distinct: 2, proof: ['sturm-signs'] });
  expect(countRoots('(x - sqrt(2))^2')).toMatchObject({
    distinct: 1,
    withMultiplicity: 2,
    proof: ['vvpg', 'sturm-signs'],
  });
  expect(countRoots('(x - sqrt(2))^2 + 10^-120').distinct).toBe(0);
});

test('an irrational end of the range is in it or not, as its bracket says', () => {
  expect(exactRoots('x^2 - 2', '[0,sqrt(2)]')).toEqual(['sqrt(2) ×1']);
  expect(exactRoots('x^2 - 2', '[0,sqrt(8)/2)')).toEqual([]);
  expect(exactRoots('x^2 - 2', '(-sqrt(2),pi)')).toEqual(['sqrt(2) ×1']);
  expect(exactRoots('x^2 - pi^2', '[pi,pi]')).toEqual(['pi ×1']);
  const [{ lower, upper }] = findRoots('x^2 - 10', { range: '(pi,inf)' }).roots;
  expect([lower, upper]).toEqual(['63/20', '4']);
});

test('the coefficients are closed forms, and what needs integers says so', () => {
  expect(countRoots('x^2/sqrt(2) - (1 + sqrt(12))x').coefficients).toEqual(['sqrt(2)/2', '-1 - 2*sqrt(3)', '0']);
  expect(() => sturmSequence('x^2 - sqrt(2)')).toThrow(/rational coefficients/);
  expect(sturmSequence('x^2 - sqrt(4)')[0]).toEqual([1n, 0n, -2n]);
});

test.each([
  ['(√8 − 2√2)x²', /zero polynomial/],
  ['x - sqrt(1 - sqrt(2))', /not real/],
  ['x/(sqrt(8) - 2 sqrt(2))', /divides by zero/],
  ['x^501 - sqrt(2)', /degree is limited to 500/],
  ['(x + sqrt(2))^5000', /degree is limited to 500/],
  ['x - sqrt(2)^(10^9)', /limit/],
  ['x - 2^(1/10^12)', /limit/],
])('%s is refused for its real cause', (text, cause) => {
  expect(() => countRoots(text)).toThrow(cause);
});

test('the Signs tab has exact members, and their signs at an irrational point', async () => {
  const request = { kind: 'signs', question: question('x^2 - 2√3x + 3'), form: 'vvpg', points: ['sqrt(3)'] };
  const { view } = (await ask(request)).signs;
  expect(view.formulas).toEqual(['f_{0} = x^{2} - 2\\sqrt{3}\\,x + 3', 'f_{1} = 2x - 2\\sqrt{3}']);
  expect(view.columns.map(({ changes, multiplicity }) => [changes, multiplicity])).toEqual([
    [1, 0],
    [0, 2],
    [0, 0],
  ]);
});

test('a parameter can stand at a root that has no closed form', async () => {
  const parameter = { name: 'a', value: 'root 1 of a^5 - a - 1' };
  const heard = await ask({ kind: 'answer', question: question('x^2 - 2(a^5 - a)x + 1', { parameter }), digits: 5 });
  expect(heard.roots.roots).toEqual([{ lower: '1', upper: '1', multiplicity: 2 }]);
});
