import * as B from '../../number/ball';
import * as D from '../../number/dyadic';
import type { Sign } from '../../number/integer';
import type { Changes } from './near-quotients';

/** With mᵢ the monic members, mᵢ₋₁ = (x − a)·mᵢ − b·mᵢ₊₁. The last quotient has b = 0; every other b has a sign. */
export interface Quotient {
  readonly a: B.Ball;
  readonly b: B.Ball;
}

/** Takes the steps of `NearQuotients.changesAt` in balls. Gives null where these are too wide to decide. */
export function changesInBalls(
  quotients: readonly Quotient[],
  x: B.Ball,
  leadingSigns: readonly Sign[],
): Changes | null {
  let changes = 0;
  let inverse = B.ZERO;
  for (let i = quotients.length - 1; i >= 0; i--) {
    const ratio = B.subtract(x, quotients[i].a, B.multiply(quotients[i].b, inverse));
    const side = B.sign(ratio);
    if (side !== 0) {
      if (side * leadingSigns[i] * leadingSigns[i + 1] < 0) changes++;
      inverse = B.invert(ratio);
      continue;
    }
    if (i === 0) return { changes, isFirstOpen: true };

    i--;
    // The centre of b is at least 16 radii from 0, and log₂(16/15) < 0.1.
    const logLeastB = D.log2(quotients[i].b) - 0.1;
    const logMostLine = B.logBound(B.subtract(x, quotients[i].a));
    const logMostRatio = B.logBound(ratio);
    if (!(logMostLine + logMostRatio + 2 < logLeastB)) return null;
    changes++;
    inverse = B.around(logMostRatio + 1 - logLeastB);
  }
  return { changes, isFirstOpen: false };
}
