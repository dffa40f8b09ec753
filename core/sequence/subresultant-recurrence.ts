// The recurrence of the subresultants (Collins, 1967, Theorem 2, in the form that Akritas, 1993, gives it). For two
// neighbours F and G, whose degrees differ by δ, the next subresultant is
//
//     prem(F, G) / ((−1)^(δ+1) · lc F · h^δ)        and then        h ← (lc G)^δ / h^(δ−1)
//
// where h is the principal minor at the degree of F. In the first step, 1 stands for both lc F and h.
import { raised, withParity, type Domain } from '../number/domain';
import { degree, leading } from '../polynomial/polynomial';
import type { Over } from '../polynomial/ring';

/** One step of any remainder sequence: alpha · rem(f, g) = beta · member. */
export interface Remainder<T> {
  readonly member: Over<T>;
  readonly alpha: T;
  readonly beta: T;
}

/** Gives the principal minor at a subresultant's degree, from its `lead` and the minor `drop` degrees above it. */
export function nextPrincipalMinor<T>(domain: Domain<T>, before: T, lead: T, drop: number): T {
  if (drop === 0) return before;
  if (drop === 1) return lead;
  // Lazard's observation: lead^k / before^(k−1) is whole for every k up to the drop, so nothing longer is needed.
  const half = nextPrincipalMinor(domain, before, lead, drop >> 1);
  const even = domain.divide(domain.multiply(half, half), before);
  return drop % 2 === 0 ? even : domain.divide(domain.multiply(even, lead), before);
}

/** Follows the degrees and leading coefficients of the subresultants of p and q, for deg p ≥ deg q ≥ 0. */
export class SubresultantRecurrence<T> {
  /** δ. */
  private drop: number;
  private degreeG: number;
  private leadG: T;
  /** lc F as the divisor has it, which is 1 in the first step. */
  private leadF: T;
  /** What the divisor lacks of the true lc F: all of it in the first step, and nothing after. */
  private restOfLeadF: T;
  /** h. */
  private minorF: T;

  constructor(
    private readonly domain: Domain<T>,
    p: Over<T>,
    q: Over<T>,
  ) {
    this.drop = degree(p) - degree(q);
    this.degreeG = degree(q);
    this.leadG = leading(q);
    this.leadF = domain.one;
    this.restOfLeadF = leading(p);
    this.minorF = domain.one;
  }

  /** Gives what prem(F, G) is divided by to make the next subresultant. */
  divisor(): T {
    return this.domain.multiply(this.leadF, this.signedPowerOfMinor());
  }

  /** Tells whether the divisor is the square of this very value, as it is of lc F far from any gap. */
  dividesBySquareOf(lead: T): boolean {
    return this.drop === 1 && this.leadF === lead && this.minorF === lead;
  }

  /** Gives the principal minor at the degree of the newest subresultant. At degree 0 that is the resultant. */
  principalMinor(): T {
    return nextPrincipalMinor(this.domain, this.minorF, this.leadG, this.drop);
  }

  /** Moves on to the next subresultant, which has this degree and leading coefficient. */
  advance(nextDegree: number, nextLead: T): void {
    this.minorF = this.principalMinor();
    this.leadF = this.leadG;
    this.restOfLeadF = this.domain.one;
    this.leadG = nextLead;
    this.drop = this.degreeG - nextDegree;
    this.degreeG = nextDegree;
  }

  /**
   * Moves on along any other remainder sequence, and gives the leading coefficient of the next subresultant. `f` is that
   * sequence's multiple of F, so rem(F, G) = (lc F / lc f) · rem(f, g). The remainder must not be zero.
   */
  follow(f: Over<T>, { member, alpha, beta }: Remainder<T>): T {
    const { domain } = this;
    const product = (...factors: T[]) => factors.reduce((all, factor) => domain.multiply(all, factor));
    const over = product(this.restOfLeadF, beta, leading(member), raised(domain, this.leadG, this.drop + 1));
    const under = product(leading(f), alpha, this.signedPowerOfMinor());
    const nextLead = domain.divide(over, under);
    this.advance(degree(member), nextLead);
    return nextLead;
  }

  /** (−1)^(δ+1) · h^δ. */
  private signedPowerOfMinor(): T {
    return withParity(this.domain, this.drop + 1, raised(this.domain, this.minorF, this.drop));
  }
}
