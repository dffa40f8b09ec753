// Multiplies an expression out in two passes. The first bounds the size of every part and holds it against the limits,
// evaluating only exponents and divisors; the second does the work.
import { InputError, type Span } from '../errors';
import { lcm } from '../number/gcd';
import { log2 } from '../number/integer';
import * as Q from '../number/rational';
import { grouped, LIMITS } from './limits';
import type { Node } from './syntax';
import { monomial, powerOf, productOf, sumOf, type Terms } from './terms';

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

/** Combines a tree from its leaves up. It keeps its own stack, since the call stack is too short for deep nesting. */
function fold<T, R>(root: T, partsOf: (node: T) => readonly T[], combine: (node: T, parts: R[]) => R): R {
  const path = [{ node: root, parts: partsOf(root), results: [] as R[] }];
  for (;;) {
    const { node, parts, results } = path[path.length - 1];
    if (results.length < parts.length) {
      const next = parts[results.length];
      path.push({ node: next, parts: partsOf(next), results: [] });
      continue;
    }
    path.pop();
    const result = combine(node, results);
    if (path.length === 0) return result;
    path[path.length - 1].results.push(result);
  }
}

const valueOf = (root: Plan): Terms =>
  fold<Plan, Terms>(
    root,
    (plan) => plan.parts,
    (plan, parts) => plan.combine(parts),
  );

const partsOf = (node: Node): readonly Node[] =>
  'parts' in node ? node.parts : 'operand' in node ? [node.operand] : 'base' in node ? [node.base, node.exponent] : [];

const log10 = (n: bigint): number => log2(n) * Math.log10(2);

/** The bound on a sum of coefficients may pass the limit by the logarithm of their number. */
const MOST_DIGITS = LIMITS.digits + Math.log10(LIMITS.degree + 1);

const tooLarge = (span: Span) =>
  new InputError(`This gives a number larger than the limit of ${grouped(LIMITS.digits)} digits.`, span);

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

const ONE_VARIABLE: Degrees = {
  of: () => 1,
  most: LIMITS.degree,
  refusal: `The degree is above the limit of ${grouped(LIMITS.degree)}.`,
};

