import { trim, type Polynomial } from '../polynomial/polynomial';

/** The real polynomials A and B with p(iω) = A(ω) + i·B(ω). A is even and B is odd. */
export function alongImaginaryAxis(p: Polynomial): { real: Polynomial; imaginary: Polynomial } {
  // The powers of i run 1, i, −1, −i.
  const signed = p.map((c, k) => (k % 4 < 2 ? c : -c));
  const termsOfParity = (parity: number) => trim(signed.map((c, k) => (k % 2 === parity ? c : 0n)));
  return { real: termsOfParity(0), imaginary: termsOfParity(1) };
}
