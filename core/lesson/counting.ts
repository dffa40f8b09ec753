// The question, the table of signs and the count, as every handout has them.
import type { Polynomial } from '../polynomial/polynomial';
import { countWithEnds, type Range } from '../roots/range';
import { endsOf, signColumn, type Place, type SignColumn } from '../roots/sign-table';
import type { Member } from '../sequence/methods';
import { countText } from '../write/counted';
import type { Block } from '../write/handout';
import { latexPlace } from '../write/intervals';
import { latexDefinition, writePolynomial, type Numbers } from '../write/polynomial';
import { text } from './blocks';

/** Why the members of a sequence may be scaled. */
export const SCALING = 'A member may be multiplied by any positive number, since that changes no sign.';

/** How many columns of signs fit across a page, and how many where a place has more than a few characters. */
const MOST_COLUMNS = 10;
const MOST_WIDE_COLUMNS = 3;
const NARROW_PLACE = 12;

/** ` in $(0, 1]$` for a range, and nothing for the whole line. */
export function within(range: Range): string {
  if (!range.lower && !range.upper) return '';
  const [lower, upper] = endsOf(range).map(latexPlace);
  const opening = range.lowerOpen ? '(' : '[';
  const closing = range.upperOpen ? ')' : ']';
  return ` in $${opening}${lower}, ${upper}${closing}$`;
}

/** Asks for the number of roots of p in a range, with LaTeX between dollar signs. */
export function taskOf(p: Member, range: Range, variable = 'x', numbers?: Numbers): string {
  const definition = latexDefinition(variable, writePolynomial(p, variable, 'latex', numbers));
  return `How many distinct real roots does $${definition}$ have${within(range)}?`;
}

/** Gives the symbol for a sign. */
export const signSymbol = (sign: number): string => '-0+'[sign + 1];

/** Tabulates the members' signs at these places, in as many tables as it takes to fit a page. `labels` name the rows. */
export function signTables(
  members: readonly Polynomial[],
  places: readonly Place[],
  labels: readonly string[],
): Block[] {
  const tableOf = (columns: readonly SignColumn[]): Block => ({
    kind: 'table',
    rows: [
      ['sign at', ...columns.map(({ place }) => `$${latexPlace(place)}$`)],
      ...labels.map((label, i) => [`$${label}$`, ...columns.map(({ signs }) => `$${signSymbol(signs[i])}$`)]),
    ],
    foot: ['sign changes $V$', ...columns.map(({ changes }) => `$${changes}$`)],
  });
  const columns = places.map((place) => signColumn(members, place));
  const most = places.some((place) => latexPlace(place).length > NARROW_PLACE) ? MOST_WIDE_COLUMNS : MOST_COLUMNS;
  const tables: Block[] = [];
  for (let first = 0; first < columns.length; first += most) tables.push(tableOf(columns.slice(first, first + most)));
  return tables;
}

/** Draws the count from the sign changes at the range's ends, and puts it right for a root on an end. */
export function conclusion(members: readonly Polynomial[], range: Range): Block {
  const [atLower, atUpper] = endsOf(range).map((end) => signColumn(members, end));
  const [lower, upper] = endsOf(range).map(latexPlace);
  const difference = atLower.changes - atUpper.changes;
  const count = countWithEnds(difference, range, atLower.multiplicity > 0, atUpper.multiplicity > 0);

  const sentences = [`$V(${lower}) - V(${upper}) = ${atLower.changes} - ${atUpper.changes} = ${difference}$.`];
  if (lower !== upper && atLower.multiplicity > 0 && !range.lowerOpen)
    sentences.push(`That leaves out the root at $${lower}$, which the range includes.`);
  if (lower !== upper && atUpper.multiplicity > 0 && range.upperOpen)
    sentences.push(`That counts the root at $${upper}$, which the range leaves out.`);
  sentences.push(`So there ${count === 1 ? 'is' : 'are'} ${countText(count)}${within(range)}.`);
  return text(sentences.join(' '));
}
