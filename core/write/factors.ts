// A polynomial as the product of its factors.
import type { Factor } from '../algebraic/factor/factor';
import * as Q from '../number/rational';
import { degree, type Polynomial } from '../polynomial/polynomial';
import { counted } from './counted';
import { latexNumber, writePolynomial } from './polynomial';

/** A polynomial over ℚ as content · ∏ factor^multiplicity. */
export interface Factored {
  readonly content: Q.Rational;
  readonly factors: readonly Factor[];
}

type Style = 'text' | 'latex';

function contentText(content: Q.Rational, style: Style): string {
  const size = Q.toText(Q.abs(content));
  const sign = content.num < 0n ? '-' : '';
  if (size === '1') return sign;
  if (style === 'latex') return sign + latexNumber(size);
  return content.den === 1n ? sign + size : `${sign}(${size})`;
}

/** The content and each factor with its exponent, so that a long product can break between them. */
export function productParts(
  { content, factors }: Factored,
  style: Style,
  write: (factor: Polynomial) => string,
): string[] {
  if (factors.length === 0) return [style === 'latex' ? latexNumber(Q.toText(content)) : Q.toText(content)];
  const front = contentText(content, style);
  const powers = factors.map(({ factor, multiplicity }) => {
    const standsAlone = front === '' && factors.length === 1 && multiplicity === 1;
    const isVariable = factor[0] === 0n;
    const base = standsAlone || isVariable ? write(factor) : `(${write(factor)})`;
    if (multiplicity === 1) return base;
    return style === 'latex' ? `${base}^{${multiplicity}}` : `${base}^${multiplicity}`;
  });
  return [front + powers[0], ...powers.slice(1)];
}

/** The whole product, such as `2x(x - 1)^2(x^2 - 2)`. As text, it reads back as the same polynomial. */
export function writeFactored(factored: Factored, variable: string, style: Style = 'text'): string {
  const parts = productParts(factored, style, (factor) => writePolynomial(factor, variable, style));
  if (style === 'latex') return parts.join('\\allowbreak ');
  // A name of several letters before a bracket would be read as a function.
  return parts.join(variable.length > 1 ? '*' : '');
}

/** Whether every factor is proved irreducible. */
export const isComplete = ({ factors }: Factored): boolean => factors.every(({ isIrreducible }) => isIrreducible);

/** Whether the product is the polynomial itself, with nothing taken out. */
export const isUnchanged = ({ content, factors }: Factored): boolean =>
  Q.equal(content, Q.ONE) && factors.length === 1 && factors[0].multiplicity === 1;

/** What the product leaves unsaid: that nothing splits, or that something may. Null where it speaks for itself. */
export function factoringRemark(factored: Factored): string | null {
  const { factors } = factored;
  const degrees = factors.filter(({ isIrreducible }) => !isIrreducible).map(({ factor }) => degree(factor));
  const stopped = 'Factoring stopped at its limit of effort.';
  if (degrees.length === 1) return `${stopped} The factor of degree ${degrees[0]} may split further.`;
  if (degrees.length > 1) return `${stopped} ${counted(degrees.length, 'factor')} may split further.`;
  const isIrreducible = isUnchanged(factored) && degree(factors[0].factor) > 1;
  return isIrreducible ? 'It does not factor over the rationals.' : null;
}
