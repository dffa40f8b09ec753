// How long a BigInt may be. V8 allows 2^30 bits, and Firefox and WebKit allow 2^20. A fast path that makes numbers
// longer than its result asks here first.

/** An operation may take a few words more than its result has. */
const MARGIN_BITS = 256;
/** No fast path needs more, and so no trial allocates more than 64 MB. */
const MOST_TRIED_BITS = 2 ** 29;

/** Powers of two: a length that this host is known to hold, and one that it is known to refuse. */
let held = 2 ** 10;
let refused = 2 * MOST_TRIED_BITS;

/** Whether the host can make a number of nearly this many bits. */
function holds(bits: number): boolean {
  try {
    return 1n << BigInt(bits - MARGIN_BITS / 2) > 0n;
  } catch {
    return false;
  }
}

/**
 * Whether this host can compute with integers of `bits` bits. It finds out by trying, once for each power of two and
 * only as far as it is asked.
 */
export function fitsInBigInt(bits: number): boolean {
  while (bits + MARGIN_BITS > held && 2 * held < refused) {
    if (holds(2 * held)) held *= 2;
    else refused = 2 * held;
  }
  return bits + MARGIN_BITS <= held;
}
