// Tables whose coefficients run down the columns, by their places or beside their powers.
import { wholeNumber } from '../cell';
import { countsFrom } from '../grid';
import type { Role } from '../layout';
import { powersOfTerms } from './headed';
import { allIgnored, doubtColumns, nameColumns, withRole, type HeadedColumn, type Roles, type Scene } from './scene';
import { explicitPower, findTerms, givesPowers, type Terms } from './terms';

/** The columns of numbers that may be coefficients: those headed so, or else all that are not headed otherwise. */
function coefficientColumns({ columns }: Scene, labels?: HeadedColumn): HeadedColumn[] {
  const numbers = columns.filter((column) => column !== labels && column.holds === 'numbers');
  const headed = numbers.filter(({ meaning }) => meaning === 'coefficient');
  const isSpread = headed.some(({ index }) => numbers.some((next) => next.index === index + 1 && next.heading === ''));
  if (headed.length > 0 && !isSpread) return headed;
  return numbers.filter((column) => {
    const isIndex =
      column.index === 0 && column.heading === '' && countsFrom(column) !== undefined && numbers.length > 1;
    return !isIndex && (!column.meaning || column.meaning === 'coefficient' || column.meaning === 'polynomial');
  });
}

/** A column whose names come again, or are left empty below their first row, parts the rows into polynomials. */
function groupColumn({ columns, body }: Scene, roles: readonly Role[]): HeadedColumn[] {
  const groups = columns.filter(({ index, meaning, holds, cells }) => {
    const isNames = meaning === 'name' || meaning === 'polynomial' || (!meaning && index === 0 && holds === 'words');
    return roles[index] === 'ignore' && isNames && new Set(cells.map(({ text }) => text)).size < body.length;
  });
  return groups.slice(0, 1);
}

function downRoles(scene: Scene, coefficients: readonly HeadedColumn[], powers?: HeadedColumn): Role[] {
  const roles = withRole(allIgnored(scene), coefficients, 'coefficient');
  if (powers) roles[powers.index] = 'power';
  return withRole(roles, groupColumn(scene, roles), 'name');
}

function doubtDirection(scene: Scene, columns: readonly HeadedColumn[], message: string): void {
  if (scene.choices.direction) return;
  doubtColumns(scene, columns, message, [
    { label: 'A polynomial down each column', choices: { direction: 'columns' } },
    { label: 'A polynomial in each row', choices: { direction: 'rows' } },
  ]);
}

/** A column headed `power` or the like. */
function byHeadedPowers(scene: Scene): Roles | undefined {
  const isPowers = ({ cells }: HeadedColumn) =>
    2 * cells.filter((cell) => wholeNumber(cell) !== undefined || explicitPower(cell.text)).length > cells.length;
  const headed = (meaning: string) => scene.columns.find((column) => column.meaning === meaning && isPowers(column));
  const powers = headed('power') ?? headed('degree');
  const coefficients = powers ? coefficientColumns(scene, powers) : [];
  const isWritten = scene.columns.some(({ meaning, holds }) => meaning === 'polynomial' && holds === 'formulas');
  if (!powers || coefficients.length === 0 || (isWritten && !coefficients[0].meaning)) return undefined;
  const columns = downRoles(scene, coefficients, powers);
  const repeats = new Set(powers.cells.map(({ text }) => text)).size < powers.cells.length && !columns.includes('name');
  if (coefficients.length > 1) {
    const namesTerms = scene.terms.some(givesPowers);
    const mayBeDegrees = powers.meaning === 'degree' && (scene.terms.length > 0 || coefficients[1].heading === '');
    if (!scene.choices.direction && (namesTerms || mayBeDegrees || repeats)) return undefined;
    const hasConstants = powers.cells.some((cell) => wholeNumber(cell) === 0);
    if (powers.meaning === 'degree' && !hasConstants)
      doubtDirection(scene, [powers], 'The … may give the power of each row, or the degree of its polynomial.');
  }
  const variable = powers.cells.map(({ text }) => explicitPower(text)?.variable).find(Boolean);
  if (/^[kn]$/i.test(powers.heading) && countsFrom(powers) === 1) {
    doubtColumns(scene, [powers], 'The … counts from 1. It may give the powers, or only number the rows.', [
      { label: 'Powers', choices: { columns } },
      {
        label: 'It numbers the rows',
        choices: { columns: withRole(columns, [powers], 'ignore'), direction: 'columns' },
      },
    ]);
  }
  return { direction: 'columns', columns, variable };
}

