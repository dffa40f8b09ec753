const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

/** An integer in raised digits: `⁻¹²` for −12. */
export const superscript = (n: number | string): string =>
  String(n).replace(/./g, (c) => (c === '-' ? '⁻' : (SUPERSCRIPTS[Number(c)] ?? '')));

/** A natural number in lowered digits: `₁₂` for 12. */
export const subscript = (n: number): string => String(n).replace(/./g, (c) => SUBSCRIPTS[Number(c)]);

/** The name of a sequence's member, counted from 0: `f₂`. */
export const memberName = (row: number): string => `f${subscript(row)}`;
