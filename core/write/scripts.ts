const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

export const superscript = (n: number | string): string =>
  String(n).replace(/./g, (c) => (c === '-' ? '⁻' : (SUPERSCRIPTS[Number(c)] ?? '')));

export const subscript = (n: number): string => String(n).replace(/./g, (c) => SUBSCRIPTS[Number(c)]);

export const memberName = (row: number): string => `f${subscript(row)}`;
