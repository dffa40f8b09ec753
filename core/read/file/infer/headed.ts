// The roles of columns under a header, in a table that has a polynomial in each row.
import { countsFrom, type Row } from '../grid';
import { Remarks, type Role } from '../layout';
import { bareRoles, doubtShortRows, hasHoles, holdsRanges, likelyName } from './bare';
import { plainHeading } from './heading';
import {
  allIgnored,
  asRoles,
  doubtColumns,
  nameColumns,
  withEnds,
  withRole,
  withRoles,
  type HeadedColumn,
  type Roles,
  type Scene,
} from './scene';
import { doubtRightSide, withRightSide } from './sides';
import { explicitPower, givesPowers, inOrder, isRun, type Terms } from './terms';

const columnsOfTerms = ({ columns }: Scene, { numbers }: Terms) => columns.filter(({ index }) => numbers.has(index));

/** Gives the powers that the terms stand for, by their positions. Letters and places follow the order. */
export function powersOfTerms({ scheme, numbers }: Terms, isAscending: boolean): Map<number, number> {
  if (scheme !== 'letters' && scheme !== 'places') return new Map(numbers);
  const places = [...numbers.values()].sort((a, b) => a - b);
  const powerAt = (place: number) => (isAscending ? place - places[0] : places[places.length - 1] - place);
  return new Map([...numbers].map(([position, place]) => [position, powerAt(place)]));
}

function termRoles(scene: Scene, terms: Terms): Omit<Roles, 'direction'> {
  const { scheme, numbers, variable } = terms;
  const block = columnsOfTerms(scene, terms);
  const values = inOrder(numbers);
  const isAscending = scene.choices.order === 'ascending';
  const isList = (scheme === 'places' || scheme === 'numbers') && isRun(values, values[0]);
  const first = isAscending ? 'constant' : 'highest power';
  if (isList) {
    const isFromPandas = scene.columns[0].heading === '' && values[0] === 0 && !numbers.has(0);
    const orderDoubt = `The header of the ${nameColumns(block)} may give their powers, or only number them, as pandas does.`;
    const isOpen = scheme === 'numbers' && !isFromPandas;
    return { columns: withRole(allIgnored(scene), block, 'coefficient'), ...(isOpen && { orderDoubt }) };
  }
  if (scheme === 'letters' || scheme === 'places') {
    const lead = block[values.indexOf(Math.min(...values))];
    if (!scene.choices.order) scene.remarks.note(`Of the ${nameColumns(block)}, ${lead.name} is read as the ${first}.`);
  } else if (scheme !== 'powers') {
    scene.remarks.note(`In the headings of the ${nameColumns(block)}, the numbers are read as powers.`);
  }
  const powers = powersOfTerms(terms, isAscending);
  return { columns: withRoles(allIgnored(scene), block, (place) => powers.get(block[place].index) ?? 0), variable };
}

/** The letters of a heading, in lower case: the `a` of `A_2`. */
const stemOf = (heading: string): string => plainHeading(heading).replace(/\P{L}/gu, '').toLowerCase();

/** Whether the heading of a column that is left out reads like that of a term. */
function resemblesTerm({ heading, meaning }: HeadedColumn, { scheme, variable = 'x' }: Terms, stem: string): boolean {
  const text = plainHeading(heading);
  if (meaning) return meaning === 'coefficient';
  if (/^[xr]_?[1-9]$/i.test(text) && scheme !== 'indices') return false;
  if (/\^|\*\*|coef|lead|const/i.test(text) && !/^r\^?\(?2\)?$/i.test(text)) return true;
  if (scheme === 'letters') return /^[a-h]$/i.test(text) || explicitPower(text)?.power === 0;
  if (scheme === 'powers') {
    const words = text.toLowerCase().split(/\P{L}+/u);
    const isFunction = /\(\p{L}\)/u.test(text);
    return words.includes(variable.toLowerCase()) && !isFunction;
  }
  return stemOf(heading) === stem && stem !== '';
}

/** Raises a doubt about numbers that are left out, but may be coefficients. */
function checkLeftOut(scene: Scene, terms: Terms, roles: readonly Role[]): void {
  const block = columnsOfTerms(scene, terms);
  const values = inOrder(terms.numbers);
  const twice = block.filter((_, i) => values.indexOf(values[i]) !== values.lastIndexOf(values[i]));
  if (twice.length > 0) {
    const mended = withRole(roles, twice.slice(1), 'ignore');
    return doubtColumns(scene, twice, 'The … are headed by the same power.', [asRoles('Read the first', mended)]);
  }
  const isComplete = !givesPowers(terms) || values.every((power) => power < values.length);
  const stem = stemOf(block[0].heading);
  const rivals = scene.terms.slice(1).filter(({ scheme }) => scheme === 'indices' || scheme === 'letters');
  const suspects = scene.columns.filter((column) => {
    const { index, holds, heading, meaning } = column;
    if (roles[index] !== 'ignore' || holds !== 'numbers') return false;
    const isBefore = terms.numbers.has(index + 1);
    const isAfter = terms.numbers.has(index - 1);
    const isUnheaded = heading === '' && countsFrom(column) === undefined && column.cells.length === scene.body.length;
    if (!meaning && (isBefore || isAfter) && (!isComplete || (isUnheaded && isBefore))) return true;
    return resemblesTerm(column, terms, stem) || rivals.some(({ numbers }) => numbers.has(index));
  });
  if (suspects.length > 0) {
    const message = 'The … may hold coefficients, but the header gives no power for that.';
    doubtColumns(scene, suspects, message, [asRoles('Not coefficients', roles)]);
  }
}

