// Euclid's algorithm, with many steps at a time guessed from the leading bits (Lehmer), and recursively so for long
// numbers (Schönhage). Every guess is a matrix of determinant ±1, so a poor one costs time and never changes the gcd.
import { abs, bitLength } from './integer';

/** Two numbers a ≥ b ≥ 0, and the matrix [[p, q], [r, s]] that took the starting pair to them. */
interface Reduction {
  a: bigint;
  b: bigint;
  p: bigint;
  q: bigint;
  r: bigint;
  s: bigint;
}

const DOUBLE_BITS = 52;
/** From this length on, the leading bits that make a guess are half of all, and not those of one double. */
const RECURSIVE_BITS = 3000;
/** Up to here a division is as quick as a guess. */
const LARGEST_WORD = 0xffff_ffff_ffff_ffffn;

const guessBits = (length: number): number => (length > RECURSIVE_BITS ? length >> 1 : DOUBLE_BITS);

/** Runs Euclid's algorithm on x ≥ y, which fit in doubles, until the smaller is below 2^target. */
function halveInDoubles(x: bigint, y: bigint, target: number): Reduction {
  const stop = 2 ** target;
  let a = Number(x);
  let b = Number(y);
  let p = 1;
  let q = 0;
  let r = 0;
  let s = 1;
  while (b >= stop) {
    const rest = a % b;
    const quotient = (a - rest) / b;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    a = b;
    b = rest;
    p = r;
    q = s;
    r = nextR;
    s = nextS;
  }
  return { a: BigInt(a), b: BigInt(b), p: BigInt(p), q: BigInt(q), r: BigInt(r), s: BigInt(s) };
}

/** Applies the matrix of a guess to a and b, with its rows negated and exchanged so that the results are in order. */
function applied({ p, q, r, s }: Reduction, a: bigint, b: bigint): Reduction {
  let x = p * a + q * b;
  let y = r * a + s * b;
  if (x < 0n) {
    x = -x;
    p = -p;
    q = -q;
  }
  if (y < 0n) {
    y = -y;
    r = -r;
    s = -s;
  }
  return x >= y ? { a: x, b: y, p, q, r, s } : { a: y, b: x, p: r, q: s, r: p, s: q };
}

/** Reduces a ≥ b by what their leading `bits` bits suggest, or by one division where that makes no headway. */
function advance(a: bigint, b: bigint, length: number, bits: number): Reduction {
  const shift = BigInt(length - bits);
  const guess = halve(a >> shift, b >> shift, bits);
  if (guess.q !== 0n) {
    const reduced = applied(guess, a, b);
    if (reduced.a < a) return reduced;
  }
  const quotient = a / b;
  return { a: b, b: a - quotient * b, p: 0n, q: 1n, r: 1n, s: -quotient };
}

/** Runs Euclid's algorithm on a ≥ b, of `length` bits, until b has lost about half of them. */
function halve(a: bigint, b: bigint, length: number): Reduction {
  const target = (length >> 1) + 1;
  if (length <= DOUBLE_BITS) return halveInDoubles(a, b, target);
  const most = guessBits(length);
  const stop = 1n << BigInt(target);
  let total: Reduction = { a, b, p: 1n, q: 0n, r: 0n, s: 1n };
  while (total.b >= stop) {
    const have = bitLength(total.a);
    const step = advance(total.a, total.b, have, Math.min(most, 2 * (have - target)));
    total = {
      a: step.a,
      b: step.b,
      p: step.p * total.p + step.q * total.r,
      q: step.p * total.q + step.q * total.s,
      r: step.r * total.p + step.s * total.r,
      s: step.r * total.q + step.s * total.s,
    };
  }
  return total;
}

/** The greatest common divisor, never negative; gcd(0, 0) = 0. */
export function gcd(x: bigint, y: bigint): bigint {
  let a = abs(x);
  let b = abs(y);
  if (a === 1n || b === 1n) return 1n;
  if (a < b) [a, b] = [b, a];
  while (b > LARGEST_WORD) {
    const length = bitLength(a);
    const reduced = advance(a, b, length, guessBits(length));
    a = reduced.a;
    b = reduced.b;
  }
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** The least common multiple of two positive integers. */
export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : a * (b / gcd(a, b)));
