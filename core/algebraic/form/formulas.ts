// The real roots of an irreducible polynomial in radicals. Each formula is an identity, so what it gives is a root.
import * as Q from '../../number/rational';
import {
  clearDenominators,
  degree,
  leading,
  type Polynomial,
  type RationalPolynomial,
} from '../../polynomial/polynomial';
import { meanOfRoots, recentred } from '../centre';
import { factor } from '../factor/factor';
import { contract, powerStep } from '../factor/in-powers';
import { add, constant, negate, scale, toForm, type RadicalSum } from './radical-sum';
import { realRootsOf, rootOfFraction } from './simplify-root';
import { unicodeText } from './write';

/** Cardano's and Ferrari's forms are given up to this many characters. A longer one says less than its polynomial. */
const LONGEST_FORM = 52;

/** Any prime would do; a larger one lets fewer polynomials through by chance. */
const TEST_PRIME = 33554393n;

const times = (n: bigint, x: Q.Rational): Q.Rational => Q.multiply(Q.from(n), x);
const over = (x: Q.Rational, n: bigint): Q.Rational => Q.divide(x, Q.from(n));

const ifShort = (roots: RadicalSum[]): RadicalSum[] =>
  roots.every((root) => unicodeText(toForm(root)).length <= LONGEST_FORM) ? roots : [];

/** The monic f(y + centre). */
function centred(f: Polynomial, centre: Q.Rational): RationalPolynomial {
  return recentred(f, centre).map((c, i) =>
    c === 0n ? Q.ZERO : Q.rational(c, leading(f) * centre.den ** BigInt(degree(f) - i)),
  );
}

/**
 * A polynomial in a power of x − centre has no linear term there, so its slope at the centre is zero. This takes the
 * slope modulo a prime, to spare a long polynomial its exact shift.
 */
function mayBeLevelAt(f: Polynomial, { num, den }: Q.Rational): boolean {
  let slope = 0n;
  let power = 1n;
  for (let i = degree(f); i >= 1; i--) {
    slope = (slope * num + BigInt(i) * f[i] * power) % TEST_PRIME;
    power = (power * den) % TEST_PRIME;
  }
  return slope === 0n;
}

/** Cardano: if y³ + py + q has one real root, it is the sum of the cube roots of −q/2 ± √(q²/4 + p³/27). */
function cubicRoots([q, p]: RationalPolynomial): RadicalSum[] {
  const discriminant = Q.add(over(Q.power(q, 2), 4n), over(Q.power(p, 3), 27n));
  if (discriminant.num < 0n) return [];
  const middle = constant(over(q, -2n));
  const spread = rootOfFraction(discriminant, 2);
  const [first] = realRootsOf(add(middle, spread), 3);
  const [second] = realRootsOf(add(middle, negate(spread)), 3);
  return [add(first, second)];
}

/**
 * Ferrari: if z is a root of z³ + 2pz² + (p² − 4r)z − q² and s = ±√z, then y⁴ + py² + qy + r has the roots
 * (s ± √(−z − 2p − 2qs/z))/2. Square roots are enough exactly where some z is rational.
 */
function quarticRoots([r, q, p]: RationalPolynomial): RadicalSum[] {
  const resolvent = [Q.negate(Q.power(q, 2)), Q.subtract(Q.power(p, 2), times(4n, r)), times(2n, p), Q.ONE];
  const { factors } = factor(clearDenominators(resolvent));
  const positive = factors.find(({ factor: f }) => degree(f) === 1 && f[0] < 0n);
  if (!positive) return [];
  const z = Q.rational(-positive.factor[0], positive.factor[1]);
  return realRootsOf(constant(z), 2).flatMap((s) => {
    const radicand = add(constant(Q.subtract(times(-2n, p), z)), scale(s, Q.divide(times(-2n, q), z)));
    return realRootsOf(radicand, 2).map((root) => scale(add(s, root), Q.rational(1n, 2n)));
  });
}

/**
 * The real roots of the irreducible f, in no order, or none where it knows no closed form. After a shift, f must be a
 * short cubic with one real root, a short quartic that square roots solve, or a polynomial in a power of x whose own
 * roots have closed forms. That takes in quadratics, binomials and quadratics in a power.
 */
export function rootsInRadicals(f: Polynomial): RadicalSum[] {
  const n = degree(f);
  const centre = meanOfRoots(f);
  if (n === 1) return [constant(centre)];
  if (n > 4 && !mayBeLevelAt(f, centre)) return [];
  const aboutCentre = (roots: RadicalSum[]) => roots.map((root) => add(constant(centre), root));

  const monic = centred(f, centre);
  const whole = clearDenominators(monic);
  const step = powerStep(whole);
  if (step > 1) return aboutCentre(rootsInRadicals(contract(whole, step)).flatMap((x) => realRootsOf(x, step)));
  if (n === 3) return ifShort(aboutCentre(cubicRoots(monic)));
  return n === 4 ? ifShort(aboutCentre(quarticRoots(monic))) : [];
}
