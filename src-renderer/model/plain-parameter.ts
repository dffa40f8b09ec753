/** Letters that books solve for. */
const UNKNOWN = /^[rstuvwxyzλ]$/iu;
/**
 * Letters that books use for constants: a to d, f to h, k, m, n, p, q, and Greek ones but π.
 * Left out are e, i and j, which name numbers, and l and o, which are misread digits.
 */
const CONSTANT = /^[a-df-hkmnpqα-ορ-ω](?:_?[\d₀-₉])?$/iu;

/**
 * Whether the second letter of a text can hardly be anything but a parameter, as the a of x³ − 3x + a is.
 * The y of x² + y² = 1 is not: there the user is asked.
 */
export function isPlainlyParameter(parameter: string, variable: string): boolean {
  return UNKNOWN.test(variable) && CONSTANT.test(parameter);
}
