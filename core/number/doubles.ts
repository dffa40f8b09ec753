// What the error bounds in `core/` assume of doubles.
//
// ECMAScript makes +, −, ×, ÷ and `Number(bigint)` round correctly, as in IEEE 754, and so does WebAssembly. It leaves
// the accuracy of `**` and of the functions of `Math` to each engine. The bounds assume this much of them:
//
// - `2 ** k` is exact for a whole k from −1074 to 1023. Below that it is 0 or 2^−1074, and above it is ∞.
// - `2 ** x`, `4 ** x`, `Math.exp`, `Math.log` and `Math.log2` have a relative error below `LIBRARY_ERROR`, unless the
//   result is below 2^−1022. That is 16 units in the last place or more, where common libraries are within one.
// - The logarithm of 0 is −∞, and a power with the exponent −∞ is 0, which ECMAScript does require.
//
// `test/core/number/doubles.test.ts` holds the engine that runs it against exact arithmetic. The kernel calls no such
// function.

/** The relative error that is allowed to a power, an exponential or a logarithm in doubles. */
export const LIBRARY_ERROR = 2 ** -48;

/**
 * value · 2^exponent for a whole exponent, which may itself be past the range of doubles. For a value between 2^−900 and
 * 2^900 in size it is exact, unless the result overflows or is below 2^−1022.
 */
export function timesPowerOfTwo(value: number, exponent: number): number {
  if (value === 0) return 0;
  const half = Math.floor(exponent / 2);
  return value * 2 ** half * 2 ** (exponent - half);
}
