import { Kernel } from '../../number/kernel/kernel';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import { NearQuotients } from './near-quotients';

const LIMB_BITS = 28;
/** Limbs beyond the precision that a centre may need, where a ball is more accurate than its neighbours. */
const SPARE_LIMBS = 6;
/** Up to here the kernel's sums cannot overflow. */
export const MOST_KERNEL_BITS = LIMB_BITS * (500 - SPARE_LIMBS - 1);

/** The elimination of `quotients.ts` in WebAssembly, as far as the signs are certain. It gives the quotients as doubles. */
export function eliminateInKernel(f: Polynomial, g: Polynomial, bits: number, progress: Progress): NearQuotients {
  const [n, kernel, limbs] = [degree(f), Kernel.scratch(), Math.ceil(bits / LIMB_BITS) + 1];
  const capacity = limbs + SPARE_LIMBS;
  const text = kernel.writeIntegers([...g, ...f].reverse());
  const out = kernel.allocate(48);
  const quotients = new NearQuotients();
  if (!kernel.run.startElimination(text, n, limbs, capacity)) return quotients;
  const report = new Float64Array(kernel.buffer, out, 6);
  for (let i = 0; i < n && kernel.run.nextQuotient(out); i++) {
    quotients.add(report[0], report[1], report[2]);
    quotients.add(report[3], report[4], report[5]);
    if (i % 16 === 15) progress(1 - (1 - i / n) ** 3);
  }
  return quotients;
}
