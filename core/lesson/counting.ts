// The question, the table of signs and the count, as every handout has them.
import type { RealField } from '../algebraic/field/field';
import { isOverRationals, type RealPolynomial } from '../algebraic/field/polynomials';
import type { RealRange } from '../algebraic/relation/real-range';
import { realColumn, type RealColumn, type RealPlace } from '../analysis/real-sequence';
import { countText } from '../write/counted';
import type { Block } from '../write/handout';
import { latexEnd, latexEnds, latexReal } from '../write/intervals';
import { latexDefinition, writePolynomial, type Numbers } from '../write/polynomial';
import { realPolynomialText } from '../write/real-numbers';
import { text } from './blocks';

/** Why the members of a sequence may be scaled. */
export const SCALING = 'A member may be multiplied by any positive number, since that changes no sign.';

/** How many columns of signs fit across a page, and how many where a place has more than a few characters. */
const MOST_COLUMNS = 10;
const MOST_WIDE_COLUMNS = 3;
const NARROW_PLACE = 12;

/** The members' signs at one place. */
export interface Column extends RealColumn {
  /** The place, in LaTeX. */
  readonly latex: string;
}

/** Gives ` in $(0, 1]$` for a range, and nothing for the whole line. */
export function within(range: RealRange): string {
  if (!range.lower && !range.upper) return '';
  const [lower, upper] = latexEnds(range);
  const opening = range.lowerOpen ? '(' : '[';
  const closing = range.upperOpen ? ')' : ']';
  return ` in $${opening}${lower}, ${upper}${closing}$`;
}

/** Writes `p(x) = …` in LaTeX. `numbers` says whether fractions are written as decimals. */
export function definitionOf(p: RealPolynomial, variable: string, numbers?: Numbers): string {
  if (isOverRationals(p)) return latexDefinition(variable, writePolynomial(p, variable, 'latex', numbers));
  return latexDefinition(variable, realPolynomialText(p, variable, 'latex'));
}

/** Asks for the number of roots of p in a range, with LaTeX between dollar signs. */
export const taskOf = (p: RealPolynomial, range: RealRange, variable = 'x', numbers?: Numbers): string =>
  `How many distinct real roots does $${definitionOf(p, variable, numbers)}$ have${within(range)}?`;

/** Gives the symbol for a sign. */
export const signSymbol = (sign: number): string => '-0+'[sign + 1];

/** Gives a range's two ends as places. */
export const placesOf = ({ lower, upper }: RealRange): RealPlace[] => [lower ?? '-inf', upper ?? 'inf'];

/** Finds the signs of a whole sequence at each of these places. */
export function columnsAt(
  field: RealField,
  members: readonly RealPolynomial[],
  places: readonly RealPlace[],
): Column[] {
  return places.map((place) => ({
    ...realColumn(field, members, place),
    latex: typeof place === 'string' ? latexEnd(place) : latexReal(place),
  }));
}

/** Cuts a list into runs of at most this many items, for tables that would not fit a page in one piece. */
export function inRuns<T>(items: readonly T[], most: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / most) }, (_, i) => items.slice(i * most, (i + 1) * most));
}

/** Tabulates these columns of signs, in as many tables as it takes to fit a page. `labels` name the rows. */
export function signTables(columns: readonly Column[], labels: readonly string[]): Block[] {
  const most = columns.some(({ latex }) => latex.length > NARROW_PLACE) ? MOST_WIDE_COLUMNS : MOST_COLUMNS;
  return inRuns(columns, most).map((run) => ({
    kind: 'table',
    rows: [
      ['sign at', ...run.map(({ latex }) => `$${latex}$`)],
      ...labels.map((label, i) => [`$${label}$`, ...run.map(({ signs }) => `$${signSymbol(signs[i])}$`)]),
    ],
    foot: ['sign changes $V$', ...run.map(({ changes }) => `$${changes}$`)],
  }));
}

/** States the count from the columns at the range's two ends. V(a) − V(b) counts (a, b], and is corrected for the ends. */
export function conclusion([lower, upper]: readonly Column[], range: RealRange): Block {
  let count = lower.changes - upper.changes;
  const sentences = [`$V(${lower.latex}) - V(${upper.latex}) = ${lower.changes} - ${upper.changes} = ${count}$.`];
  const isPoint = lower.latex === upper.latex;
  const isEmpty = isPoint && range.upperOpen;
  if (lower.multiplicity > 0 && !range.lowerOpen && !isEmpty) {
    count++;
    sentences.push(`That leaves out the root at $${lower.latex}$, which the range includes.`);
  }
  if (upper.multiplicity > 0 && range.upperOpen && !isPoint) {
    count--;
    sentences.push(`That counts the root at $${upper.latex}$, which the range leaves out.`);
  }
  sentences.push(`So there ${count === 1 ? 'is' : 'are'} ${countText(count)}${within(range)}.`);
  return text(sentences.join(' '));
}
