import { abs } from '../number/integer';
import type { Rational } from '../number/rational';
import { degree, leading, trim, type Polynomial } from './polynomial';

/** lc(g)^(deg f − deg g + 1) · f = quotient · g + remainder, for deg f ≥ deg g. */
export function pseudoDivide(f: Polynomial, g: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
  const m = degree(g);
  const steps = degree(f) - m + 1;
  const lead = leading(g);
  const rest = [...f];
  const tops = new Array<bigint>(steps);
  // A coefficient of f is scaled only when the divisor first reaches it, so a long gap costs no full passes.
  let owed = 1n;
  for (let k = steps - 1; k >= 0; k--) {
    rest[k] *= owed;
    const top = (tops[k] = rest[m + k]);
    for (let j = 0; j < m; j++) rest[k + j] = lead * rest[k + j] - top * g[j];
    owed *= lead;
  }
  owed = 1n;
  for (let k = 1; k < steps; k++) tops[k] *= owed *= lead;
  return { quotient: tops, remainder: trim(rest.slice(0, m)) };
}

export const pseudoRemainder = (f: Polynomial, g: Polynomial): Polynomial => pseudoDivide(f, g).remainder;

/** f / g in ℤ[x], or null where g does not divide f there. */
export function exactQuotient(f: Polynomial, g: Polynomial): Polynomial | null {
  if (f.length < g.length) return f.length === 0 ? f : null;
  const m = degree(g);
  const rest = [...f];
  const quotient = new Array<bigint>(f.length - m);
  for (let k = degree(quotient); k >= 0; k--) {
    const top = (quotient[k] = rest[m + k] / g[m]);
    if (top * g[m] !== rest[m + k]) return null;
    if (top !== 0n) for (let j = 0; j < m; j++) if (g[j] !== 0n) rest[k + j] -= top * g[j];
  }
  return rest.slice(0, m).every((c) => c === 0n) ? quotient : null;
}

/** f / g, where g is known to divide f in ℤ[x]. */
export function divide(f: Polynomial, g: Polynomial): Polynomial {
  const quotient = exactQuotient(f, g);
  if (!quotient) throw new RangeError('expected a polynomial division without remainder');
  return quotient;
}

/** p / (den·x − num) for p ≠ 0, or null where num/den is no root. By Gauss's lemma the quotient is integral. */
export function deflate(p: Polynomial, { num, den }: Rational): Polynomial | null {
  if (num === 0n) return p[0] === 0n ? p.slice(1) : null;
  if (leading(p) % den !== 0n || p[0] % num !== 0n) return null;
  // Dividing by the larger of the two at each step keeps the numbers from growing when x is no root.
  if (den >= abs(num)) return exactQuotient(p, [-num, den]);
  const reversed = exactQuotient([...p].reverse(), [den, -num]);
  return reversed && [...reversed].reverse();
}
