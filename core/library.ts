// What the package exports. All of it is kept for good, so it is small, and it takes and gives plain data alone.
import { analyse, type Analysis } from './analysis/analysis';
import { pairsData, stabilityData } from './analysis/complex';
import { countData, readData, rootsData } from './analysis/data';
import { factorsData, withExactData } from './analysis/exact';
import { parseFamily } from './analysis/family';
import { GainAnalysis } from './analysis/gains';
import { refuseInequality } from './analysis/posed';
import { WHOLE_LINE } from './analysis/question';
import { excludedData, solutionData } from './analysis/solution-set';
import { InputError } from './errors';
import { splitRange } from './read/range-text';
import { ORDERS } from './read/reading';
import { DEFAULT_DIGITS, MOST_DIGITS } from './roots/digits';
import { ROOT_METHODS } from './roots/route';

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
  /** Whether to add `minimal` and `exact` to each root. */
  readonly exact?: boolean;
  /** Whether to add `nonreal`. */
  readonly complex?: boolean;
}

export interface Count {
  /** The polynomial as it was read, highest power first, as exact numbers such as `-7` and `45/4`. */
  coefficients: string[];
  /** The choices that were made where the text could be read in two ways. */
  notes: string[];
  distinct: number;
  withMultiplicity: number;
  /** `descartes` if that was asked for, or if subdivision had a part in the proof. */
  method: 'sturm' | 'descartes';
  /** The ways that really proved the answer. */
  proof: ('vvpg' | 'sturm-signs' | 'subdivision' | 'division')[];
}

/** A rational root has equal ends. Any other is the only root strictly between them. */
export interface Root {
  lower: string;
  upper: string;
  multiplicity: number;
  /** Correctly rounded. */
  decimal: string;
  /** With the option `exact`: the minimal polynomial over ℤ, highest power first, or null if it was out of reach. */
  minimal?: string[] | null;
  /** With the option `exact`: a closed form such as `(1 + sqrt(5))/2`, or null. */
  exact?: string | null;
}

export interface Roots extends Count {
  /** In ascending order. */
  roots: Root[];
  /** With the variable in a denominator: the numbers in the range at which one is zero. */
  excluded?: Point[];
  /** With the option `complex`: all conjugate pairs, whatever the range. */
  nonreal?: NonrealPair[];
}

/** Two conjugate roots, by the one with im > 0. Each decimal is within one unit of its last digit. */
export interface NonrealPair {
  re: string;
  im: string;
  multiplicity: number;
  /** With the option `exact`: closed forms for the roots of a quadratic factor, or null. */
  exact?: { re: string; im: string } | null;
}

/** Numbers of roots, with multiplicity. `marginal` means simple roots on the boundary and none past it. */
export interface Stability extends Pick<Count, 'coefficients' | 'notes'> {
  halfPlane: { left: number; on: number; right: number };
  unitCircle: { inside: number; on: number; outside: number };
  verdict: Record<'continuous' | 'discrete', 'stable' | 'marginal' | 'unstable'>;
}

/** A real number, correctly rounded, with its closed form where it has one. */
export interface Point {
  decimal: string;
  exact: string | null;
}

/** An end is null, and open, where it is infinite. A lone point is a closed interval with equal ends. */
export interface Interval {
  lower: Point | null;
  upper: Point | null;
  lowerOpen: boolean;
  upperOpen: boolean;
}

export interface Solution extends Pick<Count, 'notes'> {
  /** Maximal intervals, ascending. */
  solution: Interval[];
  /** With the variable in a denominator: the numbers in the range at which one is zero. */
  excluded?: Point[];
}

/** The values of a parameter for which every root is strictly inside each region: maximal intervals, ascending. */
export interface StableValues extends Pick<Count, 'notes'> {
  stable: Record<'halfPlane' | 'unitCircle', Interval[]>;
}

/** Primitive, with a positive leading coefficient. */
export interface Factor {
  /** Highest power first. */
  coefficients: string[];
  multiplicity: number;
  /** Null where factoring stopped at its limit of effort, so that this factor may split further. */
  irreducible: true | null;
}

