// Multiplies a tree out over ℚ in two passes. The first bounds the size of every part and holds it against the limits,
// evaluating only divisors and radicands; the second does the work.
import { exactRoot } from '../algebraic/powers';
import { InputError, type Span } from '../errors';
import { lcm } from '../number/gcd';
import { abs, bitLength } from '../number/integer';
import * as Q from '../number/rational';
import { grouped, LIMITS } from './limits';
import { NotPolynomialError } from './reading';
import { monomial, negativeOf, powerOf, productOf, sumOf, type Terms } from './terms';
import { fold, foldTree, type Node } from './tree';
import { DEGREE_REFUSAL, digitBudget, log10, tooLarge } from './unfold/budget';

/** Upper bounds on a part, and how to compute it. */
interface Plan {
  readonly degree: number;
  readonly terms: number;
  /** log₁₀ of the sum of the coefficients' absolute values. */
  readonly size: number;
  /** A common denominator. */
  readonly den: bigint;
  readonly parts: readonly Plan[];
  readonly combine: (parts: Terms[]) => Terms;
}

const valueOf = (root: Plan): Terms =>
  foldTree<Plan, Terms>(
    root,
    (plan) => plan.parts,
    (plan, parts) => plan.combine(parts),
  );

/** The value of a plan of degree 0. */
const numberOf = (plan: Plan): Q.Rational => valueOf(plan).get(0) ?? Q.ZERO;

/** The bound on a sum of coefficients may pass the limit by the logarithm of their number. */
const MOST_DIGITS = LIMITS.digits + Math.log10(LIMITS.degree + 1);

const constant = (x: Q.Rational): Plan => ({
  degree: 0,
  terms: 1,
  size: x.num === 0n ? 0 : log10(x.num) - log10(x.den),
  den: x.den,
  parts: [],
  combine: () => monomial(x),
});

const variable = (degree: number): Plan => ({
  degree,
  terms: 1,
  size: 0,
  den: 1n,
  parts: [],
  combine: () => monomial(Q.ONE, degree),
});

/** What each name stands for, as a power of the one variable that is computed with, and how high a degree may go. */
export interface Degrees {
  readonly of: (name: string) => number;
  readonly most: number;
  readonly refusal: string;
}

const ONE_VARIABLE: Degrees = { of: () => 1, most: LIMITS.degree, refusal: DEGREE_REFUSAL };

const irrational = (what: string, span: Span): NotPolynomialError =>
  new NotPolynomialError(
    'irrational',
    `${what} is not rational, and rational numbers are needed here. Type a decimal or a fraction in its place.`,
    span,
  );

/** The integer whose power is n ≥ 0, or null. */
function integerRoot(n: bigint, index: bigint): bigint | null {
  if (n <= 1n) return n;
  return index < bitLength(n) ? exactRoot(n, Number(index)) : null;
}

/** The real root of a rational number, where that is rational. */
function rationalRoot({ num, den }: Q.Rational, index: bigint, span: Span): Plan {
  if (num < 0n && index % 2n === 0n)
    throw new InputError('An even root of a negative number is not real, and coefficients must be real.', span);
  const top = integerRoot(abs(num), index);
  const bottom = integerRoot(den, index);
  if (top === null || bottom === null) throw irrational('This root', span);
  return constant({ num: num < 0n ? -top : top, den: bottom });
}

function inverse(plan: Plan, span: Span): Plan {
  if (plan.degree > 0)
    throw new NotPolynomialError(
      'denominator',
      'Dividing by the variable, or a negative power of it, gives no polynomial, and one is needed here. ' +
        'Multiply through by the denominator.',
      span,
    );
  const divisor = numberOf(plan);
  if (divisor.num === 0n) throw new InputError('This divides by zero.', span);
  return constant(Q.invert(divisor));
}

export class Expansion {
  private readonly digits = digitBudget();

  constructor(private readonly degrees = ONE_VARIABLE) {}

