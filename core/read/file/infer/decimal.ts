// Which mark is the decimal mark. `0,5` and `1,234.5` prove one; `1,250` and `1.250` do not.
import { quoted } from '../../reading';
import { isNumeral, plain } from '../cell';
import type { Column, Grid } from '../grid';
import { isCoefficient, type DecimalMark, type Remarks, type Role } from '../layout';

/** Whether the numeral's one mark may stand for thousands or for decimals. */
export const isAmbiguous = (numeral: string): boolean => /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(numeral);

const markNamed = (character: string): DecimalMark => (character === ',' ? 'comma' : 'point');
const otherMark = (mark: DecimalMark): DecimalMark => (mark === 'comma' ? 'point' : 'comma');

/** Gives the decimal mark that a numeral is written with, taking a lone mark as decimal; undefined if it has none. */
export function decimalMarkOf(numeral: string): DecimalMark | undefined {
  const marks = numeral.match(/[.,]/g);
  if (!marks) return undefined;
  const last = marks[marks.length - 1];
  const isRepeated = marks.length > 1 && marks[0] === last;
  return isRepeated ? otherMark(markNamed(last)) : markNamed(last);
}

/** Gives the numerals with a mark in an expression. In a list or a call the commas may part entries, so it gives none. */
export function numeralsIn(formula: string): string[] {
  if (!/\p{L}/u.test(formula) || /\[|\p{L}\(/u.test(formula.replace(/^\p{L}\(\p{L}\)/u, ''))) return [];
  return formula.match(/(?<![\d.,])\d+[.,]\d+(?![\d.,])/g) ?? [];
}

function markedNumerals({ cells }: Column): string[] {
  const typed = cells.filter(({ kind, text, isStored }) => kind === 'number' && !isStored && /[.,]/.test(text));
  return typed.map(({ text }) => plain(text)).filter(isNumeral);
}

/** The roles of the columns of numbers that are no coefficients. */
const OTHER_NUMBERS: readonly Role[] = ['lower', 'upper', 'rhs'];

/** Works out the decimal mark from the columns that are read. It is in doubt where a number's value hangs on it unproved. */
export function inferDecimal(
  grid: Grid,
  columns: readonly Column[],
  roles: readonly Role[],
  remarks: Remarks,
): DecimalMark {
  const isNumeric = ({ index }: Column) => isCoefficient(roles[index]) || OTHER_NUMBERS.includes(roles[index]);
  const numerals = columns.filter(isNumeric).flatMap(markedNumerals);
  const formulas = grid.separator === 'none' ? [] : columns.filter(({ index }) => roles[index] === 'polynomial');
  const inFormulas = formulas.flatMap(({ cells }) => cells.flatMap(({ text }) => numeralsIn(text)));
  const proofs = [...numerals, ...inFormulas].filter((numeral) => !isAmbiguous(numeral));
  const proved = new Set(proofs.flatMap((numeral) => decimalMarkOf(numeral) ?? []));

  const isSemicolonStyle = grid.separator === 'semicolon' && !inFormulas.some((numeral) => numeral.includes('.'));
  const usual = isSemicolonStyle ? 'comma' : 'point';
  const mark = proved.size === 1 ? [...proved][0] : usual;
  const hasSureGroups = proofs.some((numeral) => /[.,].*[.,]/.test(numeral));
  const isGroupingProved = proved.size === 1 && (hasSureGroups || (mark === usual && grid.separator !== undefined));

  const ambiguous = numerals.filter(isAmbiguous);
  const grouped = ambiguous.find((numeral) => decimalMarkOf(numeral) !== mark);
  const open = proved.size > 1 ? ambiguous[0] : grouped;
  if (open === undefined) return mark;
  const sign = open.includes(',') ? 'comma' : 'dot';
  if (isGroupingProved) {
    remarks.note(`In ${quoted(open)} the ${sign} is read as a mark of thousands, as the file’s other numbers show.`);
    return mark;
  }
  const resolution = (decimal: DecimalMark) => ({
    label:
      decimalMarkOf(open) === decimal
        ? `Decimals: ${open.replace(',', '.')}`
        : `Thousands: ${open.replace(/[.,]/, '')}`,
    choices: { decimal },
  });
  remarks.doubt(
    `In ${quoted(open)} the ${sign} may mark thousands or decimals.`,
    [mark, otherMark(mark)].map(resolution),
  );
  return mark;
}
