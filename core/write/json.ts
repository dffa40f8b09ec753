// Results as plain data, for the command line and the library.
import * as Q from '../number/rational';
import type { DecimalRoot } from '../roots/solve';
import type { Member } from '../sequence/methods';

/** Highest power first. */
export const exactArray = (p: Member): string[] => p.map(Q.toText).reverse();

/** A root as plain data, with the ends of its interval as exact text. */
export const rootJson = ({ lower, upper, multiplicity, decimal }: DecimalRoot) => ({
  lower: Q.toText(lower),
  upper: Q.toText(upper),
  multiplicity,
  decimal,
});
