/** The kernel's primes lie below this, by enough that a balanced residue is at most 2^24. */
const TOP = 2 ** 25 - 16;
const SEGMENT = 4096;

const found: number[] = [];
let sievedFrom = TOP;

/** The primes below 2^25 − 16, descending. */
export function kernelPrime(index: number): number {
  while (found.length <= index) {
    sievedFrom -= SEGMENT;
    const isComposite = new Uint8Array(SEGMENT);
    for (let d = 2; d * d < TOP; d += d === 2 ? 1 : 2)
      for (let at = (d - (sievedFrom % d)) % d; at < SEGMENT; at += d) isComposite[at] = 1;
    for (let at = SEGMENT - 1; at >= 0; at--) if (!isComposite[at]) found.push(sievedFrom + at);
  }
  return found[index];
}

/** The kernel's primes that do not divide n ≠ 0. */
export function* primesCoprimeTo(n: bigint): Generator<number, never> {
  for (let i = 0; ; i++) if (n % BigInt(kernelPrime(i)) !== 0n) yield kernelPrime(i);
}

export function nextPrime(after: number): number {
  for (let n = after + 1; ; n++) {
    let d = 2;
    while (d * d <= n && n % d !== 0) d++;
    if (d * d > n) return n;
  }
}

/** The inverse of a modulo m, for coprime a and m > 0, between −m and m. */
export function inverseModulo(a: bigint, m: bigint): bigint {
  let [r, next, s, nextS] = [m, ((a % m) + m) % m, 0n, 1n];
  while (next !== 0n) {
    const quotient = r / next;
    [r, next, s, nextS] = [next, r - quotient * next, nextS, s - quotient * nextS];
  }
  return s;
}
