import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactRoots, rootNamer } from '../../../core/algebraic/exact-root';
import { factor } from '../../../core/algebraic/factor/factor';
import * as F from '../../../core/algebraic/form/form';
import { exactText, latexText, unicodeText } from '../../../core/algebraic/form/write';
import { floorRoot, splitPower } from '../../../core/algebraic/powers';
import { REAL_LINE } from '../../../core/roots/range';
import { findRoots } from '../../../core/roots/solve';
import { check, poly } from '../helpers';

const rootsOf = (text) => findRoots(poly(text), REAL_LINE, 'auto').roots.map(({ value }) => value);
const formsOf = (text) => exactRoots(rootsOf(text)).map(({ form }) => form);

/** The value of a form in doubles, which shares nothing with the enclosures. */
function valueOf(form) {
  const values = {
    integer: () => Number(form.value),
    negative: () => -valueOf(form.of),
    sum: () => form.terms.map(valueOf).reduce((a, b) => a + b),
    product: () => form.factors.map(valueOf).reduce((a, b) => a * b),
    quotient: () => valueOf(form.over) / valueOf(form.under),
    root: () => valueOf(form.of) ** (1 / form.index),
  };
  return values[form.kind]();
}

test.each([
  ['x^2 - x - 1', '(1 − √5)/2; (1 + √5)/2'],
  ['(x^2 - 12)(3x + 2)', '−2√3; −2/3; 2√3'],
  ['2x^2 - 1', '−√2/2; √2/2'],
  ['x^2 + 2x - 1', '−1 − √2; −1 + √2'],
  ['(x^3 + 2)(4x^3 - 27)', '−∛2; 3∛2/2'],
  ['(5x^7 - 1)(x^5 - 96)', '⁷√(1/5); 2·⁵√3'],
  ['(x - 1)^4 + 4(x - 1)^2 - 4', '1 − √(2√2 − 2); 1 + √(2√2 − 2)'],
  ['x^4 - 10x^2 + 1', '−√2 − √3; √2 − √3; √3 − √2; √2 + √3'],
  ['x^6 - x^3 - 1', '−∛((√5 − 1)/2); ∛((1 + √5)/2)'],
  ['x^3 - 6x - 6', '∛2 + ∛4'],
  ['x^3 - x^2 - x - 1', '(1 + ∛(19 + 3√33) + ∛(19 − 3√33))/3'],
  ['x^3 + x + 1', '∛((√93 − 9)/18) − ∛((9 + √93)/18)'],
  ['x^4 - 4x - 1', '(√2 − √(4√2 − 2))/2; (√2 + √(4√2 − 2))/2'],
  ['(x - 1)^100 - 2', '1 − ¹⁰⁰√2; 1 + ¹⁰⁰√2'],
  ['x^2 - 7 * 1000003^2 * 1000033', '−1000003√7000231; 1000003√7000231'],
  ['x^3 - 7x + 7', 'none; none; none'],
  ['x^3 + 1234567x + 7654321', 'none'],
  ['x^5 - x - 1', 'none'],
])('the roots of %s are %s', (text, expected) => {
  const written = formsOf(text).map((form) => (form ? unicodeText(form) : 'none'));
  expect(written.join('; ')).toBe(expected);
});

test.each([
  ['x^8 - 40x^6 + 352x^4 - 960x^2 + 576', '√2 + √3 + √5'],
  ['128x^8 - 256x^6 + 160x^4 - 32x^2 + 1', '√(2 + √(2 + √2))/2'],
  ['16x^4 - 20x^2 + 5', '√(10 + 2√5)/4'],
  ['35x^4 - 30x^2 + 3', '√((15 + 2√30)/35)'],
  ['x^4 - 22x^2 - 48x - 23', '√2 + √3 + √6'],
])('the largest root of %s is %s', (text, expected) => {
  expect(unicodeText(formsOf(text).at(-1))).toBe(expected);
});

