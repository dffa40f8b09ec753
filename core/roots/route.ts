// Chooses how the roots of one square-free factor are found.
import type * as Q from '../number/rational';
import { degree, type Polynomial } from '../polynomial/polynomial';
import type { Progress } from '../progress';
import { searchInterval } from './bounds';
import { subdivide, type Subdivision } from './subdivision/subdivision';
import { Evaluator } from './evaluator';
import type { Range } from './range';
import { shortRationalRoots } from './short-rational-roots';
import { sturmChain, UNLIMITED, type SturmChain } from './sturm/chain';

export const ROOT_METHODS = ['auto', 'sturm', 'descartes'] as const;
export type RootMethod = (typeof ROOT_METHODS)[number];

/** Sturm's method answers wherever it is expected to take less than this. */
const INTERACTIVE_MS = 150;
/** From this degree on, dividing out rational roots first saves more than looking for them costs. */
const SHORTCUT_DEGREE = 64;

export interface Route {
  /** Roots that were divided out exactly. */
  readonly rational: readonly Q.Rational[];
  /** For what is left, unless that is a constant. */
  readonly by?:
    { readonly chain: SturmChain } | { readonly evaluator: Evaluator; readonly subdivision: Subdivision | null };
}

export function chooseRoute(factor: Polynomial, range: Range, method: RootMethod, progress: Progress): Route {
  const mayDivide = method !== 'sturm' && degree(factor) >= SHORTCUT_DEGREE;
  const { roots: rational, rest } = mayDivide ? shortRationalRoots(factor) : { roots: [], rest: factor };
  if (degree(rest) === 0) return { rational };

  const budget = method === 'sturm' ? UNLIMITED : { structured: INTERACTIVE_MS, general: INTERACTIVE_MS };
  const chain = method === 'descartes' ? null : sturmChain(rest, budget, progress);
  if (chain) return { rational, by: { chain } };

  const [evaluator, search] = [new Evaluator(rest), searchInterval(rest, range)];
  const subdivision = search && subdivide(evaluator, search);
  // Where much cancels and the quotients are short, as for orthogonal polynomials, Sturm's method is the faster one.
  const isHard = method === 'auto' && subdivision?.isSettled === false;
  const structured = isHard && sturmChain(rest, { structured: Infinity, general: INTERACTIVE_MS / 10 }, progress);
  return { rational, by: structured ? { chain: structured } : { evaluator, subdivision } };
}
