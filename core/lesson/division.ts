// A long division, written out as it is on a blackboard.
import { isRational, isWrittenZero, type Element } from '../algebraic/field/element';
import { longDivision } from '../algebraic/field/euclid';
import type { RealField } from '../algebraic/field/field';
import * as P from '../algebraic/field/polynomials';
import type { RealPolynomial } from '../algebraic/field/polynomials';
import * as Q from '../number/rational';
import { degree } from '../polynomial/polynomial';
import { scale, shift } from '../polynomial/ring';
import type { Block, DivisionLine } from '../write/handout';
import { realText } from '../write/real-numbers';
import { formula, nameOf, text, type Writer } from './blocks';

/** A division in columns fits across a page up to about this many digits. */
const PAGE_DIGITS = 82;
/** The room that a term's sign and power take, and the words in front of a line, in digits. */
const TERM_DIGITS = 5;
const LABEL_DIGITS = 17;

/** One term of the quotient, factor · x^power, is taken away. */
interface Round {
  readonly factor: Element;
  readonly power: number;
  /** That term times the divisor. */
  readonly product: RealPolynomial;
  /** What is left after it. */
  readonly rest: RealPolynomial;
}

export interface Division {
  readonly blocks: readonly Block[];
  readonly quotient: RealPolynomial;
  readonly remainder: RealPolynomial;
}

function roundsOf(field: RealField, f: RealPolynomial, g: RealPolynomial, quotient: RealPolynomial): Round[] {
  const rounds: Round[] = [];
  let rest = f;
  for (let power = degree(quotient); power >= 0; power--) {
    const factor = quotient[power];
    if (isWrittenZero(factor)) continue;
    const product = P.tidy(field, shift(field, scale(field, g, factor), power));
    rest = P.tidy(field, P.add(field, rest, P.negate(field, product)));
    rounds.push({ factor, power, product, rest });
  }
  return rounds;
}

/** The terms of f, one a column, from the power `highest` down. */
function cellsOf(writer: Writer, f: RealPolynomial, highest: number): string[] {
  if (f.length === 0) return [...new Array<string>(highest).fill(''), '0'];
  return Array.from({ length: highest + 1 }, (_, column) => {
    const power = highest - column;
    if (power > degree(f) || isWrittenZero(f[power])) return '';
    const term = writer.factor(f[power], power);
    if (power === degree(f)) return term;
    // The empty group makes the sign one between two terms, with space around it.
    return term.startsWith('-') ? `{}${term}` : `{}+${term}`;
  });
}

const multipleOf = (writer: Writer, { factor, power }: Round, divisor: string): string =>
  `${writer.factor(factor, power)} \\cdot ${divisor}`;

function inColumns(writer: Writer, f: RealPolynomial, rounds: readonly Round[], index: number): Block {
  const line = (label: string, part: RealPolynomial, isRuled: boolean): DivisionLine => ({
    label,
    cells: cellsOf(writer, part, degree(f)),
    isRuled,
  });
  const lines = rounds.flatMap((round, i) => [
    line(`subtract $${multipleOf(writer, round, nameOf(index - 1))}$`, round.product, true),
    line(i === rounds.length - 1 ? 'remainder $r$' : 'that leaves', round.rest, false),
  ]);
  return { kind: 'division', lines: [line(`start with $${nameOf(index - 2)}$`, f, false), ...lines] };
}

/** For numbers too long for columns. Each formula may wrap. */
function inLines(writer: Writer, rounds: readonly Round[], index: number): Block[] {
  return rounds.flatMap((round, i) => {
    const isLast = i === rounds.length - 1;
    return [
      text('Subtract'),
      formula(`${multipleOf(writer, round, nameOf(index - 1))} = ${writer.polynomial(round.product)}`),
      text(isLast ? 'That leaves the remainder' : 'That leaves'),
      formula((isLast ? 'r = ' : '') + writer.polynomial(round.rest)),
    ];
  });
}

/** About how many digits wide a number is set. */
function widthOf(c: Element): number {
  if (isRational(c)) return Math.max(String(c.num).length, String(c.den).length);
  return realText(c, 'unicode').length + '()'.length;
}

function fitsAcrossPage(f: RealPolynomial, rounds: readonly Round[]): boolean {
  const parts = [f, ...rounds.flatMap(({ product, rest }) => [product, rest])];
  const columns = f.map((_, power) => TERM_DIGITS + Math.max(...parts.map((part) => widthOf(part[power] ?? Q.ZERO))));
  const label = LABEL_DIGITS + Math.max(...rounds.map(({ factor }) => widthOf(factor)));
  return columns.reduce((sum, width) => sum + width, label) <= PAGE_DIGITS;
}

function layOut(
  writer: Writer,
  f: RealPolynomial,
  g: RealPolynomial,
  rounds: readonly Round[],
  index: number,
): Block[] {
  const dividend = nameOf(index - 2);
  const divisor = nameOf(index - 1);
  if (rounds.length === 0)
    return [text(`$${dividend}$ has a lower degree than $${divisor}$, so it is its own remainder $r$.`)];
  // On paper the divisor stands just above. On the screen it is repeated, and wide columns can scroll.
  if (writer.medium === 'screen')
    return [
      text(`Divide $${dividend}$ by $${divisor} = ${writer.polynomial(g)}$:`),
      inColumns(writer, f, rounds, index),
    ];
  const lines = fitsAcrossPage(f, rounds) ? [inColumns(writer, f, rounds, index)] : inLines(writer, rounds, index);
  return [text(`Divide $${dividend}$ by $${divisor}$:`), ...lines];
}

/** Divides f by g ≠ 0, the two members before member `index`. It throws an `InputError` at the field's limit of work. */
export function writeDivision(writer: Writer, f: RealPolynomial, g: RealPolynomial, index: number): Division {
  const { field } = writer;
  field.renew();
  const quotient = P.tidy(field, longDivision(field, f, g).quotient);
  const rounds = roundsOf(field, f, g, quotient);
  return { blocks: layOut(writer, f, g, rounds, index), quotient, remainder: rounds.at(-1)?.rest ?? f };
}
