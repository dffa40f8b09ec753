// One plain sentence for each step of an elimination. Rows count from 1 here, and from 0 in the steps.
import type { Action, Reason, Step, Stretch } from '../matrix/step';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { abbreviate } from '../write/abbreviate';
import { counted } from '../write/counted';
import { joinTerms } from '../write/polynomial';
import { memberName, subscript, superscript } from '../write/scripts';

/** A sentence shows the two ends of a longer number, and only the degree of a polynomial with more terms. */
const MOST_DIGITS = 18;
const MOST_TERMS = 5;

type Found = Extract<Action<bigint>, { kind: 'member' }>;

/** What the sentences need beside the steps. */
export interface Telling {
  readonly variable: string;
  /** The sentence for the first matrix. */
  readonly opening: string;
  /** Whether the member at this index is shown as the method finds it, and not as a multiple in another form. */
  isShownAsFound(index: number): boolean;
}

const short = (n: bigint): string => abbreviate(n, MOST_DIGITS).text;
const numberText = (n: bigint): string => short(n).replace('-', '−');
const factorText = (n: bigint): string => (n < 0n ? `(${numberText(n)})` : numberText(n));
const dividedBy = (divisor: bigint): string => (divisor === 1n ? '' : `, divided exactly by ${numberText(divisor)}`);
const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);
const row = (place: number): string => `row ${place + 1}`;

function rows([from, to]: Stretch): string {
  if (to - from === 1) return row(from);
  return `rows ${from + 1} ${to - from === 2 ? 'and' : 'to'} ${to}`;
}

function polynomialText(p: Polynomial, variable: string): string {
  if (p.filter((c) => c !== 0n).length > MOST_TERMS) return `a polynomial of degree ${degree(p)}`;
  return joinTerms(p.map(short), variable, 'text')
    .replace(/\^(\d+)/g, (_, power: string) => superscript(power))
    .replaceAll('-', '−');
}

/** Tells whether a row that is read for this reason has the sign of Sturm's member. Others are called r, and not f. */
export const hasSturmSign = ({ rule }: Reason<bigint>): boolean =>
  rule === 'scale' || rule === 'diagonal' || rule === 'minors';

function resultText({ by, index, member }: Found, telling: Telling): string {
  const polynomial = polynomialText(member, telling.variable);
  if (!hasSturmSign(by)) return `r${subscript(index)} = ${polynomial}`;
  if (telling.isShownAsFound(index)) return `${memberName(index)} = ${polynomial}`;
  return `${polynomial}, which a positive factor turns into ${memberName(index)} in the form that you chose`;
}

function memberSentence(found: Found, telling: Telling): string {
  const { by } = found;
  const itsRow = row(found.row);
  const result = resultText(found, telling);
  switch (by.rule) {
    case 'row':
      return `${itsRow} is the next row of a lower degree, so it gives ${result}.`;
    case 'saved':
      return `${itsRow} has a lower degree, and is saved before a pivot moves it down: ${result}.`;
    case 'minors':
      return `${itsRow} now holds determinants from the original matrix, so it is the member as it stands: ${result}.`;
    case 'diagonal': {
      const negatives = `${by.negatives} negative ${by.negatives === 1 ? 'entry' : 'entries'}`;
      const reading = by.negatives % 2 === 1 ? 'the negative of that row' : 'that row as it stands';
      return `The whole diagonal has ${negatives} above ${itsRow}, so by Van Vleck’s rule the member is ${reading}: ${result}.`;
    }
    case 'sigma': {
      const swaps = `Sorting the rows took ${counted(by.sigma, 'swap')} and the pivots ${by.swaps}`;
      const reading = (by.sigma + by.swaps) % 2 === 1 ? `the negative of ${itsRow}` : itsRow;
      return `${swaps}, so the subresultant of index ${by.k} is ${reading}: ${result}.`;
    }
    case 'scale':
      if (by.from === leading(found.member))
        return `${itsRow} already has that size and sign, so it is the member ${result}.`;
      return `${itsRow} is scaled from ${numberText(by.from)} to that size and sign, and becomes the member ${result}.`;
  }
}

