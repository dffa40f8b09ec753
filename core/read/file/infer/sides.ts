// The columns beside a polynomial that say what it is compared with.
import type { Role } from '../layout';
import { asRoles, doubtColumns, withRole, type HeadedColumn, type Scene } from './scene';

const holdsInequalities = ({ cells }: HeadedColumn): boolean =>
  cells.some(({ text }) => /^'?(?:[<>!]=?|<>|[≤≥≠])$/.test(text));

/** These head a right side at times, and as often something else. */
const LIKELY_SIDE = /^(?:target|value|y)$/i;

const isZero = ({ cells }: HeadedColumn): boolean => cells.every(({ text }) => /^(?:0|'?=)$/.test(text));
const isSurelySide = ({ meaning, heading }: HeadedColumn): boolean => meaning === 'side' && !LIKELY_SIDE.test(heading);

/** The columns with no role yet that hold more than zeros and equals signs. */
const freeColumns = ({ columns }: Scene, roles: readonly Role[]): HeadedColumn[] =>
  columns.filter((column) => roles[column.index] === 'ignore' && column.holds !== 'nothing' && !isZero(column));

/** Gives the roles with that of the equations' right sides, where one column surely holds them. */
export function withRightSide(scene: Scene, roles: readonly Role[]): Role[] {
  const free = freeColumns(scene, roles);
  const sure = free.filter(isSurelySide);
  return sure.length === 1 && !free.some(holdsInequalities) ? withRole(roles, sure, 'rhs') : [...roles];
}

/** Raises a doubt about a column that the finished roles leave out, but that may hold right sides or their signs. */
export function doubtRightSide(scene: Scene, roles: readonly Role[]): void {
  const free = freeColumns(scene, roles);
  const signs = free.find(holdsInequalities);
  if (signs) {
    const message = 'The … holds signs of inequality, which are read only in the cell of their polynomial.';
    return doubtColumns(scene, [signs], message, [asRoles('Only the polynomials, set to 0', roles)]);
  }
  if (roles.includes('rhs')) return;
  // Beside coefficients, `y` and `value` are more often data, and only get the note on unread columns.
  const mayBeSide = ({ meaning, holds, heading }: HeadedColumn) =>
    meaning === 'side' || (roles.includes('polynomial') && holds === 'numbers' && LIKELY_SIDE.test(heading));
  const likely = free.find(isSurelySide) ?? free.find(mayBeSide);
  if (!likely) return;
  doubtColumns(scene, [likely], 'The … may hold the right sides of equations, or something else.', [
    asRoles('Leave it out', roles),
    asRoles('Right sides', withRole(roles, [likely], 'rhs')),
  ]);
}
