// One step of the subresultant sequence, modulo many primes. A pair of primes has a block of vectors: the primes,
// their reciprocals, h, 1/h, 1/lc(F), and then two rows of coefficients, constant term first.
import { inverse, power, reduce, times } from './modular';

/** Where each vector lies in a block. */
const RECIPROCALS: usize = 16;
const H: usize = 32;
const INVERSE_H: usize = 48;
const INVERSE_LEAD_F: usize = 64;

function isZero(x: v128): bool {
  return i64x2.all_true(f64x2.eq(x, f64x2.splat(0)));
}

/** f ← factor · rem(f, g) where the degrees differ by one: the three rows of a window are combined in one pass. */
function combine(f: usize, g: usize, degreeG: i32, inverseLead: v128, factor: v128, p: v128, reciprocal: v128): void {
  const end = usize(degreeG) << 4;
  // The quotient is high·x + low, and a·x + b is that times the factor.
  const high = times(v128.load(f + end + 16), inverseLead, p, reciprocal);
  const cancelled = f64x2.mul(high, v128.load(g + end - 16));
  const rest = reduce(f64x2.sub(v128.load(f + end), cancelled), p, reciprocal);
  const low = times(rest, inverseLead, p, reciprocal);
  const a = times(high, factor, p, reciprocal);
  const b = times(low, factor, p, reciprocal);
  let below = f64x2.splat(0);
  for (let at: usize = 0; at < end; at += 16) {
    const entry = v128.load(g + at);
    const multiple = f64x2.add(f64x2.mul(a, below), f64x2.mul(b, entry));
    const scaled = f64x2.mul(factor, v128.load(f + at));
    v128.store(f + at, reduce(f64x2.sub(scaled, multiple), p, reciprocal));
    below = entry;
  }
}

/** The same for any difference in degree, by long division. */
function divide(
  f: usize,
  g: usize,
  degreeG: i32,
  drop: i32,
  inverseLead: v128,
  factor: v128,
  p: v128,
  reciprocal: v128,
): void {
  const end = usize(degreeG) << 4;
  for (let k = drop; k >= 0; k--) {
    const row = f + (usize(k) << 4);
    const quotient = times(v128.load(row + end), inverseLead, p, reciprocal);
    if (isZero(quotient)) continue;
    for (let at: usize = 0; at < end; at += 16) {
      const multiple = f64x2.mul(quotient, v128.load(g + at));
      v128.store(row + at, reduce(f64x2.sub(v128.load(row + at), multiple), p, reciprocal));
    }
  }
  for (let at: usize = 0; at < end; at += 16) v128.store(f + at, times(v128.load(f + at), factor, p, reciprocal));
}

/** The next principal minor, lead^δ / h^(δ − 1), for δ ≥ 1. */
function nextMinor(lead: v128, inverseH: v128, drop: i32, p: v128, reciprocal: v128): v128 {
  return times(power(lead, drop, p, reciprocal), power(inverseH, drop - 1, p, reciprocal), p, reciprocal);
}

/**
 * Replaces F by (−lc G)^(δ+1) · rem(F, G) / (lc F · h^δ) in every block, and returns its highest degree in any, or −1.
 * Modulo a prime that divides lc G, this row and all later ones are zero.
 */
export function nextSubresultant(
  blocks: usize,
  stride: usize,
  count: i32,
  rowF: usize,
  rowG: usize,
  degreeF: i32,
  degreeG: i32,
): i32 {
  const drop = degreeF - degreeG;
  let highest = -1;
  for (let i = 0; i < count; i++) {
    const block = blocks + usize(i) * stride;
    const p = v128.load(block);
    const reciprocal = v128.load(block, RECIPROCALS);
    const h = v128.load(block, H);
    const inverseH = v128.load(block, INVERSE_H);
    const lead = v128.load(block + rowG + (usize(degreeG) << 4));
    const inverseLead = inverse(lead, p, reciprocal);
    const inverseDivisor = times(v128.load(block, INVERSE_LEAD_F), power(inverseH, drop, p, reciprocal), p, reciprocal);
    const factor = times(power(f64x2.neg(lead), drop + 1, p, reciprocal), inverseDivisor, p, reciprocal);
    if (drop === 1 && degreeG > 0) combine(block + rowF, block + rowG, degreeG, inverseLead, factor, p, reciprocal);
    else divide(block + rowF, block + rowG, degreeG, drop, inverseLead, factor, p, reciprocal);

    v128.store(block, inverseLead, INVERSE_LEAD_F);
    if (drop > 0) {
      v128.store(block, nextMinor(lead, inverseH, drop, p, reciprocal), H);
      v128.store(block, nextMinor(inverseLead, h, drop, p, reciprocal), INVERSE_H);
    }
    let degree = degreeG - 1;
    while (degree > highest && isZero(v128.load(block + rowF + (usize(degree) << 4)))) degree--;
    highest = max(highest, degree);
  }
  return highest;
}
