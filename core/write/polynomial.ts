// Polynomials as text, LaTeX or Python.
import { decimalText, exactText, roundToDigits } from '../number/decimal';
import { abs } from '../number/integer';
import * as Q from '../number/rational';
import type { Member } from '../sequence/methods';
import { latexVariable } from './latex-text';
import { latexDecimal } from './typed-notation';

export type Style = 'text' | 'latex' | 'python';

/** With `decimals`, a coefficient that has a finite decimal is written as one. Nothing is rounded either way. */
export type Numbers = 'fractions' | 'decimals';

interface Notation {
  /** A positive number, written `7`, `45/4` or `1.5e-7`, alone or in front of the variable. */
  number(text: string, isFactor: boolean): string;
  power(k: number): string;
}

/** What the polynomial is called. */
export const functionName = (variable: string): string => (variable.toLowerCase() === 'p' ? 'f' : 'p');

/** `p(x) = …` in LaTeX. */
export const latexDefinition = (variable: string, latex: string): string =>
  `${functionName(variable)}(${latexVariable(variable)}) = ${latex}`;

/** `-45/4` in LaTeX. Any other number stays as it is. */
export const latexNumber = (text: string): string => text.replace(/^(-?)([^/]+)\/(.+)/, '$1\\frac{$2}{$3}');

/** Text with plain hyphens for its minus signs, as a terminal or a spreadsheet has them. */
export const withHyphens = (text: string): string => text.replaceAll('−', '-');

/** Whether the variable can be written without its exponent. `x2` alone would be read back as a square. */
const standsBare = (variable: string, k: number): boolean => k === 1 && !/^\p{L}+\d+$/u.test(variable);

function latexNotation(variable: string): Notation {
  const name = latexVariable(variable);
  return { number: (text) => latexDecimal(latexNumber(text)), power: (k) => (k === 1 ? name : `${name}^{${k}}`) };
}

function pythonNotation(variable: string): Notation {
  const name = variable === 'lambda' ? 'λ' : variable;
  return {
    number: (text, isFactor) => text.replace(/^([^/]+)\/(.+)/, 'Fraction($1, $2)') + (isFactor ? '*' : ''),
    power: (k) => (standsBare(variable, k) ? name : `${name}**${k}`),
  };
}

function textNotation(variable: string): Notation {
  const times = variable.length > 1 ? '*' : '';
  return {
    number(text, isFactor) {
      if (!isFactor) return text;
      return (text.includes('/') ? `(${text})` : text) + times;
    },
    power: (k) => (standsBare(variable, k) ? variable : `${variable}^${k}`),
  };
}

const NOTATIONS: Readonly<Record<Style, (variable: string) => Notation>> = {
  latex: latexNotation,
  python: pythonNotation,
  text: textNotation,
};

/** A power of the variable from the first on, such as `x` or `x^{2}`. */
export const writePower = (variable: string, k: number, style: Style): string => NOTATIONS[style](variable).power(k);

/** The powers whose coefficients are not zero, highest first. */
const powersOf = (p: Member): number[] => p.flatMap((c, k) => (Q.from(c).num === 0n ? [] : [k])).reverse();

/** A term with ` + ` or ` - ` before it. */
function term(coefficient: string, k: number, { number, power }: Notation): string {
  const isNegative = coefficient.startsWith('-');
  const sign = isNegative ? ' - ' : ' + ';
  const size = isNegative ? coefficient.slice(1) : coefficient;
  if (k === 0) return sign + number(size, false);
  return sign + (size === '1' ? '' : number(size, true)) + power(k);
}

/** Joins terms that each start with ` + ` or ` - `. An empty one is passed over, and no term at all gives 0. */
export function sumOfSigned(terms: readonly string[]): string {
  const [first = ' + 0', ...others] = terms.filter((text) => text !== '');
  return (first.startsWith(' - ') ? '-' : '') + first.slice(3) + others.join('');
}