test('each root of a shifted binomial or quadratic in a power has a form, and every form has the value of its root', () => {
  const small = fc.integer({ min: -12, max: 12 });
  const positive = fc.integer({ min: 1, max: 5 });
  check(positive, small, positive, small, small, fc.array(small, { minLength: 5, maxLength: 5 }), (...drawn) => {
    const [scale, shift, k, b, c, others] = drawn;
    const y = `(${scale}x + (${shift}))`;
    const plain = `(${y}^${2 * k} + (${b})${y}^${k} + (${c}))`;
    const [d, e, f, g, h] = others.map((n) => `(${n})`);
    const quartic = `((x^2 + ${d}x + ${e})^2 - 2(x + ${f})^2)`;
    const roots = rootsOf(`${plain} ${quartic}^2 (x^3 + ${g}x + ${h})`);
    exactRoots(roots).forEach(({ form }, i) => {
      const { digits, exponent, negative } = roots[i].decimal(17);
      const value = Number(`${negative ? '-' : ''}0.${digits}e${exponent + 1}`);
      if (form) expect(valueOf(form)).toBeCloseTo(value, 8);
    });
    for (const { minimal, form } of exactRoots(rootsOf(plain))) {
      if (minimal.length === 2 * k + 1 || minimal.length <= 3) expect(form).not.toBeNull();
    }
  });
});

test('roots that agree to 40 digits get their own minimal polynomials and forms', () => {
  const text = '(x^2 - 2)^2 (10^40 x^2 - 2*10^40 - 1) (10^80 (x - 5)^2 - 3)';
  const named = rootsOf(text).map(rootNamer(factor(poly(text))));
  expect(named.slice(0, 2).map(({ minimal }) => minimal)).toEqual(['10^40 x^2 - 2*10^40 - 1', 'x^2 - 2'].map(poly));
  expect(named.slice(4).map(({ form }) => unicodeText(form).match(/[+−]/)[0])).toEqual(['−', '+']);
});

test('a root of a factor that may split further has no minimal polynomial', () => {
  expect(exactRoots(rootsOf('(x^5 - x - 1)(x - 3)'), { effort: 1 })).toEqual([
    { minimal: null, form: null },
    { minimal: [-3n, 1n], form: F.integer(3n) },
  ]);
});

const [two, three] = [2n, 3n].map(F.integer);
const half = F.fraction({ num: -1n, den: 2n });

test.each([
  [formsOf('x^2 - x - 1')[1], '(1 + sqrt(5))/2', '(1 + √5)/2', '\\frac{1 + \\sqrt{5}}{2}'],
  [formsOf('x^3 + 16')[0], '-2*2^(1/3)', '−2∛2', '-2\\,\\sqrt[3]{2}'],
  [formsOf('5x^7 - 1')[0], '(1/5)^(1/7)', '⁷√(1/5)', '\\sqrt[7]{\\frac{1}{5}}'],
  [F.product([F.root(two), F.power(F.PI, 2)]), 'sqrt(2)*pi^2', '√2·π²', '\\sqrt{2}\\,\\pi^{2}'],
  [F.quotient(three, F.product([two, F.PI])), '3/(2*pi)', '3/(2π)', '\\frac{3}{2\\pi}'],
  [F.negative(F.sum([two, F.PI])), '-(2 + pi)', '−(2 + π)', '-\\left(2 + \\pi\\right)'],
  [F.power(F.root(two, 3), 2), '2^(2/3)', '2^(2/3)', '2^{2/3}'],
  [
    F.sum([half, F.either(F.product([F.quotient(F.root(three), two), F.IMAGINARY_UNIT]))]),
    '-1/2 +/- (sqrt(3)/2)*i',
    '−1/2 ± (√3/2)i',
    '-\\frac{1}{2} \\pm \\frac{\\sqrt{3}}{2}i',
  ],
])('form %# is written in all three ways', (form, ...expected) => {
  expect([exactText(form), unicodeText(form), latexText(form)]).toEqual(expected);
});

test('two forms that differ in one sign are joined by ±', () => {
  const joined = (text, i, j) => F.pairOf(formsOf(text)[i], formsOf(text)[j]);
  expect(unicodeText(joined('x^2 - x - 1', 0, 1))).toBe('(1 ± √5)/2');
  expect(unicodeText(joined('27x^2 - 4', 0, 1))).toBe('±2√3/9');
  expect(joined('(x^2 - 2)(x^2 - 3)', 0, 1)).toBeNull();
});

test('whole roots are rounded down, and powers are taken out', () => {
  check(fc.bigInt(1n, 1n << 200n), fc.integer({ min: 1, max: 40 }), (n, index) => {
    const raised = n ** BigInt(index);
    expect([floorRoot(raised, index), floorRoot(raised - 1n, index)]).toEqual([n, n - 1n]);
  });
  check(
    fc.bigInt(1n, 10n ** 7n),
    fc.constantFrom(1n, 2n, 15n, 1000003n),
    fc.constantFrom(2, 3),
    (outside, inside, k) => {
      expect(splitPower(outside ** BigInt(k) * inside, k)).toEqual({ outside, inside });
    },
  );
});
