// Works out a table's layout, one part after another. A part that the user has chosen is taken as it is.
import { InputError } from '../../../errors';
import { quoted } from '../../reading';
import type { Labelling } from '../entries/labels';
import type { Table } from '../entries/values';
import { cellAt, type Grid } from '../grid';
import { isCoefficient, Remarks, roleText, type Choices, type Layout, type Role } from '../layout';
import { bareRoles } from './bare';
import { inferDecimal } from './decimal';
import { downwardRoles, rowPowersOf, rowTerms } from './downward';
import { headedRoles } from './headed';
import type { Header } from './header';
import { inferLineStarts } from './line-starts';
import { nameColumns, sceneOf, type Roles, type Scene } from './scene';

/** The file is a table of results, such as the roots that were exported. */
export class NoListError extends InputError {}

/** The rows of such a table are roots, cases or methods, and what looks like a polynomial in it is none to solve. */
export function refuseResults({ columns, terms }: Scene): void {
  // The table of each root has only these where every polynomial was refused.
  if (columns.map(({ heading }) => heading).join() === 'name,remark' && columns.every(({ holds }) => holds === 'words'))
    throw new NoListError('This is a table of names and remarks, and no list of polynomials.');
  const results = columns.filter(({ meaning }) => meaning === 'result');
  const isOfParts = results.some(({ heading }) => /^(?:multiplicity|as text|case|milliseconds)$/i.test(heading));
  const hasPolynomials =
    terms.length > 0 || columns.some(({ meaning }) => meaning === 'polynomial' || meaning === 'coefficient');
  const hasUnknown = columns.some(({ meaning, holds }) => holds === 'formulas' && (!meaning || meaning === 'name'));
  const isAllResults = results.length === columns.length;
  if (hasPolynomials || (results.length < 2 && !isAllResults) || (hasUnknown && !isOfParts)) return;
  const headings = results.slice(0, 2).map(({ name }) => name);
  throw new NoListError(`This is a table of results, headed ${headings.join(' and ')}, and no list of polynomials.`);
}

function inferRoles(scene: Scene): Roles {
  return downwardRoles(scene) ?? (scene.hasHeader ? headedRoles(scene) : bareRoles(scene));
}

/** Gives what keeps a layout's roles from being read together, or undefined. */
export function conflictIn({ columns: roles, direction }: Layout): string | undefined {
  const single = roles.filter((role) => !['name', 'polynomial', 'coefficient', 'ignore'].includes(String(role)));
  const twice = new Set(single).size < single.length ? single.find((role, i) => single.indexOf(role) < i) : undefined;
  if (twice !== undefined) return `Two columns have the role ${quoted(roleText(twice))}.`;
  if (roles.includes('coefficient') && roles.some((role) => typeof role === 'number')) {
    return 'Give each column of coefficients its power, or none of them.';
  }
  if (roles.includes('power') && !roles.some(isCoefficient))
    return 'A column of powers needs a column of coefficients.';
  if (roles.includes('rhs') && direction === 'columns') return 'A right side needs a polynomial in each row.';
  if (!roles.includes('polynomial') && !roles.some(isCoefficient))
    return 'No column holds polynomials or coefficients.';
  return undefined;
}

function chosenRoles(scene: Scene, chosen: readonly Role[]): Roles {
  const width = scene.columns.length;
  const isOpenEnded = chosen.at(-1) === 'coefficient';
  if (chosen.length < width && !isOpenEnded) {
    throw new InputError(
      `The table has ${width} columns, but there are roles for ${chosen.length}. Give each one a role.`,
    );
  }
  if (chosen.slice(width).some((role) => role !== 'ignore')) {
    throw new InputError(`There are roles for ${chosen.length} columns, but the table has ${width}.`);
  }
  const columns = scene.columns.map(({ index }) => chosen[index] ?? 'coefficient');
  const guess = inferRoles({ ...scene, remarks: new Remarks() });
  const powers = scene.columns[columns.indexOf('power')];
  const terms = powers && rowTerms(scene, powers);
  const isLoneColumn =
    columns.filter(isCoefficient).length === 1 && columns.includes('coefficient') && !columns.includes('polynomial');
  return {
    direction: powers ? 'columns' : (scene.choices.direction ?? (isLoneColumn ? 'columns' : 'rows')),
    columns,
    variable: guess.variable,
    rowPowers: terms && rowPowersOf(scene, terms),
    orderDoubt: powers ? undefined : guess.orderDoubt,
  };
}

