import { multiply } from '../../../core/polynomial/multiply';
import { add, scale, shift, subtract } from '../../../core/polynomial/polynomial';

/** The polynomial of all sums ±√a ± √b ± …. For distinct primes it is irreducible, yet splits modulo every prime. */
export function swinnertonDyer(numbers) {
  let p = [0n, 1n];
  for (const n of numbers.map(BigInt)) {
    // p(x + √n) = even + √n · odd, by Horner's rule.
    let even = [];
    let odd = [];
    for (const c of [...p].reverse()) {
      const nextEven = add(add(shift(even, 1), scale(odd, n)), [c]);
      odd = add(shift(odd, 1), even);
      even = nextEven;
    }
    p = subtract(multiply(even, even), scale(multiply(odd, odd), n));
  }
  return p;
}
