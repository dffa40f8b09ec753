import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../../core/analysis/analysis';
import { factoringOf } from '../../../core/analysis/exact';
import { WHOLE_LINE } from '../../../core/analysis/question';
import * as Q from '../../../core/number/rational';
import { readPolynomial } from '../../../core/read/polynomial-text';
import { writeFactored } from '../../../core/write/factors';
import { writePolynomial } from '../../../core/write/polynomial';
import { check, fraction, withRepeatedFactor } from '../helpers';

test('a written product reads back as the same polynomial', () => {
  const scale = fraction(3).filter(({ num }) => num !== 0n);
  check(withRepeatedFactor, scale, fc.constantFrom('x', 'p', 'λ', 'x_1'), (p, content, variable) => {
    const coefficients = p.map((c) => Q.multiply(Q.from(c), content));
    const analysis = analyse({ text: writePolynomial(coefficients, variable), options: {}, range: WHOLE_LINE });
    const { factored } = factoringOf(analysis);
    const product = writeFactored(factored, analysis.posed.reading.variable);
    expect(readPolynomial(product).coefficients).toEqual(coefficients);
  });
});
