// One plain sentence for each step of an elimination, and the formulas behind a member's sign. Rows count from 1.
import type { Action, SignWorking, Step } from '../matrix/step';
import { degree, leading, type Polynomial } from '../polynomial/polynomial';
import { abbreviate } from '../write/abbreviate';
import { counted } from '../write/counted';
import { memberName, subscript, superscript } from '../write/scripts';
import { joinTerms } from '../write/polynomial';

const short = (n: bigint): string => abbreviate(n, 18).text;
const plain = (n: bigint): string => short(n).replace('-', '−');
const factor = (n: bigint): string => (n < 0n ? `(${plain(n)})` : plain(n));
const over = (divisor: bigint): string => (divisor === 1n ? '' : `, divided exactly by ${plain(divisor)}`);

function polynomial(p: Polynomial, variable: string): string {
  if (p.filter(Boolean).length > 5) return `a polynomial of degree ${degree(p)}`;
  return joinTerms(p.map(short), variable, 'text')
    .replace(/\^(\d+)/g, (_, power: string) => superscript(power))
    .replaceAll('-', '−');
}

const rowsText = ([from, to]: readonly [number, number]): string =>
  to - from === 1 ? `row ${to}` : `rows ${from + 1} ${to - from === 2 ? 'and' : 'to'} ${to}`;
const capital = (text: string): string => text[0].toUpperCase() + text.slice(1);

type Found = Extract<Action<bigint>, { kind: 'member' }>;

/** A remainder whose sign need not be Sturm's is no f. */
export const letterOf = ({ by }: Found): string => (['diagonal', 'scale', 'minors'].includes(by.rule) ? 'f' : 'r');

function memberSentence(action: Found, variable: string): string {
  const { by, member } = action;
  const [row, result] = [
    `Row ${action.row + 1}`,
    `${letterOf(action)}${subscript(action.index)} = ${polynomial(member, variable)}`,
  ];
  switch (by.rule) {
    case 'row':
      return `${row} is the next row of a lower degree, so it gives ${result}.`;
    case 'saved':
      return `${row} has a lower degree, and is saved before a pivot moves it down: ${result}.`;
    case 'diagonal':
      return `The whole diagonal has ${by.negatives} negative ${by.negatives === 1 ? 'entry' : 'entries'} above ${row.toLowerCase()}, so by Van Vleck’s rule the member is ${by.negatives % 2 ? 'the negative of that row' : 'that row as it stands'}: ${result}.`;
    case 'minors':
      return `${row} now holds minors of the original matrix, so it is the member as it stands: ${result}.`;
    case 'sigma':
      return `Sorting the rows took ${counted(by.sigma, 'swap')} and the pivots ${by.swaps}, so the subresultant of index ${by.k} is ${(by.sigma + by.swaps) % 2 ? 'the negative of ' : ''}${row.toLowerCase()}: ${result}.`;
    case 'scale':
      return by.from === leading(member)
        ? `${row} already has that size and sign, so it is the member ${result}.`
        : `${row} is scaled from ${plain(by.from)} to that size and sign, and becomes the member ${result}.`;
  }
}

