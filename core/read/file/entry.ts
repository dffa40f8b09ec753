import { InputError } from '../../errors';
import { grouped, LIMITS } from '../limits';
import type { RangeText, ReadOptions } from '../reading';

/** One polynomial of a file, as text that could have been typed. */
export interface Entry {
  readonly name: string;
  /** The line or spreadsheet row, from 1. */
  readonly line: number;
  readonly text: string;
  readonly options?: ReadOptions;
  /** Where the file gives this polynomial a range of its own. */
  readonly range?: RangeText;
  /** Why the row could not be made into such a text. */
  readonly error?: string;
}

export interface PolynomialList {
  readonly entries: readonly Entry[];
  /** Choices that were made about the file as a whole. */
  readonly notes: readonly string[];
}

/** Throws an `InputError` if a file's polynomials are more than the limit. */
export function checkEntryCount(count: number): void {
  if (count <= LIMITS.polynomials) return;
  throw new InputError(`The file has more than the limit of ${grouped(LIMITS.polynomials)} polynomials. Split it.`);
}

/** The letters that are no variable: those of words, of π, of an exponent such as `1e-3`, and of a label such as `f(x) =`. */
const NO_VARIABLES = /\p{L}{3,}|pi|π|\de[-+]?\d|^\p{L}(?:\(\p{L}\))? ?=/gu;

/** Gives the letters that look like variables in an entry's text, without reading it. */
export const lettersIn = (text: string): string[] => text.replace(NO_VARIABLES, '').match(/\p{L}/gu) ?? [];
