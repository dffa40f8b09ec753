// What a student who is stuck can ask for at each step: hints, which never hold the answer, and then the step itself.
import * as Q from '../number/rational';
import { degree, leading, type RationalPolynomial } from '../polynomial/polynomial';
import type { Place, SignColumn } from '../roots/sign-table';
import type { Member } from '../sequence/methods';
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

/** Helps with the derivative of `first`, which is a positive multiple of `slope`. */
export function derivativeHelp(writer: Writer, first: RationalPolynomial, slope: Member): Help {
  const x = `{${latexVariable(writer.variable)}}`;
  return {
    hints: [
      `Differentiate term by term: $c${x}^k$ becomes $kc${x}^{k-1}$.`,
      `Begin with $${writer.term(leading(first), degree(first))}$: bring its exponent down in front.`,
    ],
    show: () => inOneColumn(derivativeWorking(writer, first, overRationals(slope))),
  };
}

/** Helps with the member after those accepted. `smallest` is that member in its smallest integers, or zero. */
export function remainderHelp(writer: Writer, accepted: Accepted, smallest: Member): Help {
  const [f, g] = accepted.slice(-2);
  const { quotient } = divideRational(f, g);
  return {
    hints: [
      `Divide $${writer.polynomial(f)}$ by $${writer.polynomial(g)}$, until what is left has a degree below ${degree(g)}.`,
      `The quotient is $${writer.polynomial(quotient)}$.`,
      'Multiply the divisor by that quotient, and take the dividend away from the product. That is the negated remainder.',
    ],
    show() {
      const working = remainderWorking(writer, 'primitive', accepted.length, [f, g], overRationals(smallest));
      const blocks = inOneColumn(working);
      return smallest.length > 0 ? blocks : [...blocks, text('So enter 0.')];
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
    const head = columns.flatMap((column) => {
      const place = `$${latexPlace(column.place)}$`;
      return [isInfinite(column) ? 'leading term' : `value at ${place}`, `sign at ${place}`];
    });
    const rows = accepted.map((f, i) => [
      `$${nameOf(i)}$`,
      ...columns.flatMap(({ place, signs }) => [`$${decidingPart(writer, f, place)}$`, `$${signSymbol(signs[i])}$`]),
    ]);
    return [{ kind: 'table', rows: [['member', ...head], ...rows] }];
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
    return text(`At $${end}$ the signs that are not 0 are $${symbols.join('\\;')}$, so $V(${end}) = ${changes}$.`);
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
