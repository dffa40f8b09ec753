// A range in a table: as text that reads back as the same range, and as mathematics on a page.
import { RealField } from '../algebraic/field/field';
import type { RealRange } from '../algebraic/relation/real-range';
import { InputError } from '../errors';
import type { RangeText } from '../read/reading';
import { readRealRange } from '../read/real/constants';
import { inBrackets, latexEnd, latexEnds, rangeText } from './intervals';
import { latexText, latexVariable } from './latex-text';
import type { FormulaCell } from './table';

const rangeLatex = (range: RealRange): string => inBrackets(range, latexEnds(range).join(', '));

/** Such as `[0, sqrt(2))`. */
export const rangeFormula = (range: RealRange): FormulaCell => ({
  text: rangeText(range),
  latex: () => rangeLatex(range),
});

const isNumeral = (text: string): boolean => /^-?(?:[\d./]+|inf)$/.test(text);

/** An irrational value is known only as it was typed. */
function valueLatex(at: string): string {
  const [name, value] = at.split(' = ');
  return `${latexVariable(name)} = ${isNumeral(value) ? latexEnd(value) : `\\mbox{${latexText(value)}}`}`;
}

/** The words that name a parameter's value, such as ` for a = 2`; none without one. */
export const forValue = (at?: string): string => (at ? ` for ${at}` : '');

/** The range of an answered row. `at` is the value that was put in for a parameter, such as `a = 2`. */
export function rangeCell(range: RealRange, at?: string): FormulaCell {
  if (!at) return { text: `in ${rangeText(range)}`, latex: () => rangeLatex(range) };
  return {
    text: `in ${rangeText(range)} for ${at}`,
    latex: () => `${rangeLatex(range)}\\allowbreak\\mbox{ for }${valueLatex(at)}`,
  };
}

/** The range of a refused row, as it was typed, so that the row reopens as what was asked. Null for the whole line. */
export function typedRangeCell(range: RangeText | undefined): FormulaCell | null {
  if (!range || (!range.lower.trim() && !range.upper.trim())) return null;
  const ends = [range.lower.trim() || '-inf', range.upper.trim() || 'inf'];
  const separator = ends.some((end) => end.includes(',')) ? '; ' : ', ';
  const text = `in ${inBrackets(range, ends.join(separator))}`;
  return { text, latex: () => latexOfTyped(range) ?? `\\mbox{${latexText(text)}}` };
}

function latexOfTyped(range: RangeText): string | undefined {
  try {
    return rangeLatex(readRealRange(new RealField(), range));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
