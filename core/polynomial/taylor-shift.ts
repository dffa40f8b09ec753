import { Kernel, MOST_KERNEL_BYTES, outOfMemory } from '../number/kernel/kernel';
import { coefficientBits, type Polynomial } from './polynomial';

const LIMB_BITS = 52;
/** The kernel takes this many steps of Horner's rule at once. */
const SWEEP = 8;

/** The lowest `kept` coefficients of p(x + 1). p may have leading zeros. */
export function taylorShift(p: Polynomial, kept = p.length): bigint[] {
  const count = SWEEP * Math.ceil(p.length / SWEEP);
  // Coefficient k is at most C(n + 1, k + 1) times the largest of p.
  const growth = Math.min(p.length, kept * Math.log2(p.length + 1));
  const limbs = Math.ceil((coefficientBits(p) + growth + 1) / LIMB_BITS) + 1;
  if (8 * (count + kept) * limbs >= MOST_KERNEL_BYTES) outOfMemory();

  const kernel = Kernel.scratch();
  const highestFirst = Array.from({ length: count }, (_, i) => p[count - 1 - i] ?? 0n);
  // A result's text has a sign, `0x`, 13 digits for each limb, and a comma.
  const text = kernel.writeIntegers(highestFirst, kept * (13 * limbs + 4));
  const end = kernel.run.taylorShift(text, count, kept, limbs);
  return kernel.readIntegers(text, end);
}
