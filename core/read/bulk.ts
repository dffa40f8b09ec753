import { InputError } from '../errors';
import { grouped, LIMITS } from './limits';

/** Below this length the reading itself reaches each limit quickly, and marks the place. */
const LONG = 4 * LIMITS.tokens;

/** Refuses a very long text that is sure to pass a limit, without reading it. */
export function checkBulk(source: string): void {
  const whole = { start: 0, end: source.length };
  if (source.length > LIMITS.fileBytes) throw new InputError('The text is longer than the limit of 50 MB.', whole);
  if (source.length < LONG) return;
  const signs = /[-+*/^,()[\]{}]/g;
  let count = 0;
  while (count <= 2 * LIMITS.tokens && signs.test(source)) count++;
  if (count > 2 * LIMITS.tokens)
    throw new InputError(`The text has more signs and brackets than the limit of ${grouped(LIMITS.tokens)}.`, whole);
}
