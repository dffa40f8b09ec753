// The elimination of `elimination.ts` in WebAssembly.
import type * as B from '../../number/ball';
import { Kernel } from '../../number/kernel/kernel';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import type { Progress } from '../../progress';
import type { Eliminated } from './elimination';
import { NearQuotients } from './near-quotients';
import type { Quotient } from './recurrence';

const LIMB_BITS = 28;
/** Limbs beyond the precision that a centre may need, where a ball is more accurate than its neighbours. */
const SPARE_LIMBS = 6;
/** Up to here the kernel's sums cannot overflow. */
export const MOST_KERNEL_BITS = LIMB_BITS * (500 - SPARE_LIMBS - 1);
/** A ball starts with its size, its radius, the place of its lowest limb, the number of limbs, and four zeros. */
const HEADER_BYTES = 40;

/** Estimates the cost of `eliminateInKernel` at degree n, if it runs to the end. */
export const kernelEliminationCost = (n: number, bits: number): number => n * n * (120 + 1.2e-4 * bits * bits);

function ballAt(copies: DataView, at: number): B.Ball {
  let mantissa = 0n;
  for (let i = copies.getInt32(at + 20, true) - 1; i >= 0; i--)
    mantissa = (mantissa << BigInt(LIMB_BITS)) + BigInt(copies.getInt32(at + HEADER_BYTES + 4 * i, true));
  const exponent = LIMB_BITS * copies.getInt32(at + 16, true);
  return { mantissa, exponent, size: copies.getFloat64(at, true), radius: copies.getFloat64(at + 8, true) };
}

function readQuotients(copies: DataView, count: number): Quotient[] {
  const ballBytes = copies.byteLength / (2 * count);
  return Array.from({ length: count }, (_, i) => ({
    a: ballAt(copies, 2 * i * ballBytes),
    b: ballAt(copies, (2 * i + 1) * ballBytes),
  }));
}

/** Eliminates with up to `MOST_KERNEL_BITS` bits, for deg f = deg g + 1, as far as the signs are certain. */
export function eliminateInKernel(f: Polynomial, g: Polynomial, bits: number, progress: Progress): Eliminated {
  const n = degree(f);
  const limbs = Math.ceil(bits / LIMB_BITS) + 1;
  const capacity = limbs + SPARE_LIMBS;
  const kernel = Kernel.scratch();
  const text = kernel.writeIntegers([...g, ...f].reverse());
  const out = kernel.allocate(48);
  // Four more zeros follow a ball's limbs.
  const start = kernel.allocate(2 * n * (HEADER_BYTES + 4 * (capacity + 4)));
  const near = new NearQuotients();
  if (!kernel.run.startElimination(text, n, limbs, capacity)) return { near, balls: () => [] };

  const report = new Float64Array(kernel.buffer, out, 6);
  let end = start;
  for (let i = 0; i < n && kernel.run.nextQuotient(out); i++) {
    const a = { value: report[0], exponent: report[1], radius: report[2] };
    const b = { value: report[3], exponent: report[4], radius: report[5] };
    near.add(a, b);
    end = kernel.run.copyQuotient(end);
    if (i % 16 === 15) progress(1 - (1 - i / n) ** 3);
  }
  // Doubles mostly decide, and then the balls are never read.
  const copies = new DataView(kernel.buffer.slice(start, end));
  let balls: Quotient[] | undefined;
  return {
    near,
    balls() {
      balls ??= readQuotients(copies, near.rows.length);
      return balls;
    },
  };
}
