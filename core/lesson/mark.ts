// Goes through a student's work up to the first slip. What it returns holds no answer that they have not given.
import { InputError } from '../errors';
import * as Q from '../number/rational';
import { degree, leading, type RationalPolynomial } from '../polynomial/polynomial';
import { readExpression } from '../read/polynomial-text';
import { endsOf, signColumn } from '../roots/sign-table';
import { divideRational } from '../sequence/rational';
import { counted } from '../write/counted';
import { latexPlace } from '../write/intervals';
import { previewPolynomial } from '../write/polynomial';
import { taskOf } from './solution';
import type { Exercise } from './draw';
import type { Work } from './recipe';
import { changesSlip, countSlip, derivativeSlip, remainderSlip, signSlip, type Slip } from './slips';

/** Sentences have LaTeX between dollar signs, and the rest is LaTeX. */
export interface Marked {
  readonly task: string;
  readonly ends: readonly string[];
  /** p and the members that were accepted, as the student scaled them. A zero that ends the sequence is among them. */
  readonly members: readonly string[];
  /** How many of those have a row in the table of signs. */
  readonly rows: number;
  readonly stage: 'member' | 'signs' | 'counts' | 'done';
  readonly prompt: string;
  readonly slip: Slip | null;
  /** Those that were asked for, and whether there is another. */
  readonly hints: readonly string[];
  readonly hasMoreHints: boolean;
}

const latex = (f: RationalPolynomial): string => previewPolynomial(f, 'x');
const leadingTerm = (f: RationalPolynomial): string => latex(f.map((c, k) => (k === degree(f) ? c : Q.ZERO)));

function memberHints(accepted: readonly RationalPolynomial[]): string[] {
  if (accepted.length === 1)
    return [
      'Differentiate term by term: $cx^k$ becomes $kcx^{k-1}$.',
      `Begin with $${leadingTerm(accepted[0])}$: bring its exponent down in front.`,
    ];
  const [f, g] = accepted.slice(-2);
  const { quotient } = divideRational(f, g);
  return [
    `Divide $${latex(f)}$ by $${latex(g)}$, until what is left has a degree below ${degree(g)}.`,
    `The quotient is $${latex(quotient)}$.`,
    'Multiply the divisor by that quotient, and take the dividend away from the product. That is the negated remainder.',
  ];
}

function readMember(text: string): RationalPolynomial | Slip {
  try {
    // Only the value is wanted from `f2 = …` or `p'(x) = …`.
    const { coefficients, variable } = readExpression(text.slice(text.lastIndexOf('=') + 1));
    if (coefficients.length > 1 && variable.toLowerCase() !== 'x') throw new InputError('Write it in the variable x.');
    return coefficients;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name: 'This cannot be read', message: error.message.replaceAll('$', '＄') };
  }
}

export function mark({ members, range }: Exercise, work: Work, hintsAsked: number): Marked {
  const accepted: RationalPolynomial[] = [members[0].map(Q.from)];
  const columns = endsOf(range).map((end) => signColumn(members, end));
  const ends = columns.map(({ place }) => latexPlace(place));
  const at = (stage: Marked['stage'], prompt: string, slip: Slip | null, hints: readonly string[] = []): Marked => ({
    task: taskOf(members[0], range),
    ends,
    members: accepted.map((f, i) => `f_{${i}} = ${latex(f)}`),
    rows: accepted.filter(({ length }) => length > 0).length,
    stage,
    prompt,
    slip,
    hints: hints.slice(0, hintsAsked),
    hasMoreHints: hintsAsked < hints.length,
  });

  while (degree(leading(accepted)) > 0) {
    const i = accepted.length;
    const prompt =
      i === 1
        ? "Enter the derivative $f_1 = p'$."
        : `Enter $f_{${i}}$: the negated remainder of $f_{${i - 2}}$ divided by $f_{${i - 1}}$, or 0 if there is none.`;
    if (work.members.length < i) return at('member', prompt, null, memberHints(accepted));
    const typed = readMember(work.members[i - 1]);
    if ('name' in typed) return at('member', prompt, typed, memberHints(accepted));
    const slip =
      i === 1 ? derivativeSlip(typed, members[1]) : remainderSlip(typed, accepted.slice(-2), members[i] ?? []);
    if (slip) return at('member', prompt, slip, memberHints(accepted));
    accepted.push(typed);
  }

  const { signs, counts } = work;
  const wrongSign = signs && columns.map((column, i) => signSlip(signs[i], column.signs, ends[i])).find(Boolean);
  if (!signs || wrongSign)
    return at(
      'signs',
      'The sequence is complete. Give the sign of each member at both ends.',
      wrongSign ?? null,
      range.lower
        ? [
            'Put each end in for $x$. Only the sign of the value matters, and it may be 0.',
            'A constant has the same sign everywhere.',
          ]
        : [
            'At $+\\infty$ a member has the sign of its leading coefficient.',
            'At $-\\infty$ that sign turns if the degree is odd.',
          ],
    );

  const [changes, numbers] = [
    columns.map((column) => column.changes),
    (counts ?? []).map((text) => (/^\s*[-−]?\d+\s*$/.test(text) ? Number(text.replace('−', '-')) : NaN)),
  ];
  const wrongCount = numbers.some(Number.isNaN)
    ? { name: 'A number is missing', message: 'Fill in all three boxes with whole numbers.' }
    : counts &&
      (columns.map((column, i) => changesSlip(numbers[i], column.signs, ends[i])).find(Boolean) ??
        countSlip(numbers[2], changes));
  if (!counts || wrongCount)
    return at('counts', 'Count the sign changes $V$ in each column, and then the roots.', wrongCount ?? null, [
      'Go down a column, pass over any zero, and count how often the sign turns.',
      `The number of distinct roots is $V(${ends[0]}) - V(${ends[1]})$.`,
    ]);
  return at('done', `Correct: $${changes.join(' - ')}$ gives ${counted(numbers[2], 'distinct real root')}.`, null);
}
