import { messageOf } from '../../errors';
import { readList } from '../../read/file/list';
import { readRange } from '../../read/range-text';
import { countRoots } from '../../roots/solve';
import type { Tally } from '../events';
import { inBatches, type Job } from '../job';
import { problemOf, readEntry } from '../problem';
import type { RequestOf } from '../requests';

export async function open({ name, bytes }: RequestOf<'open'>, job: Job): Promise<void> {
  job.emit({ kind: 'list', list: await readList(name, bytes) });
}

export async function count(request: RequestOf<'count'>, job: Job): Promise<void> {
  const range = readRange(request.range);
  await inBatches(
    job,
    request.entries,
    (entry): Tally => {
      try {
        return { distinct: countRoots(problemOf(readEntry(entry, request.options), range).p, range, 'auto').distinct };
      } catch (error) {
        return { error: messageOf(error) };
      }
    },
    (from, tallies) => ({ kind: 'tallies', from, tallies }),
  );
}
