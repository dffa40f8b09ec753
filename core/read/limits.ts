/** What is read at most. Each is checked before the work that it guards. */
export const LIMITS = {
  degree: 10_000,
  /** Of a term in two variables, with both exponents added. */
  totalDegree: 100,
  /** Digits of one number, typed or computed. */
  digits: 100_000,
  /** Digits of the common denominator of all coefficients. */
  denominatorDigits: 1_000_000,
  /** Digits of all coefficients together, over all products and powers that are multiplied out. */
  expandedDigits: 400_000_000,
  nesting: 1_000,
  /** Numbers, names and signs in one polynomial. */
  tokens: 1_000_000,
  /** Terms of all finite sums and factors of all finite products in one polynomial. */
  seriesTerms: 20_000,
  matrixOrder: 50,
  /** Of a text in any number of letters. */
  letters: 12,
  /** With several letters, the product of one more than the degree in each. */
  possibleTerms: 1_000_000,
  fileBytes: 50 * 2 ** 20,
  polynomials: 10_000,
} as const;

/** 10000 as `10,000`. */
export const grouped = (n: number): string => String(n).replace(/\B(?=(\d{3})+$)/g, ',');
