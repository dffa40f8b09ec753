// Exact real numbers, and polynomials that have them as coefficients.
import { isRational, isWrittenZero, narrowBounds, type Element } from '../algebraic/field/element';
import { formOf } from '../algebraic/field/element-form';
import { isOverRationals, type RealPolynomial } from '../algebraic/field/polynomials';
import type { Form } from '../algebraic/form/form';
import { exactText, latexText, unicodeText } from '../algebraic/form/write';
import type { Fraction } from '../algebraic/relation/fraction';
import { decimalText, roundToDigits } from '../number/decimal';
import * as D from '../number/dyadic';
import { toText } from '../number/rational';
import { previewPolynomial, shortenedSum, writePolynomial, writePower, type Style } from './polynomial';

/** `screen` is LaTeX in which a long number is shortened, and `unicode` is text for people. */
export type RealStyle = Style | 'screen' | 'unicode';

/** On the screen, a closed form of more characters than this gives way to its first digits. */
const LONGEST_ON_SCREEN = 60;
const SHORT_DIGITS = 6;
const MOST_TERMS_ON_SCREEN = 24;

const isLatex = (style: RealStyle): boolean => style === 'latex' || style === 'screen';

/** A closed form in one of the styles. */
export function formText(form: Form, style: RealStyle): string {
  if (isLatex(style)) return latexText(form);
  if (style === 'unicode') return unicodeText(form);
  return style === 'python' ? exactText(form).replaceAll('^', '**') : exactText(form);
}

/** The first digits of a number that is not zero, with a mark that it is not exact. */
export function approximation(x: Element, style: RealStyle, count = style === 'screen' ? SHORT_DIGITS : 20): string {
  const near = D.toRational(narrowBounds(x, 4 * count + 16).lower);
  const [digits, exponent] = decimalText({ ...roundToDigits(near, count), exact: false }).split('e');
  if (!isLatex(style)) return `${digits}...${exponent ? `e${exponent}` : ''}`;
  return `${digits}{\\ldots}${exponent ? `{\\times}10^{${exponent}}` : ''}`;
}

function shownForm(x: Element, style: RealStyle): Form | null {
  const form = formOf(x);
  const isTooLong = form !== null && style === 'screen' && exactText(form).length > LONGEST_ON_SCREEN;
  return isTooLong ? null : form;
}

/** A number as its closed form. One that has none is written by its first digits and three dots. */
export function realText(x: Element, style: RealStyle): string {
  const form = shownForm(x, style);
  return form ? formText(form, style) : approximation(x, style);
}

/** A coefficient without its sign, ready to stand in front of a power or alone. */
function signAndSize(c: Element, isFactor: boolean, style: RealStyle): { isNegative: boolean; size: string } {
  const form = shownForm(c, style);
  if (!form) {
    const text = approximation(c, style);
    return { isNegative: text.startsWith('-'), size: text.replace(/^-/, '') };
  }
  const isNegativeSum = form.kind === 'sum' && form.terms.every(({ kind }) => kind === 'negative');
  const isNegative = form.kind === 'negative' || isNegativeSum;
  const size = isNegative ? withoutMinus(form) : form;
  const isLoose = size.kind === 'quotient' && !isLatex(style) && isFactor;
  const needsBrackets = size.kind === 'sum' || isLoose;
  const text = formText(size, style);
  if (!needsBrackets) return { isNegative, size: text };
  return { isNegative, size: isLatex(style) ? `\\left(${text}\\right)` : `(${text})` };
}

function withoutMinus(form: Form): Form {
  if (form.kind === 'sum') return { ...form, terms: form.terms.map(withoutMinus) };
  return form.kind === 'negative' ? form.of : form;
}

function powerText(variable: string, k: number, style: RealStyle): string {
  if (isLatex(style)) return writePower(variable, k, 'latex');
  return writePower(variable, k, style === 'python' ? 'python' : 'text');
}

function termText(c: Element, k: number, variable: string, style: RealStyle): string {
  const { isNegative, size } = signAndSize(c, k > 0, style);
  const sign = isNegative ? ' - ' : ' + ';
  if (k === 0) return sign + size;
  if (size === '1') return sign + powerText(variable, k, style);
  const times = { latex: '\\,', screen: '\\,', text: '*', python: '*', unicode: '·' }[style];
  const isPlain = isRational(c) && style !== 'python' && variable.length === 1;
  return sign + size + (isPlain ? '' : times) + powerText(variable, k, style);
}

/** A polynomial, highest power first. In the styles of a copy, it reads back as the same one if it has closed forms. */
export function realPolynomialText(
  p: RealPolynomial,
  variable: string,
  style: RealStyle,
  mostTerms = MOST_TERMS_ON_SCREEN,
): string {
  if (isOverRationals(p)) {
    if (style === 'screen') return previewPolynomial(p, variable, mostTerms);
    return writePolynomial(p, variable, style === 'unicode' ? 'text' : style);
  }
  if (p.length === 1) return realText(p[0], style);
  const powers = [...p.keys()].filter((k) => !isWrittenZero(p[k])).reverse();
  return shortenedSum(powers, style === 'screen' ? mostTerms : Infinity, (k) => termText(p[k], k, variable, style));
}

/** LaTeX for a fraction of polynomials on the screen, without a line where 1 stands below it. */
export function fractionLatex({ over, under }: Fraction, variable: string): string {
  const [top, bottom] = [over, under].map((p) => realPolynomialText(p, variable, 'screen'));
  return under.length > 1 ? `\\dfrac{${top}}{${bottom}}` : top;
}

/** A number for JSON and CSV: a fraction such as `45/4`, or a closed form. */
export const realNumber = (x: Element): string => (isRational(x) ? toText(x) : realText(x, 'text'));

/** A polynomial's coefficients in that way, highest power first. */
export const realArray = (p: RealPolynomial): string[] => p.map(realNumber).reverse();
