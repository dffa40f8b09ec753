import { paritySign } from '../../number/integer';
import * as Q from '../../number/rational';
import { gcd } from '../../polynomial/gcd';
import { degree, leading } from '../../polynomial/polynomial';
import { squareFreeFactors } from '../../polynomial/square-free';
import { resultant, resultantFrom, resultantMs, resultantShare } from '../../sequence/resultant';
import type { Member } from '../../sequence/methods';
import { abbreviate } from '../../write/abbreviate';
import { latexNumber, previewPolynomial, writePolynomial } from '../../write/polynomial';
import type { Job } from '../job';
import { parsePair, type Pair } from '../../analysis/pair';
import type { RequestOf } from '../protocol/requests';
import type { Invariant } from '../protocol/views';

/** A resultant that is expected to take longer waits to be asked for, and is then shared out over the pool. */
const UNASKED_MS = 100;

function number(label: string, x: Q.Rational): Invariant {
  const { text, digits } = abbreviate(x, 30);
  const latex = digits ? `${text.replaceAll('…', '{\\ldots}')}\\ \\text{(${digits} digits)}` : latexNumber(text);
  return { label, latex, text: Q.toText(x) };
}

/** What is shown beside the resultant, and whether p and q have a common root, which makes that zero. */
interface Sharing {
  readonly item: Invariant;
  readonly haveCommonRoot: boolean;
}

function commonPart({ p, q, reading: { variable } }: Pair): Sharing {
  const common = gcd(p, q);
  const item = { label: 'Gcd', latex: previewPolynomial(common, variable), text: writePolynomial(common, variable) };
  return { item, haveCommonRoot: degree(common) > 0 };
}

function decomposition({ p, denominator, reading: { variable } }: Pair): Sharing {
  const factors = squareFreeFactors(p);
  const lead = factors.reduce((all, { factor, multiplicity }) => all * leading(factor) ** BigInt(multiplicity), 1n);
  const constant = Q.rational(leading(p), lead * denominator);
  const written = (write: (f: Member) => string, power: (k: number) => string, times: string) => {
    const parts = factors.map(({ factor, multiplicity: k }) => {
      const isBare = factor.length === 2 && factor[0] === 0n;
      return (isBare ? write(factor) : `(${write(factor)})`) + (k > 1 ? power(k) : '');
    });
    const front = write([constant]);
    return (front === '1' ? '' : front === '-1' ? '-' : front + times) + parts.join(times);
  };
  const isSquareFree = factors.every(({ multiplicity }) => multiplicity === 1);
  const item = {
    label: 'Square-free parts',
    latex: isSquareFree
      ? '\\text{no repeated factor}'
      : written(
          (f) => previewPolynomial(f, variable),
          (k) => `^{${k}}`,
          '',
        ),
    text: written(
      (f) => writePolynomial(f, variable),
      (k) => `^${k}`,
      '*',
    ),
  };
  return { item, haveCommonRoot: !isSquareFree };
}

/** They belong to the polynomials as they were typed, so the cleared denominators are put back. */
export function invariants({ question, second, shares }: RequestOf<'invariants'>, job: Job): void {
  const pair = parsePair(question, second);
  const { p, q, denominator, secondDenominator } = pair;
  if (q.length === 0) return job.emit({ kind: 'invariants', items: [] });
  const [n, m] = [degree(p), degree(q)];
  const { item: other, haveCommonRoot } = (secondDenominator ? commonPart : decomposition)(pair);
  const label = secondDenominator ? 'Resultant' : 'Discriminant';
  if (!haveCommonRoot && !shares && resultantMs(p, q) > UNASKED_MS)
    return job.emit({ kind: 'invariants', items: [other], waiting: label });
  const value = haveCommonRoot ? 0n : shares ? resultantFrom(p, q, shares) : resultant(p, q);
  const typed = secondDenominator
    ? Q.rational(value, denominator ** BigInt(m) * secondDenominator ** BigInt(n))
    : Q.rational((BigInt(paritySign((n * m) / 2)) * value) / leading(p), denominator ** BigInt(2 * m));
  job.emit({ kind: 'invariants', items: [number(label, typed), other] });
}

export function residues({ question, second, share }: RequestOf<'residues'>, job: Job): void {
  const { p, q } = parsePair(question, second);
  job.emit({ kind: 'residues', residues: resultantShare(p, q, share, job.progress) });
}
