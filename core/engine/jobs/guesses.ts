// One share of a slow search for roots. The job `answer` proves the guesses of all the shares.
import { analysisOf } from '../analyses';
import type { Job } from '../job';
import type { RequestOf } from '../protocol/requests';

/** Sends this share's guesses. There are none for a question whose search is not shared out. */
export function guesses({ question, share }: RequestOf<'guesses'>, job: Job): void {
  const work = analysisOf(question).sharedWork();
  job.emit({ kind: 'guesses', guesses: work?.guess(share, job.progress) ?? [] });
}
