// How each member of a Sturm sequence comes about: the long division, the negation and the positive factor. A row of the
// Sequence tab, a step that Practice shows and the worked solution all say it in these words.
import * as Q from '../number/rational';
import { degree, type RationalPolynomial } from '../polynomial/polynomial';
import type { Form } from '../sequence/forms';
import type { Member } from '../sequence/methods';
import { divideRational, longDivision, type DivisionRound } from '../sequence/rational';
import type { Block, DivisionLine } from '../write/handout';
import { functionName } from '../write/polynomial';
import { factorBetween, formula, nameOf, text, type Writer } from './blocks';

/** The working for one member, in two parts that a wide screen sets side by side. */
export interface Working {
  /** Where the member comes from. */
  readonly source: readonly Block[];
  /** What is done to that. */
  readonly result: readonly Block[];
}

/** A division in columns fits across a page up to about this many digits. */
const PAGE_DIGITS = 82;
/** The room that a term's sign and power take, in digits. */
const TERM_DIGITS = 5;
const LABEL_DIGITS = 17;

const PURPOSES: Readonly<Record<Form, string>> = {
  vvpg: 'makes each coefficient a determinant from Sylvester’s matrix',
  primitive: 'leaves the smallest whole numbers',
  'pell-gordon': 'clears the fractions',
};

/** The positive factor from `unscaled`, which is written `symbol`, to the member. */
function scaling(writer: Writer, purpose: string, index: number, symbol: string, unscaled: Member, member: Member) {
  const factor = factorBetween(unscaled, member);
  const result = writer.polynomial(member);
  if (Q.equal(factor, Q.ONE))
    return [text('That is the member as it stands: the factor is 1.'), formula(`${nameOf(index)} = ${result}`)];
  // A handout gives the reason once, at its start.
  const reason = writer.medium === 'screen' ? `, which changes no sign. This one ${purpose}` : '';
  return [
    text(`Multiply by a positive number${reason}:`),
    formula(`${nameOf(index)} = ${writer.number(factor)} \\cdot ${symbol} = ${result}`),
  ];
}

/** Explains member 0, or member 1 where a second polynomial stands in for the derivative, from what was `typed`. */
export function givenWorking(writer: Writer, form: Form, index: 0 | 1, typed: Member, member: Member): Working {
  const symbol = index === 0 ? functionName(writer.variable) : 'q';
  const opening = index === 0 ? 'The sequence starts with the polynomial:' : 'Next comes the second polynomial:';
  const purpose = PURPOSES[form === 'primitive' ? form : 'pell-gordon'];
  return {
    source: [text(opening), formula(`${symbol} = ${writer.polynomial(typed)}`)],
    result: scaling(writer, purpose, index, symbol, typed, member),
  };
}

/** Explains member 1, which is a positive multiple of the derivative of `first`. */
export function derivativeWorking(writer: Writer, first: Member, member: Member): Working {
  const slope = first.slice(1).map((c, k) => Q.multiply(Q.from(c), Q.from(BigInt(k + 1))));
  return {
    source: [text('Differentiate $f_0$ term by term:'), formula(`f_0' = ${writer.polynomial(slope)}`)],
    result: scaling(writer, PURPOSES.primitive, 1, "f_0'", slope, member),
  };
}

/** The terms of f, one a column, from the power `highest` down. */
function cellsOf(writer: Writer, f: RationalPolynomial, highest: number): string[] {
  if (f.length === 0) return [...new Array<string>(highest).fill(''), '0'];
  return Array.from({ length: highest + 1 }, (_, column) => {
    const power = highest - column;
    if (power > degree(f) || f[power].num === 0n) return '';
    const term = writer.term(f[power], power);
    if (power === degree(f)) return term;
    return term.startsWith('-') ? `{}${term}` : `{}+${term}`;
  });
}

function subtraction(writer: Writer, { factor, power }: DivisionRound, divisorIndex: number): string {
  return `${writer.term(factor, power)} \\cdot ${nameOf(divisorIndex)}`;
}

