// The calls that people wrap around a polynomial, and what their arguments mean. To read another, add its name here.
import { words } from '../spelling/pattern';
import type { ListMeaning } from './findings';

export interface KnownCall {
  /** What the numbers are, if the first argument is a list. Without this, the call does not say. */
  readonly list?: ListMeaning;
  /** Systems disagree on the list's order, so it gets a note. */
  readonly isOrderDisputed?: boolean;
  /** What further numbers are. A tolerance, a number of digits, a first guess and a root's index change nothing. */
  readonly numbers?: 'ignored' | 'range';
  /** Where two numbers are a range, one alone is an index or a precision. */
  readonly isSingleNumberIgnored?: boolean;
  /** What a range such as `[0, 2]` or `x = 0..2` is. The stretch that a plot shows does not limit the roots. */
  readonly range?: 'closed' | 'lowerOpen' | 'ignored';
  /** A domain such as ℤ is that of the coefficients, not of the roots. */
  readonly hasCoefficientDomain?: boolean;
  /** All the arguments together are the list or the matrix. */
  readonly isAllArguments?: boolean;
  readonly wantsEigenvalues?: boolean;
}

const TABLE: readonly (readonly [string, KnownCall])[] = [
  // Containers, printing and rewriting.
  ['array asarray vector list tuple Vec Matrix Mat print println disp display pretty pprint latex show', {}],
  ['sympify parse_expr parse str2sym inline expression eval double', {}],
  ['expand factor simplify collect horner ratsimp together normal doit as_expr FullSimplify', {}],
  ['N evalf vpa', { numbers: 'ignored' }],
  ['c matrix', { isAllArguments: true }],

  // Polynomials from lists.
  ['Poly Pol poly1d poly2sym from_list', { list: 'descending', hasCoefficientDomain: true }],
  ['Polynomial polynomial Polrev ImmutablePolynomial', { list: 'ascending', hasCoefficientDomain: true }],
  ['poly fromroots polyfromroots poly.calc', { list: 'roots', hasCoefficientDomain: true }],

  // Solvers that find every root.
  ['roots proot', { list: 'descending', numbers: 'range', range: 'closed' }],
  ['polyroot polynomial.polyroots P.polyroots poly.polyroots npp.polyroots', { list: 'ascending' }],
  ['mpmath.polyroots mp.polyroots', { list: 'descending' }],
  ['polyroots', { list: 'descending', isOrderDisputed: true }],
  ['solve solveset Reduce Solutions zeros cSolve SolveValues RootOf allroots polroots', { range: 'closed' }],
  ['solve_univariate_inequality reduce_inequalities real_roots all_roots sturmseq', { range: 'closed' }],
  [
    'NSolve NRoots NSolutions realroots realroot RootIntervals intervals CRootOf',
    { numbers: 'ignored', range: 'closed' },
  ],
  // Mathematica's Root[f, 1, 0] has an index and a method, and GeoGebra's Root(f, 0, 2) a range.
  ['Root[', { numbers: 'ignored' }],
  ['Root', { numbers: 'range', isSingleNumberIgnored: true, range: 'closed' }],

  // Solvers that start from a guess or a bracket.
  ['fsolve nsolve vpasolve fzero find_zero newton', { numbers: 'ignored', range: 'closed' }],
  ['FindRoot findroot optimize.root', { numbers: 'ignored', range: 'ignored' }],
  ['brentq brenth bisect ridder find_root find_zeros uniroot root_scalar', { numbers: 'range', range: 'closed' }],

  // Counts in a range. Maxima's nroots and Maple's sturm leave out the lower end.
  ['count_roots CountRoots polsturm polrootsreal', { numbers: 'range', range: 'closed' }],
  ['sturm', { numbers: 'range', range: 'lowerOpen' }],
  ['nroots', { numbers: 'range', isSingleNumberIgnored: true, range: 'lowerOpen' }],

  ['plot fplot ezplot plot2d', { numbers: 'ignored', range: 'ignored' }],
  ['eig eigvals eigenvals eigenvalues eigen mateigen', { wantsEigenvalues: true }],
];

const BY_NAME = new Map(TABLE.flatMap(([names, call]) => words(names).map((name) => [name, call] as const)));

/** Other cases of a name mean the same, unless that case is listed itself or is also a function in an expression. */
const BY_SMALL_NAME = new Map([...BY_NAME].map(([name, call]) => [name.toLowerCase(), call] as const));
const CASE_MATTERS = /^(?:c|n|root|zeros)$/i;

/** What is known of a call, by its name with any modules before it: `np.roots`. */
export function knownCall(qualified: string): KnownCall | undefined {
  const parts = qualified.split('.');
  const name = parts[parts.length - 1];
  const exact = BY_NAME.get(parts.slice(-2).join('.')) ?? BY_NAME.get(name);
  return exact ?? (CASE_MATTERS.test(name) ? undefined : BY_SMALL_NAME.get(name.toLowerCase()));
}
