import { INTEGERS } from '../number/domain';
import { degree, leading, primitivePart, scale, type Polynomial } from '../polynomial/polynomial';
import type { Attempt } from './fallback';
import { isCheap, primitiveStep } from './primitive-step';
import { SubresultantRecurrence } from './subresultant-recurrence';

/**
 * Yields the subresultants after p and q, for deg p ≥ deg q, as short primitive members times one long factor each. It
 * returns true at the end, or false at the first step that shows the primitive members not to be short.
 */
export function* subresultantsByContents(p: Polynomial, q: Polynomial): Attempt {
  const recurrence = new SubresultantRecurrence(INTEGERS, p, q);
  let f = primitivePart(p);
  let g = primitivePart(q);
  while (degree(g) > 0) {
    const step = primitiveStep(f, g);
    const { member } = step;
    if (member.length === 0) break;
    if (!isCheap(step)) return false;
    const lead = recurrence.follow(f, { member, alpha: step.scale, beta: -step.content });
    yield scale(member, lead / leading(member));
    f = g;
    g = member;
  }
  return true;
}