function inColumns(writer: Writer, f: RationalPolynomial, rounds: readonly DivisionRound[], index: number): Block {
  const line = (label: string, part: RationalPolynomial, isRuled: boolean): DivisionLine => ({
    label,
    cells: cellsOf(writer, part, degree(f)),
    isRuled,
  });
  const lines = rounds.flatMap((round, i) => [
    line(`subtract $${subtraction(writer, round, index - 1)}$`, round.product, true),
    line(i === rounds.length - 1 ? 'remainder $r$' : 'that leaves', round.rest, false),
  ]);
  return { kind: 'division', lines: [line(`start with $${nameOf(index - 2)}$`, f, false), ...lines] };
}

/** For numbers too long for columns. Each formula may wrap. */
function inLines(writer: Writer, rounds: readonly DivisionRound[], index: number): Block[] {
  return rounds.flatMap((round, i) => {
    const isLast = i === rounds.length - 1;
    return [
      text('Subtract'),
      formula(`${subtraction(writer, round, index - 1)} = ${writer.polynomial(round.product)}`),
      text(isLast ? 'That leaves the remainder' : 'That leaves'),
      formula((isLast ? 'r = ' : '') + writer.polynomial(round.rest)),
    ];
  });
}

function fitsAcrossPage(f: RationalPolynomial, rounds: readonly DivisionRound[]): boolean {
  const digitsOf = ({ num, den }: Q.Rational) => Math.max(String(num).length, String(den).length);
  const parts = [f, ...rounds.flatMap(({ product, rest }) => [product, rest])];
  const columns = f.map((_, power) => TERM_DIGITS + Math.max(...parts.map((part) => digitsOf(part[power] ?? Q.ZERO))));
  const label = LABEL_DIGITS + Math.max(...rounds.map(({ factor }) => digitsOf(factor)));
  return columns.reduce((sum, width) => sum + width, label) <= PAGE_DIGITS;
}

function division(writer: Writer, f: RationalPolynomial, g: RationalPolynomial, index: number): Block[] {
  const dividend = nameOf(index - 2);
  const divisor = nameOf(index - 1);
  const rounds = [...longDivision(f, g)];
  if (rounds.length === 0)
    return [text(`$${dividend}$ has a lower degree than $${divisor}$, so it is its own remainder $r$.`)];

  // On paper the divisor stands just above.
  if (writer.medium === 'screen')
    return [
      text(`Divide $${dividend}$ by $${divisor} = ${writer.polynomial(g)}$:`),
      inColumns(writer, f, rounds, index),
    ];
  const layout = fitsAcrossPage(f, rounds) ? [inColumns(writer, f, rounds, index)] : inLines(writer, rounds, index);
  return [text(`Divide $${dividend}$ by $${divisor}$:`), ...layout];
}

/**
 * Explains member `index` ≥ 2 from the two members before it, as they are scaled. `member` is a positive multiple of
 * their negated remainder, in this form, or zero where the division comes out even.
 */
export function remainderWorking(
  writer: Writer,
  form: Form,
  index: number,
  before: readonly Member[],
  member: Member,
): Working {
  const [f, g] = before.map((part) => part.map(Q.from));
  const { quotient, rest } = divideRational(f, g);
  const source = division(writer, f, g, index);
  const result = quotient.length > 0 ? [formula(`\\textrm{quotient} = ${writer.polynomial(quotient)}`)] : [];
  const negated = rest.map(Q.negate);
  if (member.length === 0) {
    const last = `$${nameOf(index - 1)}$`;
    result.push(text(`Nothing is left, so the sequence ends with ${last}. It is a common factor of all the members.`));
  } else if (Q.equal(factorBetween(negated, member), Q.ONE)) {
    result.push(
      text('Negate the remainder. That is the member as it stands, so the factor is 1:'),
      formula(`${nameOf(index)} = -r = ${writer.polynomial(member)}`),
    );
  } else {
    result.push(
      text('Negate the remainder:'),
      formula(`-r = ${writer.polynomial(negated)}`),
      ...scaling(writer, PURPOSES[form], index, '(-r)', negated, member),
    );
  }
  return { source, result };
}

/** Says why a sequence ends with the constant member `index`. */
export const constantEnding = (index: number): Block =>
  text(`$${nameOf(index)}$ is a constant, so the sequence ends here.`);

/** Sets the two parts of a working one after the other. */
export const inOneColumn = ({ source, result }: Working): Block[] => [...source, ...result];
