// The subresultants of two polynomials over ℤ[a]. Dividing is quick where they stay small, which no bound can foresee.
// So it goes first, on a budget of counted operations, and evaluation takes over if that runs out.
import { InputError } from '../errors';
import type { Domain } from '../number/domain';
import { powersIn } from '../polynomial/multiply';
import { coefficientBits, degree, leading, type Polynomial } from '../polynomial/polynomial';
import * as R from '../polynomial/ring';
import { POLYNOMIALS, type Bivariate } from '../polynomial/ring';
import { unwatched, type Progress } from '../progress';
import { SubresultantRecurrence } from '../sequence/subresultant-recurrence';
import { modularCost, modularSubresultants } from './subresultants-modular';

/** Dividing may take this many nanoseconds before evaluation is considered, and then this share of its estimate. */
const LEAST_BUDGET = 2e6;
const BUDGET_SHARE = 1 / 16;
const MOST_BYTES = 200e6;

class BudgetSpent extends Error {}

/** About how many nanoseconds a product takes, term by term. */
function productCost(a: Polynomial, b: Polynomial): number {
  const wordProducts = (coefficientBits(a) * coefficientBits(b)) / 64 ** 2;
  return 500 + 20 * (a.length + b.length) + powersIn(a).length * powersIn(b).length * (60 + 2 * wordProducts);
}

/** ℤ[a], in which products and quotients throw `BudgetSpent` once they have cost too much for this pair. */
function budgeted(f: Bivariate, g: Bivariate): Domain<Polynomial> {
  let spent = 0;
  let budget: number | undefined;
  const spend = (cost: number) => {
    spent += cost;
    if (spent < LEAST_BUDGET) return;
    budget ??= BUDGET_SHARE * modularCost(f, g);
    if (spent > budget) throw new BudgetSpent();
  };
  return {
    ...POLYNOMIALS,
    multiply(a, b) {
      spend(productCost(a, b));
      return POLYNOMIALS.multiply(a, b);
    },
    divide(a, b) {
      const quotient = POLYNOMIALS.divide(a, b);
      spend(productCost(quotient, b));
      return quotient;
    },
  };
}

function* byDivision(domain: Domain<Polynomial>, f: Bivariate, g: Bivariate): Generator<Bivariate, void> {
  const recurrence = new SubresultantRecurrence(domain, f, g);
  for (;;) {
    const remainder = R.pseudoRemainder(domain, f, g);
    if (remainder.length === 0) return;
    const member = R.scaleDown(domain, remainder, recurrence.divisor());
    yield member;
    if (degree(member) === 0) return;
    recurrence.advance(degree(member), leading(member));
    f = g;
    g = member;
  }
}

function collected(f: Bivariate, g: Bivariate, later: Iterable<Bivariate>, progress: Progress): Bivariate[] {
  const members = [f, g];
  let bytes = 0;
  for (const member of later) {
    for (const c of member) bytes += (c.length * coefficientBits(c)) / 8;
    if (bytes > MOST_BYTES) throw new InputError('This sequence is larger than the limit of 200 MB in memory.');
    members.push(member);
    // The later members are by far the longer ones.
    progress((1 - degree(member) / degree(g)) ** 3);
  }
  return members;
}

/**
 * f, g and their subresultants, up to the last that is not zero, for f ≠ 0 and deg f > deg g. A g of zero is left out.
 * It throws an `InputError` where they would take more than 200 MB.
 */
export function subresultantSequence(f: Bivariate, g: Bivariate, progress: Progress = unwatched): Bivariate[] {
  if (g.length === 0) return [f];
  if (degree(g) === 0) return [f, g];
  try {
    return collected(f, g, byDivision(budgeted(f, g), f, g), progress);
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    return collected(f, g, modularSubresultants(f, g), progress);
  }
}
