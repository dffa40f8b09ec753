import * as B from '../../number/ball';
import * as D from '../../number/dyadic';
import type { Sign } from '../../number/integer';
import type { Changes } from './near-quotients';
import type { Quotient } from './quotients';

/** The steps of `NearQuotients.changesAt`, with all the accuracy that the quotients have. */
export function changesInBalls(
  quotients: readonly Quotient[],
  x: B.Ball,
  leadingSigns: readonly Sign[],
): Changes | null {
  let [changes, inverse] = [0, B.ZERO];
  for (let i = quotients.length - 1; i >= 0; i--) {
    const ratio = B.subtract(x, quotients[i].a, B.multiply(quotients[i].b, inverse));
    const side = B.sign(ratio);
    if (side !== 0) {
      if (side * leadingSigns[i] * leadingSigns[i + 1] < 0) changes++;
      inverse = B.invert(ratio);
      continue;
    }
    if (i-- === 0) return { changes, isFirstOpen: true };
    const least = D.log2(quotients[i].b) - 0.1;
    if (!(B.logBound(B.subtract(x, quotients[i].a)) + B.logBound(ratio) + 2 < least)) return null;
    [changes, inverse] = [changes + 1, B.around(B.logBound(ratio) + 1 - least)];
  }
  return { changes, isFirstOpen: false };
}
