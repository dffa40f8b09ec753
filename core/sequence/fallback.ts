import type { Polynomial } from '../polynomial/polynomial';

/** Yields members while it can, and returns whether it has given them all. */
export type Attempt = Generator<Polynomial, boolean>;

/** Yields the members of `attempt`. If that gives up, `fallback` starts over and yields those that are still missing. */
export function* withFallback(attempt: Attempt, fallback: () => Iterable<Polynomial>): Generator<Polynomial, void> {
  let given = 0;
  let next = attempt.next();
  while (!next.done) {
    yield next.value;
    given++;
    next = attempt.next();
  }
  const isComplete = next.value;
  if (isComplete) return;

  let index = 0;
  for (const member of fallback()) {
    if (index >= given) yield member;
    index++;
  }
}
