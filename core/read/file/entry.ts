import { InputError } from '../../errors';
import { grouped, LIMITS } from '../limits';
import type { ReadOptions } from '../reading';

/** One polynomial of a file, as text that could have been typed. */
export interface Entry {
  readonly name: string;
  /** The line or spreadsheet row, from 1. */
  readonly line: number;
  readonly text: string;
  readonly options?: ReadOptions;
  /** Why the row could not be made into such a text. */
  readonly error?: string;
}

export interface PolynomialList {
  readonly entries: readonly Entry[];
  /** Choices that were made about the file as a whole. */
  readonly notes: readonly string[];
}

/** Rows that a file may hold beside its polynomials: titles, headers and the like. */
export const SPARE_ROWS = 1_000;

export const tooManyPolynomials = (): InputError =>
  new InputError(`The file has more than the limit of ${grouped(LIMITS.polynomials)} polynomials. Split it.`);

export const isComment = (line: string): boolean => /^\s*(?:#|```|\/\/|%(?!\d+ =))/.test(line);

/** Words with no sign that joins terms, such as `Homework 3 - cubics`. */
export const isTitle = (line: string): boolean =>
  /^\W{0,3}\p{L}{3}/u.test(line) && !/[+^*=²³[]|[-−] ?\d+\s*$(?<!\d{4}-\d\d-\d\d\s*)|: *[-\d]*\p{L}\b|\w\(/u.test(line);
