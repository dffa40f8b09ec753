// Horner's rule at any precision for a point of up to 83 bits. `number/kernel/assembly/horner.ts` proves its bound.
import * as D from '../../number/dyadic';
import type { Polynomial } from '../../polynomial/polynomial';
import { arena } from './arena';
import type { Magnitudes } from './magnitudes';

/** A value is within 2^logError of a number that mantissa·2^exponent gives to 50 bits. */
export interface Estimate {
  readonly mantissa: number;
  readonly exponent: number;
  readonly logError: number;
}

const LIMB_BITS = 28;
/** With up to 27 more bits to align it with the limbs, the point must stay within 2^110. */
const MOST_MANTISSA = 1n << 83n;
/** Coefficients are loaded with enough bits for this precision at least. */
const LEAST_LOADED_BITS = 1024;
/** Places of limbs are 32-bit integers in the kernel. */
const MOST_BITS = 2 ** 30;

export class KernelHorner {
  private generation = -1;
  private loadedBits = 0;
  private table = 0;
  private work = 0;

  constructor(
    private readonly p: Polynomial,
    private readonly magnitudes: Magnitudes,
  ) {}

  /** Tells whether the kernel can take a point. */
  accepts({ mantissa, exponent }: D.Dyadic): boolean {
    return mantissa < MOST_MANTISSA && mantissa > -MOST_MANTISSA && Math.abs(exponent) * this.p.length < MOST_BITS;
  }

  /** Estimates p at a point other than 0 that `accepts` allows, with `precision` bits below the largest term. */
  estimate(x: D.Dyadic, precision: number): Estimate {
    const shared = arena();
    if (this.generation !== shared.generation || precision > this.loadedBits)
      this.load(Math.max(LEAST_LOADED_BITS, 2 * precision));
    const { run } = shared.kernel;
    const place = Math.floor(x.exponent / LIMB_BITS);
    const aligned = x.mantissa << BigInt(x.exponent - LIMB_BITS * place);
    run.setPoint(BigInt.asUintN(56, aligned), aligned >> 56n, place);
    run.horner(this.table, this.p.length, D.log2(x), precision, this.work, shared.out);
    const { results } = shared;
    return { mantissa: results[0], exponent: results[1], logError: results[2] };
  }

  /** Loads the leading `bits` bits of each coefficient, or a few more. */
  private load(bits: number): void {
    const shared = arena();
    const { kernel } = shared;
    const { exponents } = this.magnitudes;
    const places = exponents.map((length) => Math.max(0, Math.floor((length - bits) / LIMB_BITS)));
    const kept = this.p.map((c, i) => (places[i] > 0 ? c >> BigInt(LIMB_BITS * places[i]) : c));
    // Four bits make a digit, and each coefficient has a sign and a comma.
    const textBytes = exponents.reduce(
      (sum, length) => sum + Math.max(0, Math.min(length, bits + LIMB_BITS)) / 4 + 4,
      0,
    );
    shared.makeRoom(2 * textBytes + 64 * kept.length);
    const lengthsAt = shared.writeDoubles(exponents, places);
    const placesAt = lengthsAt + 8 * kept.length;
    const text = kernel.writeIntegers(kept);
    this.table = kernel.run.loadCoefficients(text, Math.ceil(textBytes), kept.length, lengthsAt, placesAt);
    this.work = kernel.allocate(4 * (Math.ceil(bits / LIMB_BITS) + 16));
    this.loadedBits = bits;
    this.generation = shared.generation;
  }
}
