// An instance of the kernel in which polynomials stay loaded between calls.
import { Kernel } from '../../number/kernel/kernel';

/** Once this much is in use, everything is released, and whoever needs an area again loads it again. */
const MOST_BYTES = 2 ** 25;
/** At least this many loads of one size fit, so that p and its derivatives do not push each other out. */
const LEAST_LOADS = 8;
/** What a load is taken to need besides its own data. */
const OVERHEAD_BYTES = 2 ** 13;
const RESULT_DOUBLES = 32;

class Arena {
  readonly kernel = new Kernel();
  /** Addresses from an earlier generation are void. */
  generation = 0;
  /** Where the kernel's functions write their results. */
  out = this.kernel.allocate(8 * RESULT_DOUBLES);
  private used = 0;
  private view = new Float64Array(0);

  /** The doubles at `out`. */
  get results(): Float64Array {
    // A view loses its length when the memory grows.
    if (this.view.length === 0) this.view = new Float64Array(this.kernel.buffer, this.out, RESULT_DOUBLES);
    return this.view;
  }

  /** Call it before loading about this many bytes. It may start a new generation. */
  makeRoom(bytes: number): void {
    if (this.used > Math.max(MOST_BYTES, LEAST_LOADS * bytes)) {
      this.kernel.run.release();
      this.out = this.kernel.allocate(8 * RESULT_DOUBLES);
      this.view = new Float64Array(0);
      this.generation++;
      this.used = 0;
    }
    this.used += bytes + OVERHEAD_BYTES;
  }

  /** Copies arrays of one length into a new area, one after another, and returns its address. */
  writeDoubles(...arrays: readonly Float64Array[]): number {
    const { length } = arrays[0];
    const address = this.kernel.allocate(8 * length * arrays.length);
    const area = new Float64Array(this.kernel.buffer, address, length * arrays.length);
    arrays.forEach((array, k) => area.set(array, k * length));
    return address;
  }
}

let shared: Arena | undefined;

/** Gives the one arena of this process. */
export function arena(): Arena {
  shared ??= new Arena();
  return shared;
}
