import { decimalText, roundToDigits } from '../number/decimal';
import { abs } from '../number/integer';
import * as Q from '../number/rational';
import type { Member } from '../sequence/methods';
import { latexVariable } from './latex-text';

export type Style = 'text' | 'latex' | 'python';

interface Notation {
  /** A positive number, written `7` or `45/4`, alone or in front of the variable. */
  number(text: string, isFactor: boolean): string;
  power(k: number): string;
}

/** What the polynomial is called. */
export const functionName = (variable: string): string => (variable.toLowerCase() === 'p' ? 'f' : 'p');

/** `p(x) = …` in LaTeX. */
export const latexDefinition = (variable: string, latex: string): string =>
  `${functionName(variable)}(${latexVariable(variable)}) = ${latex}`;

export const latexNumber = (text: string): string => text.replace(/^(-?)([^/]+)\/(.+)/, '$1\\frac{$2}{$3}');

function notation(style: Style, variable: string): Notation {
  if (style === 'latex') {
    const name = latexVariable(variable);
    return { number: latexNumber, power: (k) => (k === 1 ? name : `${name}^{${k}}`) };
  }
  // `x2` alone would be read back as a square.
  const isBare = (k: number) => k === 1 && !/^\p{L}+\d+$/u.test(variable);
  if (style === 'python') {
    const name = variable === 'lambda' ? 'λ' : variable;
    return {
      number: (text, isFactor) => text.replace(/^([^/]+)\/(.+)/, 'Fraction($1, $2)') + (isFactor ? '*' : ''),
      power: (k) => (isBare(k) ? name : `${name}**${k}`),
    };
  }
  const times = variable.length > 1 ? '*' : '';
  return {
    number: (text, isFactor) => (isFactor ? (text.includes('/') ? `(${text})` : text) + times : text),
    power: (k) => (isBare(k) ? variable : `${variable}^${k}`),
  };
}

const powersOf = (p: Member): number[] => p.flatMap((c, k) => (Q.from(c).num === 0n ? [] : [k])).reverse();

function term(coefficient: string, k: number, { number, power }: Notation): string {
  const negative = coefficient.startsWith('-');
  const size = negative ? coefficient.slice(1) : coefficient;
  return (
    (negative ? ' - ' : ' + ') + (k === 0 ? number(size, false) : (size === '1' ? '' : number(size, true)) + power(k))
  );
}

function sum(terms: readonly string[]): string {
  const [first = ' + 0', ...others] = terms;
  return (first.startsWith(' - ') ? '-' : '') + first.slice(3) + others.join('');
}

/** A polynomial from its coefficients as text, constant term first. */
export function joinTerms(coefficients: readonly string[], variable: string, style: Style): string {
  const written = notation(style, variable);
  return sum(coefficients.flatMap((c, k) => (c === '0' ? [] : [term(c, k, written)])).reverse());
}

/** The whole polynomial, in a form that reads back as the same one. */
export const writePolynomial = (p: Member, variable: string, style: Style = 'text'): string =>
  joinTerms(p.map(Q.toText), variable, style);

/** A fraction with a long denominator was most likely typed as a decimal. A long number keeps its size and first digits. */
function previewNumber(x: Q.Rational): string {
  const isShort = abs(x.num) < 10n ** 21n && x.den < 10n ** 12n;
  const decimal = roundToDigits(x, 21);
  if (isShort && (x.den < 100n || !decimal.exact)) return Q.toText(x);
  const text = decimal.exact
    ? decimalText(decimal)
    : decimalText({ ...decimal, digits: decimal.digits.slice(0, 10) }).replace(/(?=e)|(?<!e.*)$/, '{\\ldots}');
  return text.replace(/e(-?\d+)$/, '{\\times}10^{$1}');
}

/** LaTeX for the screen: the middle of a long polynomial is left out. */
export function previewPolynomial(p: Member, variable: string, mostTerms = 24): string {
  const powers = powersOf(p);
  const written = notation('latex', variable);
  const write = (k: number) => term(previewNumber(Q.from(p[k])), k, written);
  if (powers.length <= mostTerms) return sum(powers.map(write));
  return sum([...powers.slice(0, 3).map(write), ' + \\cdots', ...powers.slice(-2).map(write)]);
}

/** A polynomial whose coefficients are polynomials in a second variable, each in brackets unless it is one term. */
export function writeBivariate(
  p: readonly Member[],
  variable: string,
  second: string,
  style: Style = 'text',
  write = (c: Member) => writePolynomial(c, second, style),
): string {
  const { power } = notation(style, variable);
  const times = style === 'latex' ? ' ' : '*';
  const terms = p.flatMap((c, k) => {
    if (c.length === 0) return [];
    const isSum = powersOf(c).length > 1;
    const text = write(c);
    if (c.length === 1 && (style !== 'latex' || /^-?1$/.test(text)))
      return term(Q.toText(c[0]), k, notation(style, variable));
    if (isSum && k > 0) return ` + (${text})${times}${power(k)}`;
    return (text.startsWith('-') ? ` - ${text.slice(1)}` : ` + ${text}`) + (k === 0 ? '' : times + power(k));
  });
  return sum(terms.reverse());
}

export const previewBivariate = (p: readonly Member[], variable: string, second: string): string =>
  writeBivariate(p, variable, second, 'latex', (c) => previewPolynomial(c, second, 8));