/** A sum for the screen, by its powers. Of more than `mostTerms`, only the first three and the last two are written. */
export function shortenedSum(powers: readonly number[], mostTerms: number, write: (k: number) => string): string {
  if (powers.length <= mostTerms) return sumOfSigned(powers.map(write));
  return sumOfSigned([...powers.slice(0, 3).map(write), ' + \\cdots', ...powers.slice(-2).map(write)]);
}

/** A polynomial from its coefficients as text, constant term first. */
export function joinTerms(coefficients: readonly string[], variable: string, style: Style): string {
  const notation = NOTATIONS[style](variable);
  return sumOfSigned(coefficients.flatMap((c, k) => (c === '0' ? [] : [term(c, k, notation)])).reverse());
}

function exactNumber(c: Q.Exact, variable: string, numbers: Numbers): string {
  const x = Q.from(c);
  if (numbers === 'fractions') return Q.toText(x);
  const text = exactText(x);
  // Beside a variable named e, `1e-7` would not read back.
  return /^e$/i.test(variable) && text.includes('e') ? Q.toText(x) : text;
}

/** The whole polynomial, in a form that reads back as the same one. */
export function writePolynomial(
  p: Member,
  variable: string,
  style: Style = 'text',
  numbers: Numbers = 'fractions',
): string {
  const coefficients = p.map((c) => exactNumber(c, variable, numbers));
  return joinTerms(coefficients, variable, style);
}

/** A number with more digits than this keeps only its size and its first digits on the screen. */
const PREVIEW_DIGITS = 21;

/** Without `numbers`, a fraction with a long denominator is taken to have been typed as a decimal. */
function previewNumber(x: Q.Rational, numbers?: Numbers): string {
  const isShort = abs(x.num) < 10n ** BigInt(PREVIEW_DIGITS) && x.den < 10n ** 12n;
  const decimal = roundToDigits(x, PREVIEW_DIGITS);
  const wantsDecimal = numbers ? numbers === 'decimals' : x.den >= 100n;
  if (isShort && !(wantsDecimal && decimal.exact)) return Q.toText(x);
  if (decimal.exact) return decimalText(decimal);
  const cut = decimalText({ ...decimal, digits: decimal.digits.slice(0, 10) });
  return cut.includes('e') ? cut.replace('e', '{\\ldots}e') : `${cut}{\\ldots}`;
}

/** LaTeX for the screen: the middle of a long polynomial is left out. */
export function previewPolynomial(p: Member, variable: string, mostTerms = 24, numbers?: Numbers): string {
  const notation = latexNotation(variable);
  return shortenedSum(powersOf(p), mostTerms, (k) => term(previewNumber(Q.from(p[k]), numbers), k, notation));
}

/** A polynomial whose coefficients are polynomials in a second variable, each in brackets unless it is one term. */
export function writeBivariate(
  p: readonly Member[],
  variable: string,
  second: string,
  style: Style = 'text',
  write = (c: Member) => writePolynomial(c, second, style),
): string {
  const notation = NOTATIONS[style](variable);
  const times = style === 'latex' ? ' ' : '*';
  const terms = p.flatMap((c, k) => {
    if (c.length === 0) return [];
    const text = write(c);
    const isPlainNumber = c.length === 1 && /^-?[\d./]+(?:e-?\d+)?$/.test(text);
    if (isPlainNumber) return term(text, k, notation);
    if (powersOf(c).length > 1 && k > 0) return ` + (${text})${times}${notation.power(k)}`;
    const signed = text.startsWith('-') ? ` - ${text.slice(1)}` : ` + ${text}`;
    return k === 0 ? signed : signed + times + notation.power(k);
  });
  return sumOfSigned(terms.reverse());
}

/** `writeBivariate` for the screen, with long coefficients shortened. */
export const previewBivariate = (p: readonly Member[], variable: string, second: string, numbers?: Numbers): string =>
  writeBivariate(p, variable, second, 'latex', (c) => previewPolynomial(c, second, 8, numbers));
