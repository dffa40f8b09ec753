import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { InputError } from '../../../core/errors';
import * as Q from '../../../core/number/rational';
import { readPolynomial } from '../../../core/read/polynomial-text';
import { readStatement } from '../../../core/read/statement';
import { fold } from '../../../core/read/tree';
import { latexReading, writeReading } from '../../../core/write/reading';
import { typedLatex, typedText } from '../../../core/write/typed';
import { DAMAGED, EXACT, formula, LISTS, STATEMENTS, SURROUNDINGS, typedPolynomial, valuesOf } from './notations';

const oneOf = (things) => fc.constantFrom(...Object.values(things));
const letter = fc.constantFrom('x', 't', 'z', 's', 'λ');

function readOrNull(text, options?) {
  try {
    return readPolynomial(text, options);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

const pasted = (notations) =>
  fc
    .tuple(typedPolynomial, letter, oneOf(notations), fc.boolean(), oneOf(STATEMENTS), oneOf(SURROUNDINGS))
    .map(([p, x, notation, isAscending, state, surround]) => ({
      text: surround(state(formula(p, x, notation, isAscending), x)),
      coefficients: valuesOf(p),
    }));

test('a known polynomial is read rightly in every notation and wrapper', () => {
  const isRight = ({ text, coefficients }) => void expect(readPolynomial(text).coefficients).toEqual(coefficients);
  fc.assert(fc.property(pasted(EXACT), isRight), { numRuns: 4000 });
});

test('clean input gets no note', () => {
  const { plain, tight, unicode, latex, python, matlab } = EXACT;
  const hasNoNote = ({ text }) => void expect(readPolynomial(text).notes).toEqual([]);
  fc.assert(fc.property(pasted([plain, tight, unicode, latex, python, matlab]), hasNoNote), { numRuns: 1000 });
});

test('a list is read rightly in every form', () => {
  const isRight = (p, write) => void expect(readPolynomial(write(p)).coefficients).toEqual(valuesOf(p));
  fc.assert(fc.property(typedPolynomial, oneOf(LISTS), isRight), { numRuns: 1000 });
});

test('a damaged formula is read rightly, refused, or one click from right', () => {
  const seen = { right: 0, refused: 0, mended: 0 };
  const isSafe = ({ text, coefficients }) => {
    const isRight = (reading) => reading?.coefficients.map(Q.toText).join() === coefficients.map(Q.toText).join();
    const reading = readOrNull(text);
    if (!reading) seen.refused++;
    else if (isRight(reading)) seen.right++;
    else {
      seen.mended++;
      expect(reading.notes.some(({ alternative }) => isRight(readOrNull(alternative.text ?? text)))).toBe(true);
    }
  };
  fc.assert(fc.property(pasted(DAMAGED), isSafe), { numRuns: 3000 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test('what is written of a reading typesets, keeps its decimals and reads back', () => {
  const readsBack = ({ text, coefficients }) => {
    const reading = readPolynomial(text);
    katex.renderToString(latexReading(reading), { strict: false });
    for (const style of ['text', 'latex', 'python'])
      expect(readPolynomial(writeReading(reading, style)).coefficients).toEqual(coefficients);
    if (/\d\.\d\d/.test(text)) expect(writeReading(reading)).not.toMatch(/\/(?:2|4|5|10|20|25|50|100)\b/);
  };
  fc.assert(fc.property(pasted([EXACT.plain, EXACT.latex, EXACT.word]), readsBack), { numRuns: 300 });
});

const X = 1.37;

/** An expression in four notations, with its value at `X`. Every part is positive, so that each root is real. */
const { expression } = fc.letrec((tie) => {
  const spelt = (value, plain, latex = plain, python = plain, wolfram = plain) => ({
    value,
    plain,
    latex,
    python,
    wolfram,
  });
  const each = (parts, write) =>
    ['plain', 'latex', 'python', 'wolfram'].map((key, i) => write[i](...parts.map((part) => part[key])));
  const same = (write) => [write, write, write, write];
  const rule = (part, count, value, write) =>
    fc
      .array(tie(part), { minLength: count, maxLength: count })
      .map((parts) => spelt(value(...parts.map((p) => p.value)), ...each(parts, write)));
  const arithmetic = (part) => [
    rule(
      part,
      2,
      (a, b) => a + b,
      same((a, b) => `(${a} + ${b})`),
    ),
    rule(part, 2, (a, b) => a * b, [
      (a, b) => `(${a}·${b})`,
      (a, b) => `\\left(${a}\\cdot ${b}\\right)`,
      (a, b) => `(${a}*${b})`,
      (a, b) => `(${a}*${b})`,
    ]),
    rule(part, 2, (a, b) => a / b, [
      (a, b) => `(${a}÷${b})`,
      (a, b) => `{\\frac{${a}}{${b}}}`,
      (a, b) => `(${a}/${b})`,
      (a, b) => `(${a}/${b})`,
    ]),
    rule(part, 1, (a) => a ** -2, [
      (a) => `((${a})⁻²)`,
      (a) => `{(${a})^{-2}}`,
      (a) => `((${a})**-2)`,
      (a) => `Power[${a}, -2]`,
    ]),
  ];
  return {
    constant: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(2, 3, 0.25, 17).map((n) => spelt(n, String(n))),
      fc.constant(spelt(Math.PI, 'π', '\\pi ', 'np.pi', 'Pi')),
      rule('constant', 1, Math.sqrt, [
        (a) => `√(${a})`,
        (a) => `\\sqrt{${a}}`,
        (a) => `math.sqrt(${a})`,
        (a) => `Sqrt[${a}]`,
      ]),
      rule('constant', 1, (a) => a ** 0.2, [
        (a) => `(⁵√(${a}))`,
        (a) => `\\sqrt[5]{${a}}`,
        (a) => `((${a})**(1/5))`,
        (a) => `Surd[${a}, 5]`,
      ]),
      ...arithmetic('constant'),
    ),
    expression: fc.oneof({ maxDepth: 3 }, fc.constant(spelt(X, 'x')), tie('constant'), ...arithmetic('expression')),
  };
});

function valueAtX(tree) {
  return fold(tree, (node, parts) => {
    const [first] = parts;
    const values = {
      number: () => Q.toNumber(node.value),
      variable: () => X,
      pi: () => Math.PI,
      sum: () => parts.reduce((a, b) => a + b),
      product: () => parts.reduce((a, b) => a * b),
      negative: () => -first,
      reciprocal: () => 1 / first,
      power: () => first ** Q.toNumber(node.exponent),
      root: () => first ** (1 / node.index),
    };
    return values[node.kind]();
  });
}

test('roots, π, quotients and negative powers keep their value in each notation, and in the typed form', () => {
  const keepsValue = (known, notation) => {
    const statement = readStatement(`x - ${known[notation]} ≤ 1`);
    const retyped = [typedText, typedLatex].map((write) => readStatement(write(statement)));
    katex.renderToString(typedLatex(statement), { strict: false });
    for (const { sides, relations } of [statement, ...retyped]) {
      expect(relations).toEqual(['≤']);
      expect(Math.abs(valueAtX(sides[0]) - (X - known.value))).toBeLessThan(1e-9 * (1 + known.value));
    }
  };
  fc.assert(fc.property(expression, fc.constantFrom('plain', 'latex', 'python', 'wolfram'), keepsValue), {
    numRuns: 600,
  });
});

test('any mixture of notations ends in a statement whose notes lead elsewhere, or in a located error', () => {
  const pieces = [
    ...'xxk()[]{}+-*/^=<,;.:!_ \n\t√∑π×%#&|\'"1122 0',
    ...['sum(', 'det(', 'solve(', 'roots(', 'Eq(', 'T_2(x)', 'legendre(', 'conv(', 'range(', 'zeros(', 'charpoly('],
    ...['\\frac', '\\sqrt', '\\sum_{k=1}^{2}', '\\begin{vmatrix}', '\\end{vmatrix}', '\\\\', '[1 2; 3 4]', '〖', '〗'],
    ...[' for ', ' in ', ' and ', 'find ', 'k=2', 'f(x)=', '..', '>> ', '.roots()', 'x2', '10', '1,5', 'x>0'],
  ];
  const endsWell = (text) => {
    try {
      const statement = readStatement(text, {}, { mostLetters: 2 });
      katex.renderToString(typedLatex(statement), { strict: false });
      for (const { alternative } of statement.notes)
        expect(alternative.options ?? alternative.text ?? text).not.toBe(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.span.start).toBeLessThanOrEqual(error.span.end);
      expect(error.span.end).toBeLessThanOrEqual(text.length);
    }
  };
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 }), endsWell), { numRuns: 20_000 });
});
