// One share of a long list of decimals. The job `answer` starts at the first root, and these jobs further on.
import type { Values } from '../../roots/evaluator';
import { withDecimal, type Root } from '../../roots/solve';
import { analysisOf } from '../analyses';
import { inBatches, type Job } from '../job';
import type { RequestOf } from '../protocol/requests';

/** Sends the decimals of these roots, a few times a second. The first has the index `first` among all the roots. */
export async function sendDecimals(
  roots: readonly Root<Values>[],
  first: number,
  digits: number,
  job: Job,
): Promise<void> {
  const decimalOf = ([index, root]: [number, Root<Values>]) => {
    job.progress(index / roots.length);
    return withDecimal(root, digits).decimal;
  };
  await inBatches(job, roots.entries(), decimalOf, (from, batch) => ({
    kind: 'decimals',
    from: first + from,
    decimals: batch,
  }));
}

/** Isolates the roots again, in this process, and sends the decimals of those from `from` up to, but without, `to`. */
export async function decimals({ question, digits, from, to }: RequestOf<'decimals'>, job: Job): Promise<void> {
  const { roots } = analysisOf(question).roots(job.progress);
  await sendDecimals(roots.slice(from, to), from, digits, job);
}
