// Roots and powers of whole numbers.
import { gcd } from '../number/gcd';
import { bitLength, log2 } from '../number/integer';

/** Trial division stops here. For square factors, that settles every number below 2^48. */
const LARGEST_TRIAL = 2 ** 16;

/** Pollard's method takes about √p steps to find the prime p, so this reaches primes of about nine digits. */
const POLLARD_STEPS = 2 ** 15;
const POLLARD_BATCH = 128;
const MOST_POLLARD_BITS = 192;

/** The primes that divide a small n ≥ 1, ascending and each once. */
export function primeDivisors(n: number): number[] {
  const primes: number[] = [];
  let rest = n;
  for (let d = 2; d * d <= rest; d++) {
    if (rest % d === 0) primes.push(d);
    while (rest % d === 0) rest /= d;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

/** ⌊n^(1/index)⌋ for n ≥ 0 and index ≥ 1. */
export function floorRoot(n: bigint, index: number): bigint {
  if (n < 2n || index === 1) return n;
  const k = BigInt(index);
  const newtonStep = (x: bigint) => ((k - 1n) * x + n / x ** (k - 1n)) / k;
  const logRoot = log2(n) / index;
  const skipped = Math.max(0, Math.floor(logRoot) - 48);
  const guess = BigInt(Math.ceil(2 ** (logRoot - skipped))) << BigInt(skipped);
  // One step from any guess is at least the answer, and from there the steps fall until they reach it.
  let root = newtonStep(guess);
  for (let next = newtonStep(root); next < root; next = newtonStep(root)) root = next;
  return root;
}

/** n^(1/index) for n ≥ 0, or null if that is not whole. */
export function exactRoot(n: bigint, index: number): bigint | null {
  const root = floorRoot(n, index);
  return root ** BigInt(index) === n ? root : null;
}

/** A proper divisor of n by Pollard's rho method, or null if a short search finds none. */
function pollardDivisor(n: bigint): bigint | null {
  const next = (x: bigint) => (x * x + 1n) % n;
  let slow = 2n;
  let fast = 2n;
  let product = 1n;
  for (let step = 1; step <= POLLARD_STEPS; step++) {
    slow = next(slow);
    fast = next(next(fast));
    product = (product * (slow - fast)) % n;
    if (step % POLLARD_BATCH !== 0) continue;
    const divisor = gcd(product, n);
    if (divisor > 1n) return divisor < n ? divisor : null;
  }
  return null;
}

/** n = outside^index · inside. */
export interface PowerSplit {
  readonly outside: bigint;
  readonly inside: bigint;
}

/**
 * Takes the powers out of n ≥ 1, so that √12 can be written 2√3. It finds those of all small primes, and a large one
 * that is left alone. The inside of a very long number may still hold a power.
 */
export function splitPower(n: bigint, index: number): PowerSplit {
  let outside = 1n;
  let inside = 1n;
  let rest = n;
  function takeOut(divisor: bigint): void {
    let count = 0;
    for (; rest % divisor === 0n; count++) rest /= divisor;
    outside *= divisor ** BigInt(Math.floor(count / index));
    inside *= divisor ** BigInt(count % index);
  }

  // Once the rest has at most `index` prime factors, it holds a power only if it is one.
  let reach = floorRoot(rest, index + 1);
  for (let d = 2; d <= reach && d < LARGEST_TRIAL; d += d === 2 ? 1 : 2) {
    if (rest % BigInt(d) !== 0n) continue;
    takeOut(BigInt(d));
    if (reach < LARGEST_TRIAL ** 4) reach = floorRoot(rest, index + 1);
  }
  while (bitLength(rest) > 16 * (index + 1) && bitLength(rest) <= MOST_POLLARD_BITS) {
    const divisor = exactRoot(rest, index) ?? pollardDivisor(rest);
    if (!divisor) break;
    takeOut(divisor);
  }
  const last = exactRoot(rest, index);
  return last ? { outside: outside * last, inside } : { outside, inside: inside * rest };
}
