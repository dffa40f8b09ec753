// Akritas, Sylvester's Forgotten Form of the Resultant (1993).
import { dodgson } from '../../matrix/dodgson';
import type { Step } from '../../matrix/step';
import { sortingSwaps, sylvester1, sylvester2, trudi, type Layout } from '../../matrix/sylvester';
import { raised, withParity, type Domain } from '../../number/domain';
import { degree, leading } from '../../polynomial/polynomial';
import type { Over } from '../../polynomial/ring';

/** Yields the steps of a method for deg p ≥ deg q ≥ 1, and returns the resultant. */
export type Stepped = <T>(domain: Domain<T>, p: Over<T>, q: Over<T>) => Generator<Step<T>, T>;

/**
 * Finds the remainders, up to sign, by Theorem 2: in sylvester2 under Dodgson's elimination, the next member is the next
 * row of a lower degree. Rows are read before a pivot passes them, since they are multiplied again while they wait.
 */
export const bubbleSteps: Stepped = function* (domain, p, q) {
  const n = degree(p);
  const start = sylvester2(domain, p, q);
  let lastDegree = degree(q);
  let index = 2;
  yield { rows: start, action: { kind: 'start' } };

  const determinant = yield* dodgson(domain, start, function* ({ place, rows, origins }) {
    for (let row = place; row < rows.length; row++) {
      // A bubble pivot never adds a row to one that stood above it, so each row keeps the power of x of its pair.
      const pair = Math.floor(origins[row] / 2);
      const member = rows[row].slice(n - 1 - pair);
      const isPivot = rows[row].length === rows.length - place;
      if (member.length > 0 && degree(member) < lastDegree) {
        yield { rows, action: { kind: 'member', row, index, member, by: { rule: isPivot ? 'row' : 'saved' } } };
        lastDegree = degree(member);
        index++;
      }
      if (isPivot) break;
    }
  });

  // With its rows sorted, sylvester2 is sylvester1 below n − m more rows of p, which give a power of lc(p).
  const surplus = raised(domain, leading(p), n - degree(q));
  const resultant = withParity(domain, sortingSwaps(n), domain.divide(determinant, surplus));
  yield { rows: [], action: { kind: 'resultant', determinant, resultant } };
  return resultant;
};

/** Theorem 1 (Laidacker): in triangular form, the last row that is not zero is a gcd. */
const gcdSteps = (layout: Layout, swapsToSylvester1: (n: number) => number): Stepped =>
  function* (domain, p, q) {
    let rows = layout(domain, p, q);
    yield { rows, action: { kind: 'start' } };
    const determinant = yield* dodgson(domain, rows, (reached) => {
      rows = reached.rows;
      return [];
    });
    const row = rows.findLastIndex(({ length }) => length > 0);
    yield { rows, action: { kind: 'gcd', row, member: rows[row] } };
    const resultant = withParity(domain, swapsToSylvester1(degree(p)), determinant);
    yield { rows, action: { kind: 'resultant', determinant, resultant } };
    return resultant;
  };

/** Finds a gcd and the resultant from di Bruno's form, which is sylvester1. */
export const diBrunoSteps = gcdSteps(sylvester1, () => 0);

/** Finds a gcd and the resultant from Trudi's form, whose n rows of q stand in reverse. */
export const trudiSteps = gcdSteps(trudi, (n) => (n * (n - 1)) / 2);
