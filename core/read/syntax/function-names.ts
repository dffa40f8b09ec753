// The functions that may stand inside an expression, by the names that the common systems give them.
import { byWord } from '../spelling/pattern';

/** Names are written in small letters and without underscores, as they are looked up. */
const NAMES = {
  value: 'float float32 float64 mpf sym vpa decimal',
  whole: 'integer int32 int64',
  squareRoot: 'sqrt sqrtf sqrtl wurzel racine',
  cubeRoot: 'cbrt cuberoot',
  factorial: 'factorial fact',
  root: 'root nthroot surd sqrtn realroot nroot',
  fraction: 'rational fraction frac divide',
  power: 'pow power powf',
  binomial: 'binomial binom nchoosek choose comb combin ncr',
  sum: 'sum add summation symsum fsum',
  product: 'prod product mul symprod',
  chebyshevT: 'chebyshevt chebyshevtpoly chebyt evalchebyt tchebyshev1',
  chebyshevU: 'chebyshevu chebyshevupoly chebyu evalchebyu tchebyshev2',
  chebyshevOfKind: 'polchebyshev',
  legendre: 'legendre legendrep legendrepoly evallegendre pollegendre',
  hermite: 'hermite hermiteh hermitepoly evalhermite polhermite',
  hermiteHe: 'hermitehe hermiteprob hermiteprobpoly hermitenorm evalhermitenorm',
  laguerre: 'laguerre laguerrel evallaguerre genlaguerre assoclaguerre pollaguerre',
  determinant: 'det determinant matdet mdeterm',
  characteristic: 'charpoly characteristicpolynomial',
  matrix: 'matrix mat array',
  identity: 'eye identity identitymatrix matid ident',
  listProduct: 'conv convolve polymul',
  listValue: 'polyval',
  filledList: 'zeros ones rep',
  countingList: 'range arange',
};

export type FunctionName = keyof typeof NAMES;

const BY_NAME = byWord(NAMES) as ReadonlyMap<string, FunctionName>;

/** The function that a name stands for. Case and underscores do not matter, except that SymPy's `S` is a capital. */
export const functionNamed = (name: string): FunctionName | undefined =>
  name === 'S' ? 'value' : BY_NAME.get(name.toLowerCase().replaceAll('_', ''));

const ONE_NUMBER: readonly (FunctionName | undefined)[] = [
  undefined,
  'value',
  'whole',
  'squareRoot',
  'cubeRoot',
  'factorial',
];

/** Whether every argument of the function with this name is an ordinary expression. */
export const takesExpressions = (name: string): boolean =>
  [...ONE_NUMBER, 'root', 'fraction', 'power', 'binomial'].includes(functionNamed(name));

/** Whether commas between the brackets after this name separate things. Otherwise they may be decimal commas. */
export const takesSeveral = (name: string): boolean => !ONE_NUMBER.includes(functionNamed(name));
