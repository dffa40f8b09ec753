// The polynomial that a list stands for, written as one would type it.
import { InputError, type Span } from '../../errors';
import { grouped, LIMITS } from '../limits';
import { joined, numberAt, raised, unary, type Syntax } from './syntax';

const isNumber = (syntax: Syntax, text: RegExp): boolean => syntax.kind === 'number' && text.test(syntax.text);
const ZERO = /^[0.]+(?:e.*)?$/;
const ONE = /^1(?:\.0*)?$/;

/** Throws if a list of this length would pass the limit on the degree. */
export function checkListLength(length: number, span: Span): void {
  if (length > LIMITS.degree + 1)
    throw new InputError(`The list gives a degree above the limit of ${grouped(LIMITS.degree)}.`, span);
}

function term(coefficient: Syntax, exponent: number, variable: Syntax): Syntax {
  if (exponent === 0) return coefficient;
  if (coefficient.kind === 'negative') return unary('negative', term(coefficient.operand, exponent, variable));
  const { start, end } = coefficient;
  const letter = { ...variable, start, end };
  const power = exponent === 1 ? letter : raised(letter, numberAt(exponent, coefficient));
  if (isNumber(coefficient, ONE)) return power;
  const factors = coefficient.kind === 'product' ? coefficient.parts : [coefficient];
  return joined('product', [...factors, power], coefficient);
}

/** The sum of a list's terms, highest power first and without those that are typed as zero. */
export function fromCoefficients(
  coefficients: readonly Syntax[],
  order: 'descending' | 'ascending',
  variable: Syntax,
  span: Span,
): Syntax {
  checkListLength(coefficients.length, span);
  const descending = order === 'descending' ? coefficients : [...coefficients].reverse();
  const terms: Syntax[] = [];
  for (const [place, coefficient] of descending.entries())
    if (!isNumber(coefficient, ZERO)) terms.push(term(coefficient, descending.length - 1 - place, variable));
  return terms.length === 0 ? numberAt(0, span) : joined('sum', terms, span);
}

/** The product of x − r over a list of roots. */
export function fromRoots(roots: readonly Syntax[], variable: Syntax, span: Span): Syntax {
  checkListLength(roots.length + 1, span);
  const factors = roots.map((root) => {
    const opposite = root.kind === 'negative' ? root.operand : unary('negative', root);
    return joined('sum', [variable, opposite], root);
  });
  return joined('product', factors, span);
}
