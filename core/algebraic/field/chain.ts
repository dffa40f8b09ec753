// Sturm's theorem for a polynomial with irrational coefficients.
import * as D from '../../number/dyadic';
import type { Sign } from '../../number/integer';
import { leading } from '../../polynomial/polynomial';
import type { IsolatingInterval } from '../../roots/real-root';
import type { Proof } from '../../roots/route';
import { signChanges } from '../../roots/sign-changes';
import { splitPoint } from '../../roots/split-point';
import { vvpgSequenceOver } from '../../sequence/vvpg';
import * as B from './bounds';
import { boundsOf, narrowBounds } from './element';
import { enclosedAt, enclosedSequence, type EnclosedSequence } from './enclosed-sequence';
import type { RealField } from './field';
import { derivative, type RealPolynomial } from './polynomials';

/** A point that is no root, with the number of sign changes there. */
interface Probe {
  readonly x: D.Dyadic;
  readonly changes: number;
}

/** The Sturm sequence of p, of degree 1 at least: on bounds where they prove it, and otherwise exact. */
export class RealChain {
  readonly proof: Proof;
  /** A gcd of p and p′. */
  readonly gcd: RealPolynomial;
  private readonly enclose: (bits: number) => EnclosedSequence | null;
  private members: EnclosedSequence | null;
  private bits: number;

  constructor(
    field: RealField,
    private readonly p: RealPolynomial,
  ) {
    const slope = derivative(field, p);
    const enclosed = enclosedSequence(p, slope);
    if (enclosed) {
      this.proof = 'sturm-signs';
      this.gcd = [field.one];
      this.enclose = (bits) => enclosedAt(p, slope, bits);
    } else {
      const exact = [...vvpgSequenceOver(field, p, slope)];
      this.proof = 'vvpg';
      this.gcd = leading(exact);
      this.enclose = (bits) => exact.map((member) => member.map((c) => boundsOf(c, bits)));
    }
    this.bits = enclosed?.bits ?? 128;
    this.members = enclosed?.members ?? this.enclose(this.bits);
  }

  /** An interval for each distinct real root, in ascending order. No end is a root. */
  isolate(): IsolatingInterval[] {
    const bound = this.rootBound();
    const lower = this.probeNear(D.negate(bound), D.shift(D.negate(bound), 1));
    const upper = this.probeNear(bound, D.shift(bound, 1));
    const found: IsolatingInterval[] = [];
    const waiting = [{ lower, upper }];
    for (let part = waiting.pop(); part; part = waiting.pop()) {
      const count = part.lower.changes - part.upper.changes;
      if (count === 1) found.push({ lower: part.lower.x, upper: part.upper.x });
      if (count <= 1) continue;
      const cut = splitPoint(part.lower.x, part.upper.x);
      // Stepping aside towards the further end makes the interval shrink on both sides of a root at the cut.
      const further = D.compare(cut, D.midpoint(part.lower.x, part.upper.x)) > 0 ? part.lower : part.upper;
      const middle = this.probeNear(cut, further.x);
      waiting.push({ lower: middle, upper: part.upper }, { lower: part.lower, upper: middle });
    }
    return found;
  }

  /** A power of two beyond every root, by Cauchy's bound 1 + max |aₖ / aₙ|. */
  private rootBound(): D.Dyadic {
    const ends = this.p.map((c) => boundsOf(c, 64)).flatMap(({ lower, upper }) => [lower, upper]);
    const largest = Math.max(...ends.map(D.magnitude));
    const lead = narrowBounds(leading(this.p), 1);
    const least = Math.min(D.magnitude(lead.lower), D.magnitude(lead.upper)) - 1;
    return D.powerOfTwo(Math.max(largest - least, 0) + 1);
  }

  /** Null if bounds leave a sign open there, or if x is a root. */
  private changesAt(x: D.Dyadic): number | null {
    const signs: Sign[] = [];
    for (const member of this.members ?? []) {
      const sign = B.signOf(B.valueAt(member, B.point(x), this.bits));
      if (sign === null) return null;
      signs.push(sign);
    }
    return signs[0] ? signChanges(signs) : null;
  }

  /** Probes x, or else a point a little towards `limit`. Stepping aside saves proving that a member is zero at x. */
  private probeNear(x: D.Dyadic, limit: D.Dyadic): Probe {
    const room = D.subtract(limit, x);
    const reach = Math.min(D.magnitude(room) - 1, D.sign(x) === 0 ? 0 : D.magnitude(x));
    let point = x;
    for (let attempt = 1; ; attempt++) {
      const changes = this.changesAt(point);
      if (changes !== null) return { x: point, changes };
      point = D.add(x, D.dyadic(BigInt(D.sign(room)), reach - 1 - attempt));
      if (attempt % 3 !== 0) continue;
      this.bits *= 2;
      this.members = this.enclose(this.bits);
    }
  }
}
