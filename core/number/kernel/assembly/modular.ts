// Arithmetic modulo two primes below 2^25 at once, one in each lane of a pair of doubles. Residues are balanced: at
// most 2^24 in size, and so a product is at most 2^48 and a sum of up to 31 products is exact.

/** The integer nearest to x, for |x| < 2^51: adding 1.5·2^52 leaves no bits after the point. */
export function nearest(x: v128): v128 {
  const magic = f64x2.splat(6755399441055744);
  return f64x2.sub(f64x2.add(x, magic), magic);
}

/** x mod p for an integer |x| < 2^53 − 2^25. The quotient is off by less than 1/2 + 2^−22, so |result| ≤ (p + 15)/2. */
export function reduce(x: v128, p: v128, reciprocal: v128): v128 {
  return f64x2.sub(x, f64x2.mul(nearest(f64x2.mul(x, reciprocal)), p));
}

/** x·y mod p, for two residues. */
export function times(x: v128, y: v128, p: v128, reciprocal: v128): v128 {
  return reduce(f64x2.mul(x, y), p, reciprocal);
}

/** x to a power that may differ between the lanes. */
function lanePower(x: v128, first: i32, second: i32, p: v128, reciprocal: v128): v128 {
  let result = f64x2.splat(1);
  while ((first | second) !== 0) {
    const isSet = i64x2(-i64(first & 1), -i64(second & 1));
    result = v128.bitselect(times(result, x, p, reciprocal), result, isSet);
    x = times(x, x, p, reciprocal);
    first >>= 1;
    second >>= 1;
  }
  return result;
}

/** A residue to a power that is not negative. */
export function power(x: v128, exponent: i32, p: v128, reciprocal: v128): v128 {
  return lanePower(x, exponent, exponent, p, reciprocal);
}

/** 1/x mod p, by Fermat's theorem. The inverse of 0 is 0. */
export function inverse(x: v128, p: v128, reciprocal: v128): v128 {
  const firstPrime = i32(f64x2.extract_lane(p, 0));
  const secondPrime = i32(f64x2.extract_lane(p, 1));
  return lanePower(x, firstPrime - 2, secondPrime - 2, p, reciprocal);
}
