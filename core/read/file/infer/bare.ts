// The roles of columns that have no headings, going by what they hold. Rows of numbers are lists of coefficients,
// unless they would fit another layout too well for chance.
import { isGiven, isLabel, isNumberLike, wholeNumber } from '../cell';
import { cellAt, countsFrom, filledCells, type Row } from '../grid';
import type { Role } from '../layout';
import { rangeIn } from '../range-cell';
import {
  allIgnored,
  asRoles,
  doubtColumns,
  withEnds,
  withRole,
  withRoles,
  type HeadedColumn,
  type Roles,
  type Scene,
} from './scene';
import { isMonotone } from './terms';

/** So many cells of a column are looked at for ranges. */
const SAMPLE = 100;
/** `x > 0 and x < 2` is no range that can be read, but it must not be passed over. */
const STARTS_AS_BOUND = /^\p{L} ?[<>≤≥]./u;

/** Whether at least half of a column's cells are ranges such as `[0, 2]`. */
export function holdsRanges({ cells }: HeadedColumn): boolean {
  const sample = cells.slice(0, SAMPLE);
  const ranges = sample.filter(({ text }) => rangeIn(text) || STARTS_AS_BOUND.test(text));
  return sample.length > 0 && 2 * ranges.length >= sample.length;
}

function mayName({ index, meaning }: HeadedColumn): boolean {
  if (meaning === 'result') return index === 0;
  return meaning !== 'aside' && meaning !== 'range';
}

/** Gives the column that names the rows, if one of those that have no role yet does. */
export function likelyName({ columns }: Scene, roles: readonly Role[]): HeadedColumn[] {
  const [first, second] = columns;
  const free = columns.filter((column) => roles[column.index] === 'ignore' && mayName(column));
  if (free[0] === first) {
    if (first.holds !== 'numbers') return [first];
    const isIndex = countsFrom(first) !== undefined && (first.heading === '' || first.meaning === 'index');
    if (isIndex) return free.includes(second) && second.holds === 'words' ? [second] : [first];
  }
  const standsBeforeRead = (index: number) => roles.slice(index).some((role) => role !== 'ignore');
  return free.filter(({ holds, index }) => holds === 'words' && standsBeforeRead(index)).slice(0, 1);
}

/** Several columns of numbers beside the polynomials may be a range, or be the coefficients beside a name. */
function doubtNumbers(
  scene: Scene,
  polynomial: HeadedColumn,
  numbers: readonly HeadedColumn[],
  roles: readonly Role[],
): void {
  const named = withRole(roles, [polynomial], 'name');
  const resolutions = [asRoles('Leave them out', roles)];
  if (numbers.length === 2) resolutions.push(asRoles('The ends of a range', withEnds(roles, numbers)));
  resolutions.push(asRoles('Coefficients', withRole(named, numbers, 'coefficient')));
  const message = 'With no header, the numbers in the … may be a range, coefficients or something else.';
  doubtColumns(scene, numbers, message, resolutions);
}

/** `x^2-2,25` may be one polynomial that the comma has cut in two. */
function doubtCutDecimals(scene: Scene, polynomial: HeadedColumn, roles: readonly Role[]): void {
  if (scene.grid.separator !== 'comma' || scene.choices.separator) return;
  const next = scene.columns[polynomial.index + 1];
  const endsInDigit = polynomial.cells.some(({ text }) => /\d$/.test(text));
  if (!endsInDigit || !next?.cells.some(({ text }) => /^\d+$/.test(text))) return;
  const message = 'With no header, the … may be a column of its own, or the digits after a decimal comma.';
  const asDecimals = { label: 'Decimal commas', choices: { separator: 'none' } } as const;
  doubtColumns(scene, [next], message, [asRoles('A column of its own', roles), asDecimals]);
}

