// How each member of a Sturm sequence comes about: the long division, the negation and the positive factor. A row of the
// Sequence tab, a step that Practice shows and the worked solution all say it in these words.
import * as P from '../algebraic/field/polynomials';
import type { RealPolynomial } from '../algebraic/field/polynomials';
import { leading } from '../polynomial/polynomial';
import type { Form } from '../sequence/forms';
import type { Block } from '../write/handout';
import { functionName } from '../write/polynomial';
import { formula, nameOf, text, type Writer } from './blocks';
import { writeDivision } from './division';

/** The working for one member, in two parts that a wide screen sets side by side. */
export interface Working {
  /** Where the member comes from. */
  readonly source: readonly Block[];
  /** What is done to that. */
  readonly result: readonly Block[];
}

/** A member before it is scaled, with the symbol that it goes by. */
interface Unscaled {
  readonly symbol: string;
  readonly polynomial: RealPolynomial;
}

const PURPOSES: Readonly<Record<Form, string>> = {
  vvpg: 'makes each coefficient a determinant from Sylvester’s matrix',
  primitive: 'leaves the smallest whole numbers',
  'pell-gordon': 'clears the fractions',
};

/** Tells whether a multiple of a polynomial is that polynomial itself. */
export const isUnscaled = ({ field }: Writer, polynomial: RealPolynomial, multiple: RealPolynomial): boolean =>
  field.isZero(field.subtract(leading(polynomial), leading(multiple)));

function scaling(writer: Writer, form: Form, index: number, unscaled: Unscaled, member: RealPolynomial): Block[] {
  const { field } = writer;
  const result = writer.polynomial(member);
  if (isUnscaled(writer, unscaled.polynomial, member))
    return [text('That is the member as it stands: the factor is 1.'), formula(`${nameOf(index)} = ${result}`)];
  const factor = field.simplify(field.divide(leading(member), leading(unscaled.polynomial)));
  // A handout gives the reason once, at its start.
  const reason = writer.medium === 'screen' ? `, which changes no sign. This one ${PURPOSES[form]}` : '';
  return [
    text(`Multiply by a positive number${reason}:`),
    formula(`${nameOf(index)} = ${writer.factor(factor)} \\cdot ${unscaled.symbol} = ${result}`),
  ];
}

/** Simplest divides the first two members by their contents. The other forms only clear their fractions. */
const openingForm = (form: Form): Form => (form === 'primitive' ? form : 'pell-gordon');

/** Explains member 0, or member 1 where a second polynomial stands in for the derivative, from what was `typed`. */
export function givenWorking(
  writer: Writer,
  form: Form,
  index: 0 | 1,
  typed: RealPolynomial,
  member: RealPolynomial,
): Working {
  const symbol = index === 0 ? functionName(writer.variable) : 'q';
  const opening = index === 0 ? 'The sequence starts with the polynomial:' : 'Next comes the second polynomial:';
  return {
    source: [text(opening), formula(`${symbol} = ${writer.polynomial(typed)}`)],
    result: scaling(writer, openingForm(form), index, { symbol, polynomial: typed }, member),
  };
}

/** Explains member 1, which is a positive multiple of the derivative of `first`. */
export function derivativeWorking(writer: Writer, form: Form, first: RealPolynomial, member: RealPolynomial): Working {
  const slope = P.derivative(writer.field, first);
  return {
    source: [text('Differentiate $f_0$ term by term:'), formula(`f_0' = ${writer.polynomial(slope)}`)],
    result: scaling(writer, openingForm(form), 1, { symbol: "f_0'", polynomial: slope }, member),
  };
}

function quotientBlocks(writer: Writer, quotient: RealPolynomial): Block[] {
  if (quotient.length === 0) return [];
  const latex = writer.polynomial(quotient);
  return [writer.medium === 'screen' ? text(`The quotient is $${latex}$.`) : formula(`\\textrm{quotient} = ${latex}`)];
}

/**
 * Explains member `index` ≥ 2 from the two members before it, as they are scaled. `member` is a positive multiple of
 * their negated remainder, in this form, or zero where the division comes out even.
 */
export function remainderWorking(
  writer: Writer,
  form: Form,
  index: number,
  [f, g]: readonly RealPolynomial[],
  member: RealPolynomial,
): Working {
  const { blocks, quotient, remainder } = writeDivision(writer, f, g, index);
  const negated = P.negate(writer.field, remainder);
  const result = quotientBlocks(writer, quotient);
  if (member.length === 0) {
    const last = `$${nameOf(index - 1)}$`;
    result.push(text(`Nothing is left, so the sequence ends with ${last}. It is a common factor of all the members.`));
  } else if (isUnscaled(writer, negated, member)) {
    result.push(
      text('Negate the remainder. That is the member as it stands, so the factor is 1:'),
      formula(`${nameOf(index)} = -r = ${writer.polynomial(member)}`),
    );
  } else {
    result.push(
      text('Negate the remainder:'),
      formula(`-r = ${writer.polynomial(negated)}`),
      ...scaling(writer, form, index, { symbol: '(-r)', polynomial: negated }, member),
    );
  }
  return { source: blocks, result };
}

/** Says why a sequence ends with the constant member `index`. */
export const constantEnding = (index: number): Block =>
  text(`$${nameOf(index)}$ is a constant, so the sequence ends here.`);

/** Sets the two parts of a working one after the other. */
export const inOneColumn = ({ source, result }: Working): Block[] => [...source, ...result];