const ASCENDING = /ascending|increasing|(?:lowest|constant)[\p{L} -]{0,24}first|low(?:est)? to high|aufsteigend/iu;

function checkOrder({ grid, columns, remarks }: Scene, header: Header, roles: Roles): void {
  const hasLists = columns.some(
    ({ index, cells }) =>
      roles.columns[index] === 'polynomial' && cells.some(({ text }) => /^[[({]?[-+\d.,; /]+[\])}]?$/.test(text)),
  );
  const byPlaces = roles.columns.includes('coefficient') && !roles.columns.includes('power');
  if (!byPlaces && !hasLists) return;
  const above = [...header.titles, ...header.rows].flatMap(({ cells }) => cells.map(({ text }) => text));
  const hint = [...grid.comments, ...above].map((text) => ASCENDING.exec(text.slice(0, 500))?.[0]).find(Boolean);
  const message = hint
    ? `The file says ${quoted(hint)}, so its coefficients may start with the constant.`
    : roles.orderDoubt;
  if (!message) return;
  remarks.doubt(message, [
    { label: 'Highest power first', choices: { order: 'descending' } },
    { label: 'Constant first', choices: { order: 'ascending' } },
  ]);
}

const MOST_NAMED = 8;

/** Says which columns of numbers or formulas are passed over, unless their headings say why. */
function noteUnread({ columns, remarks }: Scene, roles: readonly Role[]): void {
  const left = columns.filter(
    ({ index, holds, meaning }) => roles[index] === 'ignore' && holds !== 'nothing' && meaning !== 'result',
  );
  const isBesideFormulas = roles.includes('polynomial') && columns.some(({ heading }) => heading !== '');
  if (left.length === 0 || isBesideFormulas) return;
  const firstNames = left.slice(0, MOST_NAMED).map(({ name }) => name);
  const names = left.length <= 2 ? nameColumns(left) : `columns ${firstNames.join(', ')}`;
  const more = left.length > MOST_NAMED ? ' and more' : '';
  remarks.note(`The ${names}${more} ${left.length === 1 ? 'is' : 'are'} not read.`);
}

/**
 * Works out the layout of the rows below a header, and adds its notes and doubts to the remarks. Throws an
 * `InputError` if the chosen roles do not fit the table, and a `NoListError` for a table of results.
 */
export function inferLayout(
  grid: Grid,
  header: Header,
  choices: Choices,
  remarks: Remarks,
): { table: Table; labelling: Labelling } {
  const scene = sceneOf(grid, header, choices, remarks);
  if (!choices.columns) refuseResults(scene);
  const roles = choices.columns ? chosenRoles(scene, choices.columns) : inferRoles(scene);
  if (!choices.columns) noteUnread(scene, roles.columns);
  if (!choices.order) checkOrder(scene, header, roles);
  const starts = inferLineStarts(scene, roles.columns.indexOf('polynomial'));
  const layout: Layout = {
    separator: grid.separator,
    headerRows: choices.headerRows ?? (header.rows.at(-1) ?? header.titles.at(-1))?.line ?? 0,
    direction: roles.direction,
    columns: roles.columns,
    order: choices.order ?? 'descending',
    decimal: choices.decimal ?? inferDecimal(grid, scene.columns, roles.columns, remarks),
    lineStarts: starts.lineStarts,
  };
  const headingCount = Math.max(0, ...header.rows.map(({ cells }) => cells.length));
  const headings = Array.from(
    { length: headingCount },
    (_, i) => scene.columns[i]?.heading ?? cellAt(header.rows[0], i).text,
  );
  const { rowPowers, variable = 'x' } = roles;
  const isOrderChosen = choices.order !== undefined;
  const table = { grid, layout, body: starts.body, headings, variable, rowPowers, isOrderChosen, remarks };
  return { table, labelling: starts.labelling };
}
