// Chooses how the roots of a polynomial beyond classroom size are found.
import * as Q from '../number/rational';
import { degree, type Polynomial } from '../polynomial/polynomial';
import { squareFreeFactors } from '../polynomial/square-free';
import { stretch, type Progress } from '../progress';
import { searchInterval } from './bounds';
import { Evaluator } from './evaluator';
import { contains, type Range } from './range';
import { markRationalRoots } from './rational-roots';
import { RealRoot } from './real-root';
import type { IsolatedRoot, RootMethod, Route } from './route';
import { shortRationalRoots } from './short-rational-roots';
import { bisect } from './sturm/bisection';
import { sturmChain, UNLIMITED, type SturmChain } from './sturm/chain';
import { countByVariations } from './sturm/variations';
import { subdivide, type Subdivision } from './subdivision/subdivision';

/** Sturm's method answers wherever it is expected to take less than this. */
const INTERACTIVE_MS = 150;
/** From this degree on, dividing out rational roots first saves more than looking for them costs. */
const SHORTCUT_DEGREE = 64;

const simple = (count: number) => ({ distinct: count, withMultiplicity: count });

const within = (range: Range, roots: readonly RealRoot[]): RealRoot[] =>
  roots.filter((root) => contains(range, (end) => root.compare(end)));

function marked(p: Polynomial, roots: readonly RealRoot[]): IsolatedRoot[] {
  markRationalRoots(p, roots);
  return roots.map((value) => ({ value, multiplicity: 1 }));
}

function divisionRoute(rational: readonly Q.Rational[], range: Range): Route {
  const roots = within(range, [...rational].sort(Q.compare).map(RealRoot.exactly));
  return {
    proof: ['division'],
    count: () => simple(roots.length),
    isolate: () => roots.map((value) => ({ value, multiplicity: 1 })),
  };
}

function chainRoute(chain: SturmChain, range: Range): Route {
  return {
    proof: ['sturm-signs'],
    count: () => simple(countByVariations(chain, range)),
    isolate(progress) {
      const intervals = bisect(chain, range, progress)?.found ?? [];
      const roots = intervals.map((interval) => new RealRoot(chain.evaluator, interval, chain.guess));
      return marked(chain.evaluator.polynomial, within(range, roots));
    },
  };
}

function subdivisionRoute(evaluator: Evaluator, subdivision: Subdivision | null, range: Range): Route {
  let roots: RealRoot[] | undefined;
  const find = (progress: Progress) => {
    roots ??= within(range, subdivision?.finish(progress).map((interval) => new RealRoot(evaluator, interval)) ?? []);
    return roots;
  };
  return {
    proof: ['subdivision'],
    count: (progress) => simple(find(progress).length),
    isolate: (progress) => marked(evaluator.polynomial, find(progress)),
  };
}

function undividedRoute(p: Polynomial, range: Range, method: RootMethod, progress: Progress): Route {
  const budget = method === 'sturm' ? UNLIMITED : { structured: INTERACTIVE_MS, general: INTERACTIVE_MS };
  const chain = method === 'descartes' ? null : sturmChain(p, budget, progress);
  if (chain) return chainRoute(chain, range);

  const evaluator = new Evaluator(p);
  const search = searchInterval(p, range);
  const subdivision = search && subdivide(evaluator, search);
  // Where much cancels and the quotients are short, as for orthogonal polynomials, Sturm's method is the faster one.
  const isHard = method === 'auto' && subdivision?.isSettled === false;
  const structured = isHard && sturmChain(p, { structured: Infinity, general: INTERACTIVE_MS / 10 }, progress);
  return structured ? chainRoute(structured, range) : subdivisionRoute(evaluator, subdivision, range);
}

/** Chooses a route for each square-free factor of p ≠ 0, and joins them into one. */
export function chooseRoute(p: Polynomial, range: Range, method: RootMethod, progress: Progress): Route {
  const parts: { route: Route; multiplicity: number }[] = [];
  for (const { factor, multiplicity } of squareFreeFactors(p)) {
    const mayDivide = method !== 'sturm' && degree(factor) >= SHORTCUT_DEGREE;
    const { roots, rest } = mayDivide ? shortRationalRoots(factor) : { roots: [], rest: factor };
    if (roots.length > 0) parts.push({ route: divisionRoute(roots, range), multiplicity });
    if (degree(rest) > 0) parts.push({ route: undividedRoute(rest, range, method, progress), multiplicity });
  }
  const share = (whole: Progress, i: number) => stretch(whole, i / parts.length, (i + 1) / parts.length);
  return {
    proof: parts.flatMap(({ route }) => route.proof),
    count(whole) {
      const counts = { distinct: 0, withMultiplicity: 0 };
      parts.forEach(({ route, multiplicity }, i) => {
        const { distinct } = route.count(share(whole, i));
        counts.distinct += distinct;
        counts.withMultiplicity += distinct * multiplicity;
      });
      return counts;
    },
    isolate: (whole) =>
      parts
        .flatMap(({ route, multiplicity }, i) =>
          route.isolate(share(whole, i)).map(({ value }) => ({ value, multiplicity })),
        )
        .sort((a, b) => RealRoot.order(a.value, b.value)),
  };
}
