// Takes a polynomial beyond classroom size apart by the cheap tests, and gives each part a route.
import * as Q from '../../number/rational';
import { degree, type Polynomial } from '../../polynomial/polynomial';
import { squareFreeFactors } from '../../polynomial/square-free';
import type { Range } from '../range';
import type { RootMethod, Route } from '../route';
import { mayHaveManyRationalRoots, shortRationalRoots } from '../short-rational-roots';
import { mostRoots } from '../subdivision/sides';
import { JoinedRoute, type Part } from './joined';
import { KnownRoute } from './known';
import { commonPower, PowerRoute } from './power';
import { TurnsRoute } from './turns';

const divided = (roots: readonly Q.Rational[], range: Range): Route => new KnownRoute(roots, range, ['division']);

/** Gives a route if p, which is not constant, needs no search or is a polynomial in a power of x; otherwise null. */
function shortcut(p: Polynomial, range: Range, method: RootMethod): Route | null {
  if (method !== 'sturm') {
    const { negative, positive } = mostRoots(p, range);
    if (negative + positive === 0) return new KnownRoute([], range, ['subdivision']);
  }
  const k = p[0] === 0n ? 1 : commonPower(p);
  return k > 1 ? new PowerRoute(p, k, range, (q, within) => chooseRoute(q, within, method)) : null;
}

/** The routes for a square-free factor: one for the rational roots that are divided out, and one for the rest. */
function routesFor(factor: Polynomial, range: Range, method: RootMethod): Route[] {
  const mayDivide = method !== 'sturm' && mayHaveManyRationalRoots(factor);
  const { roots, rest } = mayDivide ? shortRationalRoots(factor) : { roots: [], rest: factor };
  const routes = roots.length > 0 ? [divided(roots, range)] : [];
  if (degree(rest) > 0) routes.push(shortcut(rest, range, method) ?? new TurnsRoute(rest, range, method));
  return routes;
}

/** Chooses the route for p ≠ 0. The method `sturm` keeps to Sturm's theorem, and `descartes` never uses it. */
export function chooseRoute(p: Polynomial, range: Range, method: RootMethod): Route {
  const zeros = p.findIndex((c) => c !== 0n);
  if (zeros > 0 && method !== 'sturm') {
    const others = chooseRoute(p.slice(zeros), range, method);
    return new JoinedRoute([
      { route: divided([Q.ZERO], range), power: zeros },
      { route: others, power: 1 },
    ]);
  }
  const quick = degree(p) > 0 ? shortcut(p, range, method) : null;
  if (quick) return quick;
  const parts = squareFreeFactors(p).flatMap(({ factor, multiplicity }) =>
    routesFor(factor, range, method).map((route): Part => ({ route, power: multiplicity })),
  );
  return new JoinedRoute(parts);
}
