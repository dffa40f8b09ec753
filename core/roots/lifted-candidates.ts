// The only fractions that can be roots of p, from its roots modulo a prime q that does not divide lc(p).
//
// A rational root r has a denominator that divides lc(p), so lc(p)·r is an integer and r is a root modulo q. If that
// root is simple, it lifts to exactly one modulo qᵏ, which is r again. Once qᵏ > 2·|lc(p)·r|, the least residue of
// lc(p) times the lift is lc(p)·r itself.
import { leastResidues } from '../number/chinese-remainder';
import { bitLength } from '../number/integer';
import * as Q from '../number/rational';
import { leading, type Polynomial } from '../polynomial/polynomial';
import { newtonStep } from '../polynomial/roots-modulo';

/** All the roots modulo the prime, each of which is simple. */
export interface SimpleRoots {
  readonly prime: number;
  readonly residues: readonly number[];
}

/** Every rational root with |r| ≤ 2^reach is among these. */
export function liftedCandidates(p: Polynomial, { prime, residues }: SimpleRoots, reach: number): Q.Rational[] {
  if (residues.length === 0) return [];
  const lift = (exponent: number): { values: bigint[]; modulus: bigint } => {
    const modulus = BigInt(prime) ** BigInt(exponent);
    if (exponent === 1) return { values: residues.map(BigInt), modulus };
    const reduced = p.map((c) => c % modulus);
    return { values: lift(Math.ceil(exponent / 2)).values.map((x) => newtonStep(reduced, x, modulus)), modulus };
  };
  const lead = leading(p);
  const { values, modulus } = lift(Math.ceil(Math.max(1, bitLength(lead) + reach + 2) / Math.log2(prime)));

  return leastResidues({ values: values.map((x) => x * lead), modulus }).map((num) => Q.rational(num, lead));
}
