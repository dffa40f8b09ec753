/** The kernel's primes lie below this, by enough that a balanced residue is at most 2^24. */
const TOP = 2 ** 25 - 16;
const SEGMENT = 4096;

const found: number[] = [];
let sievedFrom = TOP;

/** Adds the primes of the next lower segment to those found. */
function sieveSegment(): void {
  sievedFrom -= SEGMENT;
  const isComposite = new Uint8Array(SEGMENT);
  for (let divisor = 2; divisor * divisor < TOP; divisor += divisor === 2 ? 1 : 2) {
    const firstMultiple = (divisor - (sievedFrom % divisor)) % divisor;
    for (let at = firstMultiple; at < SEGMENT; at += divisor) isComposite[at] = 1;
  }
  for (let at = SEGMENT - 1; at >= 0; at--) {
    if (!isComposite[at]) found.push(sievedFrom + at);
  }
}

/** The prime at this place among those below 2^25 − 16, descending. The first 900,000 have 25 bits. */
export function kernelPrime(index: number): number {
  while (found.length <= index) sieveSegment();
  return found[index];
}

/** The kernel's primes that do not divide n ≠ 0. */
export function* primesCoprimeTo(n: bigint): Generator<number, never> {
  for (let i = 0; ; i++) {
    const prime = kernelPrime(i);
    if (n % BigInt(prime) !== 0n) yield prime;
  }
}

/** The next primes from a supply: `count` of them, or one more, since the kernel takes them in pairs. */
export const takePairs = (supply: Generator<number, never>, count: number): number[] =>
  Array.from({ length: 2 * Math.ceil(count / 2) }, () => supply.next().value);

/** The least prime above a whole number ≥ 1, by trial division. */
export function nextPrime(after: number): number {
  for (let n = after + 1; ; n++) {
    let divisor = 2;
    while (divisor * divisor <= n && n % divisor !== 0) divisor++;
    if (divisor * divisor > n) return n;
  }
}

/** The inverse of a modulo m, for coprime a and m > 0, between −m and m. */
export function inverseModulo(a: bigint, m: bigint): bigint {
  // Euclid's algorithm, in which each remainder is its cofactor times a, modulo m.
  let previous = { remainder: m, cofactor: 0n };
  let current = { remainder: ((a % m) + m) % m, cofactor: 1n };
  while (current.remainder !== 0n) {
    const quotient = previous.remainder / current.remainder;
    const remainder = previous.remainder - quotient * current.remainder;
    const cofactor = previous.cofactor - quotient * current.cofactor;
    previous = current;
    current = { remainder, cofactor };
  }
  return previous.cofactor;
}

/** The inverse, from 1 to prime − 1, of a whole number that the prime does not divide. */
export const inverseModuloPrime = (a: number, prime: number): number =>
  (Number(inverseModulo(BigInt(a), BigInt(prime))) + prime) % prime;
