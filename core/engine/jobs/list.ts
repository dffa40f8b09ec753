// A list of polynomials: reading its file, and the count beside each entry.
import { analyseListed, type Listed } from '../../analysis/analysis';
import { asksForSet } from '../../analysis/posed';
import { solutionHeadline } from '../../analysis/solution-tables';
import { messageOf } from '../../errors';
import { readList } from '../../read/file/list';
import { SecondLetterError } from '../../read/variable';
import { inBatches, type Job } from '../job';
import type { RootCount } from '../protocol/events';
import type { RequestOf } from '../protocol/requests';

const TWO_LETTERS = 'There are two letters. Choose this row to treat one as a parameter.';

/** Reads a file's bytes and emits its polynomials. Throws an InputError if it cannot be read as a list. */
export async function open({ bytes }: RequestOf<'open'>, job: Job): Promise<void> {
  job.emit({ kind: 'list', list: await readList(bytes) });
}

function countOf(entry: Listed): RootCount {
  try {
    const analysis = analyseListed(entry);
    const { at } = analysis.posed;
    if (asksForSet(analysis.posed)) return { solution: solutionHeadline(analysis).headline, at };
    return { distinct: analysis.count().distinct, at };
  } catch (error) {
    return { error: error instanceof SecondLetterError ? TWO_LETTERS : messageOf(error) };
  }
}

/** Sends, in batches, each entry's number of distinct roots, its solution set, or why it has neither. */
export async function count({ entries }: RequestOf<'count'>, job: Job): Promise<void> {
  await inBatches(job, entries, countOf, (from, counts) => ({ kind: 'counts', from, counts }));
}
