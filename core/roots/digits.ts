/** Significant digits of a root's decimal. */
export const DEFAULT_DIGITS = 16;
export const MOST_DIGITS = 10_000;
