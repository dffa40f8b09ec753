// Proved bounds on a sum of roots. Every step rounds outward.
import * as D from '../../number/dyadic';
import { floorDivide, type Sign } from '../../number/integer';
import { floorRoot } from '../powers';
import type { Radical, RadicalSum } from './radical-sum';

/** lower ≤ x · 2^bits ≤ upper. */
interface Bounds {
  readonly lower: bigint;
  readonly upper: bigint;
}

function radicalBounds(radical: Radical | null, bits: number): Bounds {
  if (!radical) return { lower: 1n << BigInt(bits), upper: 1n << BigInt(bits) };
  const { index, of } = radical;
  const inner = sumBounds(of, bits);
  const rootOf = (n: bigint) => (n > 0n ? floorRoot(n << BigInt(bits * (index - 1)), index) : 0n);
  return { lower: rootOf(inner.lower), upper: rootOf(inner.upper) + 1n };
}

function sumBounds(x: RadicalSum, bits: number): Bounds {
  let lower = 0n;
  let upper = 0n;
  for (const { coefficient, radical } of x) {
    const { num, den } = coefficient;
    const bounds = radicalBounds(radical, bits);
    lower += floorDivide(num * (num > 0n ? bounds.lower : bounds.upper), den);
    upper += floorDivide(num * (num > 0n ? bounds.upper : bounds.lower), den) + 1n;
  }
  return { lower, upper };
}

/** Closed intervals around x that shrink to it, without end. */
export function* enclosures(x: RadicalSum): Generator<{ lower: D.Dyadic; upper: D.Dyadic }, never> {
  for (let bits = 32; ; bits *= 2) {
    const { lower, upper } = sumBounds(x, bits);
    yield { lower: D.dyadic(lower, -bits), upper: D.dyadic(upper, -bits) };
  }
}

/** Whether x lies above or below a point. It would never return for the point itself, so x must be known to differ. */
export function sideOf(x: RadicalSum, point: D.Dyadic = D.ZERO): Sign {
  const shrinking = enclosures(x);
  for (;;) {
    const { lower, upper } = shrinking.next().value;
    if (D.compare(lower, point) > 0) return 1;
    if (D.compare(upper, point) < 0) return -1;
  }
}