function windowSentence(active: Stretch, index: number, redundant: number): string {
  const contents = `${memberName(index - 2)} and shifts of ${memberName(index - 1)}`;
  const gap = redundant > 0 ? `, with ${counted(redundant, 'row')} more for the gap in degree` : '';
  const purpose = 'Bringing them to triangular form does the work of the long division.';
  return `${rows(active)} are the window for ${memberName(index)}: they hold ${contents}${gap}. ${purpose}`;
}

function sentenceFor(step: Step<bigint>, telling: Telling): string {
  const { action, active = [0, step.rows.length] } = step;
  switch (action.kind) {
    case 'start':
      return telling.opening;
    case 'member':
      return memberSentence(action, telling);
    case 'window':
      return windowSentence(active, action.index, action.redundant);
    case 'repeat':
      return `${rows(active)} are the next window, whose last two rows repeat the two above them one column to the right.`;
    case 'swap':
      return `${row(action.upper)} starts too far right to be the pivot, so it changes places with ${row(action.lower)}.`;
    case 'bubble':
      return `${row(action.to)} gives no pivot, so ${row(action.from)} rises to its place and the rows that it passes move down by one.`;
    case 'eliminate': {
      const kept = `${factorText(action.pivot)} × ${row(action.target)}`;
      const taken = `${factorText(action.entry)} × ${row(action.source)}`;
      return `${row(action.target)} becomes ${kept} − ${taken}, which clears its entry under the pivot.`;
    }
    case 'dodgson': {
      const entries = `each entry below ${row(action.row)} becomes a 2 × 2 determinant with the pivot’s row`;
      return `The pivot ${numberText(action.pivot)} clears its column: ${entries}${dividedBy(action.divisor)}.`;
    }
    case 'cramer': {
      const diagonal = `the corner minor ${numberText(action.minor)} on the diagonal of ${rows(active)}`;
      return `Cramer’s rule puts ${diagonal}, whose other entries become 2 × 2 determinants${dividedBy(action.divisor)}.`;
    }
    case 'clear': {
      const factor = `${numberText(action.minor)}${dividedBy(action.divisor)}`;
      return `One product of matrices clears the columns of ${rows(action.by)} from ${rows(active)}, which takes the factor ${factor}.`;
    }
    case 'merge': {
      const outcome = `the whole block has ${numberText(action.minor)} on its diagonal`;
      return `One product of matrices clears the new pivots’ columns from ${rows(active)} above, so ${outcome}.`;
    }
    case 'content':
      return `${row(action.row)} is divided by ${numberText(action.content)}, the gcd of its entries.`;
    case 'divide':
      return `${row(action.row)} is divided exactly by ${numberText(action.divisor)}, the diagonal entry three rows up.`;
    case 'negate':
      return `${row(action.row)} was multiplied by a negative pivot in this window, which a change of sign undoes.`;
    case 'minors': {
      const minors = `minors of the first ${action.order} rows of the original matrix: determinants like the marked one`;
      const verb = action.working.sign > 0 ? 'keeps' : 'reverses';
      return `The coefficients for ${memberName(action.index)} are ${minors}. Pell and Gordon’s formula ${verb} their sign.`;
    }
    case 'remainder':
      if (action.member.length === 0) return 'The last row is zero, so the division leaves no remainder.';
      return `The last row is a multiple of the remainder: ${polynomialText(action.member, telling.variable)}.`;
    case 'gcd': {
      const lastRow = `The last row that is not zero, ${row(action.row)},`;
      if (degree(action.member) === 0) return `${lastRow} is a constant, so there is no common factor.`;
      return `${lastRow} is a multiple of the gcd: ${polynomialText(action.member, telling.variable)}.`;
    }
    case 'zero':
      return 'A row has become zero, so the sequence ends, and its last member is a greatest common divisor.';
    case 'resultant': {
      const { determinant, resultant } = action;
      if (determinant === 0n)
        return 'A column has no pivot, so the determinant and the resultant are 0: there is a common factor.';
      return `The last pivot and the swaps give the determinant ${numberText(determinant)}, from which the resultant is ${numberText(resultant)}.`;
    }
  }
}

/** Says in plain words what a step does. */
export const stepSentence = (step: Step<bigint>, telling: Telling): string => capital(sentenceFor(step, telling));
