// What the package exports. All of it is kept for good, so it is small, and it takes and gives plain data alone.
import { problemOf } from './analysis/problem';
import { InputError } from './errors';
import { readPolynomial } from './read/polynomial-text';
import { readRange, splitRange } from './read/range-text';
import { ORDERS } from './read/reading';
import { DEFAULT_DIGITS, MOST_DIGITS } from './roots/digits';
import { REAL_LINE } from './roots/range';
import { ROOT_METHODS } from './roots/route';
import * as solve from './roots/solve';
import { SEQUENCE_METHODS } from './sequence/methods';
import { exactArray, rootJson } from './write/json';

export { InputError } from './errors';

/**
 * A text in any notation that the app reads, or a list of coefficients. A number is taken as the decimal that
 * JavaScript prints for it, so 0.1 is exactly 1/10.
 */
export type PolynomialInput = string | readonly (bigint | number | string)[];

export interface InputOptions {
  /** Which end of a list is the highest power. The default is `descending`: the first. */
  readonly order?: 'descending' | 'ascending';
}

export interface CountOptions extends InputOptions {
  /** Such as `[0,1)` or `(-inf,1/2]`. The default is the whole line. */
  readonly range?: string;
  readonly method?: 'auto' | 'sturm' | 'descartes';
}

export interface RootOptions extends CountOptions {
  /** Significant digits of each decimal, from 1 to 10,000. The default is 16. */
  readonly digits?: number;
}

export interface Count {
  /** The polynomial as it was read, highest power first, as exact numbers such as `-7` and `45/4`. */
  coefficients: string[];
  /** The choices that were made where the text could be read in two ways. */
  notes: string[];
  distinct: number;
  withMultiplicity: number;
  /** The route that proved the answer. */
  method: 'sturm' | 'descartes';
}

/** A rational root has equal ends. Any other is the only root strictly between them. */
export interface Root {
  lower: string;
  upper: string;
  multiplicity: number;
  /** Correctly rounded. */
  decimal: string;
}

export interface Roots extends Count {
  /** In ascending order. */
  roots: Root[];
}

function choice<T>(name: string, value: T, allowed: readonly T[]): T {
  if (allowed.includes(value)) return value;
  throw new RangeError(`expected ${name} to be one of ${allowed.join(', ')}, but it is ${String(value)}`);
}

function textOf(polynomial: PolynomialInput, isAscending: boolean): string {
  if (typeof polynomial === 'string') return polynomial;
  if (!Array.isArray(polynomial)) throw new TypeError('expected the polynomial to be a string or an array');
  const terms = polynomial.map((c, i) => {
    if (!/^[+-]?[\d.]+(?:e[+-]?\d+)?(?:\/\d+)?$/i.test(String(c)))
      throw new InputError(`Coefficient ${i + 1}, “${String(c)}”, is not a number.`);
    return `(${c})*x^${isAscending ? i : polynomial.length - 1 - i}`;
  });
  return terms.join(' + ') || '0';
}

function pose(polynomial: PolynomialInput, { order, range, method = 'auto' }: CountOptions) {
  const isAscending = choice('order', order ?? 'descending', ORDERS) === 'ascending';
  const reading = readPolynomial(textOf(polynomial, isAscending), { order });
  return {
    ...problemOf(reading, range === undefined ? REAL_LINE : readRange(splitRange(range))),
    method: choice('method', method, ROOT_METHODS),
    read: { coefficients: exactArray(reading.coefficients), notes: reading.notes.map(({ message }) => message) },
  };
}

/** Counts the real roots. Like the other functions, it throws an `InputError` for a polynomial or range that it cannot take. */
export function countRoots(polynomial: PolynomialInput, options: CountOptions = {}): Count {
  const { p, range, method, read } = pose(polynomial, options);
  return { ...read, ...solve.countRoots(p, range, method) };
}

/** Isolates the real roots. */
export function findRoots(polynomial: PolynomialInput, options: RootOptions = {}): Roots {
  const { digits = DEFAULT_DIGITS } = options;
  if (!Number.isInteger(digits) || digits < 1 || digits > MOST_DIGITS)
    throw new RangeError(`expected digits to be a whole number from 1 to ${MOST_DIGITS}, but it is ${digits}`);
  const { p, range, method, read } = pose(polynomial, options);
  const found = solve.findRoots(p, range, method);
  return { ...read, ...found, roots: found.roots.map((root) => rootJson(solve.withDecimal(root, digits))) };
}

/** The Van Vleck–Pell–Gordon sequence, from p and p′ with fractions cleared. Each member has its highest power first. */
export function sturmSequence(polynomial: PolynomialInput, options: InputOptions = {}): bigint[][] {
  const { p } = pose(polynomial, { order: options.order });
  return Array.from(SEQUENCE_METHODS.vvpg(p), (member) => [...member].reverse());
}
