// How each part of a typed statement is spelt, in LaTeX and in plain text.
import type { Relation } from '../read/tree';
import { latexVariable } from './latex-text';

interface Ends {
  readonly from: string;
  readonly to: string;
  readonly step?: string;
}

/** Every argument is already written in the notation. */
export interface TypedNotation {
  readonly dots: string;
  readonly pi: string;
  readonly percent: string;
  readonly relations: Readonly<Record<Relation, string>>;
  /** Whether a fraction's bar groups its parts, so that they need no brackets. */
  readonly stacksFractions: boolean;
  number(text: string): string;
  letter(name: string): string;
  brackets(inside: string): string;
  times(left: string, right: string): string;
  power(base: string, exponent: string): string;
  root(radicand: string, index: string): string;
  binomial(over: string, under: string): string;
  matrix(rows: readonly (readonly string[])[]): string;
  determinant(inside: string, isMatrix: boolean): string;
  series(operation: 'sum' | 'product', index: string, ends: Ends, body: string): string;
  family(names: { letter: string; call: string }, degree: string, argument: string, alpha?: string): string;
}

/** A longer number keeps its first and last digits. */
const MOST_DIGITS = 40;

/** `1.5e-7` in LaTeX. */
export const latexDecimal = (text: string): string => text.replace(/e(-?\d+)$/, '{\\times}10^{$1}');

/** `.5e+03` as `0.5e3`. `dots` stands for the middle of a long number. */
function plainNumber(text: string, dots: string): string {
  const [typedMantissa, typedExponent = '0'] = text.split('e');
  const digits = typedMantissa.replace(/^\./, '0.').replace(/\.$/, '');
  const mantissa = digits.length > MOST_DIGITS ? digits.slice(0, 12) + dots + digits.slice(-6) : digits;
  const exponent = typedExponent.replace(/^\+?(-?)0*(?=\d)/, '$1');
  return exponent === '0' ? mantissa : `${mantissa}e${exponent}`;
}

const IS_TALL = /\\(?:frac|sum|prod|binom|begin)/;

export const LATEX: TypedNotation = {
  dots: '\\cdots ',
  pi: '\\pi ',
  percent: '\\%',
  relations: { '=': '=', '≠': '\\ne', '<': '<', '≤': '\\le', '>': '>', '≥': '\\ge' },
  stacksFractions: true,
  number: (text) => latexDecimal(plainNumber(text, '{\\ldots}')),
  letter: latexVariable,
  // A line cannot break between \left and \right, so they are used only where the height needs them.
  brackets: (inside) => (IS_TALL.test(inside) ? `\\left(${inside}\\right)` : `(${inside})`),
  times(left, right) {
    const isNumber = /^(?:\d|\\frac)/.test(right);
    const isWordAfterOperand = right.startsWith('\\mathit') && !/^[\d.]+$/.test(left);
    if (isNumber || isWordAfterOperand) return `${left}\\cdot ${right}`;
    if (left.endsWith(')') && right.startsWith('(')) return `${left}\\allowbreak${right}`;
    return /\\[a-z]+$/i.test(left) ? `${left} ${right}` : left + right;
  },
  power: (base, exponent) => `${base}^{${exponent.replace(/^(-?)\\frac\{(\d+)\}\{(\d+)\}$/, '$1$2/$3')}}`,
  root: (radicand, index) => (index === '2' ? `\\sqrt{${radicand}}` : `\\sqrt[${index}]{${radicand}}`),
  binomial: (over, under) => `\\binom{${over}}{${under}}`,
  matrix: (rows) =>
    `\\left(\\begin{smallmatrix}${rows.map((row) => row.join(' & ')).join(' \\\\ ')}\\end{smallmatrix}\\right)`,
  determinant: (inside, isMatrix) => `\\det${isMatrix ? inside : LATEX.brackets(inside)}`,
  series(operation, index, { from, to, step }, body) {
    const start = step ? `${from},\\text{ step }${step}` : from;
    return `${operation === 'sum' ? '\\sum' : '\\prod'}_{${index}=${start}}^{${to}} ${body}`;
  },
  family({ letter }, degree, argument, alpha) {
    const name = letter.length > 1 ? `\\mathit{${letter}}` : letter;
    return `${name}_{${degree}}${alpha ? `^{(${alpha})}` : ''}${LATEX.brackets(argument)}`;
  },
};

export const TEXT: TypedNotation = {
  dots: '...',
  pi: 'pi',
  percent: '%',
  relations: { '=': '=', '≠': '!=', '<': '<', '≤': '<=', '>': '>', '≥': '>=' },
  stacksFractions: false,
  number: (text) => plainNumber(text, '...'),
  letter: (name) => name,
  brackets: (inside) => `(${inside})`,
  times(left, right) {
    const isCoefficient = /^[\d.]+(?:e-?\d+)?$|\)$/.test(left);
    const startsClearly = /^(?![deDE])\p{L}(?![\p{L}\d])|^\([^)]*\p{L}/u.test(right);
    return isCoefficient && startsClearly ? left + right : `${left}*${right}`;
  },
  power: (base, exponent) => (/^(?:[\d.]+|\p{L})$/u.test(exponent) ? `${base}^${exponent}` : `${base}^(${exponent})`),
  root: (radicand, index) => (index === '2' ? `sqrt(${radicand})` : `nthroot(${radicand}, ${index})`),
  binomial: (over, under) => `binomial(${over}, ${under})`,
  matrix: (rows) => `[${rows.map((row) => row.join(', ')).join('; ')}]`,
  determinant: (inside) => `det(${inside})`,
  series: (operation, index, { from, to, step }, body) =>
    step
      ? `${operation}(${body}, {${index}, ${from}, ${to}, ${step}})`
      : `${operation}(${body}, ${index}, ${from}, ${to})`,
  family: ({ call }, degree, argument, alpha) => `${call}(${degree}, ${alpha ? `${alpha}, ` : ''}${argument})`,
};
