// The roles that a column can be given, in words.
import type { Layout, Role } from '../../core/read/file/layout';
import { superscript } from '../ui/format';

const LABELS = {
  name: 'Name',
  polynomial: 'Polynomial',
  coefficient: 'Coefficient',
  power: 'Power',
  range: 'Range',
  lower: 'Lower end',
  upper: 'Upper end',
  rhs: 'Right side',
  ignore: 'Not read',
} as const satisfies Record<Exclude<Role, number>, string>;

/** Powers that are on offer beyond those that the table has or could have. */
const SPARE_POWERS = 6;
const MOST_POWERS = 100;

export function roleLabel(role: Role): string {
  if (typeof role === 'string') return LABELS[role];
  return ['Constant', 'x'][role] ?? `x${superscript(role)}`;
}

/** The roles on offer, in groups. Down a column the powers belong to the rows, so no column has one. */
export function roleGroups({ direction, columns }: Layout): { title: string; roles: Role[] }[] {
  const used = columns.filter((role) => typeof role === 'number');
  const first = Array.from({ length: Math.min(columns.length + SPARE_POWERS, MOST_POWERS) }, (_, power) => power);
  const powers = [...new Set([...first, ...used.slice(0, MOST_POWERS)])].sort((a, b) => a - b);
  return [
    {
      title: 'Holds',
      roles: ['name', 'polynomial', 'rhs', 'coefficient', 'power', 'range', 'lower', 'upper', 'ignore'],
    },
    ...(direction === 'rows' ? [{ title: 'Coefficient of', roles: powers }] : []),
  ];
}
