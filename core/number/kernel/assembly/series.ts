// The Taylor series of `core/roots/subdivision/sieve.ts`, whose head derives the bounds. Logarithms are to base 2.

const ORDER = 20;
const LAST_FACTORIAL: f64 = 2432902008176640000;
const LOG_E: f64 = 1.4426950408889636;
const MANTISSA: f64 = 4503599627370496;
const TWO_TO_64: f64 = 18446744073709551616.0;
/** A term is not expanded if it stays below 2^NEGLIGIBLE, or if its exponent |y| is above MOST_REACH. */
const NEGLIGIBLE: f64 = -100;
const MOST_REACH: f64 = 30;

/** 2^x for a whole x from −1022 to 1023, and between those the chord, which lies above it. */
function power(x: f64): f64 {
  return reinterpret<f64>(i64((x + 1023) * MANTISSA));
}

/** At least 2^x, or so large that no test that uses it passes. */
function saturatedPower(x: f64): f64 {
  if (x < NEGLIGIBLE) return power(NEGLIGIBLE);
  return power(x < 900 ? x : 900);
}

function doubleAt(array: usize, i: i32): f64 {
  return load<f64>(array + usize(i << 3));
}

/** Adds t·yᵏ to moment k, for each k below ORDER, and returns t·y^ORDER. */
function addMoments(moments: usize, t: f64, y: f64): f64 {
  const square = f64x2.splat(y * y);
  let pair = f64x2(t, t * y);
  for (let at = moments; at < moments + (ORDER << 3); at += 16) {
    v128.store(at, f64x2.add(v128.load(at), pair));
    pair = f64x2.mul(pair, square);
  }
  return f64x2.extract_lane(pair, 0);
}

/**
 * Expands around c = base·2^scale, for 1 ≤ base < 2. At `table` are three arrays of `count` doubles: the coefficients'
 * mantissas, exponents and logarithms. Writes ORDER + 2 doubles: the series up to a positive factor, the bound on what
 * it leaves out, and the part of that bound that is rounding at c itself.
 */
export function expandSeries(table: usize, count: i32, base: f64, scale: f64, logC: f64, rho: f64, out: usize): void {
  const exponents = table + usize(count << 3);
  const logs = exponents + usize(count << 3);
  let dominant = 0;
  let top = -Infinity;
  for (let i = 0; i < count; i++) {
    const size = doubleAt(logs, i) + f64(i) * logC;
    if (size <= top) continue;
    top = size;
    dominant = i;
  }
  const unit = ceil(top);
  const rounding = f64(2 * count + 4 * ORDER) / MANTISSA;
  memory.fill(out, 0, ORDER << 3);
  let rest: f64 = 0;
  let atCentre: f64 = 0;

  // cⁱ is basePower·2^(shift + unit).
  let basePower: f64 = 1;
  let shift = -unit;
  for (let i = 0; i < count; i++) {
    const y = f64(i - dominant) * rho;
    const reach = abs(y);
    const logMost = doubleAt(logs, i) + f64(i) * logC - unit + reach * LOG_E;
    const most = (1 + reach) * saturatedPower(logMost);
    if (logMost < NEGLIGIBLE || reach > MOST_REACH) {
      rest += most;
    } else {
      const term = doubleAt(table, i) * basePower * power(doubleAt(exponents, i) + shift);
      const firstLeftOut = abs(addMoments(out, term, y)) * (1 / LAST_FACTORIAL);
      rest += rounding * most + ORDER * firstLeftOut * power(reach * LOG_E);
      atCentre += abs(term);
    }
    basePower *= base;
    shift += scale;
    if (basePower > TWO_TO_64) {
      basePower *= 1 / TWO_TO_64;
      shift += 64;
    }
  }

  let factorial: f64 = 1;
  for (let k = 1; k < ORDER; k++) {
    factorial *= f64(k);
    store<f64>(out + usize(k << 3), doubleAt(out, k) / factorial);
  }
  store<f64>(out, rest, ORDER << 3);
  store<f64>(out, rounding * atCentre, (ORDER + 1) << 3);
}
