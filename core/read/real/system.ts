// From a statement to the comparisons that it makes, with exact real coefficients.
import { isRational, type Element } from '../../algebraic/field/element';
import type { RealField } from '../../algebraic/field/field';
import { isOverRationals, tidy, type RealPolynomial } from '../../algebraic/field/polynomials';
import type { Comparison, System } from '../../algebraic/relation/cells';
import { inLowestTerms } from '../../algebraic/relation/fraction';
import { InputError } from '../../errors';
import type { Sign } from '../../number/integer';
import * as Q from '../../number/rational';
import { degree, type RationalPolynomial } from '../../polynomial/polynomial';
import { SEVERAL_EQUATIONS } from '../chain';
import { LIMITS } from '../limits';
import { STRIDE } from '../polynomial-text';
import type { Statement } from '../reading';
import type { Node, Relation } from '../tree';
import { byPowersOf } from '../two-variables';
import { Evaluation } from './evaluation';
import { checkIrrationalDegree, constant, Quotients, type Quotient } from './quotients';

/** The signs of A − B for which `A relation B` is true. */
export const WANTED_SIGNS: Readonly<Record<Relation, readonly Sign[]>> = {
  '=': [0],
  '≠': [-1, 1],
  '<': [-1],
  '≤': [-1, 0],
  '>': [1],
  '≥': [0, 1],
};

export interface ReadSystem extends System {
  /** The roots of the linear factors that were typed. They help to write roots in closed form. */
  readonly typedRoots: readonly Element[];
  /** The degree of the numerators together, before anything is cancelled. */
  readonly clearedDegree: number;
}

/** A − B for each relation between two sides, or the one expression where there is no relation. */
function differences({ sides }: Statement, quotients: Quotients, evaluation: Evaluation): Quotient[] {
  const values = sides.map((side) => evaluation.valueOf(side));
  if (values.length === 1) return values;
  return values.slice(1).map((right, i) => quotients.sum([values[i], quotients.negative(right)]));
}

function marked<T>({ source }: Statement, compute: () => T): T {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof InputError) || error.span) throw error;
    throw new InputError(error.message, { start: 0, end: source.length });
  }
}

/** In `A = B = C`, an equation that holds everywhere only rewrites a side. Throws if several others are left. */
function withoutRewritings(comparisons: readonly Comparison[], { relations, sides }: Statement): readonly Comparison[] {
  if (comparisons.length === 1 || relations.some((relation) => relation !== '=')) return comparisons;
  const telling = comparisons.filter(({ over }) => over.length > 0);
  if (telling.length > 1) throw new InputError(SEVERAL_EQUATIONS, sides[2]);
  return [telling[0] ?? comparisons[0]];
}

/** Evaluates a statement in one unknown, with `values` for its other letters. Throws an `InputError` at a limit. */
export function readSystem(
  field: RealField,
  statement: Statement,
  values: ReadonlyMap<string, Element> = new Map(),
): ReadSystem {
  const quotients = new Quotients(field);
  const letters = new Map(Array.from(values, ([letter, value]) => [letter, constant(value)]));
  const evaluation = new Evaluation(quotients, letters);
  return marked(statement, () => {
    const fractions = differences(statement, quotients, evaluation).map((difference) =>
      quotients.fractionOf(difference),
    );
    const comparisons = fractions.map((fraction, i): Comparison => {
      const { over, under } = inLowestTerms(field, fraction);
      checkIrrationalDegree(over);
      const wanted = WANTED_SIGNS[statement.relations[i] ?? '='];
      return { over: tidy(field, over), under: tidy(field, under), wanted };
    });
    const factors = statement.sides.flatMap((side) => [...evaluation.valueOf(side).powers.keys()]);
    // Dividing by an irrational number may be slow, and these roots are only a help.
    const linear = factors.filter(({ p }) => degree(p) === 1 && isRational(p[1]));
    return {
      comparisons: withoutRewritings(comparisons, statement),
      denominators: quotients.denominators.map(({ p }) => tidy(field, p)),
      clearedDegree: fractions.reduce((sum, { over }) => sum + Math.max(degree(over), 0), 0),
      typedRoots: linear.map(({ p }) => field.negate(field.divide(p[0], p[1]))),
    };
  });
}

/** The number that a tree without letters stands for. Throws an `InputError` if it has no real value. */
export function evaluateConstant(field: RealField, tree: Node): Element {
  const { scalar } = new Evaluation(new Quotients(field)).valueOf(tree);
  return tidy(field, [scalar])[0];
}

/** By powers of the unknown, with polynomials in the parameter as coefficients. */
type InTwoLetters = readonly RationalPolynomial[];

/** An equation in two letters with its denominators cleared. Nothing is cancelled, so it holds for every value. */
export interface ClearedFamily {
  readonly over: InTwoLetters;
  readonly denominators: readonly InTwoLetters[];
}

/** Clears the denominators of an equation in two letters. Null if it has an irrational coefficient. */
export function readClearedFamily(field: RealField, statement: Statement, variable: string): ClearedFamily | null {
  const quotients = new Quotients(field, LIMITS.totalDegree, 'With two letters, the degree in both together');
  const powerOfUnknown = (k: number) => quotients.of([...new Array<Element>(k).fill(Q.ZERO), Q.ONE], 1);
  const letters = new Map(statement.letters.map((letter, i) => [letter, powerOfUnknown(i === 0 ? 1 : STRIDE)]));
  const unpacked = (p: RealPolynomial): InTwoLetters | null => {
    if (!isOverRationals(p)) return null;
    const terms = new Map([...p.entries()].filter(([, c]) => c.num !== 0n));
    return byPowersOf({ terms, variables: statement.letters }, variable);
  };
  return marked(statement, () => {
    const [difference, another] = differences(statement, quotients, new Evaluation(quotients, letters));
    if (another) throw new InputError(SEVERAL_EQUATIONS);
    const lines = [quotients.fractionOf(difference).over, ...quotients.denominators.map(({ p }) => p)];
    const [over, ...denominators] = lines.map((p) => unpacked(tidy(field, p)));
    return over && denominators.every((p) => p !== null) ? { over, denominators } : null;
  });
}