/** Gives the terms that the labels of all the rows name together, as `x^2, x, 1` or `a, b, c` down a column do. */
export function rowTerms({ body }: Scene, labels: HeadedColumn): Terms | undefined {
  if (labels.cells.length < body.length || labels.cells.every(({ kind }) => kind === 'number')) return undefined;
  const texts = labels.cells.map(({ text }) => text);
  // This spares a long list of polynomials the search.
  if (findTerms(texts.slice(0, 30)).length === 0) return undefined;
  return findTerms(texts).find(({ numbers }) => numbers.size === texts.length);
}

/** Gives the power of each row by its line. */
export function rowPowersOf({ body, choices }: Scene, terms: Terms): Map<number, number> {
  const powers = powersOfTerms(terms, choices.order === 'ascending');
  return new Map([...powers].map(([position, power]) => [body[position].line, power]));
}

/** A first column of labels that name terms. */
function byRowLabels(scene: Scene): Roles | undefined {
  const labels = scene.columns[0];
  const terms = scene.terms[0]?.scheme === 'powers' ? undefined : rowTerms(scene, labels);
  const coefficients = coefficientColumns(scene, labels);
  if (!terms || coefficients.length === 0) return undefined;
  const isPowers = givesPowers(terms);
  const hasConstant = isPowers && [...terms.numbers.values()].includes(0);
  const isSingle = coefficients.length === 1;
  const isStated = terms.scheme === 'powers' && terms.variable !== undefined;
  // Rows of polynomials are often named a, b, c or f0, f1, f2, or cubic and linear.
  const mayBeTerms =
    isStated || isSingle || (hasConstant && !/^[fgpq]/i.test(labels.cells[0].text) && scene.terms.length === 0);
  if (!mayBeTerms && !scene.choices.direction) return undefined;
  if (isStated ? !hasConstant : !isSingle) {
    doubtDirection(scene, [labels], 'The … may name the term of each row, or a polynomial of its own.');
  }
  if (!isPowers && !scene.choices.order) scene.remarks.note('The coefficients are read with the highest power first.');
  const columns = downRoles(scene, coefficients, labels);
  return { direction: 'columns', columns, variable: terms.variable, rowPowers: rowPowersOf(scene, terms) };
}

/** A column may start with its degree. A small one fits by chance too often to ask. */
function doubtLeadingDegree({ body, choices, hasHeader, remarks }: Scene, { cells }: HeadedColumn): void {
  if (hasHeader || choices.headerRows !== undefined) return;
  const degree = body.length - 2;
  if (degree <= 3 || wholeNumber(cells[0]) !== degree) return;
  remarks.doubt(`The first number of the column, ${degree}, may be a coefficient or the degree.`, [
    { label: 'A coefficient', choices: { headerRows: body[0].line - 1 } },
    { label: 'The degree', choices: { headerRows: body[0].line } },
  ]);
}

/** Numbers down a column, with nothing to say what powers they are for. */
function byPlaces(scene: Scene): Roles | undefined {
  const { columns, body, choices, hasHeader } = scene;
  const isChosen = choices.direction === 'columns';
  const coefficients = hasHeader ? coefficientColumns(scene) : columns.filter(({ holds }) => holds === 'numbers');
  const hasFormulas = columns.some(({ cells }) => cells.some(({ kind }) => kind === 'formula'));
  const isLone = coefficients.length === 1 && body.length > 1 && !hasFormulas && scene.terms.length === 0;
  if (!isLone && !isChosen) return undefined;
  const roles = downRoles(scene, coefficients);
  const labels = columns.filter(({ index, holds }) => roles[index] === 'ignore' && holds === 'words');
  if (labels.length > 0 || coefficients[0]?.meaning === 'polynomial') {
    doubtDirection(
      scene,
      coefficients,
      'The … may hold the coefficients of one polynomial, or a constant in each row.',
    );
  }
  const index = columns.find((column) => roles[column.index] === 'ignore' && countsFrom(column) === 0);
  const orderDoubt =
    index &&
    `The ${nameColumns([index])} counts from 0. It may give the powers, or only number the rows, as pandas does.`;
  if (coefficients.length > 0) doubtLeadingDegree(scene, coefficients[0]);
  if (isLone) scene.remarks.note('The column of numbers is read as the coefficients of one polynomial.');
  return { direction: 'columns', columns: roles, orderDoubt };
}

/** Works out the roles if the coefficients run down the columns, and otherwise gives undefined. */
export function downwardRoles(scene: Scene): Roles | undefined {
  if (scene.choices.direction === 'rows') return undefined;
  return byHeadedPowers(scene) ?? byRowLabels(scene) ?? byPlaces(scene);
}
