// What the user asks, as it was typed.
import * as v from 'valibot';
import { ReadOptions } from '../read/reading';
import { MOST_DIGITS } from '../roots/digits';

/** The schema of an integer from `least` to `most`, both included. */
export const integer = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

export const Digits = integer(1, MOST_DIGITS);

export const RangeText = v.strictObject({
  lower: v.string(),
  upper: v.string(),
  lowerOpen: v.boolean(),
  upperOpen: v.boolean(),
});
export const WHOLE_LINE: v.InferOutput<typeof RangeText> = { lower: '', upper: '', lowerOpen: true, upperOpen: true };

/** It has no effect on a text that lacks this letter, has no other, or has another than `variable`. */
export const Parameter = v.strictObject({ name: v.string(), value: v.string(), variable: v.optional(v.string()) });

export const Question = v.strictObject({
  text: v.string(),
  options: ReadOptions,
  range: RangeText,
  parameter: v.optional(Parameter),
});
export type Question = v.InferOutput<typeof Question>;

export const PlotView = v.pipe(
  v.strictObject({
    origin: v.pipe(v.string(), v.regex(/^-?\d+(?:\/[1-9]\d*)?$/)),
    exponent: integer(-1e7, 1e7),
    min: v.pipe(v.number(), v.finite()),
    max: v.pipe(v.number(), v.finite()),
  }),
  v.check(({ min, max }) => min < max),
);
