// Subdivision by Descartes' rule, for the intervals where too much cancels for the sieve.
import * as D from '../../number/dyadic';
import { sign, type Sign } from '../../number/integer';
import type { Progress } from '../../progress';
import { ClusterFinder } from '../cluster';
import type { Evaluator } from '../evaluator';
import type { IsolatingInterval } from '../real-root';
import { bernsteinOn, halves, narrowed, type Bernstein } from './bernstein';

/** An open interval with the true signs of p at its ends. */
interface Node extends IsolatingInterval {
  readonly atLower: Sign;
  readonly atUpper: Sign;
  readonly form: Bernstein;
}

/** The fewest and the most sign changes that the coefficients can have. */
function changesOf({ form: { signs }, atLower, atUpper }: Node): { least: number; most: number; unknown: number } {
  let [least, most, unknown, run, last] = [0, 0, 0, 0, atLower as number];
  for (let i = 1; i < signs.length; i++) {
    const current = i < signs.length - 1 ? signs[i] : atUpper;
    if (current === 0) {
      if (i < signs.length - 1) [unknown, run] = [unknown + 1, run + 1];
      continue;
    }
    const change = Number(current === -last);
    least += change;
    most += last !== 0 && (run + 1) % 2 === change ? run + 1 : run;
    [last, run] = [current, 0];
  }
  return { least, most: most + run, unknown };
}

/** Whether halving has left so little accuracy that the coefficients should be computed again. */
function isWorn(node: Node, unknown: number): boolean {
  const { signs } = node.form;
  return unknown > 1 + signs.length / 16 || signs[0] !== node.atLower || signs[signs.length - 1] !== node.atUpper;
}

/** Isolates the roots of a square-free polynomial in an open interval of positive numbers, in no particular order. */
export function applyRuleOfSigns(
  evaluator: Evaluator,
  whole: IsolatingInterval,
  progress: Progress,
): IsolatingInterval[] {
  const fresh = ({ lower, upper }: IsolatingInterval): Node => ({
    lower,
    upper,
    atLower: evaluator.signAt(lower),
    atUpper: evaluator.signAt(upper),
    form: bernsteinOn(evaluator, { lower, upper }),
  });
  const clusters = new ClusterFinder(evaluator);
  const found: IsolatingInterval[] = [];
  const stack = [{ node: fresh(whole), isFresh: true }];
  for (let top; (top = stack.pop());) {
    const { node, isFresh } = top;
    const { lower, upper } = node;
    const { least, most, unknown } = changesOf(node);
    if (most <= 1 && least === most) {
      const signBelow = node.atLower || sign(-node.atUpper);
      if (most === 1) found.push({ lower, upper, hint: narrowed(node.form, node, signBelow) });
      progress(D.toNumber(D.divide(D.subtract(upper, whole.lower), D.subtract(whole.upper, whole.lower), 16)));
      continue;
    }
    if (!isFresh && isWorn(node, unknown)) {
      stack.push({ node: fresh(node), isFresh: true });
      continue;
    }
    // The changes on parts of an interval sum to at most its own. So a part that has them all has all its roots.
    const jump = clusters.guess(lower, upper, most);
    const inner = jump && fresh(jump);
    if (inner && changesOf(inner).least >= most) {
      stack.push({ node: inner, isFresh: true });
      continue;
    }
    const [middle, [left, right]] = [D.midpoint(lower, upper), halves(node.form)];
    const atMiddle = sign(right.signs[0]) || evaluator.signAt(middle);
    if (atMiddle === 0) found.push({ lower: middle, upper: middle });
    stack.push(
      { node: { ...node, lower: middle, atLower: atMiddle, form: right }, isFresh: false },
      { node: { ...node, upper: middle, atUpper: atMiddle, form: left }, isFresh: false },
    );
  }
  return found;
}
