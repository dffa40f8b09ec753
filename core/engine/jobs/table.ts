// The Sturm sequence stays in the engine's process. The window gets a summary of each row, and the cells in sight.
import { copyOf } from '../../analysis/copy';
import { pairOf, type Pair } from '../../analysis/pair';
import type { Problem } from '../../analysis/problem';
import type { Question } from '../../analysis/question';
import { InputError } from '../../errors';
import { degree, higherFirst } from '../../polynomial/polynomial';
import { endSigns, multiplicityAt } from '../../roots/sign-table';
import type { Form } from '../../sequence/forms';
import { SEQUENCE_METHODS } from '../../sequence/methods';
import { bytesOf, likelySizes } from '../../sequence/shape';
import { abbreviate } from '../../write/abbreviate';
import { endTexts } from '../../write/intervals';
import { writePolynomial } from '../../write/polynomial';
import { analysisOf } from '../analyses';
import { inBatches, lastOnly, type Job } from '../job';
import { KeptSequence, MOST_BYTES } from '../kept-sequence';
import type { TableOutline } from '../protocol/events';
import type { RequestOf } from '../protocol/requests';

/** A table up to this size is built without asking. */
const SMALL_BYTES = 3e6;
/** A coefficient with more digits than this shows its two ends. */
const CELL_DIGITS = 15;

interface Asked {
  readonly question: Question;
  readonly second?: string;
}

/** Reads p and q for a request. It throws an `InputError` for a bad one. */
export const pairAsked = ({ question, second }: Asked): Pair & Problem =>
  pairOf(analysisOf(question).problem, question.options, second);

const lastSequence = lastOnly<KeptSequence>();

/** Gives the members that the table shows. They do not depend on the range, so a change of range keeps them. */
export function sequenceOf(asked: Asked, form: Form): KeptSequence {
  const key = [{ ...asked.question, range: null }, asked.second, form];
  return lastSequence(key, () => {
    const { p, q, secondDenominator } = pairAsked(asked);
    const isSturm = secondDenominator === null;
    return new KeptSequence(isSturm ? analysisOf(asked.question).members(form) : SEQUENCE_METHODS[form](p, q));
  });
}

function stateOf(estimatedBytes: number, { form, wanted }: RequestOf<'table'>): TableOutline['state'] {
  // Contents can make the primitive form far smaller than the estimate, so that form is left to reach the limit.
  if (estimatedBytes > MOST_BYTES && form !== 'primitive') return 'refused';
  return estimatedBytes > SMALL_BYTES && !wanted ? 'offered' : 'building';
}

/** Sends the table's outline, and then each member's degree and signs, unless the table is too large to start on. */
export async function table(request: RequestOf<'table'>, job: Job): Promise<void> {
  const { p, q, reading, range, secondDenominator } = pairAsked(request);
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
  await inBatches(
    job,
    sequence.rows(),
    (member) => {
      job.progress(1 - member.length / f.length);
      return { degree: degree(member), signs: signsOf(member) };
    },
    (from, rows) => ({ kind: 'rows', from, rows, widths: sequence.widths }),
  );
}

/** Sends the coefficients that are in sight, shortened. */
export function cells(request: RequestOf<'cells'>, job: Job): void {
  const { form, rows, powers } = request;
  const cells = [...sequenceOf(request, form).rows(...rows)].map((member) =>
    member.slice(powers[0], powers[1] + 1).map((c) => abbreviate(c, CELL_DIGITS)),
  );
  job.emit({ kind: 'cells', cells });
}

/** Sends the polynomial, a member or a coefficient in full, for copying. */
export function text(request: RequestOf<'text'>, job: Job): void {
  const { question, style, member: place } = request;
  if (!place) return job.emit({ kind: 'text', text: copyOf(question, style) });
  const sequence = sequenceOf(request, place.form);
  const [row] = sequence.rows(place.row, place.row);
  if (!row) throw new InputError('The sequence has no such member.');
  const part = place.power === undefined ? row : [row[place.power] ?? 0n];
  job.emit({ kind: 'text', text: writePolynomial(part, analysisOf(question).posed.reading.variable, style) });
}
