// What the steps that give the columns their roles look at, and what they give.
import { cellAt, columnName, columnsOf, widthOf, type Column, type Grid, type Row } from '../grid';
import type { Choices, Layout, Remarks, Resolution, Role } from '../layout';
import { termsAbove, type Header } from './header';
import { headingMeaning, type Meaning } from './heading';
import { SCHEMES, type Terms } from './terms';

export interface HeadedColumn extends Column {
  /** Empty where it has none. */
  readonly heading: string;
  readonly meaning?: Meaning;
  /** For messages. */
  readonly name: string;
}

/** A table with all that is known of it before its columns have roles. */
export interface Scene {
  readonly grid: Grid;
  readonly body: readonly Row[];
  readonly hasHeader: boolean;
  readonly columns: readonly HeadedColumn[];
  /** The schemes by which the header names terms, the surest first. */
  readonly terms: readonly Terms[];
  readonly choices: Choices;
  readonly remarks: Remarks;
}

export interface Roles {
  readonly direction: Layout['direction'];
  readonly columns: readonly Role[];
  readonly variable?: string;
  /** By line, where the labels of the rows give their powers only together, as `a, b, c` do. */
  readonly rowPowers?: ReadonlyMap<number, number>;
  /** Why the order of the coefficients cannot be assumed. */
  readonly orderDoubt?: string;
}

/** Gives the columns below a header. Of several header rows, the one that names the terms most surely counts. */
export function sceneOf(grid: Grid, header: Header, choices: Choices, remarks: Remarks): Scene {
  const { rows, body } = header;
  const plainColumns = columnsOf(body, Math.max(widthOf(rows), widthOf(body)));
  const rank = (terms: readonly Terms[]) => (terms.length > 0 ? SCHEMES.indexOf(terms[0].scheme) : SCHEMES.length);
  const ranked = rows
    .map((row) => ({ row, terms: termsAbove(row, plainColumns) }))
    .sort((a, b) => rank(a.terms) - rank(b.terms));
  const terms = ranked[0]?.terms ?? [];
  const columns = plainColumns.map((column) => {
    const texts = ranked.map(({ row }) => cellAt(row, column.index).text).filter((text) => text !== '');
    const isTerm = terms[0]?.numbers.has(column.index);
    const heading = (isTerm ? texts[0] : texts.findLast(headingMeaning)) ?? texts[0] ?? '';
    const meaning = isTerm ? undefined : headingMeaning(heading);
    return { ...column, heading, meaning, name: columnName(grid, column.index, heading) };
  });
  return { grid, body, hasHeader: rows.length > 0, columns, terms, choices, remarks };
}

/** Gives the roles with a new one for each of these columns, by its place among them. */
export function withRoles(roles: readonly Role[], columns: readonly Column[], roleAt: (place: number) => Role): Role[] {
  const result = [...roles];
  for (const [place, { index }] of columns.entries()) result[index] = roleAt(place);
  return result;
}

/** Gives the roles with one new role for all these columns. */
export const withRole = (roles: readonly Role[], columns: readonly Column[], role: Role): Role[] =>
  withRoles(roles, columns, () => role);

/** Gives the roles with two columns as the ends of a range. */
export const withEnds = (roles: readonly Role[], ends: readonly Column[]): Role[] =>
  withRoles(roles, ends, (place) => (place === 0 ? 'lower' : 'upper'));

/** Gives a role for each column, all of them `ignore`. */
export const allIgnored = ({ columns }: Scene): Role[] => columns.map(() => 'ignore');

/** Gives the resolution that sets these roles. */
export const asRoles = (label: string, columns: readonly Role[]): Resolution => ({ label, choices: { columns } });

/** Names some columns in a message: `column B`, `columns “a” and “b”` or `columns B to F`. */
export function nameColumns(columns: readonly HeadedColumn[]): string {
  if (columns.length === 1) return `column ${columns[0].name}`;
  return `columns ${columns[0].name} ${columns.length === 2 ? 'and' : 'to'} ${columns[columns.length - 1].name}`;
}

/** Raises a doubt about some columns. In the message, `…` stands for their names. */
export function doubtColumns(
  scene: Scene,
  columns: readonly HeadedColumn[],
  message: string,
  resolutions: readonly Resolution[],
): void {
  const indices = columns.map(({ index }) => index);
  const named = message.replace('…', () => nameColumns(columns));
  scene.remarks.doubt(named, resolutions, indices);
}
