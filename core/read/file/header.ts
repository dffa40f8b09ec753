// What the columns of a table hold, going by its header.
import { normalize } from '../normalize';

export interface Header {
  readonly name?: number;
  readonly polynomial?: number;
  /** The power that each coefficient column belongs to. */
  readonly powers: ReadonlyMap<number, number>;
  readonly variable: string;
  readonly width: number;
}

const NAME = /^(?:names?|labels?|titles?|id|member|exercise|problem|question|no\.?|nr\.?|number|#|n°|nom|nombre)$/;
const POLYNOMIAL =
  /^(?:pol[iy]n[oô]m\p{L}*|poly|expressions?|equations?|formulas?|functions?|input|[pf]\(\p{L}\))(?: ?\(?[pf]?\(?\p{L}\){1,2})?$/u;

/** `x^3`, `x³`, `x**3`, `x3`, `x`, `1`, `constant`, `a3`, `a_3`, `degree 3`. */
function powerOf(heading: string): { power: number; variable?: string } | null {
  if (/^(?:1(?:[.,]0+)?|const\.?|constants?|constant term|intercept)$/i.test(heading)) return { power: 0 };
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
  // Under `name`, bare numbers that run one by one to or from 0 are powers.
  const numbers = headings.flatMap((heading, column) =>
    /^\d+$/.test(heading) ? [[column, Number(heading)] as const] : [],
  );
  const runs = (from: number, step: number) => numbers.every(([, power], i) => power === from + i * step);
  if (named !== undefined && numbers.length > 1 && (runs(0, 1) || runs(numbers.length - 1, -1)))
    powers = new Map(numbers);
  else if (!consistent) powers = new Map();

  // `a, b, c` heads coefficients without saying their powers.
  const lettered = headings.filter((heading, column) => column !== named && heading !== '').join();
  const isLettered = lettered.length > 2 && 'a,b,c,d,e,f,g,h,i,j,k'.startsWith(lettered.toLowerCase());
  if (polynomial === undefined && powers.size === 0 && !isLettered && (named === undefined || numbers.length > 0))
    return null;
  const free = polynomial !== 0 && !powers.has(0) && !isLettered;
  return { name: named ?? (free ? 0 : undefined), polynomial, powers, variable, width: cells.length };
}
