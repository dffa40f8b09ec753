// The Sturm sequence stays in the engine's process. The window gets a summary of each row, and the cells in sight.
import type { RealPolynomial } from '../../algebraic/field/polynomials';
import { copyOf } from '../../analysis/copy';
import { isAllRational } from '../../analysis/problem';
import { InputError } from '../../errors';
import * as Q from '../../number/rational';
import { degree, higherFirst } from '../../polynomial/polynomial';
import { endSigns, multiplicityAt } from '../../roots/sign-table';
import type { Form } from '../../sequence/forms';
import type { Member } from '../../sequence/methods';
import { bytesOf, likelySizes } from '../../sequence/shape';
import { abbreviate } from '../../write/abbreviate';
import { endTexts } from '../../write/intervals';
import { realPolynomialText } from '../../write/real-numbers';
import { analysisOf } from '../analyses';
import { inBatches, type Job } from '../job';
import { MOST_BYTES } from '../kept-sequence';
import type { RowSummary, TableOutline } from '../protocol/events';
import type { RequestOf } from '../protocol/requests';
import { pairAsked, realSequenceOf, sequenceOf, type Asked } from './asked';
import { CELL_DIGITS, realCell, realTable } from './real-table';

/** A table up to this size is built without asking. */
const SMALL_BYTES = 3e6;

const isRationalQuestion = ({ question }: Asked): boolean => isAllRational(analysisOf(question).posed);

function stateOf(estimatedBytes: number, { form, wanted }: RequestOf<'table'>): TableOutline['state'] {
  // Contents can make the primitive form far smaller than the estimate, so that form is left to reach the limit.
  if (estimatedBytes > MOST_BYTES && form !== 'primitive') return 'refused';
  return estimatedBytes > SMALL_BYTES && !wanted ? 'offered' : 'building';
}

/** Sends the table's outline, and then each member's degree and signs, unless the table is too large to start on. */
export async function table(request: RequestOf<'table'>, job: Job): Promise<void> {
  if (!isRationalQuestion(request)) return realTable(request, job);
  const { p, q, reading, secondDenominator } = pairAsked(request);
  const { range } = analysisOf(request.question).problem;
  const [f, g] = higherFirst(p, q);
  const estimatedBytes = degree(g) > 0 ? bytesOf(likelySizes(f, g)) : 0;
  const outline: TableOutline = {
    variable: reading.variable,
    degree: degree(f),
    isPair: secondDenominator !== null,
    ends: endTexts(range),
    multiplicities: [multiplicityAt(p, range.lower ?? '-inf'), multiplicityAt(p, range.upper ?? 'inf')],
    open: [range.lowerOpen, range.upperOpen],
    estimatedBytes,
    state: stateOf(estimatedBytes, request),
  };
  job.emit({ kind: 'outline', outline });
  if (outline.state !== 'building') return;
  const sequence = sequenceOf(request, request.form);
  const signsOf = endSigns(p, range, q);
  const summaryOf = (member: Member): RowSummary => {
    job.progress(1 - member.length / f.length);
    return { degree: degree(member), signs: signsOf(member) };
  };
  const { widths } = sequence;
  await inBatches(job, sequence.rows(), summaryOf, (from, rows) => ({ kind: 'rows', from, rows, widths }));
}

/** Sends the coefficients that are in sight, shortened. */
export function cells(request: RequestOf<'cells'>, job: Job): void {
  const [firstRow, lastRow] = request.rows;
  const [lowest, highest] = request.powers;
  const inSight = <T>(member: readonly T[]) => member.slice(lowest, highest + 1);
  if (isRationalQuestion(request)) {
    const members = [...sequenceOf(request, request.form).rows(firstRow, lastRow)];
    job.emit({ kind: 'cells', cells: members.map((member) => inSight(member).map((c) => abbreviate(c, CELL_DIGITS))) });
  } else {
    const members = realSequenceOf(request, request.form).slice(firstRow, lastRow + 1);
    job.emit({ kind: 'cells', cells: members.map((member) => inSight(member).map(realCell)) });
  }
}

function memberAt(asked: Asked, form: Form, row: number): RealPolynomial | undefined {
  if (!isRationalQuestion(asked)) return realSequenceOf(asked, form).at(row);
  const [member] = sequenceOf(asked, form).rows(row, row);
  return member?.map(Q.from);
}

/** Sends the polynomial, a member or a coefficient in full, for copying. */
export function text(request: RequestOf<'text'>, job: Job): void {
  const { question, style, member: place } = request;
  if (!place) return job.emit({ kind: 'text', text: copyOf(question, style) });
  const member = memberAt(request, place.form, place.row);
  if (!member) throw new InputError('The sequence has no such member.');
  const part = place.power === undefined ? member : [member[place.power] ?? Q.ZERO];
  job.emit({ kind: 'text', text: realPolynomialText(part, analysisOf(question).posed.reading.variable, style) });
}
