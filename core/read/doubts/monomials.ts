// The plain terms of a sum, such as `-1.5z` or `3*x^2`, whatever notation they were typed in.
import { identity } from '../syntax/names';
import { unbracketed, type Syntax } from '../syntax/syntax';

export interface Monomial {
  readonly syntax: Syntax;
  /** Without the sign and the divisors. */
  readonly factors: readonly Syntax[];
  /** The letter in it, or '' for a bare number. */
  readonly letter: string;
  readonly degree: number;
  /** The exponent, if one was typed. */
  readonly exponent?: Syntax;
}

const unsigned = (syntax: Syntax): Syntax => (syntax.kind === 'negative' ? syntax.operand : syntax);

function isNumeric(syntax: Syntax): boolean {
  if (syntax.kind === 'reciprocal') return syntax.operand.kind === 'number';
  if (syntax.kind === 'fraction') return syntax.over.kind === 'number' && syntax.under.kind === 'number';
  return syntax.kind === 'number';
}

/** A term as numbers times at most one power of one letter, or null if it is anything else. */
export function monomialOf(syntax: Syntax): Monomial | null {
  const body = unsigned(syntax);
  const all = body.kind === 'product' ? [unsigned(body.parts[0]), ...body.parts.slice(1)] : [body];
  const factors = all.filter(({ kind }) => kind !== 'reciprocal');
  const [power, ...others] = all.filter((factor) => !isNumeric(factor));
  if (!power) return { syntax, factors, letter: '', degree: 0 };
  if (others.length > 0) return null;
  if (power.kind === 'letter') return { syntax, factors, letter: power.name, degree: 1 };
  if (power.kind !== 'power' || power.base.kind !== 'letter') return null;
  const exponent = unbracketed(power.exponent);
  if (exponent.kind !== 'number' || !/^\d{1,5}$/.test(exponent.text)) return null;
  return { syntax, factors, letter: power.base.name, degree: Number(exponent.text), exponent };
}

/** The terms that merge with another of the sum: bare numbers, or like powers of one letter. */
export function mergingTerms(terms: readonly (Monomial | null)[]): Set<Monomial> {
  const firstOfKind = new Map<string, Monomial>();
  const merging = new Set<Monomial>();
  for (const term of terms) {
    if (!term) continue;
    const kind = `${identity(term.letter)}^${term.degree}`;
    const first = firstOfKind.get(kind);
    if (first) merging.add(first).add(term);
    else firstOfKind.set(kind, term);
  }
  return merging;
}
