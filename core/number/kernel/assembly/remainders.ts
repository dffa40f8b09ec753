// Remainders and quotients modulo many primes. `blocks.ts` has the layout: here a block holds two rows of
// coefficients, F and G, constant term first.
import { H, INVERSE_H, INVERSE_LEAD_F, RECIPROCALS } from './blocks';
import { inverse, power, reduce, times } from './modular';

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

/** Long division, which leaves the remainder in the first deg g entries of f and the quotient in those after them. */
function divide(f: usize, g: usize, degreeG: i32, drop: i32, inverseLead: v128, p: v128, reciprocal: v128): void {
  const end = usize(degreeG) << 4;
  for (let k = drop; k >= 0; k--) {
    const row = f + (usize(k) << 4);
    const quotient = times(v128.load(row + end), inverseLead, p, reciprocal);
    v128.store(row + end, quotient);
    if (isZero(quotient)) continue;
    for (let at: usize = 0; at < end; at += 16) {
      const multiple = f64x2.mul(quotient, v128.load(g + at));
      v128.store(row + at, reduce(f64x2.sub(v128.load(row + at), multiple), p, reciprocal));
    }
  }
}

function scale(row: usize, length: i32, factor: v128, p: v128, reciprocal: v128): void {
  const end = row + (usize(length) << 4);
  for (let at = row; at < end; at += 16) v128.store(at, times(v128.load(at), factor, p, reciprocal));
}

/**
 * Divides F by G in every block, where no prime divides lc G. Returns false as soon as there is a remainder. Otherwise
 * the quotient stands in F from the entry deg G on.
 */
export function divideExactly(
  blocks: usize,
  stride: usize,
  count: i32,
  rowF: usize,
  rowG: usize,
  degreeF: i32,
  degreeG: i32,
): bool {
  for (let i = 0; i < count; i++) {
    const block = blocks + usize(i) * stride;
    const p = v128.load(block);
    const reciprocal = v128.load(block, RECIPROCALS);
    const inverseLead = inverse(v128.load(block + rowG + (usize(degreeG) << 4)), p, reciprocal);
    divide(block + rowF, block + rowG, degreeG, degreeF - degreeG, inverseLead, p, reciprocal);
    for (let j = 0; j < degreeG; j++) {
      if (!isZero(v128.load(block + rowF + (usize(j) << 4)))) return false;
    }
  }
  return true;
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
    if (drop === 1 && degreeG > 0) {
      combine(block + rowF, block + rowG, degreeG, inverseLead, factor, p, reciprocal);
    } else {
      divide(block + rowF, block + rowG, degreeG, drop, inverseLead, p, reciprocal);
      scale(block + rowF, degreeG, factor, p, reciprocal);
    }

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