export function stepSentence(step: Step<bigint>, variable: string, opening: string): string {
  const { action: a, active = [0, step.rows.length] } = step;
  const rows = rowsText(active);
  switch (a.kind) {
    case 'start':
      return opening;
    case 'member':
      return memberSentence(a, variable);
    case 'window': {
      const [f, g] = [memberName(a.index - 2), memberName(a.index - 1)];
      const gap = a.redundant > 0 ? `, with ${counted(a.redundant, 'row')} more for the gap in degree` : '';
      return `${capital(rows)} are the window for ${memberName(a.index)}: they hold ${f} and shifts of ${g}${gap}.`;
    }
    case 'repeat':
      return `${capital(rows)} are the next window, whose last two rows repeat the two above them one column to the right.`;
    case 'swap':
      return `Row ${a.upper + 1} starts too far right to be the pivot, so it changes places with row ${a.lower + 1}.`;
    case 'bubble':
      return `Row ${a.to + 1} gives no pivot, so row ${a.from + 1} rises to its place and the rows that it passes move down by one.`;
    case 'eliminate':
      return `Row ${a.target + 1} becomes ${factor(a.pivot)} × row ${a.target + 1} − ${factor(a.entry)} × row ${a.source + 1}, which clears its entry under the pivot.`;
    case 'dodgson':
      return `The pivot ${plain(a.pivot)} clears its column: each entry below row ${a.row + 1} becomes a 2 × 2 determinant with the pivot’s row${over(a.divisor)}.`;
    case 'cramer':
      return `Cramer’s rule puts the corner minor ${plain(a.minor)} on the diagonal of ${rows}, whose other entries become 2 × 2 determinants${over(a.divisor)}.`;
    case 'clear':
      return `One product of matrices clears the columns of ${rowsText(a.by)} from ${rows}, which takes the factor ${plain(a.minor)}${over(a.divisor)}.`;
    case 'merge':
      return `One product of matrices clears the new pivots’ columns from ${rows} above, so the whole block has ${plain(a.minor)} on its diagonal.`;
    case 'content':
      return `Row ${a.row + 1} is divided by ${plain(a.content)}, the gcd of its entries.`;
    case 'divide':
      return `Row ${a.row + 1} is divided exactly by ${plain(a.divisor)}, the diagonal entry three rows up, in row ${a.source + 1}.`;
    case 'negate':
      return `Row ${a.row + 1} was multiplied by a negative pivot in this window, which a change of sign undoes.`;
    case 'minors':
      return `The coefficients of ${memberName(a.index)} are minors of the first ${a.order} rows of the original matrix, and Pell and Gordon’s formula ${a.working.sign > 0 ? 'keeps' : 'reverses'} their sign.`;
    case 'remainder':
      return a.member.length === 0
        ? 'The last row is zero, so the division leaves no remainder.'
        : `The last row is a multiple of the remainder: ${polynomial(a.member, variable)}.`;
    case 'gcd':
      return degree(a.member) === 0
        ? `The last row that is not zero, row ${a.row + 1}, is a constant, so there is no common factor.`
        : `The last row that is not zero, row ${a.row + 1}, is a multiple of the gcd: ${polynomial(a.member, variable)}.`;
    case 'zero':
      return 'A row has become zero, so the sequence ends, and its last member is a greatest common divisor.';
    case 'resultant':
      return a.determinant === 0n
        ? 'A column has no pivot, so the determinant and the resultant are 0: there is a common factor.'
        : `The last pivot and the swaps give the determinant ${plain(a.determinant)}, from which the resultant is ${plain(a.resultant)}.`;
  }
}

const math = (n: bigint): string => short(n).replace('…', '{\\ldots}');
const withSign = (n: bigint): string => (n > 0n ? `{+}${math(n)}` : n < 0n ? `{-}${math(-n)}` : '0');

export function minorFormula(determinant: bigint, divisor: bigint): string {
  const quotient = divisor === 1n ? '\\det' : `\\det / ${divisor < 0n ? `(${math(divisor)})` : math(divisor)}`;
  return `\\text{minor} = ${quotient} = ${withSign(determinant / divisor)}`;
}

/** The formula of Pell and Gordon with the numbers of one step put in, a line at a time. */
export function signFormula({ drops, exponents, leadingSigns, u, v, sign }: SignWorking, minor: bigint): string[] {
  const sum = (terms: readonly number[], total: number) =>
    terms.length > 1 ? `${terms.join(' + ')} = ${total}` : total;
  const factors = leadingSigns.map((lead, t) => `({${lead > 0 ? '+' : '-'}}1)^{${exponents[t]}}`).join('\\allowbreak ');
  const triangles = drops.map((drop) => (drop * (drop + 1)) / 2);
  return [
    `\\text{drops in degree } p_t = ${drops.join(',\\allowbreak\\ ')}`,
    `e_t = p_t + (p_{t+1} \\text{, or 1 at the end}) = ${exponents.join(',\\allowbreak\\ ')}`,
    `v = \\textstyle\\sum p_t = ${sum(drops, v)}`,
    `u = \\textstyle\\sum p_t(p_t + 1)/2 = ${sum(triangles, u)}`,
    `(-1)^{u+v} \\textstyle\\prod (\\operatorname{sgn}\\operatorname{lc} f_{t+1})^{e_t} = (-1)^{${u + v}}\\allowbreak ${factors} = {${sign > 0 ? '+' : '-'}}1`,
    `\\text{coefficient} = ({${sign > 0 ? '+' : '-'}}1) \\cdot (${withSign(minor)}) = \\mathbf{${withSign(BigInt(sign) * minor)}}`,
  ];
}
