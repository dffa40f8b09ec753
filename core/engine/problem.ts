import * as v from 'valibot';
import { clearDenominators, commonDenominator, type Polynomial } from '../polynomial/polynomial';
import { InputError } from '../errors';
import type { Entry } from '../read/file/entry';
import { readPolynomial } from '../read/polynomial-text';
import { readRange } from '../read/range-text';
import { ReadOptions, type Reading } from '../read/reading';
import type { Range } from '../roots/range';

export const RangeText = v.strictObject({
  lower: v.string(),
  upper: v.string(),
  lowerOpen: v.boolean(),
  upperOpen: v.boolean(),
});

/** What the user asks, as it was typed. */
export const Question = v.strictObject({ text: v.string(), options: ReadOptions, range: RangeText });
export type Question = v.InferOutput<typeof Question>;

export interface Problem {
  readonly reading: Reading;
  /** The reading times `denominator`, its least common denominator. */
  readonly p: Polynomial;
  readonly denominator: bigint;
  readonly range: Range;
}

export function problemOf(reading: Reading, range: Range): Problem {
  const denominator = commonDenominator(reading.coefficients);
  return { reading, p: clearDenominators(reading.coefficients, denominator), denominator, range };
}

export const pose = ({ text, options, range }: Question): Problem =>
  problemOf(readPolynomial(text, options), readRange(range));

export function readEntry({ text, options, error }: Entry, defaults: ReadOptions): Reading {
  if (error) throw new InputError(error);
  return readPolynomial(text, { ...defaults, ...options });
}