function literal(text: string, span: Span): Q.Rational {
  const [mantissa, exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = (whole + fraction).replace(/^0+/, '');
  const scale = Number(exponent) - fraction.length;
  if (digits === '') return Q.ZERO;
  if (Math.max(digits.length, digits.length + scale - 1, -scale) > LIMITS.digits) throw tooLarge(span);
  return scale === 0 ? Q.from(BigInt(digits)) : Q.multiply(Q.from(BigInt(digits)), Q.powerOfTen(scale));
}

export class Expansion {
  /** Digits that the parts planned so far will take. */
  private digits = 0;
  /** Series list their factorials in order, so each is found from the last. */
  private lastFactorial = { n: 0, value: 1n };

  constructor(private readonly degrees = ONE_VARIABLE) {}

  private checkDegree(degree: number, span: Span): void {
    if (degree > this.degrees.most) throw new InputError(this.degrees.refusal, span);
  }

  /** Checks the limits, and returns the work that is left to do. */
  prepare(node: Node): () => Terms {
    const plan = fold<Node, Plan>(node, partsOf, (part, parts) => this.plan(part, parts));
    return () => valueOf(plan);
  }

  private charge(plan: Plan, span: Span): Plan {
    if (plan.size > MOST_DIGITS) throw tooLarge(span);
    this.digits += plan.terms * Math.max(1, plan.size + log10(plan.den));
    if (this.digits <= LIMITS.expandedDigits) return plan;
    const limit = grouped(LIMITS.expandedDigits);
    throw new InputError(`Multiplied out, this is larger than the limit of ${limit} digits in all.`, span);
  }

  private plan(node: Node, parts: Plan[]): Plan {
    switch (node.kind) {
      case 'number':
        return this.charge(constant(literal(node.text, node)), node);
      case 'variable':
        return variable(this.degrees.of(node.name));
      case 'negative':
        return { ...parts[0], parts, combine: ([terms]) => new Map([...terms].map(([k, c]) => [k, Q.negate(c)])) };
      case 'reciprocal':
        return constant(this.inverse(parts[0], node));
      case 'factorial':
        return this.factorial(parts[0], node);
      case 'power':
        return this.power(parts[0], parts[1], node);
      case 'sum':
        return this.sum(parts, node);
      case 'product':
        return this.product(parts, node);
    }
  }

  private numberOf(plan: Plan, span: Span, otherwise: string): Q.Rational {
    const terms = valueOf(plan);
    if (terms.size > Number(terms.has(0))) throw new InputError(otherwise, span);
    return terms.get(0) ?? Q.ZERO;
  }

  private inverse(plan: Plan, span: Span): Q.Rational {
    const advice = 'Dividing by the variable gives no polynomial. Multiply through by the denominator first.';
    const divisor = this.numberOf(plan, span, advice);
    if (divisor.num === 0n) throw new InputError('This divides by zero.', span);
    return Q.invert(divisor);
  }

  private sum(parts: readonly Plan[], span: Span): Plan {
    let [degree, terms, largest, den] = [0, 0, -Infinity, 1n];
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
    let [degree, terms, size, denDigits, peak] = [0, 1, 0, 0, 0];
    for (const part of parts) {
      degree += part.degree;
      terms = Math.min(terms * part.terms, degree + 1);
      size += part.size;
      denDigits += log10(part.den);
      peak = Math.max(peak, size);
    }
    this.checkDegree(degree, span);
    if (denDigits > LIMITS.denominatorDigits || peak > MOST_DIGITS) throw tooLarge(span);
    const den = parts.reduce((all, part) => all * part.den, 1n);
    return this.charge({ degree, terms, size, den, parts, combine: productOf }, span);
  }

  private power(base: Plan, exponentPlan: Plan, span: Extract<Node, { kind: 'power' }>): Plan {
    const advice = 'The variable in an exponent gives no polynomial. An exponent must be a whole number.';
    const exponent = this.numberOf(exponentPlan, span.exponent, advice);
    if (exponent.den !== 1n)
      throw new InputError('A fractional exponent gives no polynomial. It must be a whole number.', span.exponent);
    if (exponent.num < 0n) {
      this.numberOf(base, span, 'A negative exponent gives no polynomial. Multiply through by that power first.');
      base = constant(this.inverse(base, span.base));
    }
    const k = Math.abs(Number(exponent.num));
    if (base.degree > 0) this.checkDegree(base.degree * k, span);
    if (k > 2 ** 30 || k * Math.max(base.size, log10(base.den)) > MOST_DIGITS) throw tooLarge(span);
    const degree = base.degree * k;
    const terms = base.terms === 1 ? 1 : Math.min(degree + 1, (k + 1) ** (base.terms - 1));
    const [size, den] = [base.size * k, base.den ** BigInt(k)];
    return this.charge({ degree, terms, size, den, parts: [base], combine: ([value]) => powerOf(value, k) }, span);
  }

  private factorial(operand: Plan, span: Span): Plan {
    const advice = 'A factorial needs a whole number that is not negative.';
    const { num, den } = this.numberOf(operand, span, advice);
    if (den !== 1n || num < 0n) throw new InputError(advice, span);
    const n = Number(num);
    if (n * Math.log10(n / Math.E) > LIMITS.digits) throw tooLarge(span);
    const product = (from: number, to: number): bigint =>
      to - from > 1 ? product(from, (from + to) >> 1) * product((from + to) >> 1, to) : BigInt(to > from ? to : 1);
    const last = this.lastFactorial;
    const value =
      n >= last.n ? last.value * product(last.n, n) : 2 * n > last.n ? last.value / product(n, last.n) : product(0, n);
    this.lastFactorial = { n, value };
    return this.charge(constant(Q.from(value)), span);
  }
}