function besidePolynomials(scene: Scene, formulas: readonly HeadedColumn[]): Role[] {
  const ranges = formulas.filter(holdsRanges);
  const candidates = ranges.length < formulas.length ? formulas.filter((column) => !ranges.includes(column)) : formulas;
  const powered = candidates.find(({ cells }) => cells.some(({ text }) => /\^|\*\*|[²³⁴-⁹]/.test(text)));
  const polynomial = powered ?? candidates[candidates.length - 1];
  const unnamed = withRole(allIgnored(scene), [polynomial], 'polynomial');
  const roles = withRole(unnamed, likelyName(scene, unnamed), 'name');
  const numbers = scene.columns.filter(({ index, holds }) => holds === 'numbers' && roles[index] === 'ignore');
  const range = ranges.find((column) => column !== polynomial);

  if (candidates.length > 1) {
    doubtColumns(scene, candidates, 'With no header, any of the … may hold the polynomials.', [
      asRoles(`Only column ${polynomial.name}`, roles),
      asRoles('All of them', withRole(roles, candidates, 'polynomial')),
    ]);
  } else if (range) {
    doubtColumns(scene, [range], 'With no header, the … may hold ranges, or something else.', [
      asRoles('Ranges', withRole(roles, [range], 'range')),
      asRoles('Leave it out', roles),
    ]);
    return withRole(roles, [range], 'range');
  } else if (numbers.length > 1) {
    doubtNumbers(scene, polynomial, numbers, roles);
  } else {
    doubtCutDecimals(scene, polynomial, roles);
  }
  return roles;
}

/** How many cells the row has from a column to its last coefficient. */
function lengthFrom(row: Row, block: readonly HeadedColumn[]): number {
  return block.findLastIndex(({ index }) => isGiven(cellAt(row, index))) + 1;
}

/** What the first column of numbers may be, other than the first coefficients. */
function rivalOfFirst({ body }: Scene, block: readonly HeadedColumn[]): string | undefined {
  const [first, second] = block;
  if (!second || first.cells.length < body.length) return undefined;
  if (first.cells.some(isLabel)) return 'names, since it has words among its numbers';
  if (body.length < 2) return undefined;
  if (first.cells.every(({ kind }) => kind === 'unclear')) return 'names or dates';
  const values = first.cells.map(wholeNumber);
  const counts = values.every((value, i) => value !== undefined && value === (values[0] ?? NaN) + i);
  const isOtherwiseWritten = first.cells.every(
    ({ text }) => /^\d+$/.test(text) !== /^-?\d+$/.test(second.cells[0]?.text ?? ''),
  );
  const leadsNonzero = second.cells.every(({ text }) => Number(text) !== 0);
  // Small leading coefficients count up by chance.
  const isLong = (values[0] ?? 0) > 20 || body.length > (countsFrom(first) === undefined ? 3 : 2);
  if (counts && (isLong || isOtherwiseWritten || (values[0] === 0 && leadsNonzero))) return 'the numbers of the rows';
  const lengths = body.map((row) => lengthFrom(row, block));
  const isTelling = new Set(lengths).size > 1 || (body.length > 2 && values[0] !== 1);
  const fits = (surplus: number) => values.every((value, i) => value === lengths[i] - surplus);
  if (isTelling && fits(2)) return 'the degrees';
  return isTelling && fits(1) ? 'how many coefficients follow' : undefined;
}

/** Whether a column could give the power of each row: its numbers rise or fall, and 0 or enough rows make that telling. */
function mayBePowers({ cells }: HeadedColumn, rows: number, width: number): boolean {
  const values = cells.map(wholeNumber).filter((value) => value !== undefined);
  if (values.length < Math.max(rows, 2) || new Set(values).size < values.length) return false;
  const isInOrder = rows > 2 && isMonotone(values);
  if (width > 2) return isInOrder && values.includes(0) && values[0] !== 0;
  return isInOrder || values.includes(0);
}

/** Raises the doubt of a short row, which may be of a lower degree or end in zeros. */
export function doubtShortRows(scene: Scene, block: readonly HeadedColumn[], roles: readonly Role[]): void {
  const short = scene.body.find((row) => filledCells(row).length > 1 && lengthFrom(row, block) < block.length);
  if (!short || scene.choices.order === 'ascending') return;
  const message = `Row ${short.line} ends early in the …. Its empty cells may be zeros, or its degree may be lower.`;
  const asLower = asRoles('A lower degree', withRole(roles, block, 'coefficient'));
  const byPowers = withRoles(roles, block, (place) => block.length - 1 - place);
  const asZeros = asRoles('Zeros', byPowers);
  const isShownAsLower = roles[block[0].index] === 'coefficient';
  doubtColumns(scene, block, message, isShownAsLower ? [asLower, asZeros] : [asZeros, asLower]);
}

/** Whether some row leaves a cell empty between two coefficients, so that empty cells stand for zeros. */
export const hasHoles = ({ body }: Scene, block: readonly HeadedColumn[]): boolean =>
  body.some((row) => {
    const cells = block.slice(0, lengthFrom(row, block)).map(({ index }) => cellAt(row, index));
    return cells.slice(Math.max(0, cells.findIndex(isGiven))).some(({ kind }) => kind === 'empty');
  });

