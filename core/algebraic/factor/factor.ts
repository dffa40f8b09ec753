// Factors over ℚ. This file chooses among the methods: shortcuts first, and Hensel lifting for what they leave.
import { sign } from '../../number/integer';
import { divide } from '../../polynomial/division';
import { multiplyAll } from '../../polynomial/multiply';
import { content, degree, leading, type Polynomial } from '../../polynomial/polynomial';
import { squareFreeFactors } from '../../polynomial/square-free';
import type { Progress } from '../../progress';
import { REAL_LINE } from '../../roots/range';
import { shortRationalRoots } from '../../roots/short-rational-roots';
import { findRoots } from '../../roots/solve';
import { exactRoot, primeDivisors } from '../powers';
import { splitCyclotomic } from './cyclotomic';
import { Effort, EFFORTS, OutOfEffort } from './effort';
import { contract, expand, powerStep, staysIrreducible } from './in-powers';
import { factorsByLifting } from './zassenhaus';

interface Piece {
  /** Primitive, with a positive leading coefficient. */
  readonly factor: Polynomial;
  /** False where the effort ran out: the factor has no rational root, but it may split further. */
  readonly isIrreducible: boolean;
}

export interface Factor extends Piece {
  readonly multiplicity: number;
}

/** p = content · ∏ factor^multiplicity. */
export interface Factorization {
  /** It carries the sign. */
  readonly content: bigint;
  /** Coprime and not constant. They ascend by degree, and linear ones by their roots, with x itself first. */
  readonly factors: readonly Factor[];
}

export interface FactorOptions {
  /** The most operations, such as one of `EFFORTS`. The default is the full effort. */
  readonly effort?: number;
  /** It hears the share of that effort that is spent. */
  readonly progress?: Progress;
}

/** Up to this degree, lifting finds rational roots as fast as a search for them does. */
const LOW_DEGREE = 24;

const proved = (factor: Polynomial): Piece => ({ factor, isIrreducible: true });

const linearFactor = ({ num, den }: { num: bigint; den: bigint }): Polynomial => [-num, den];

/** What can be said of f without factoring: its rational roots, and a rest that is irreducible up to degree 3. */
function withoutFactoring(f: Polynomial): Piece[] {
  const { roots } = findRoots(f, REAL_LINE, 'auto');
  const linear = roots.flatMap(({ value }) => (value.exact ? [linearFactor(value.exact)] : []));
  const rest = divide(f, multiplyAll(linear));
  const others = degree(rest) > 0 ? [{ factor: rest, isIrreducible: degree(rest) <= 3 }] : [];
  return [...linear.map(proved), ...others];
}

function isIrreducibleQuadratic([c, b, a]: Polynomial): boolean {
  const discriminant = b * b - 4n * a * c;
  return discriminant < 0n || exactRoot(discriminant, 2) === null;
}

function splitGeneral(f: Polynomial, effort: Effort): Piece[] {
  if (degree(f) === 1 || (degree(f) === 2 && isIrreducibleQuadratic(f))) return [proved(f)];
  const found: Polynomial[] = [];
  try {
    for (const factor of factorsByLifting(f, effort)) found.push(factor);
    return found.map(proved);
  } catch (error) {
    if (!(error instanceof OutOfEffort)) throw error;
    return [...found.map(proved), ...withoutFactoring(divide(f, multiplyAll(found)))];
  }
}

/** If f = g(x^q) for a prime q, g is factored first, which divides the degree of the work by q. */
function splitInPowers(f: Polynomial, effort: Effort): Piece[] {
  const [q] = primeDivisors(powerStep(f));
  if (q === undefined) return splitGeneral(f, effort);
  return splitInPowers(contract(f, q), effort).flatMap(({ factor, isIrreducible }) => {
    const expanded = expand(factor, q);
    if (!isIrreducible) return { factor: expanded, isIrreducible };
    return staysIrreducible(factor, q) ? proved(expanded) : splitGeneral(expanded, effort);
  });
}

/** For a primitive, square-free f with a positive leading coefficient. */
function split(f: Polynomial, effort: Effort): Piece[] {
  if (degree(f) < 1) return [];
  if (f[0] === 0n) return [proved([0n, 1n]), ...split(f.slice(1), effort)];
  const cyclotomic = splitCyclotomic(f);
  const isLong = degree(cyclotomic.rest) > LOW_DEGREE;
  const { roots, rest } = isLong ? shortRationalRoots(cyclotomic.rest) : { roots: [], rest: cyclotomic.rest };
  const known = [...cyclotomic.factors, ...roots.map(linearFactor)].map(proved);
  return degree(rest) > 0 ? [...known, ...splitInPowers(rest, effort)] : known;
}

function compareFactors({ factor: f }: Piece, { factor: g }: Piece): number {
  if (f.length !== g.length) return f.length - g.length;
  if (f[0] === 0n || g[0] === 0n) return f[0] === 0n ? -1 : 1;
  if (degree(f) === 1) return sign(g[0] * f[1] - f[0] * g[1]);
  const differing = f.findLastIndex((c, i) => c !== g[i]);
  // The smaller leading coefficient goes first, and otherwise the larger coefficient: x² + 1 before x² − 2.
  return differing === degree(f) ? sign(leading(f) - leading(g)) : sign(g[differing] - f[differing]);
}

/** Factors p ≠ 0 into irreducible polynomials over ℚ. A factor that the effort did not settle is marked. */
export function factor(p: Polynomial, options: FactorOptions = {}): Factorization {
  const effort = new Effort(options.effort ?? EFFORTS.full, options.progress);
  const factors = squareFreeFactors(p).flatMap(({ factor: part, multiplicity }) =>
    split(part, effort).map((piece) => ({ ...piece, multiplicity })),
  );
  return { content: leading(p) < 0n ? -content(p) : content(p), factors: factors.sort(compareFactors) };
}
