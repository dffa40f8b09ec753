// The sign changes of a Sturm sequence whose members are all written out.
import { sign } from '../../number/integer';
import { divide } from '../../polynomial/division';
import { degree, leading, primitivePart, type Polynomial } from '../../polynomial/polynomial';
import { Evaluator, type Point } from '../evaluator';
import { signAtInfinity, signChanges, type Infinite } from '../sign-changes';
import type { Work } from '../work';
import type { Variation, Variations } from './variations';

/**
 * At a multiple root every member vanishes, since the last one divides them all. Dividing them by it changes V nowhere
 * else, and makes Sturm's theorem hold there too. By Gauss's lemma the quotients are integral.
 */
function overLastMember(members: readonly Polynomial[]): readonly Polynomial[] {
  const last = leading(members);
  if (degree(last) === 0) return members;
  const divisor = primitivePart(last);
  return members.map((member) => divide(member, divisor));
}

export class MemberChain implements Variations {
  private readonly evaluators: readonly Evaluator[];

  /** `members` is the whole sequence of some p ≠ 0, which may have repeated roots. */
  constructor(readonly members: readonly Polynomial[]) {
    this.evaluators = overLastMember(members).map((member) => new Evaluator(member));
  }

  get evaluator(): Evaluator {
    return this.evaluators[0];
  }

  *at(x: Point | Infinite): Work<Variation> {
    const signs = this.evaluators.map((member) => {
      if (typeof x !== 'string') return member.signAt(x);
      return signAtInfinity(sign(leading(member.polynomial)), degree(member.polynomial), x);
    });
    yield this.evaluators.reduce((sum, member) => sum + member.takeCost(), 0);
    return { changes: signChanges(signs), isRoot: signs[0] === 0 };
  }
}
