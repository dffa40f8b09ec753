// The discriminant and the square-free parts of p, or with a second polynomial, the resultant and the gcd.
import type { Pair } from '../../analysis/pair';
import { paritySign } from '../../number/integer';
import * as Q from '../../number/rational';
import { gcd } from '../../polynomial/gcd';
import { degree, leading, type Polynomial } from '../../polynomial/polynomial';
import { squareFreeFactors } from '../../polynomial/square-free';
import type { Member } from '../../sequence/methods';
import { resultant, resultantFrom, resultantMs, resultantShare } from '../../sequence/resultant';
import { abbreviate } from '../../write/abbreviate';
import { latexNumber, previewPolynomial, writePolynomial } from '../../write/polynomial';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';
import type { Invariant } from '../protocol/views';
import { pairAsked } from './asked';

/** A resultant that is expected to take longer waits to be asked for, and is then shared out over the pool. */
const UNASKED_MS = 100;
/** A longer number shows its two ends. */
const MOST_DIGITS = 30;

/** What is shown beside the resultant, and whether p and q have a common root, which makes that zero. */
interface Sharing {
  readonly item: Invariant;
  readonly haveCommonRoot: boolean;
}

/** How a product of powers of polynomials is written. */
interface Notation {
  polynomial(f: Member): string;
  exponent(k: number): string;
  readonly times: string;
}

function numberItem(label: string, x: Q.Rational): Invariant {
  const { text, digits } = abbreviate(x, MOST_DIGITS);
  const latex = digits ? `${text.replaceAll('…', '{\\ldots}')}\\ \\text{(${digits} digits)}` : latexNumber(text);
  return { label, latex, text: Q.toText(x) };
}

function commonPart({ p, q, reading: { variable } }: Pair): Sharing {
  const common = gcd(p, q);
  const item = { label: 'Gcd', latex: previewPolynomial(common, variable), text: writePolynomial(common, variable) };
  return { item, haveCommonRoot: degree(common) > 0 };
}

function writeProduct(
  constant: Q.Rational,
  factors: readonly { factor: Polynomial; multiplicity: number }[],
  { polynomial, exponent, times }: Notation,
): string {
  const powers = factors.map(({ factor, multiplicity }) => {
    const isLetter = degree(factor) === 1 && factor[0] === 0n;
    const base = isLetter ? polynomial(factor) : `(${polynomial(factor)})`;
    return multiplicity > 1 ? base + exponent(multiplicity) : base;
  });
  const product = powers.join(times);
  if (Q.equal(constant, Q.ONE)) return product;
  if (Q.equal(constant, Q.negate(Q.ONE))) return `-${product}`;
  return polynomial([constant]) + times + product;
}

function decomposition({ p, denominator, reading: { variable } }: Pair): Sharing {
  const factors = squareFreeFactors(p);
  const lead = factors.reduce((all, { factor, multiplicity }) => all * leading(factor) ** BigInt(multiplicity), 1n);
  const constant = Q.rational(leading(p), lead * denominator);
  const inText: Notation = { polynomial: (f) => writePolynomial(f, variable), exponent: (k) => `^${k}`, times: '*' };
  const inLatex: Notation = {
    polynomial: (f) => previewPolynomial(f, variable),
    exponent: (k) => `^{${k}}`,
    times: '',
  };
  const isSquareFree = factors.every(({ multiplicity }) => multiplicity === 1);
  const item = {
    label: 'Square-free parts',
    latex: isSquareFree ? '\\text{no repeated factor}' : writeProduct(constant, factors, inLatex),
    text: writeProduct(constant, factors, inText),
  };
  return { item, haveCommonRoot: !isSquareFree };
}

/** The resultant or the discriminant of what was typed, from the resultant of p and q, whose fractions are cleared. */
function asTyped({ p, q, denominator, secondDenominator }: Pair, value: bigint): Q.Rational {
  const n = degree(p);
  const m = degree(q);
  if (secondDenominator) return Q.rational(value, denominator ** BigInt(m) * secondDenominator ** BigInt(n));
  const discriminant = (BigInt(paritySign((n * m) / 2)) * value) / leading(p);
  return Q.rational(discriminant, denominator ** BigInt(2 * m));
}

/** Sends both invariants. A slow resultant is only named as `waiting`, until the request brings its `shares`. */
export function invariants({ question, second, shares }: RequestOf<'invariants'>, job: Job): void {
  const pair = pairAsked({ question, second });
  const { p, q } = pair;
  if (q.length === 0) return job.emit({ kind: 'invariants', items: [] });

  const hasSecond = pair.secondDenominator !== null;
  const label = hasSecond ? 'Resultant' : 'Discriminant';
  const { item, haveCommonRoot } = hasSecond ? commonPart(pair) : decomposition(pair);
  const send = (value: bigint) =>
    job.emit({ kind: 'invariants', items: [numberItem(label, asTyped(pair, value)), item] });
  if (haveCommonRoot) send(0n);
  else if (shares) send(resultantFrom(p, q, shares));
  else if (resultantMs(p, q) <= UNASKED_MS) send(resultant(p, q));
  else job.emit({ kind: 'invariants', items: [item], waiting: label });
}

/** Sends one share of a slow resultant. */
export function residues({ question, second, share }: RequestOf<'residues'>, job: Job): void {
  const { p, q } = pairAsked({ question, second });
  job.emit({ kind: 'residues', residues: resultantShare(p, q, share, job.progress) });
}
