// In `f(x) = (x - 1)(x + 1) = x^2 - 1 = 0`, the second formula only rewrites the first.
import { InputError } from '../errors';
import { NotPolynomialError, type Statement } from './reading';
import { negativeOf, sumOf, type Terms } from './terms';
import type { Node } from './tree';
import { packingFor } from './unfold/packing';

/** The refusal of `A = B = C`. */
export const SEVERAL_EQUATIONS = 'This chain holds more than one equation. Type one at a time.';

const isZero = (side: Node): boolean => side.kind === 'number' && side.value.num === 0n;

/** The sides multiplied out, or null unless all are polynomials over ℚ. */
function expandedSides({ sides, letters }: Statement): Terms[] | null {
  const expansion = packingFor(letters, sides, sides[0]).expansion();
  try {
    const prepared = sides.map((side) => expansion.prepare(side));
    return prepared.map((multiplyOut) => multiplyOut());
  } catch (error) {
    if (error instanceof NotPolynomialError) return null;
    throw error;
  }
}

/**
 * In a longer or a labelled chain, passes over each side that is the same polynomial as the one before its `=`.
 * Throws if several equations are left.
 */
export function withoutRewritings(statement: Statement, isLabelled: boolean): Statement {
  const { sides, relations, typed } = statement;
  const isChain = sides.length > 2 || (isLabelled && sides.length === 2 && !isZero(sides[1]));
  const values = isChain && relations.includes('=') ? expandedSides(statement) : null;
  if (!values) return statement;
  const isRewriting = (i: number) =>
    relations[i - 1] === '=' && sumOf([values[i], negativeOf(values[i - 1])]).size === 0;
  const kept = [...sides.keys()].filter((i) => !isRewriting(i));
  const keptRelations = kept.slice(1).map((i) => relations[i - 1]);
  if (kept.length > 2 && keptRelations.every((relation) => relation === '='))
    throw new InputError(SEVERAL_EQUATIONS, sides[kept[2]]);
  return { ...statement, sides: kept.map((i) => sides[i]), typed: kept.map((i) => typed[i]), relations: keptRelations };
}
