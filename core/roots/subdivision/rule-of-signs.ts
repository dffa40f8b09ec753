// Subdivision by Descartes' rule, for the intervals where too much cancels for the sieve.
import * as D from '../../number/dyadic';
import { sign, type Sign } from '../../number/integer';
import type { Progress } from '../../progress';
import { ClusterFinder } from '../cluster';
import type { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import type { Work } from '../work';
import { guessShare, halves, halvingCost, type Bernstein } from './bernstein';
import { bernsteinOn } from './conversion';

/** An open interval with the true signs of p at its ends. */
interface Node extends IsolatingInterval {
  readonly atLower: Sign;
  readonly atUpper: Sign;
  readonly form: Bernstein;
  /** Whether the form was computed for this interval, and not by halving. */
  readonly isFresh: boolean;
  /** How many halvings in a row, down to this interval, no two certain sign changes have called for. */
  readonly doubts: number;
}

/** The fewest and the most sign changes that the coefficients can have, and how many of their signs are unknown. */
interface Changes {
  least: number;
  most: number;
  unknown: number;
}

function changesOf({ form: { signs }, atLower, atUpper }: Node): Changes {
  const changes = { least: 0, most: 0, unknown: 0 };
  const n = signs.length - 1;
  let lastKnown: number = atLower;
  // The unknown signs since the last known one.
  let run = 0;
  for (let i = 1; i <= n; i++) {
    const current = i < n ? signs[i] : atUpper;
    if (current === 0) {
      if (i < n) run++;
      continue;
    }
    // Across a run there may be a change at each of its run + 1 steps, if that has the parity that its ends demand.
    const change = Number(current === -lastKnown);
    const mayAllChange = lastKnown !== 0 && (run + 1) % 2 === change;
    changes.least += change;
    changes.most += mayAllChange ? run + 1 : run;
    changes.unknown += run;
    lastKnown = current;
    run = 0;
  }
  changes.most += run;
  changes.unknown += run;
  return changes;
}

/** Unknown signs alone may force this many halvings in a row, since those are cheap and often settle them. */
const MOST_DOUBTS = 3;

/** Whether halving has left so little accuracy that the coefficients should be computed again. */
function isWorn({ isFresh, doubts, form }: Node, { unknown }: Changes): boolean {
  return !isFresh && (unknown > 1 + form.signs.length / 16 || doubts >= MOST_DOUBTS);
}

function* freshNode(evaluator: Evaluator, { lower, upper }: IsolatingInterval): Work<Node> {
  const form = yield* bernsteinOn(evaluator, { lower, upper });
  return {
    lower,
    upper,
    atLower: evaluator.signAt(lower),
    atUpper: evaluator.signAt(upper),
    form,
    isFresh: true,
    doubts: 0,
  };
}

/** For a node with one root. */
function intervalOf({ lower, upper, atLower, atUpper, form }: Node): IsolatingInterval {
  const signBelow = atLower || sign(-atUpper);
  const from = D.toNumber(lower);
  const near = from + guessShare(form, signBelow) * (D.toNumber(upper) - from);
  return { lower, upper, signBelow, near };
}

/** Isolates the roots of a square-free polynomial in an open interval of positive numbers, in no particular order. */
export function* applyRuleOfSigns(
  evaluator: Evaluator,
  whole: IsolatingInterval,
  progress: Progress,
): Work<IsolatingInterval[]> {
  const clusters = new ClusterFinder(evaluator);
  const width = D.subtract(whole.upper, whole.lower);
  const found: IsolatingInterval[] = [];
  const stack = [yield* freshNode(evaluator, whole)];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const { lower, upper, atLower, atUpper } = node;
    const changes = changesOf(node);
    if (changes.most <= 1 && changes.least === changes.most) {
      if (changes.most === 1) found.push(intervalOf(node));
      progress(D.toNumber(D.divide(D.subtract(upper, whole.lower), width, 16)));
      continue;
    }
    if (isWorn(node, changes)) {
      stack.push(yield* freshNode(evaluator, node));
      continue;
    }
    // The changes on parts of an interval sum to at most its own. So a part that has them all has all its roots.
    const jump = clusters.guess(lower, upper, changes.most);
    const inner = jump && (yield* freshNode(evaluator, jump));
    if (inner && changesOf(inner).least >= changes.most) {
      stack.push(inner);
      continue;
    }

    yield halvingCost(node.form) + evaluator.takeCost();
    const middle = D.midpoint(lower, upper);
    const [left, right] = halves(node.form);
    const atMiddle = sign(right.signs[0]) || evaluator.signAt(middle);
    if (atMiddle === 0) found.push({ lower: middle, upper: middle });
    const doubts = changes.least < 2 ? node.doubts + 1 : 0;
    stack.push({ lower: middle, upper, atLower: atMiddle, atUpper, form: right, isFresh: false, doubts });
    stack.push({ lower, upper: middle, atLower, atUpper: atMiddle, form: left, isFresh: false, doubts });
  }
  return found;
}
