// The remainder sequences of Collins (1967). They differ only in what is divided out of each remainder.
import { InputError } from '../../errors';
import { raised, withParity, type GcdDomain } from '../../number/domain';
import { degree, leading } from '../../polynomial/polynomial';
import * as R from '../../polynomial/ring';
import type { Over } from '../../polynomial/ring';
import type { Progress } from '../../progress';

/** Yields the members after f and g, for deg f ≥ deg g ≥ 1, and returns the resultant. */
export type Method = <T>(domain: GcdDomain<T>, f: Over<T>, g: Over<T>, progress: Progress) => Generator<Over<T>, T>;

/** alpha · rem(f, g) = beta · member. */
interface Remainder<T> {
  readonly member: Over<T>;
  readonly alpha: T;
  readonly beta: T;
}

/** The principal minor at a subresultant's degree, which is `drop` below that of the minor before. */
export const nextMinor = <T>(domain: GcdDomain<T>, before: T, lead: T, drop: number): T =>
  drop === 0 ? before : domain.divide(raised(domain, lead, drop), raised(domain, before, drop - 1));

/** Follows the leading coefficients of the subresultants, from which their divisors and the resultant follow. */
class Subresultants<T> {
  /** The last principal minor. */
  private h: T;
  private leadF: T;

  constructor(
    private readonly domain: GcdDomain<T>,
    private leadG: T,
  ) {
    this.h = this.leadF = domain.one;
  }

  /** What the next pseudo-remainder is divided by. */
  divisor(drop: number): T {
    const { domain } = this;
    return withParity(domain, drop + 1, domain.multiply(this.leadF, raised(domain, this.h, drop)));
  }

  /** The principal minor at the degree of the newest member. At degree 0 it is the resultant. */
  minor(drop: number): T {
    return nextMinor(this.domain, this.h, this.leadG, drop);
  }

  advance(drop: number, lead: T): void {
    [this.h, this.leadF, this.leadG] = [this.minor(drop), this.leadG, lead];
  }

  /** The next leading coefficient, from a step of any sequence: rem(F, G) is lc F / lc f times rem(f, g). */
  leadAfter(drop: number, leadOfF: T | null, { member, alpha, beta }: Remainder<T>): T {
    const { domain } = this;
    const over = [raised(domain, this.leadG, drop + 1), beta, leading(member)];
    const under = [alpha, leadOfF ?? domain.one, withParity(domain, drop + 1, raised(domain, this.h, drop))];
    return domain.divide(over.reduce(domain.multiply), under.reduce(domain.multiply));
  }
}

/** A sequence from its rule for one remainder. */
function* sequence<T>(
  domain: GcdDomain<T>,
  [f, g]: readonly [Over<T>, Over<T>],
  progress: Progress,
  remainder: (f: Over<T>, g: Over<T>) => Remainder<T>,
): Generator<Over<T>, T> {
  const [minors, steps] = [new Subresultants(domain, leading(g)), degree(g)];
  for (let leadOfF: T | null = null; degree(g) > 0;) {
    const [drop, next] = [degree(f) - degree(g), remainder(f, g)];
    if (next.member.length === 0) return domain.zero;
    yield next.member;
    minors.advance(drop, minors.leadAfter(drop, leadOfF, next));
    [f, g, leadOfF] = [g, next.member, leading(g)];
    progress(1 - degree(g) / steps);
  }
  return minors.minor(degree(f));
}

const MOST_EUCLIDEAN_DIGITS = 100_000;

/** Nothing is divided out. */
export const euclidean: Method = (domain, p, q, progress) =>
  sequence(domain, [p, q], progress, (f, g) => {
    // Over ℤ[y] a coefficient's size is that of all its terms.
    const size = (h: Over<unknown>, bits: number) =>
      bits * Math.max(...h.map((c) => (Array.isArray(c) ? c.length : 1)));
    const bits = size(f, R.longestBits(domain, f)) + (degree(f) - degree(g) + 1) * size(g, R.longestBits(domain, g));
    if (f !== p && bits * Math.log10(2) > MOST_EUCLIDEAN_DIGITS)
      throw new InputError(
        `The Euclidean sequence stops after degree ${degree(g)}: its next coefficients would pass the limit of ` +
          '100,000 digits. It divides nothing out, so they grow about 2.4 times longer at each step. ' +
          'The method “subresultant” keeps them short.',
      );
    const { rest, rank } = R.euclideanRemainder(domain, f, g);
    return { member: rest, alpha: raised(domain, leading(g), rank), beta: domain.one };
  });

/** Each remainder is divided by its content. */
export const primitive: Method = (domain, p, q, progress) =>
  sequence(domain, [p, q], progress, (f, g) => {
    const { rest, rank } = R.euclideanRemainder(domain, f, g);
    const beta = R.content(domain, rest);
    return { member: R.scaleDown(domain, rest, beta), alpha: raised(domain, leading(g), rank), beta };
  });

/** As the ALPAK system did it: the common factors are taken out around every single cancellation. */
export const alpak: Method = (domain, p, q, progress) =>
  sequence(domain, [p, q], progress, (f, g) => {
    let [member, alpha, beta] = [f, domain.one, domain.one];
    while (member.length >= g.length) {
      const common = domain.gcd(leading(member), leading(g));
      const [a, b] = [domain.divide(leading(member), common), domain.divide(leading(g), common)];
      const rest = R.combine(domain, b, member, a, g, degree(member) - degree(g));
      const content = R.content(domain, rest);
      [member, alpha, beta] = [
        R.scaleDown(domain, rest, content),
        domain.multiply(alpha, b),
        domain.multiply(beta, content),
      ];
    }
    return { member, alpha, beta };
  });

/** Each pseudo-remainder is divided by the factor that the one before was multiplied by (Theorem 1). */
export const reduced: Method = (domain, p, q, progress) => {
  let alpha = domain.one;
  return sequence(domain, [p, q], progress, (f, g) => {
    const beta = alpha;
    alpha = raised(domain, leading(g), degree(f) - degree(g) + 1);
    return { member: R.scaleDown(domain, R.pseudoRemainder(domain, f, g), beta), alpha, beta };
  });
};

/**
 * The subresultants themselves (Theorem 2). The theorem's divisor is a product of powers of all earlier leading
 * coefficients, with exponents that can double at every gap. That product is lc F · h^δ, which is what is kept.
 */
export const subresultant: Method = function* (domain, f, g, progress) {
  const [minors, steps] = [new Subresultants(domain, leading(g)), degree(g)];
  while (degree(g) > 0) {
    const drop = degree(f) - degree(g);
    [f, g] = [g, R.scaleDown(domain, R.pseudoRemainder(domain, f, g), minors.divisor(drop))];
    if (g.length === 0) return domain.zero;
    yield g;
    minors.advance(drop, leading(g));
    progress(1 - degree(g) / steps);
  }
  return minors.minor(degree(f));
};
