// The Sequence tab where a coefficient or an end of the range is irrational. Such a table is small, and is sent at once.
import { isRational, type Element } from '../../algebraic/field/element';
import { realColumn } from '../../analysis/real-sequence';
import { degree } from '../../polynomial/polynomial';
import { abbreviate, type Abbreviated } from '../../write/abbreviate';
import { endText } from '../../write/intervals';
import { approximation, realText } from '../../write/real-numbers';
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { TableOutline } from '../protocol/events';
import type { RequestOf } from '../protocol/requests';
import { realSequenceOf } from './asked';

/** A coefficient with more digits than this shows its two ends, and a closed form with more characters its first digits. */
export const CELL_DIGITS = 15;
const SHORT_DIGITS = 8;

/** Writes a coefficient for a cell of the table. */
export function realCell(c: Element): Abbreviated {
  if (isRational(c)) return abbreviate(c, CELL_DIGITS);
  const text = realText(c, 'unicode');
  return { text: text.length <= CELL_DIGITS ? text : approximation(c, 'unicode', SHORT_DIGITS).replace('...', '…') };
}

function endLabel(end: Element | null, infinity: string): string {
  if (!end) return infinity;
  return isRational(end) ? endText(end) : realCell(end).text;
}

/** Sends the table's outline and all its rows. */
export function realTable(request: RequestOf<'table'>, job: Job): void {
  const members = realSequenceOf(request, request.form);
  const { field, reading, range } = analysisOf(request.question).posed;
  const lower = realColumn(field, members, range.lower ?? '-inf');
  const upper = realColumn(field, members, range.upper ?? 'inf');
  const outline: TableOutline = {
    variable: reading.variable,
    degree: degree(members[0]),
    isPair: false,
    ends: [endLabel(range.lower, '-inf'), endLabel(range.upper, 'inf')],
    multiplicities: [lower.multiplicity, upper.multiplicity],
    open: [range.lowerOpen, range.upperOpen],
    estimatedBytes: 0,
    state: 'building',
  };
  job.emit({ kind: 'outline', outline });

  const rows = members.map((member, i) => ({
    degree: degree(member),
    signs: [lower.signs[i], upper.signs[i]] as const,
  }));
  const widthOf = (c: Element | undefined) => {
    const cell = c && realCell(c);
    // A number that is shortened needs a wide cell, with its length below it.
    return cell?.digits ? Infinity : (cell?.text.length ?? 0);
  };
  const widths = members[0].map((_, power) => Math.max(...members.map((member) => widthOf(member[power]))));
  job.emit({ kind: 'rows', from: 0, rows, widths });
}
