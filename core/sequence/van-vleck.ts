// Van Vleck's own method (1900), as in §2.4 of Akritas, Malaschonok and Vigklas (2014). Each window of three rows gives
// the next two rows of the triangular matrix. The paper keeps those rows short in two ways:
//
// - by removing their contents, as Van Vleck did (Example 6), after which his rule of signs is needed;
// - by dividing each by the diagonal entry three rows up, which the paper prefers. The rows are then minors of
//   sylvester2 over lc(p), so by Theorem 1 the even ones are the members as they stand, signs included.
import { InputError } from '../errors';
import { withRow, type Rows } from '../matrix/matrix';
import { membersOf, type Action, type Reason, type Step, type Stretch } from '../matrix/step';
import { sylvester2 } from '../matrix/sylvester';
import { eliminate } from '../matrix/triangularize';
import { INTEGERS } from '../number/domain';
import { degree, leading, negate, scaleDown, splitContent, type Polynomial } from '../polynomial/polynomial';
import { bytesOf, likelySizes } from './shape';

/** What is divided out of each new row. */
export type Reduction = 'content' | 'diagonal';

type Steps = Generator<Step<bigint>, void>;

/** The method holds the whole triangular matrix, which has two rows for each member. */
const MOST_MEGABYTES = 400;

const WHY_IT_STOPS: Readonly<Record<Reduction, string>> = {
  content: 'His sign rule counts negative entries on the diagonal, which holds',
  diagonal: 'This form divides by entries on the diagonal, which is exact and keeps the signs',
};

function outOfDepth(reduction: Reduction, cause: string): InputError {
  return new InputError(
    `Van Vleck’s method stops here: ${cause}. ${WHY_IT_STOPS[reduction]} only while no degree is skipped and no rows ` +
      'change places. The method “vvpg” (Van Vleck–Pell–Gordon) handles both.',
  );
}

const countNegative = (rows: Rows<bigint>): number => rows.filter((row) => leading(row) < 0n).length;

/** The matrix on its way to triangular form. Each change gives a step in the current window. */
class Triangle {
  private window: Stretch = [0, 0];

  constructor(public rows: Rows<bigint>) {}

  /** Opens the window from row `top`. Its last two rows are the two above them, moved right by a column. */
  open(top: number): Step<bigint> {
    this.window = [top, top + 3];
    this.rows = withRow(this.rows, top + 1, this.rows[top - 1].slice(1));
    return this.replace(top + 2, this.rows[top].slice(1), { kind: 'repeat' });
  }

  /** Clears the first entry of a row with the row above it. */
  clear(row: number): Step<bigint> {
    const { rows, action } = eliminate(INTEGERS, this.rows, row - 1, row);
    return this.replace(row, rows[row], action);
  }

  replace(place: number, row: Polynomial, action: Action<bigint>): Step<bigint> {
    this.rows = withRow(this.rows, place, row);
    return this.step(action);
  }

  step(action: Action<bigint>): Step<bigint> {
    return { rows: this.rows, active: this.window, action };
  }
}

/** The minors are divided by lc(p), so the first row's entry counts as 1 and the first window is left as it is. */
function* divideByDiagonal(triangle: Triangle, row: number): Steps {
  const source = row - 3;
  if (source < 1) return;
  const divisor = leading(triangle.rows[source]);
  yield triangle.replace(row, scaleDown(triangle.rows[row], divisor), { kind: 'divide', row, source, divisor });
}

/** Then the rule of signs within the window undoes each multiplication by a negative pivot (Warning 1). */
function* removeContents(triangle: Triangle, top: number): Steps {
  const newRows = [top + 1, top + 2];
  for (const row of newRows) {
    const { content, primitive } = splitContent(triangle.rows[row]);
    if (content > 1n) yield triangle.replace(row, primitive, { kind: 'content', row, content });
  }
  for (const row of newRows) {
    const isTurned = countNegative(triangle.rows.slice(top, row)) % 2 === 1;
    if (isTurned) yield triangle.replace(row, negate(triangle.rows[row]), { kind: 'negate', row });
  }
}

/** Theorem 2: a row changes sign once for each negative entry on the diagonal above it, not counting lc(p). */
function bySignRule(rows: Rows<bigint>, row: number, read: Polynomial): { member: Polynomial; by: Reason<bigint> } {
  const negatives = countNegative(rows.slice(1, row));
  return { member: negatives % 2 === 0 ? read : negate(read), by: { rule: 'diagonal', negatives } };
}

/** Yields the steps to the members after p and q. It throws an `InputError` at a gap, or where a pivot is needed. */
export function* vanVleckSteps(p: Polynomial, q: Polynomial, reduction: Reduction = 'content'): Steps {
  const triangle = new Triangle(sylvester2(INTEGERS, p, q));
  const order = triangle.rows.length;
  yield { rows: triangle.rows, action: { kind: 'start' } };
  if (degree(q) !== degree(p) - 1)
    throw outOfDepth(reduction, 'the degrees of the first two members do not differ by one');

  for (let index = 2; index <= degree(p); index++) {
    const last = 2 * index - 1;
    const top = last - 2;
    // Member `index` should have this degree, and its row ends in as many zeros.
    const expected = degree(p) - index;
    yield triangle.open(top);

    for (const row of [top + 1, last]) {
      yield triangle.clear(row);
      if (triangle.rows[row].length === 0) {
        yield triangle.step({ kind: 'zero' });
        return;
      }
      const zerosOnDiagonal = order - row - triangle.rows[row].length;
      if (zerosOnDiagonal > 0) {
        const pivot = `row ${row + 1} has a zero on the diagonal, so member ${index} needs a pivot`;
        const gap = `member ${index} has degree ${expected - zerosOnDiagonal} and not ${expected}, which is a gap`;
        throw outOfDepth(reduction, row === last ? gap : pivot);
      }
      if (reduction === 'diagonal') yield* divideByDiagonal(triangle, row);
    }
    if (reduction === 'content') yield* removeContents(triangle, top);

    const { rows } = triangle;
    const read = rows[last].slice(expected);
    const found =
      reduction === 'content' ? bySignRule(rows, last, read) : { member: read, by: { rule: 'minors' } as const };
    yield { rows, action: { kind: 'member', row: last, index, ...found } };
  }
}

function checkMemory(p: Polynomial, q: Polynomial): void {
  const megabytes = (2 * bytesOf(likelySizes(p, q))) / 1e6;
  if (megabytes <= MOST_MEGABYTES) return;
  throw new InputError(
    `This method holds the whole matrix, which may take ${Math.round(megabytes)} MB, and its limit is ` +
      `${MOST_MEGABYTES} MB. The method “vvpg” gives the same members one at a time.`,
  );
}

/** Gives the Sturm sequence that starts with p ≠ 0 and q, all at once. It throws as `vanVleckSteps` does. */
export function vanVleckSequence(p: Polynomial, q: Polynomial, reduction: Reduction = 'content'): Polynomial[] {
  if (q.length === 0) return [p];
  // Contents can make the other form's rows far shorter than any estimate.
  if (reduction === 'diagonal') checkMemory(p, q);
  return [p, q, ...membersOf(vanVleckSteps(p, q, reduction))];
}