/** The pairs of headings that are often the ends of a range, and as often something else. */
const LIKELY_ENDS = [
  ['a', 'b'],
  ['min', 'max'],
  ['minimum', 'maximum'],
  ['l', 'r'],
];

function withRange(scene: Scene, given: readonly Role[]): Role[] {
  const free = scene.columns.filter(({ index, holds }) => given[index] === 'ignore' && holds !== 'nothing');
  const whole = free.find((column) => column.meaning === 'range' && holdsRanges(column));
  if (whole) return withRole(given, [whole], 'range');
  // In a table of results, `left` counts roots and `lower` bounds one.
  const hasResults = scene.columns.some(({ heading }) => /^(?:on the axis|multiplicity)$/i.test(heading));
  if (hasResults) return [...given];
  const numeric = free.filter(({ holds }) => holds === 'numbers');
  const lower = numeric.find(({ meaning }) => meaning === 'lower');
  const upper = numeric.find(({ meaning }) => meaning === 'upper');
  const merged = numeric.find(({ meaning }) => meaning === 'range');
  const afterMerged = merged && numeric.find(({ index, heading }) => index === merged.index + 1 && heading === '');
  const sure = lower && upper ? [lower, upper] : [merged, afterMerged].filter((column) => column !== undefined);
  if (sure.length === 2) {
    scene.remarks.note(`The ${nameColumns(sure)} are read as the ends of a range, which includes them.`);
    return withEnds(given, sure);
  }
  const headed = (word: string) => numeric.filter(({ heading }) => plainHeading(heading).toLowerCase() === word);
  const likely = LIKELY_ENDS.map((words) => words.flatMap(headed)).find((ends) => ends.length === 2);
  if (likely && headed('c').length === 0) {
    const roles = withEnds(given, likely);
    const resolutions = [asRoles('The ends of a range', roles), asRoles('Leave them out', given)];
    doubtColumns(scene, likely, 'The … may be the ends of a range, or something else.', resolutions);
    return roles;
  }
  const mayLimit = (column: HeadedColumn) => column.meaning === 'range' || (!column.meaning && holdsRanges(column));
  const lone = lower ?? upper ?? free.find(mayLimit);
  if (!lone) return [...given];
  const role = lone.meaning === 'lower' || lone.meaning === 'upper' ? lone.meaning : 'range';
  const resolutions = [asRoles('Leave it out', given), asRoles('It limits the range', withRole(given, [lone], role))];
  doubtColumns(scene, [lone], 'The … may limit the range, or be something else.', resolutions);
  return [...given];
}

function withName(scene: Scene, roles: readonly Role[]): Role[] {
  const free = scene.columns.filter(({ index }) => roles[index] === 'ignore');
  const named = free.filter(({ meaning }) => meaning === 'name');
  // An exported sequence names the member, and the polynomial that it belongs to.
  if (named[0]?.heading === 'member') return withRole(roles, named, 'name');
  const titled = named.length > 0 ? named : free.filter(({ meaning }) => meaning === 'polynomial');
  return withRole(roles, titled.length > 0 ? titled.slice(0, 1) : likelyName(scene, roles), 'name');
}

/** Gives the roles with those of the columns beside the polynomials: right sides, names and ranges. */
function withColumnsBeside(scene: Scene, given: readonly Role[]): Role[] {
  const sided = withRightSide(scene, given);
  const roles = withRange(scene, withName(scene, sided));
  doubtRightSide(scene, roles);
  return roles;
}

