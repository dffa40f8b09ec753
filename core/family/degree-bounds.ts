// Bounds on the degrees in a of the subresultants of f and g over ℤ[a].
//
// A subresultant's coefficient is a determinant, so its degree is at most the largest sum of the degrees of entries from
// different rows and columns. Raise the degrees along f and g until they are concave. Two rows of one polynomial then
// lose nothing by taking their columns in order, so the largest sum is that of some merge of the rows of f and of g.
import { degree } from '../polynomial/polynomial';
import type { Bivariate } from '../polynomial/ring';

/** Degrees are counted in parts this fine, and rounded up, so that every sum is exact. */
const PARTS = 1024;

/** The least concave sequence above the degrees of the coefficients, from the leading one down. It is in parts. */
function concaveDegrees(f: Bivariate): number[] {
  const degrees = f.map((c) => Math.max(0, degree(c))).reverse();
  const raised = degrees.map((own) => own * PARTS);
  for (let left = 0; left < degrees.length; left++) {
    for (let right = left + 2; right < degrees.length; right++) {
      for (let k = left + 1; k < right; k++) {
        const weighted = degrees[left] * (right - k) + degrees[right] * (k - left);
        raised[k] = Math.max(raised[k], Math.ceil((weighted * PARTS) / (right - left)));
      }
    }
  }
  return raised;
}

/** At [i][j], the largest sum with which the first i rows of f and j rows of g can take the first i + j columns. */
function largestSums(ofF: readonly number[], ofG: readonly number[]): number[][] {
  const sums = ofG.map(() => ofF.map(() => 0));
  for (let i = 0; i < ofG.length; i++) {
    for (let j = 0; j < ofF.length; j++) {
      // The last of these columns meets the last row of f at its coefficient j, and that of g at its coefficient i.
      const endingInF = i > 0 ? sums[i - 1][j] + ofF[j] : 0;
      const endingInG = j > 0 ? sums[i][j - 1] + ofG[i] : 0;
      sums[i][j] = Math.max(endingInF, endingInG);
    }
  }
  return sums;
}

/** At each index k < deg g, a bound on the degree in a of the subresultant Sₖ, for deg f ≥ deg g. */
export function subresultantDegrees(f: Bivariate, g: Bivariate): number[] {
  const ofF = concaveDegrees(f);
  const ofG = concaveDegrees(g);
  const sums = largestSums(ofF, ofG);
  return Array.from({ length: degree(g) }, (_, k) => {
    const rowsOfF = degree(g) - k;
    const rowsOfG = degree(f) - k;
    // Each coefficient of Sₖ has another of the remaining columns as its last.
    const endingInF = sums[rowsOfF - 1][rowsOfG] + Math.max(...ofF.slice(rowsOfG));
    const endingInG = sums[rowsOfF][rowsOfG - 1] + Math.max(...ofG.slice(rowsOfF));
    return Math.floor(Math.max(endingInF, endingInG) / PARTS);
  });
}
