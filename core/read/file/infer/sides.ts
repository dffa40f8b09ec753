// The columns beside a polynomial that say what it is compared with.
import type { Role } from '../layout';
import { asRoles, doubtColumns, withRole, type HeadedColumn, type Scene } from './scene';

const holdsInequalities = ({ cells }: HeadedColumn): boolean =>
  cells.some(({ text }) => /^'?(?:[<>!]=?|<>|[≤≥≠])$/.test(text));

/** These head a right side at times, and as often something else. */
const LIKELY_SIDE = /^(?:target|value|y)$/i;

/** Gives the roles with that of the equations' right sides. A column that may hold them, or their signs, is a doubt. */
export function withRightSide(scene: Scene, roles: readonly Role[]): Role[] {
  const free = scene.columns.filter(({ index, holds }) => roles[index] === 'ignore' && holds !== 'nothing');
  const signs = free.find(holdsInequalities);
  if (signs) {
    const message = 'The … holds signs of inequality, which are read only in the cell of their polynomial.';
    doubtColumns(scene, [signs], message, [asRoles('Only the polynomials, set to 0', roles)]);
    return [...roles];
  }
  const isZero = ({ cells }: HeadedColumn) => cells.every(({ text }) => /^(?:0|'?=)$/.test(text));
  const sides = free.filter((column) => !isZero(column) && (column.meaning === 'side' || column.holds === 'numbers'));
  const sure = sides.filter(({ meaning, heading }) => meaning === 'side' && !LIKELY_SIDE.test(heading));
  if (sure.length === 1) return withRole(roles, sure, 'rhs');
  const likely = sure[0] ?? sides.find(({ heading }) => LIKELY_SIDE.test(heading));
  if (likely) {
    doubtColumns(scene, [likely], 'The … may hold the right sides of equations, or something else.', [
      asRoles('Leave it out', roles),
      asRoles('Right sides', withRole(roles, [likely], 'rhs')),
    ]);
  }
  return [...roles];
}