/** The columns that may hold polynomials written out: those headed so, or else those that look so. */
function formulaColumns({ columns }: Scene, hasTerms: boolean): HeadedColumn[] {
  const headed = columns.filter(({ meaning }) => meaning === 'polynomial' || meaning === 'coefficient');
  const written = headed.filter(({ holds }) => holds === 'formulas');
  const outright = written.filter(({ meaning }) => meaning === 'polynomial');
  if (outright.length > 0) return outright;
  if (written.length > 0 || hasTerms) return written;
  const unknown = columns.filter(
    (column) => column.holds === 'formulas' && (!column.meaning || column.meaning === 'name'),
  );
  const unnamed = unknown.filter((column) => !column.meaning && !holdsRanges(column));
  if (unknown.length > 0) return unnamed.length > 0 ? unnamed : unknown;
  const numbers = columns.filter(({ holds }) => holds === 'numbers');
  // Beside coefficients or powers, a `polynomial` that is no formula is a name.
  const hasNumbers = numbers.length > 1 || columns.some(({ meaning }) => meaning === 'power');
  return hasNumbers ? [] : headed.filter(({ meaning }) => meaning === 'polynomial');
}

/** `coefficients` above the first of several columns, or above each. */
function spreadCoefficients({ columns }: Scene): HeadedColumn[] {
  const start = columns.findIndex(
    ({ meaning, holds }) => (meaning === 'coefficient' || meaning === 'polynomial') && holds === 'numbers',
  );
  if (start < 0) return [];
  const end = columns.findIndex(
    ({ heading, holds }, i) =>
      i > start && ((heading !== '' && heading !== columns[start].heading) || holds !== 'numbers'),
  );
  const block = columns.slice(start, end < 0 ? undefined : end);
  return block.length > 1 ? block : [];
}

function withPolynomials(scene: Scene, formulas: readonly HeadedColumn[]): Roles {
  // Coefficients stand in for a polynomial that a row leaves out, as a workbook does with one that is too long.
  const terms = scene.terms.find(({ scheme, numbers }) => scheme !== 'letters' || numbers.size > 2);
  const hasGaps = formulas[0].cells.length < scene.body.length;
  const spare = terms && hasGaps ? termRoles(scene, terms) : { columns: allIgnored(scene) };
  const roles = withColumnsBeside(scene, withRole(spare.columns, formulas.slice(0, 1), 'polynomial'));
  if (formulas.length > 1) {
    doubtColumns(scene, formulas, 'Any of the … may hold the polynomials.', [
      asRoles(`Only ${formulas[0].name}`, roles),
      asRoles('All of them', withRole(roles, formulas, 'polynomial')),
    ]);
  }
  return { ...spare, direction: 'rows', columns: roles };
}

function withTerms(scene: Scene, terms: Terms): Roles {
  const found = termRoles(scene, terms);
  const roles = withColumnsBeside(scene, found.columns);
  checkLeftOut(scene, terms, roles);
  const block = columnsOfTerms(scene, terms);
  // Under `a, b, c, d`, a quadratic may fill the first three cells.
  const isLettered = terms.scheme === 'letters' && block.length > 3 && !hasHoles(scene, block);
  // A line with too few separators may be a list that was typed without regard to the header.
  const isDescending = block.every(({ index }, i) => roles[index] === block.length - 1 - i);
  const isCut = ({ cells }: Row) => cells.length <= block[block.length - 1].index && cells.length > block[0].index + 1;
  const mayBeShort = isLettered || (isDescending && scene.grid.separator !== undefined && scene.body.some(isCut));
  if (mayBeShort || (roles.includes('coefficient') && hasHoles(scene, block))) doubtShortRows(scene, block, roles);
  return { ...found, direction: 'rows', columns: roles };
}

/** Works out the roles from the headings, as far as the cells below bear them out. */
export function headedRoles(scene: Scene): Roles {
  const [terms] = scene.terms;
  const spread = spreadCoefficients(scene);
  const formulas = formulaColumns(scene, terms !== undefined || spread.length > 0);
  if (formulas.length > 0) return withPolynomials(scene, formulas);
  if (terms) return withTerms(scene, terms);
  if (spread.length > 0) {
    const roles = withColumnsBeside(scene, withRole(allIgnored(scene), spread, 'coefficient'));
    if (hasHoles(scene, spread)) doubtShortRows(scene, spread, roles);
    return { direction: 'rows', columns: roles };
  }
  const numbers = scene.columns.filter((column) => column.holds === 'numbers' && !column.meaning);
  const unknown = numbers.filter((column) => column.heading !== '' || countsFrom(column) === undefined);
  if (unknown.length === 0) {
    const { columns } = bareRoles({ ...scene, remarks: new Remarks() });
    if (columns.length > 1)
      scene.remarks.doubt('The header names no column of polynomials or coefficients.', [
        asRoles('Go by what the cells hold', columns),
      ]);
    return { direction: 'rows', columns };
  }
  const columns = withName(scene, withRole(allIgnored(scene), unknown, 'coefficient'));
  doubtColumns(scene, unknown, 'The header does not say which powers the … are for.', [
    asRoles('The coefficients of each row, in order', columns),
    { label: 'A polynomial down each column', choices: { columns, direction: 'columns' } },
  ]);
  return { direction: 'rows', columns };
}
