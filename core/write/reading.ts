// What was read, written so that whoever typed it can check it.
import type { Reading, Statement } from '../read/reading';
import { everyPart, type Syntax } from '../read/syntax/syntax';
import type { Member } from '../sequence/methods';
import {
  functionName,
  latexDefinition,
  previewBivariate,
  previewPolynomial,
  writeBivariate,
  writePolynomial,
  type Numbers,
  type Style,
} from './polynomial';
import { haveSameTerms } from './same-terms';
import { typedLatex, typedText } from './typed';

function isDecimal(part: Syntax): boolean {
  if (part.kind === 'power') return part.base.kind === 'number' && part.base.text === '10';
  return part.kind === 'percent' || (part.kind === 'number' && /\.\d|e/.test(part.text));
}

/** Whether a statement was typed with decimals, so that its expansion should keep them. */
export function numbersOf(statement: Statement | undefined): Numbers {
  for (const side of statement?.typed ?? []) for (const part of everyPart(side)) if (isDecimal(part)) return 'decimals';
  return 'fractions';
}

type Written = Pick<Reading, 'variable' | 'coefficients' | 'statement'>;

/** The expanded polynomial in full, with decimals if it was typed with them. */
export const writeReading = ({ coefficients, variable, statement }: Written, style: Style = 'text'): string =>
  writePolynomial(coefficients, variable, style, numbersOf(statement));

/** Whether two formulas differ only in their spacing, or in zeros at the end of a decimal. */
function looksSame(a: string, b: string): boolean {
  const squeezed = (text: string) => text.replace(/[\s*]|\\,|\.0+(?!\d)|(?<=\.\d*[1-9])0+(?!\d)/g, '');
  return squeezed(a) === squeezed(b);
}

/** Whether the statement is an expression, or an expression set to 0. */
function isExpression({ typed, relations }: Statement): boolean {
  const [, right] = typed;
  return !right || (relations.join() === '=' && right.kind === 'number' && right.text === '0');
}

/** Whether the typed form already looks like this expansion, which is in LaTeX. */
function showsExpansion(statement: Statement, expansion: string): boolean {
  const first = typedLatex({ typed: statement.typed.slice(0, 1), relations: [] });
  return isExpression(statement) && (looksSame(first, expansion) || haveSameTerms(first, expansion));
}

/** For the screen: the statement as typed, and then `expansion`, the polynomial in LaTeX, where that differs. */
export function latexEcho(statement: Statement | undefined, variable: string, expansion: string): string {
  if (!statement) return latexDefinition(variable, expansion);
  const typed = typedLatex(statement);
  if (showsExpansion(statement, expansion)) return latexDefinition(variable, typed);
  if (statement.relations.length === 0) return latexDefinition(variable, `${typed} = ${expansion}`);
  return `${typed},\\quad\\allowbreak ${latexDefinition(variable, expansion)}`;
}

/** After a typed form, the middle of an expansion with more terms than this is left out, so that both can be seen. */
const MOST_EXPANDED_TERMS = 10;

/** `latexEcho` for a polynomial in one letter. */
export function latexReading({ coefficients, variable, statement }: Written): string {
  const preview = (mostTerms?: number) => previewPolynomial(coefficients, variable, mostTerms, numbersOf(statement));
  const whole = preview();
  const isAlone = !statement || showsExpansion(statement, whole);
  return latexEcho(statement, variable, isAlone ? whole : preview(MOST_EXPANDED_TERMS));
}

/** A polynomial whose coefficients are polynomials in a parameter. */
interface WrittenFamily {
  readonly typed: readonly Member[];
  readonly variable: string;
  readonly parameter: string;
  readonly statement?: Statement;
  /** Where there are any, `typed` is only the numerator. */
  readonly denominators?: readonly unknown[];
}

/** `writeReading` for a polynomial with a parameter. */
export function writeFamily({ typed, variable, parameter, statement }: WrittenFamily, style: Style = 'text'): string {
  const numbers = numbersOf(statement);
  return writeBivariate(typed, variable, parameter, style, (c) => writePolynomial(c, parameter, style, numbers));
}

/** `latexEcho` for a polynomial with a parameter. A text with denominators is not equal to any, and stays as typed. */
export function latexFamily({ typed, variable, parameter, statement, denominators = [] }: WrittenFamily): string {
  if (statement && denominators.length > 0) return typedLatex(statement);
  return latexEcho(statement, variable, previewBivariate(typed, variable, parameter, numbersOf(statement)));
}

/** `p(x) = …` with the expansion in full. */
export const textDefinition = (reading: Written): string =>
  `${functionName(reading.variable)}(${reading.variable}) = ${writeReading(reading)}`;

/** The statement as typed, or null where the expansion shows the same. */
export function textAsTyped(reading: Written): string | null {
  const { statement } = reading;
  if (!statement) return null;
  const first = typedText({ typed: statement.typed.slice(0, 1), relations: [] });
  const isLong = first.includes('...');
  if (isLong || (isExpression(statement) && looksSame(first, writeReading(reading)))) return null;
  return typedText(statement);
}
