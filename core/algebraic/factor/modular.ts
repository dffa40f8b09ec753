// Factors modulo a prime q, by the method of Cantor and Zassenhaus: first apart by degree, then within each degree.
import type { Effort } from './effort';
import { addMultiple, ONE, X, type ResidueRing, type Residues } from './residues';

/** The product of all the irreducible factors of one degree. */
interface DegreeGroup {
  readonly degree: number;
  readonly product: Residues;
}

/** So many degrees share one gcd, which costs several times as much as a product. */
const DEGREES_IN_BATCH = 12;

/** The map h ↦ h^q modulo f. It is linear, so it is a table of the powers x^(iq). */
class Frobenius {
  private readonly rows: Residues[] = [ONE];

  constructor(
    private readonly ring: ResidueRing,
    f: Residues,
    effort: Effort,
  ) {
    const degree = f.length - 1;
    effort.spend(degree ** 2 * (20 + 2 * Math.min(ring.prime, degree)));
    const step = ring.powerModulo(X, ring.prime, f);
    for (let i = 1; i < degree; i++) this.rows.push(ring.multiplyModulo(step, this.rows[i - 1], f));
  }

  get degree(): number {
    return this.rows.length;
  }

  apply(h: Residues): Residues {
    const image = new Float64Array(this.degree);
    for (let i = 0; i < h.length; i++) addMultiple(image, this.rows[i], h[i], 0);
    return this.ring.reduce(image);
  }
}

/** A monic, square-free polynomial of degree at least 2 modulo an odd prime, with the degrees of its factors. */
export class ModularImage {
  /** One entry for each irreducible factor, ascending. */
  readonly degrees: number[];
  private readonly groups: DegreeGroup[];
  private readonly frobenius: Frobenius;
  private seed = 1;

  constructor(
    readonly ring: ResidueRing,
    f: Residues,
    private readonly effort: Effort,
  ) {
    this.frobenius = new Frobenius(ring, f, effort);
    this.groups = this.groupByDegree(f);
    this.degrees = this.groups.flatMap(({ degree, product }) => {
      const count = (product.length - 1) / degree;
      return new Array<number>(count).fill(degree);
    });
  }

  /** The monic irreducible factors. */
  factors(): Residues[] {
    return this.groups.flatMap(({ degree, product }) => this.splitEqualDegree(product, degree));
  }

  /** x^(q^d) − x is the product of all monic irreducible polynomials whose degree divides d. */
  private groupByDegree(f: Residues): DegreeGroup[] {
    const { ring } = this;
    const groups: DegreeGroup[] = [];
    let rest = f;
    let power = X;
    for (let first = 1; 2 * first < rest.length; first += DEGREES_IN_BATCH) {
      const differences: Residues[] = [];
      let all = ONE;
      for (let degree = first; degree < first + DEGREES_IN_BATCH && 2 * degree < rest.length; degree++) {
        this.effort.spend(f.length ** 2 + 3 * f.length * rest.length);
        power = this.frobenius.apply(power);
        const difference = ring.subtract(power, X);
        differences.push(difference);
        all = ring.multiplyModulo(all, difference, rest);
      }
      // This has the factors of all these degrees, and is mostly 1 or short.
      let found = ring.gcd(rest, all);
      rest = ring.divide(rest, found).quotient;
      for (let i = 0; found.length > 1; i++) {
        const product = ring.gcd(found, differences[i]);
        if (product.length > 1) groups.push({ degree: first + i, product });
        found = ring.divide(found, product).quotient;
      }
    }
    if (rest.length > 1) groups.push({ degree: rest.length - 1, product: rest });
    return groups;
  }

  /** The generator of Park and Miller, so that every run takes the same steps. */
  private randomResidue(): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed % this.ring.prime;
  }

  /**
   * Modulo each factor, the trace a + a^q + … + a^(q^(degree − 1)) of a random a is a random constant. It is a square
   * for about half of the factors, and Euler's criterion tells those from the others.
   */
  private splitEqualDegree(product: Residues, degree: number): Residues[] {
    if (product.length - 1 === degree) return [product];
    const { ring, frobenius } = this;
    for (;;) {
      this.effort.spend(2 * degree * frobenius.degree * product.length + 40 * product.length ** 2);
      let conjugate = ring.reduce(product.subarray(1).map(() => this.randomResidue()));
      const trace = new Float64Array(product.length);
      trace.set(conjugate);
      for (let i = 1; i < degree; i++) {
        conjugate = ring.remainder(frobenius.apply(conjugate), product);
        addMultiple(trace, conjugate, 1, 0);
      }
      const criterion = ring.powerModulo(ring.reduce(trace), (ring.prime - 1) / 2, product);
      const part = ring.gcd(product, ring.subtract(criterion, ONE));
      if (part.length === 1 || part.length === product.length) continue;
      const other = ring.divide(product, part).quotient;
      return [...this.splitEqualDegree(part, degree), ...this.splitEqualDegree(other, degree)];
    }
  }
}
