// An answer as plain data: what the command prints as JSON, and what the library returns.
import type { Progress } from '../progress';
import { rootJson } from '../write/json';
import { realArray } from '../write/real-numbers';
import type { Analysis } from './analysis';
import { excludedData } from './solution-set';

/** The polynomial as it was read, highest power first. */
export function readData({ posed }: Analysis) {
  return { variable: posed.reading.variable, coefficients: realArray(posed.reading.coefficients) };
}

/** The numbers of roots, and how they were found. */
export function countData(analysis: Analysis, progress?: Progress) {
  const { distinct, withMultiplicity, method, proof } = analysis.count(progress);
  return { distinct, withMultiplicity, method, proof: [...proof] };
}

/** The numbers of roots, and each root with its interval and its decimal. */
export function rootsData(analysis: Analysis, digits: number, progress?: Progress) {
  const roots = analysis.decimals(digits, progress).map(rootJson);
  return { ...countData(analysis), proof: [...analysis.roots().proof], roots, ...excludedData(analysis, digits) };
}
