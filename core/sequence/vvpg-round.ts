// What `vvpg.ts` does for one remainder, and where that stands in the whole of sylvester2. The method itself never
// builds that matrix; only the Matrix tab does.
import type { Rows } from '../matrix/matrix';
import type { Action, SignWorking, Step } from '../matrix/step';
import { sylvester2 } from '../matrix/sylvester';
import type { Domain } from '../number/domain';
import { degree, leading } from '../polynomial/polynomial';
import { shift, type Over } from '../polynomial/ring';
import { pairsOfRows } from './minors';

/** The work for the member after f and g. */
export interface Round<T> {
  readonly f: Over<T>;
  readonly g: Over<T>;
  readonly window: Rows<T>;
  /** The steps that triangularize the window. */
  readonly steps: readonly Step<T>[];
  /** The member and how its sign was found, or null where the remainder is zero. */
  readonly found: { readonly member: Over<T>; readonly working: SignWorking } | null;
}

/** The same action in a window whose first row is row `top`. */
function movedDown<T>(action: Action<T>, top: number): Action<T> {
  if (action.kind === 'swap') return { ...action, upper: top + action.upper, lower: top + action.lower };
  if (action.kind === 'eliminate') return { ...action, source: top + action.source, target: top + action.target };
  return action;
}

/** Yields the steps of these rounds, each with the whole matrix as it then stands. */
export function* stepsInWholeMatrix<T>(
  domain: Domain<T>,
  p: Over<T>,
  q: Over<T>,
  rounds: Iterable<Round<T>>,
): Generator<Step<T>, void> {
  const start = sylvester2(domain, p, q);
  const rows = [...start];
  yield { rows: start, action: { kind: 'start' } };

  let index = 2;
  for (const { f, g, window, steps, found } of rounds) {
    // The window ends at the last of the rows whose minors give the member.
    const order = 2 * pairsOfRows(p, g);
    const top = order - window.length;
    const active = [top, order] as const;
    const place = (first: number, part: Rows<T>): Rows<T> => {
      for (const [i, row] of part.entries()) rows[first + i] = shift(domain, row, degree(g) - 1);
      return [...rows];
    };

    // Across a gap, shifts of f fill the diagonal above the window. The paper calls these rows redundant.
    const drop = degree(f) - degree(g);
    const redundant = Math.max(0, drop - 1);
    const filling = Array.from({ length: redundant }, (_, i) => shift(domain, f, redundant - 1 - i));
    place(top - redundant, filling);
    yield { rows: place(top, window), active, action: { kind: 'window', index, redundant } };

    for (const step of steps) yield { rows: place(top, step.rows), active, action: movedDown(step.action, top) };
    if (!found) {
      yield { rows: [...rows], active, action: { kind: 'zero' } };
      return;
    }

    const minors = { index, order, ...found };
    yield { rows: start, action: { kind: 'minors', ...minors } };

    const row = order - 1;
    const by = { rule: 'scale', from: leading(rows[row]), minors } as const;
    yield { rows: place(row, [found.member]), action: { kind: 'member', row, index, member: found.member, by } };
    index++;
  }
}
