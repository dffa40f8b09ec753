import { lowerDigits, raiseDigits } from '../read/spelling/digits';

/** An integer in raised digits: `⁻¹²` for −12. */
export const superscript = (n: number | string): string => raiseDigits(String(n)).replace('-', '⁻').replace('+', '');

/** A natural number in lowered digits: `₁₂` for 12. */
export const subscript = (n: number): string => lowerDigits(String(n));

/** The name of a sequence's member, counted from 0: `f₂`. */
export const memberName = (row: number): string => `f${subscript(row)}`;
