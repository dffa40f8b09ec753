export type Sign = -1 | 0 | 1;

/** |n|. */
export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

/** The sign of n. It is 0 for −0 and for what is not a number. */
export function sign(n: bigint | number): Sign {
  if (n > 0) return 1;
  return n < 0 ? -1 : 0;
}

/** (−1)^k. */
export const paritySign = (k: number): Sign => (k % 2 === 0 ? 1 : -1);

/** The least k with |n| < 2^k. */
export function bitLength(n: bigint): number {
  let rest = abs(n);
  let bits = 0;
  if (Number(rest) === Infinity) {
    // A shift past the top costs nothing, so the search comes down from above.
    let step = 1 << 13;
    while (step < 2 ** 30 && rest >> BigInt(step) !== 0n) step *= 16;
    for (; step >= 512; step /= 2) {
      const top = rest >> BigInt(step);
      if (top === 0n) continue;
      rest = top;
      bits += step;
    }
  }
  const nearest = Number(rest);
  if (nearest < 2 ** 32) return bits + 32 - Math.clz32(nearest);
  // Rounding may have raised the double to a power of two, so it only says where the leading bits are.
  const skipped = Math.floor(Math.log2(nearest)) - 16;
  return bits + skipped + 32 - Math.clz32(Number(rest >> BigInt(skipped)));
}

/** log₂|n| to double precision, however long n is; −∞ for 0. */
export function log2(n: bigint): number {
  const nearest = Math.abs(Number(n));
  if (nearest < Infinity) return Math.log2(nearest);
  const skipped = bitLength(n) - 64;
  return skipped + Math.log2(Math.abs(Number(n >> BigInt(skipped))));
}

/** The exponent of 2 in n ≠ 0. */
export const trailingZeros = (n: bigint): number => bitLength(n & -n) - 1;

/** ⌊a / b⌋ for b > 0. */
export const floorDivide = (a: bigint, b: bigint): bigint => (a >= 0n ? a / b : (a - b + 1n) / b);

/** 10^exponent, for a whole exponent ≥ 0. */
export const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);