  /** Checks the limits, and returns the work that is left. Throws a `NotPolynomialError` at √2, π or 1/x. */
  prepare(node: Node): () => Terms {
    const plan = fold<Plan>(node, (part, parts) => this.plan(part, parts));
    return () => valueOf(plan);
  }

  private checkDegree(degree: number, span: Span): void {
    if (degree > this.degrees.most) throw new InputError(this.degrees.refusal, span);
  }

  private charge(plan: Plan, span: Span): Plan {
    if (plan.size > MOST_DIGITS) throw tooLarge(span);
    this.digits.spend(plan.terms * Math.max(1, plan.size + log10(plan.den)), span);
    return plan;
  }

  private plan(node: Node, parts: Plan[]): Plan {
    switch (node.kind) {
      case 'number':
        return this.charge(constant(node.value), node);
      case 'variable':
        return variable(this.degrees.of(node.name));
      case 'pi':
        throw irrational('π', node);
      case 'negative':
        return { ...parts[0], parts, combine: ([terms]) => negativeOf(terms) };
      case 'reciprocal':
        return inverse(parts[0], node);
      case 'root':
        return rationalRoot(numberOf(parts[0]), BigInt(node.index), node);
      case 'power':
        return this.power(parts[0], node.exponent, node);
      case 'sum':
        return this.sum(parts, node);
      case 'product':
        return this.product(parts, node);
    }
  }

  private sum(parts: readonly Plan[], span: Span): Plan {
    let degree = 0;
    let terms = 0;
    let largest = -Infinity;
    let den = 1n;
    for (const part of parts) {
      degree = Math.max(degree, part.degree);
      terms += part.terms;
      largest = Math.max(largest, part.size);
      if (part.den === 1n) continue;
      den = lcm(den, part.den);
      if (log10(den) > LIMITS.denominatorDigits) {
        const limit = grouped(LIMITS.denominatorDigits);
        throw new InputError(`The common denominator is longer than the limit of ${limit} digits.`, span);
      }
    }
    const size = largest + Math.log10(parts.reduce((total, part) => total + 10 ** (part.size - largest), 0));
    const plan = { degree, terms: Math.min(terms, degree + 1), size, den, parts, combine: sumOf };
    return den === 1n ? plan : this.charge(plan, span);
  }

  private product(parts: readonly Plan[], span: Span): Plan {
    let degree = 0;
    let terms = 1;
    let size = 0;
    let peakSize = 0;
    let denDigits = 0;
    for (const part of parts) {
      degree += part.degree;
      terms = Math.min(terms * part.terms, degree + 1);
      size += part.size;
      peakSize = Math.max(peakSize, size);
      denDigits += log10(part.den);
    }
    this.checkDegree(degree, span);
    if (denDigits > LIMITS.denominatorDigits || peakSize > MOST_DIGITS) throw tooLarge(span);
    const den = parts.reduce((all, part) => all * part.den, 1n);
    return this.charge({ degree, terms, size, den, parts, combine: productOf }, span);
  }

  private power(typedBase: Plan, exponent: Q.Rational, span: Span): Plan {
    const root = exponent.den === 1n ? typedBase : rationalRoot(numberOf(typedBase), exponent.den, span);
    const base = exponent.num < 0n ? inverse(root, span) : root;
    const k = Number(abs(exponent.num));
    if (base.degree > 0) this.checkDegree(base.degree * k, span);
    if (k > 2 ** 30 || k * Math.max(base.size, log10(base.den)) > MOST_DIGITS) throw tooLarge(span);
    const degree = base.degree * k;
    const terms = base.terms === 1 ? 1 : Math.min(degree + 1, (k + 1) ** (base.terms - 1));
    const size = base.size * k;
    const den = base.den ** BigInt(k);
    return this.charge({ degree, terms, size, den, parts: [base], combine: ([value]) => powerOf(value, k) }, span);
  }
}
