// The Sturm sequence stays in the engine's process. The window gets a summary of each row, and the cells in sight.
import { InputError } from '../../errors';
import { bitLength } from '../../number/integer';
import * as Q from '../../number/rational';
import { degree, higherFirst } from '../../polynomial/polynomial';

import { readPolynomial } from '../../read/polynomial-text';
import { readRange } from '../../read/range-text';
import { endSigns, multiplicityAt } from '../../roots/sign-table';
import { SEQUENCE_METHODS, type Member } from '../../sequence/methods';
import { bytesOf, likelySizes } from '../../sequence/shape';
import { abbreviate } from '../../write/abbreviate';
import { writeBivariate, writePolynomial } from '../../write/polynomial';
import { endTexts } from '../../write/intervals';
import type { Form } from '../../sequence/forms';
import type { TableOutline } from '../protocol/events';
import { inBatches, lastOnly, type Job } from '../job';
import { parsePair, type Pair } from '../../analysis/pair';
import { familyOf } from '../../analysis/family';
import type { Question } from '../../analysis/question';
import type { RequestOf } from '../protocol/requests';

/** A table up to this size is built without asking. */
const SMALL_BYTES = 3e6;
/** What one process keeps at most. An export streams, and so has no such limit. */
const MOST_BYTES = 400e6;
/** A coefficient with more digits than this shows its two ends. */
const CELL_DIGITS = 15;

const bitsOf = (c: Q.Exact): number => (typeof c === 'bigint' ? bitLength(c) : bitLength(c.num) + bitLength(c.den) - 1);

class LazySequence {
  readonly widths: number[] = [];
  private readonly built: Member[] = [];
  private readonly rest: Iterator<Member>;
  private bytes = 0;
  private failure?: Error;

  constructor(
    readonly problem: Pair,
    form: Form,
  ) {
    this.rest = SEQUENCE_METHODS[form](problem.p, problem.q)[Symbol.iterator]();
  }

  private grow(): boolean {
    if (this.failure) throw this.failure;
    if (this.bytes > MOST_BYTES)
      throw new InputError('The table stops here, at the limit of 400 MB in memory. An export writes all of it.');
    try {
      const next = this.rest.next();
      if (next.done) return false;
      next.value.forEach((c, power) => {
        const bits = bitsOf(c);
        this.bytes += bits / 8;
        this.widths[power] = Math.max(
          this.widths[power] ?? 0,
          Math.ceil(bits * Math.log10(2)) + (Q.from(c).den === 1n ? 1 : 3),
        );
      });
      this.built.push(next.value);
      return true;
    } catch (error) {
      if (error instanceof Error) this.failure = error;
      throw error;
    }
  }

  *rows(from = 0, to = Infinity): Generator<Member, void> {
    for (let i = from; i <= to; i++) {
      while (this.built.length <= i) if (!this.grow()) return;
      yield this.built[i];
    }
  }
}

const lastSequence = lastOnly<LazySequence>();
const sequenceOf = ({ question, second }: { question: Question; second?: string }, form: Form) =>
  lastSequence([{ ...question, range: null }, second, form], () => new LazySequence(parsePair(question, second), form));

export async function table(request: RequestOf<'table'>, job: Job): Promise<void> {
  const { question, form, wanted } = request;
  const sequence = sequenceOf(request, form);
  const [{ p, q, reading, secondDenominator }, range] = [sequence.problem, readRange(question.range)];
  const [f, g] = higherFirst(p, q);
  const estimatedBytes = degree(g) > 0 ? bytesOf(likelySizes(f, g)) : 0;
  // Contents can make the primitive form far smaller than the estimate, so that form is left to reach the limit.
  const isTooLarge = estimatedBytes > MOST_BYTES && form !== 'primitive';
  const outline: TableOutline = {
    variable: reading.variable,
    degree: degree(f),
    isPair: secondDenominator !== null,
    ends: endTexts(range),
    multiplicities: [multiplicityAt(p, range.lower ?? '-inf'), multiplicityAt(p, range.upper ?? 'inf')],
    open: [range.lowerOpen, range.upperOpen],
    estimatedBytes,
    state: isTooLarge ? 'refused' : estimatedBytes > SMALL_BYTES && !wanted ? 'offered' : 'building',
  };
  job.emit({ kind: 'outline', outline });
  if (outline.state !== 'building') return;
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

export function cells(request: RequestOf<'cells'>, job: Job): void {
  const { form, rows, powers } = request;
  const cells = [...sequenceOf(request, form).rows(...rows)].map((member) =>
    member.slice(powers[0], powers[1] + 1).map((c) => abbreviate(c, CELL_DIGITS)),
  );
  job.emit({ kind: 'cells', cells });
}

export function text(request: RequestOf<'text'>, job: Job): void {
  const { question, style, member: place } = request;
  if (!place) {
    const family = familyOf(question);
    if (family)
      return job.emit({ kind: 'text', text: writeBivariate(family.typed, family.variable, family.parameter, style) });
    const { coefficients, variable } = readPolynomial(question.text, question.options);
    return job.emit({ kind: 'text', text: writePolynomial(coefficients, variable, style) });
  }
  const sequence = sequenceOf(request, place.form);
  const [row] = sequence.rows(place.row, place.row);
  if (!row) throw new InputError('The sequence has no such member.');
  const part = place.power === undefined ? row : [row[place.power] ?? 0n];
  job.emit({ kind: 'text', text: writePolynomial(part, sequence.problem.reading.variable, style) });
}
