// Tells whether an expansion would only repeat what was typed.
import { anyOf, pattern } from '../read/spelling/pattern';
import { split } from '../read/wrappers/spans';

const DECIMAL = /\d+(?:\.\d+)?/;
const POWER_OF_TEN = /10\^\{-?\d+\}/;
/** `0.001`, `1{\times}10^{-3}`, `10^{-3}`, `\frac{1}{1000}` or `0.1\%`. */
const NUMBER = anyOf(
  POWER_OF_TEN,
  pattern()`${DECIMAL}(?:(?:\{\\times\}|\\cdot)${POWER_OF_TEN}|\\%)?`,
  pattern()`\\frac\{${DECIMAL}\}\{${DECIMAL}\}`,
);
/** A number before a bracket is no coefficient, since expanding multiplies it in. */
const COEFFICIENT = pattern()`^${NUMBER}(?![\d.(])`;

/** A sum with its terms sorted and their coefficients left out, also inside brackets. */
function outline(sum: string): string {
  const pieces = split(sum, { start: 0, end: sum.length }, /[+-]/).filter(({ start, end }) => start < end);
  const terms = pieces.map(({ start, end, after }) => {
    const sign = after || '+';
    const factors = sum.slice(start, end).replace(COEFFICIENT, '');
    return sign + factors.replace(/(?<=\().*(?=\))/, outline);
  });
  return terms.sort().join('');
}

/**
 * Whether two formulas in LaTeX, which must be equal in value, differ only in the order of their terms and the spelling
 * of their coefficients. Equal sums of the same terms have equal coefficients, so those need not be compared.
 */
export function haveSameTerms(a: string, b: string): boolean {
  if (a.includes('\\cdots') || b.includes('\\cdots')) return false;
  const squeezed = (latex: string) => latex.replace(/\s|\\,|\\left|\\right/g, '');
  return outline(squeezed(a)) === outline(squeezed(b));
}
