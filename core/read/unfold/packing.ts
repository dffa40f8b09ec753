// Kronecker's substitution: each letter stands for a power of one variable, so high that no two terms meet.
import { InputError, type Span } from '../../errors';
import { Expansion } from '../expand';
import { grouped, LIMITS } from '../limits';
import { fold, type Node } from '../tree';
import { DEGREE_REFUSAL } from './budget';

/** A bound on the degree in one letter. A divisor counts like a factor. */
function degreeIn(letter: string, root: Node): number {
  return fold<number>(root, (node, parts) => {
    if (node.kind === 'variable') return Number(node.name === letter);
    if (node.kind === 'sum') return parts.reduce((most, degree) => Math.max(most, degree));
    const total = parts.reduce((sum, degree) => sum + degree, 0);
    if (node.kind !== 'power' || total === 0) return total;
    return total * Math.max(1, Math.abs(Number(node.exponent.num)));
  });
}

/** A bound on the degree in one letter that holds for each of the expressions. */
export const highestDegreeIn = (letter: string, roots: readonly Node[]): number =>
  Math.max(...roots.map((root) => degreeIn(letter, root)));

export class Packing {
  /** How many terms a polynomial of these degrees can have. */
  readonly size: number;
  private readonly strides = new Map<string, number>();

  /** `degrees` bounds the degree in each letter. Throws, marking `span`, if they allow too many terms. */
  constructor(
    letters: readonly string[],
    private readonly degrees: readonly number[],
    span: Span,
  ) {
    if (degrees.some((degree) => degree > LIMITS.degree)) throw new InputError(DEGREE_REFUSAL, span);
    this.size = 1;
    for (const [i, letter] of letters.entries()) {
      this.strides.set(letter, this.size);
      this.size *= degrees[i] + 1;
    }
    if (this.size > LIMITS.possibleTerms)
      throw new InputError(
        `With these degrees, there may be more terms than the limit of ${grouped(LIMITS.possibleTerms)}.`,
        span,
      );
  }

  /** An expansion whose terms are packed. */
  expansion(): Expansion {
    return new Expansion({ of: (name) => this.strides.get(name) ?? 0, most: this.size, refusal: DEGREE_REFUSAL });
  }

  /** The exponent of each letter in a packed term. */
  exponents(packed: number): number[] {
    return [...this.strides.values()].map((stride, i) => Math.floor(packed / stride) % (this.degrees[i] + 1));
  }
}

/** The packing that has room for each of the expressions. Throws, marking `span`, if they allow too many terms. */
export function packingFor(letters: readonly string[], roots: readonly Node[], span: Span): Packing {
  const degrees = letters.map((letter) => highestDegreeIn(letter, roots));
  return new Packing(letters, degrees, span);
}
