// What the columns of a table hold, going by its header.
import { normalize } from '../normalize';

export interface Header {
  readonly name?: number;
  readonly polynomial?: number;
  /** The power that each coefficient column belongs to. */
  readonly powers: ReadonlyMap<number, number>;
  readonly variable: string;
  readonly width: number;
  /** A choice that was made about the powers. */
  readonly note?: string;
}

const NAME = /^(?:names?|labels?|titles?|id|member|exercise|problem|question|no\.?|nr\.?|number|#|n°|nom|nombre)$/;
const POLYNOMIAL =
  /^(?:pol[iy]n[oô]m\p{L}*|poly|expressions?|equations?|formulas?|functions?|input|[pf]\(\p{L}\))(?: ?\(?[pf]?\(?\p{L}\){1,2})?$/u;

/** `x^3`, `x³`, `x**3`, `x3`, `x`, `1`, `constant`, `a3`, `a_3`, `degree 3`. */
function powerOf(full: string): { power: number; variable?: string } | null {
  const heading = full.replace(/^coeff?(?:icient)?s?\.? of | (?:coeff?(?:icient)?s?\.?|term)$/i, '');
  const named = ['linear', 'quadratic', 'cubic', 'quartic', 'quintic'].indexOf(heading.toLowerCase()) + 1;
  if (named > 0) return { power: named };
  if (/^(?:1(?:[.,]0+)?|const\.?|constants?|intercept)$/i.test(heading)) return { power: 0 };
  const [, index] = /^(?:[abc]|coeff?(?:icient)?|deg(?:ree)?|power)[ _]?[[{(]?(\d{1,9})[\]})]?$/i.exec(heading) ?? [];
  if (index) return { power: Number(index) };
  const [, variable, raised, suffix] =
    /^(?:(\p{L}(?:_?\d+(?= ?[*^]))?|\p{L}+(?= ?[*^]))(?: ?(?:\^|\*\*) ?[({]?(\d{1,9})[)}]?|_?(\d{1,9}))?)$/u.exec(
      heading,
    ) ?? [];
  return variable ? { power: Number(raised ?? suffix ?? 1), variable } : null;
}

/** The header that this row is, or null. */
export function asHeader(cells: readonly string[]): Header | null {
  if (cells.some((cell) => cell.length > 100)) return null;
  const headings = cells.map((cell) => normalize(cell).text.trim().replace(/\s+/g, ' '));
  const find = (pattern: RegExp) => {
    const column = headings.findIndex((heading) => pattern.test(heading.toLowerCase().replace(/:$/, '')));
    return column < 0 ? undefined : column;
  };
  const polynomial = find(POLYNOMIAL);
  const named = find(NAME);
  const found = headings.flatMap((heading, column) => {
    const power = column === named ? null : powerOf(heading);
    return power ? [{ ...power, column }] : [];
  });
  const variables = found.flatMap(({ variable }) => variable ?? []);
  const variable = variables.find((name) => name === name.toLowerCase()) ?? variables[0] ?? 'x';
  let powers = new Map(found.map(({ column, power }) => [column, power]));
  const isNumber = (heading: string) => /^[-+]?[\d.,/]+(?:e[-+]?\d+)?$/i.test(heading);
  const consistent =
    variables.every((name) => name.toLowerCase() === variable.toLowerCase()) &&
    new Set(powers.values()).size === powers.size &&
    powers.size >= (named === undefined ? 2 : 1) &&
    !headings.some((heading, column) => isNumber(heading) && !powers.has(column));
  let note: string | undefined;
  const columnsLike = (pattern: RegExp) =>
    headings.flatMap((heading, column) => (column !== named && pattern.test(heading) ? [column] : []));
  const highestFirst = (columns: readonly number[]) => {
    powers = new Map(columns.map((column, i) => [column, columns.length - 1 - i]));
    note = `The columns “${headings[columns[0]]}” to “${headings[columns[columns.length - 1]]}” are read with the highest power first.`;
  };
  const [numbers, letters, indexed] = [/^\d+$/, /^[a-k]$/i, /^\p{L}_?\d+$/u].map(columnsLike);
  const runs = (columns: readonly number[], from: number, step: number) =>
    columns.length > 1 && columns.every((column, i) => Number(headings[column].replace(/\D+/, '')) === from + i * step);
  if (named !== undefined && (runs(numbers, 0, 1) || runs(numbers, numbers.length - 1, -1))) {
    powers = new Map(numbers.map((column) => [column, Number(headings[column])]));
    note = 'The numbers in the header are read as powers.';
  } else if (headings[0] === '' && numbers.length > 2 && runs(numbers, 0, 1)) highestFirst(numbers);
  else if (runs(indexed, 1, 1) && found.length === indexed.length) highestFirst(indexed);
  else if (letters.length > 1 && letters.every((column, i) => parseInt(headings[column], 36) === 10 + i))
    highestFirst(letters);
  else if (!consistent) powers = new Map();

  if (polynomial === undefined && powers.size === 0 && (named === undefined || numbers.length > 0)) return null;
  const name = named ?? (polynomial !== 0 && !powers.has(0) ? 0 : undefined);
  return { name, polynomial, powers, variable: note ? 'x' : variable, width: cells.length, note };
}
