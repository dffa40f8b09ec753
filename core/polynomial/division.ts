import { abs } from '../number/integer';
import type { Rational } from '../number/rational';
import { MOST_PACKED_BITS, pack, unpack } from './kronecker';
import { coefficientBits, degree, leading, trim, type Polynomial } from './polynomial';

/** With fewer terms than this in the divisor or the quotient, long division is faster than packing. */
const KRONECKER_TERMS = 24;

/** lc(g)^(deg f − deg g + 1) · rem(f, g), for deg f ≥ deg g ≥ 0. */
export function pseudoRemainder(f: Polynomial, g: Polynomial): Polynomial {
  const [m, lead] = [degree(g), leading(g)];
  const rest = [...f];
  // A coefficient of f is scaled only when the divisor first reaches it, so a long gap costs no full passes.
  for (let k = degree(f) - m, owed = 1n; k >= 0; k--, owed *= lead) {
    rest[k] *= owed;
    const top = rest.pop() ?? 0n;
    for (let j = 0; j < m; j++) rest[k + j] = top === 0n ? lead * rest[k + j] : lead * rest[k + j] - top * g[j];
  }
  return trim(rest);
}

/**
 * f / g from one division of integers. If f(2^w) = q(2^w)·g(2^w), and neither f nor q·g can have a coefficient as
 * large as 2^(w−1), then f = q·g. Undefined where the quotient is too large for that proof.
 */
function packedQuotient(f: Polynomial, g: Polynomial): Polynomial | null | undefined {
  const width = Math.max(coefficientBits(f), coefficientBits(g)) + 48;
  if (width * f.length > MOST_PACKED_BITS) return undefined;
  const [over, under] = [pack(f, width), pack(g, width)];
  const packed = over / under;
  if (packed * under !== over) return null;
  const quotient = unpack(packed, width, f.length - degree(g));
  return coefficientBits(quotient) + coefficientBits(g) + Math.log2(g.length) < width - 1 ? quotient : undefined;
}

/** f / g in ℤ[x], or null where g does not divide f there. */
export function exactQuotient(f: Polynomial, g: Polynomial): Polynomial | null {
  if (f.length < g.length) return f.length === 0 ? f : null;
  const m = degree(g);
  const packed = Math.min(m, f.length - m) >= KRONECKER_TERMS ? packedQuotient(f, g) : undefined;
  if (packed !== undefined) return packed;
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

/** p / (x − root) by Horner's rule, or null where that leaves a remainder. */
function deflateInteger(p: Polynomial, root: bigint): Polynomial | null {
  const quotient = new Array<bigint>(degree(p));
  let value = leading(p);
  // A true quotient has no coefficient above ‖p‖₁. That stops the numbers from growing when this is no root.
  const limit = abs(root) >> 16n === 0n ? null : BigInt(p.length) << BigInt(coefficientBits(p));
  for (let i = degree(quotient); i >= 0; i--) {
    value = (quotient[i] = value) * root + p[i];
    if (limit && i % 8 === 0 && abs(value) > limit) return null;
  }
  return value === 0n ? quotient : null;
}

/** p / (den·x − num) for p ≠ 0, or null where num/den is no root. By Gauss's lemma the quotient is integral. */
export function deflate(p: Polynomial, { num, den }: Rational): Polynomial | null {
  if (num === 0n) return p[0] === 0n ? p.slice(1) : null;
  if (leading(p) % den !== 0n || p[0] % num !== 0n) return null;
  if (p.length < 2 || ((p[0] / num) * den + p[1]) % num !== 0n) return null;
  if (den === 1n) return deflateInteger(p, num);
  if (abs(num) === 1n)
    return (
      deflateInteger([...p].reverse(), num * den)
        ?.map((c) => -num * c)
        .reverse() ?? null
    );
  // Dividing by the larger of the two at each step keeps the numbers from growing when x is no root.
  if (den >= abs(num)) return exactQuotient(p, [-num, den]);
  const reversed = exactQuotient([...p].reverse(), [den, -num]);
  return reversed && [...reversed].reverse();
}
