import { messageOf } from '../../errors';
import { readList } from '../../read/file/list';

import { SecondLetterError } from '../../read/variable';
import type { Tally } from '../protocol/events';
import { inBatches, type Job } from '../job';
import { analyseListed } from '../../analysis/analysis';
import { asksForSet } from '../../analysis/posed';
import { solutionHeadline } from '../../analysis/solution-tables';
import type { RequestOf } from '../protocol/requests';

const TWO_LETTERS = 'There are two letters. Choose this row to treat one as a parameter.';

/** Reads a file's bytes and emits its polynomials. Throws an InputError if it cannot be read as a list. */
export async function open({ bytes }: RequestOf<'open'>, job: Job): Promise<void> {
  job.emit({ kind: 'list', list: await readList(bytes) });
}

/** Emits each entry's number of distinct roots or its solution set, in batches. An entry that fails gets its message in that place. */
export async function count(request: RequestOf<'count'>, job: Job): Promise<void> {
  await inBatches(
    job,
    request.entries,
    (entry): Tally => {
      try {
        const analysis = analyseListed(entry);
        const { at } = analysis.posed;
        if (asksForSet(analysis.posed)) return { solution: solutionHeadline(analysis).headline, at };
        return { distinct: analysis.count().distinct, at };
      } catch (error) {
        return { error: error instanceof SecondLetterError ? TWO_LETTERS : messageOf(error) };
      }
    },
    (from, tallies) => ({ kind: 'tallies', from, tallies }),
  );
}
