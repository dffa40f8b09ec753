// What a student who is stuck can ask for at each step: hints, which never hold the answer, and then the step itself.
import { derivative } from '../algebraic/field/polynomials';
import * as Q from '../number/rational';
import { degree, leading, type Polynomial, type RationalPolynomial } from '../polynomial/polynomial';
import type { Place, SignColumn } from '../roots/sign-table';
import type { Form } from '../sequence/forms';
import { SEQUENCE_METHODS } from '../sequence/methods';
import { divideRational } from '../sequence/rational';
import type { Block } from '../write/handout';
import { latexPlace } from '../write/intervals';
import { latexVariable } from '../write/latex-text';
import { formula, nameOf, overRationals, text, type Writer } from './blocks';
import { signSymbol } from './counting';
import { derivativeWorking, inOneColumn, remainderWorking } from './working';

/** The members so far, as the student scaled them. */
type Accepted = readonly RationalPolynomial[];

export interface Help {
  /** From the gentlest on, with LaTeX between dollar signs. */
  readonly hints: readonly string[];
  /** Works the step out, from the student's own members. */
  show(): Block[];
}

/** Gives member `index` of the sequence of p in a form, or zero past its end. */
function memberIn(form: Form, p: Polynomial, index: number): RationalPolynomial {
  const members = Array.from(SEQUENCE_METHODS[form](p), overRationals);
  return members[index] ?? [];
}

/** Helps with the derivative of `first`, which is p as it was given. By hand, it is shown as it comes. */
export function derivativeHelp(writer: Writer, form: Form, p: Polynomial, first: RationalPolynomial): Help {
  const x = `{${latexVariable(writer.variable)}}`;
  return {
    hints: [
      `Differentiate term by term: $c${x}^k$ becomes $kc${x}^{k-1}$.`,
      `Begin with $${writer.term(leading(first), degree(first))}$: bring its exponent down in front.`,
    ],
    show() {
      const member = form === 'pell-gordon' ? derivative(writer.field, first) : memberIn(form, p, 1);
      return inOneColumn(derivativeWorking(writer, form, first, member));
    },
  };
}

/** Helps with the member after those accepted. By hand, it is shown as the student’s own division leaves it. */
export function remainderHelp(writer: Writer, form: Form, p: Polynomial, accepted: Accepted): Help {
  const [f, g] = accepted.slice(-2);
  const { quotient, rest } = divideRational(f, g);
  return {
    hints: [
      `Divide $${writer.polynomial(f)}$ by $${writer.polynomial(g)}$, until what is left has a degree below ${degree(g)}.`,
      `The quotient is $${writer.polynomial(quotient)}$.`,
      'Multiply the divisor by that quotient, and take the dividend away from the product. That is the negated remainder.',
    ],
    show() {
      const index = accepted.length;
      const member = form === 'pell-gordon' ? rest.map(Q.negate) : memberIn(form, p, index);
      const working = remainderWorking(writer, form, index, [f, g], member);
      const blocks = inOneColumn(working);
      return member.length > 0 ? blocks : [...blocks, text('So enter 0.')];
    },
  };
}

/** What decides a member's sign at a place: its value, or far out its leading term. */
function decidingPart(writer: Writer, f: RationalPolynomial, place: Place): string {
  if (typeof place === 'string') return writer.term(leading(f), degree(f));
  return writer.number(f.reduceRight((sum, c) => Q.add(Q.multiply(sum, place), c), Q.ZERO));
}

/** Helps with the signs in these two columns. */
export function signsHelp(writer: Writer, accepted: Accepted, columns: readonly SignColumn[]): Help {
  const isInfinite = ({ place }: SignColumn) => typeof place === 'string';
  const hints: string[] = [];
  if (!columns.every(isInfinite))
    hints.push(
      `Put an end in for $${latexVariable(writer.variable)}$. Only the sign of the value matters, and it may be 0.`,
      'A constant has the same sign everywhere.',
    );
  if (columns.some(isInfinite))
    hints.push(
      'At $+\\infty$ a member has the sign of its leading coefficient.',
      'At $-\\infty$ that sign turns if the degree is odd.',
    );

  function show(): Block[] {
    const byColumn = [['member', ...accepted.map((_, i) => `$${nameOf(i)}$`)]];
    for (const column of columns) {
      const place = `$${latexPlace(column.place)}$`;
      // One column of leading terms serves both infinite ends.
      const isRepeated = column !== columns[0] && columns.every(isInfinite);
      const parts = accepted.map((f) => `$${decidingPart(writer, f, column.place)}$`);
      if (!isRepeated) byColumn.push([isInfinite(column) ? 'leading term' : `value at ${place}`, ...parts]);
      byColumn.push([`sign at ${place}`, ...column.signs.map((sign) => `$${signSymbol(sign)}$`)]);
    }
    const rows = byColumn[0].map((_, row) => byColumn.map((cells) => cells[row]));
    return [{ kind: 'table', rows }];
  }
  return { hints, show };
}

/** Helps with the sign changes in these two columns, and with the count. */
export function countsHelp(columns: readonly SignColumn[]): Help {
  const [lower, upper] = columns;
  const difference = `V(${latexPlace(lower.place)}) - V(${latexPlace(upper.place)})`;
  const changesAt = ({ place, signs, changes }: SignColumn) => {
    const symbols = signs.filter((sign) => sign !== 0).map((sign) => `{${signSymbol(sign)}}`);
    const end = latexPlace(place);
    const subject = signs.includes(0) ? 'the signs that are not 0' : 'the signs';
    return text(`At $${end}$ ${subject} are $${symbols.join('\\;')}$, so $V(${end}) = ${changes}$.`);
  };
  return {
    hints: [
      'Go down a column, pass over any zero, and count how often the sign turns.',
      `The number of distinct roots is $${difference}$.`,
    ],
    show: () => [
      ...columns.map(changesAt),
      formula(`${difference} = ${lower.changes} - ${upper.changes} = ${lower.changes - upper.changes}`),
    ],
  };
}
