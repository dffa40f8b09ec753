// Van Vleck's own method (1900), as in Theorem 2 and Example 6 of Akritas, Malaschonok and Vigklas (2014). Each window
// of three rows gives the next two rows of the triangular matrix, and contents are removed to keep them short.
import { InputError } from '../errors';
import type { Rows } from '../matrix/matrix';
import { membersOf, type Step } from '../matrix/step';
import { sylvester2 } from '../matrix/sylvester';
import { triangularize } from '../matrix/triangularize';
import { INTEGERS } from '../number/domain';
import { degree, leading, negate, splitContent, type Polynomial } from '../polynomial/polynomial';

function outOfDepth(cause: string): InputError {
  return new InputError(
    `Van Vleck’s method stops here: ${cause}. His sign rule counts negative entries on the diagonal, which holds only ` +
      'while no degree is skipped and no rows change places. The method “vvpg” (Van Vleck–Pell–Gordon) handles both.',
  );
}

const isNegative = (row: Polynomial): boolean => leading(row) < 0n;

/** The steps to the members after p and q. It throws where a gap or a pivot puts the method out of its depth. */
export function* vanVleckSteps(p: Polynomial, q: Polynomial): Generator<Step<bigint>, void> {
  let rows: Rows<bigint> = sylvester2(INTEGERS, p, q);
  const replace = (i: number, row: Polynomial) => (rows = rows.map((other, k) => (k === i ? row : other)));
  yield { rows, action: { kind: 'start' } };
  if (degree(q) !== degree(p) - 1) throw outOfDepth('the degrees of the first two members do not differ by one');

  for (let top = 1, index = 2; top + 2 < rows.length; top += 2, index++) {
    const [active, expected] = [[top, top + 3] as const, degree(p) - index];
    // The next pair of rows is the last one, moved right by a column.
    for (const i of [top + 1, top + 2]) replace(i, rows[i - 2].slice(1));
    yield { rows, active, action: { kind: 'repeat' } };
    for (const step of triangularize(rows, active)) {
      if (step.action.kind === 'swap') {
        if (rows[top + 1].length === 0) return yield { rows, active, action: { kind: 'zero' } };
        throw outOfDepth(`row ${top + 2} has a zero on the diagonal, so member ${index} needs a pivot`);
      }
      rows = step.rows;
      yield step;
    }
    const found = degree(rows[top + 2]) - expected;
    if (rows[top + 2].length === 0) return yield { rows, active, action: { kind: 'zero' } };
    if (found < expected) throw outOfDepth(`member ${index} has degree ${found} and not ${expected}, which is a gap`);

    for (const row of [top + 1, top + 2]) {
      const { content, primitive } = splitContent(rows[row]);
      if (content > 1n) yield { rows: replace(row, primitive), active, action: { kind: 'content', row, content } };
    }
    // The sign rule within the window undoes each multiplication by a negative pivot.
    for (const row of [top + 1, top + 2])
      if (rows.slice(top, row).filter(isNegative).length % 2 === 1)
        yield { rows: replace(row, negate(rows[row])), active, action: { kind: 'negate', row } };

    // The minors are divided by lc(p), so the first row is not counted.
    const negatives = rows.slice(1, top + 2).filter(isNegative).length;
    const row = rows[top + 2].slice(expected);
    const member = negatives % 2 === 0 ? row : negate(row);
    yield { rows, action: { kind: 'member', row: top + 2, index, member, by: { rule: 'diagonal', negatives } } };
  }
}

export const vanVleckSequence = (p: Polynomial, q: Polynomial): Polynomial[] =>
  q.length === 0 ? [p] : [p, q, ...membersOf(vanVleckSteps(p, q))];