/** Raises the first doubt that there is about the columns that were taken for coefficients. */
function checkBlock(scene: Scene, block: readonly HeadedColumn[], roles: readonly Role[]): void {
  const { body, grid, choices } = scene;
  const asShown = asRoles('Coefficients', roles);
  const leading = block.length === 2 ? block : block.slice(0, 1);
  const powers = leading.find((column) => mayBePowers(column, body.length, block.length));
  const rival = rivalOfFirst(scene, block);
  const hasZeros = block.some(({ cells }) => cells.some(({ text }) => text === '0'));
  const gap = block.find(({ holds }) => holds === 'nothing');
  const words = block.find(({ cells }) => cells.length > 0 && cells.every(({ kind }) => kind === 'words'));
  const hidden = block.filter(({ index }) => grid.hiddenColumns?.has(grid.margin + index));
  const mayBeDecimals =
    block.length === 2 && grid.rows.length > 2 && block[1].cells.every(({ text }) => /^\d+$/.test(text));

  if (powers) {
    doubtColumns(scene, [powers], 'With no header, the … may hold coefficients, or the power that each row is for.', [
      asShown,
      asRoles('Powers', withRole(roles, [powers], 'power')),
    ]);
  } else if (rival) {
    const asName = asRoles('Not coefficients', withRole(roles, [block[0]], roles.includes('name') ? 'ignore' : 'name'));
    doubtColumns(scene, [block[0]], `With no header, the … may hold coefficients, or ${rival}.`, [asShown, asName]);
  } else if (words || (gap && hasZeros && body.length > 1)) {
    const rest = block.slice(block.indexOf(words ?? gap ?? block[0]));
    doubtColumns(scene, rest, 'With no header, the … may hold more coefficients, or something else.', [
      asShown,
      asRoles('Something else', withRole(roles, rest, 'ignore')),
    ]);
  } else if (hidden.length > 0) {
    const without = asRoles('Something else', withRole(roles, hidden, 'ignore'));
    doubtColumns(scene, hidden, 'The hidden … may hold coefficients, or something else.', [asShown, without]);
  } else if (mayBeDecimals && grid.separator === 'comma' && !choices.separator && block[0].index === 0) {
    const asDecimals = { label: 'Decimal commas', choices: { separator: 'none', decimal: 'comma' } } as const;
    doubtColumns(scene, block, 'The … may be two columns, or one with decimal commas.', [
      asRoles('Two columns', roles),
      asDecimals,
    ]);
  } else if (hasHoles(scene, block)) {
    doubtShortRows(scene, block, roles);
  }
}

function rowsOfCoefficients(scene: Scene): Role[] {
  const { columns, body } = scene;
  const isNames = ({ cells }: HeadedColumn) => !cells.some(({ kind }) => kind === 'number') && cells.some(isLabel);
  const isRemarks = ({ cells }: HeadedColumn) =>
    cells.every(({ kind, text }) => kind === 'words' && /^\p{L}.*\p{L}{2}/u.test(text));
  const numbersThenNames =
    columns.length > 2 && countsFrom(columns[0]) !== undefined && isNames(columns[1]) && body.length > 1;
  const start = columns.findIndex(
    (column, i) => column.holds !== 'nothing' && !isNames(column) && !(i === 0 && numbersThenNames),
  );
  const end = body.length > 1 ? columns.findLastIndex((column) => !isRemarks(column)) : columns.length - 1;
  const block = columns.slice(Math.max(start, 0), Math.max(start, end) + 1);
  const unnamed = withRole(allIgnored(scene), block, 'coefficient');
  const roles = withRole(unnamed, likelyName(scene, unnamed), 'name');
  checkBlock(scene, block, roles);
  return roles;
}

/** Works out the roles in a table that has a polynomial in each row and no header. */
export function bareRoles(scene: Scene): Roles {
  const { columns, body } = scene;
  if (columns.length === 1) return { direction: 'rows', columns: ['polynomial'] };
  const isList = (row: Row) =>
    row.cells.filter(isNumberLike).length > 1 && !row.cells.some(({ kind }) => kind === 'formula');
  const isMixed = body.some(isList) && body.every((row) => isList(row) || !row.cells.some(isNumberLike));
  const formulas = columns.filter(({ holds }) => holds === 'formulas');
  if (formulas.length > 0 && !isMixed) return { direction: 'rows', columns: besidePolynomials(scene, formulas) };
  return { direction: 'rows', columns: rowsOfCoefficients(scene) };
}