/** The polynomial is the content times each factor to its multiplicity. */
export interface Factors extends Pick<Count, 'coefficients' | 'notes'> {
  content: string;
  factors: Factor[];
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

function anyAnalysisOf(polynomial: PolynomialInput, { order, range, method = 'auto' }: CountOptions): Analysis {
  const isAscending = choice('order', order ?? 'descending', ORDERS) === 'ascending';
  const question = {
    text: textOf(polynomial, isAscending),
    options: { order },
    range: range === undefined ? WHOLE_LINE : splitRange(range),
  };
  return analyse(question, choice('method', method, ROOT_METHODS));
}

function analysisOf(polynomial: PolynomialInput, options: CountOptions): Analysis {
  const analysis = anyAnalysisOf(polynomial, options);
  refuseInequality(analysis.posed, 'The function “solve” solves it.');
  return analysis;
}

function digitsOf({ digits = DEFAULT_DIGITS }: RootOptions): number {
  if (Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS) return digits;
  throw new RangeError(`expected digits to be a whole number from 1 to ${MOST_DIGITS}, but it is ${digits}`);
}

function whatWasRead(analysis: Analysis): Pick<Count, 'coefficients' | 'notes'> {
  const notes = analysis.posed.reading.notes.map(({ message }) => message);
  return { coefficients: readData(analysis).coefficients, notes };
}

/** Counts the real roots. Like the other functions, it throws an `InputError` for a polynomial or range that it cannot take. */
export function countRoots(polynomial: PolynomialInput, options: CountOptions = {}): Count {
  const analysis = analysisOf(polynomial, options);
  return { ...whatWasRead(analysis), ...countData(analysis) };
}

/** Isolates the real roots. */
export function findRoots(polynomial: PolynomialInput, options: RootOptions = {}): Roots {
  const digits = digitsOf(options);
  const analysis = analysisOf(polynomial, options);
  const data = rootsData(analysis, digits);
  const roots = options.exact ? withExactData(analysis, data.roots) : data.roots;
  const found = { ...whatWasRead(analysis), ...data, roots };
  if (!options.complex) return found;
  return { ...found, nonreal: pairsData(analysis, { digits, effort: options.exact ? 'full' : undefined }) };
}

/** Finds the numbers that satisfy an inequality, a chain of them, or an equation. */
export function solve(relation: string, options: Pick<RootOptions, 'order' | 'range' | 'digits'> = {}): Solution {
  const digits = digitsOf(options);
  const analysis = anyAnalysisOf(relation, options);
  const { notes } = whatWasRead(analysis);
  return { notes, solution: solutionData(analysis, digits), ...excludedData(analysis, digits) };
}

/** Counts the roots on each side of the imaginary axis and of the unit circle. */
export function checkStability(polynomial: PolynomialInput, options: InputOptions = {}): Stability {
  const analysis = analysisOf(polynomial, { order: options.order });
  return { ...whatWasRead(analysis), ...stabilityData(analysis) };
}

/** Finds the values of the letter `parameter` for which a text in two letters is stable. */
export function findStableValues(
  polynomial: string,
  parameter: string,
  options: Pick<RootOptions, 'order' | 'digits'> = {},
): StableValues {
  if (typeof polynomial !== 'string' || typeof parameter !== 'string')
    throw new TypeError('expected the polynomial and the parameter to be strings');
  const digits = digitsOf(options);
  const order = options.order && choice('order', options.order, ORDERS);
  const family = parseFamily(polynomial, { order }, parameter);
  return { notes: family.notes.map(({ message }) => message), stable: new GainAnalysis(family).data(digits) };
}

/** Factors over the rationals. */
export function findFactors(polynomial: PolynomialInput, options: InputOptions = {}): Factors {
  const analysis = analysisOf(polynomial, { order: options.order });
  return { ...whatWasRead(analysis), ...factorsData(analysis) };
}

/** The Van Vleck–Pell–Gordon sequence, from p and p′ with fractions cleared. Each member has its highest power first. */
export function sturmSequence(polynomial: PolynomialInput, options: InputOptions = {}): bigint[][] {
  const analysis = analysisOf(polynomial, { order: options.order });
  return Array.from(analysis.integerMembers(), (member) => [...member].reverse());
}
