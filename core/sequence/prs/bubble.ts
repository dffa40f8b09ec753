// Akritas, Sylvester's Forgotten Form of the Resultant (1993).
import { dodgson } from '../../matrix/dodgson';
import type { Step } from '../../matrix/step';
import { sylvester1, sylvester2, trudi } from '../../matrix/sylvester';
import { raised, withParity, type Domain } from '../../number/domain';
import { degree, leading } from '../../polynomial/polynomial';
import type { Over } from '../../polynomial/ring';

/** The steps for deg p ≥ deg q ≥ 1. It returns the resultant. */
export type Stepped = <T>(domain: Domain<T>, p: Over<T>, q: Over<T>) => Generator<Step<T>, T>;

/**
 * Theorem 2: in sylvester2 under Dodgson's elimination, the next member is the next row of a lower degree. A bubble
 * pivot never adds a row to one that stood above it, so each row keeps the power of x that it started with. Rows are
 * read before a pivot passes them, since they are multiplied again while they wait.
 */
export const bubbleSteps: Stepped = function* (domain, p, q) {
  const [n, start] = [degree(p), sylvester2(domain, p, q)];
  let [last, index] = [degree(q), 2];
  yield { rows: start, action: { kind: 'start' } };
  const determinant = yield* dodgson(domain, start, function* ({ place, rows, origins }) {
    for (let row = place; row < rows.length; row++) {
      const isPivot = rows[row].length === rows.length - place;
      const member = rows[row].slice(n - 1 - (origins[row] >> 1));
      if (member.length > 0 && degree(member) < last) {
        last = degree(member);
        yield {
          rows,
          action: { kind: 'member', row, index: index++, member, by: { rule: isPivot ? 'row' : 'saved' } },
        };
      }
      if (isPivot) break;
    }
  });
  // The first n − m rows of p give a power of lc(p), and sorting the pairs gives the sign.
  const extra = raised(domain, leading(p), n - degree(q));
  const resultant = withParity(domain, (n * (n - 1)) / 2, domain.divide(determinant, extra));
  yield { rows: [], action: { kind: 'resultant', determinant, resultant } };
  return resultant;
};

/** Theorem 1 (Laidacker): in triangular form, the last row that is not zero is a gcd. */
const gcdSteps = (form: typeof sylvester1, signExponent: (n: number) => number): Stepped =>
  function* (domain, p, q) {
    let rows = form(domain, p, q);
    yield { rows, action: { kind: 'start' } };
    const determinant = yield* dodgson(domain, rows, (reached) => ((rows = reached.rows), []));
    const row = rows.findLastIndex(({ length }) => length > 0);
    yield { rows, action: { kind: 'gcd', row, member: rows[row] } };
    const resultant = withParity(domain, signExponent(degree(p)), determinant);
    yield { rows, action: { kind: 'resultant', determinant, resultant } };
    return resultant;
  };

export const diBrunoSteps = gcdSteps(sylvester1, () => 0);
export const trudiSteps = gcdSteps(trudi, (n) => (n * (n - 1)) / 2);
