import { Kernel } from '../number/kernel/kernel';
import { coefficientBits, type Polynomial } from './polynomial';

/** The lowest `kept` coefficients of p(x + 1). p may have leading zeros. */
export function taylorShift(p: Polynomial, kept = p.length): bigint[] {
  const count = 8 * Math.ceil(p.length / 8);
  // Coefficient k is at most C(n + 1, k + 1) times the largest of p.
  const growth = Math.min(p.length, kept * Math.log2(p.length + 1));
  const limbs = Math.ceil((coefficientBits(p) + growth + 1) / 52) + 1;
  const kernel = Kernel.scratch();
  const text = kernel.writeIntegers(
    Array.from({ length: count }, (_, i) => p[count - 1 - i] ?? 0n),
    kept * (13 * limbs + 4) + 8,
  );
  const work = kernel.allocate(8 * ((count + kept) * limbs + kept));
  return kernel.readIntegers(text, kernel.run.taylorShift(text, count, kept, limbs, work));
}
